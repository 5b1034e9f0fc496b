;; Cutting a sequence into runs. An array, string, map or set gives arrays; a seq gives seqs.

(ns core.partitions
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/seqs.js" :refer [likeInput toArray]]))

(defn- windows
  "The runs of up to n items of coll that start at every step."
  [n step coll caller]
  (let [n (checks/positive n caller)
        step (checks/positive step caller)]
    (if (lazy-input? coll)
      (lazy-seq
        (when-let [s (seq coll)]
          (cons (seq (toArray (take n s))) (windows n step (drop step s) caller))))
      (let [array (toArray coll caller)
            out []]
        (loop [start 0]
          (if (< start (alength array))
            ;; Pairs are the commonest runs, and far quicker to write out than to slice.
            (do (.push out (if (and (== n 2) (< (inc start) (alength array)))
                             [(aget array start) (aget array (inc start))]
                             (.slice array start (+ start n))))
                (recur (+ start step)))
            out))))))

(defn partition-all
  "Runs of n items of coll that start at every step, or every n. The last ones may be shorter."
  {:pure true :returns "array|seq"
   :signatures [[any eager] array, [any any eager] array] :transducer true}
  ([n coll] (partition-all n n coll))
  ([n step coll] (windows n step coll "partition-all")))

(defn partition
  "Runs of n items of coll that start at every step, or every n. Items too few for a run are
  dropped, unless there is pad to fill it up from."
  {:pure true :returns "array|seq" :signatures [[any eager] array, [any any eager] array]}
  ([n coll] (partition n n coll))
  ([n step coll]
   (let [runs (windows n step coll "partition")]
     (if (array? runs)
       (do (while (and (seq runs) (< (count (peek runs)) n)) (.pop runs))
           runs)
       (take-while (fn [run] (>= (count run) n)) runs))))
  ([n step pad coll]
   (let [[full short] (split-with (fn [run] (>= (count run) n)) (windows n step coll "partition"))]
     (concat full (map (fn [run] (likeInput run (take n (concat run pad)))) (take 1 short))))))

(defn- lazy-runs
  "Runs of the items in a seq of [key item] pairs."
  [pairs]
  (lazy-seq
    (when-let [s (seq pairs)]
      (let [[run later] (split-with (fn [pair] (= (first pair) (ffirst s))) (rest s))]
        (cons (map second (cons (first s) run)) (lazy-runs later))))))

(defn partition-by
  "Runs of the items of coll, with a new one whenever f gives a new value."
  {:calls 0 :returns "array|seq" :signatures [[any eager] array] :transducer true}
  [f coll]
  (let [f (as-function f "partition-by")]
    (if (lazy-input? coll)
      (lazy-runs (map (fn [x] [(f x) x]) coll))
      (let [array (toArray coll "partition-by")
            runs []]
        (loop [i 0 previous nil]
          (if (< i (alength array))
            (let [x (aget array i)
                  current (f x)]
              (if (and (pos? i) (= current previous))
                (.push (peek runs) x)
                (.push runs [x]))
              (recur (inc i) current))
            runs))))))

(defn partitionv
  "Like partition, with each run a vector."
  [& args]
  (map vec (apply partition args)))

(defn partitionv-all
  "Like partition-all, with each run a vector."
  [& args]
  (map vec (apply partition-all args)))
