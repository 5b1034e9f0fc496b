;; Reshaping a sequence. An array, string, map or set gives an array; a seq gives a lazy seq.

(ns core.transforms
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/errors.js" :refer [wrongKind]]
            ["osier/runtime/hash-set.js" :refer [hashSetOf]]
            ["osier/runtime/owned.js" :as owned]
            ["osier/runtime/pairs.js" :refer [listOf]]
            ["osier/runtime/seqs.js" :refer [items likeInput toArray]]))

(defn reverse
  "The items of coll, last first."
  {:pure true :returns "array|seq" :signatures [[eager] array]}
  [coll]
  (let [reversed (.toReversed (toArray coll "reverse"))]
    (if (list? coll) (listOf reversed) (likeInput coll reversed))))

(defn rseq
  "A seq of the items of the vector v, last first, or nil if it is empty."
  [v]
  (if (vector? v)
    (seq (reverse v))
    (throw (wrongKind "rseq" "a vector" v))))

(defn shuffle
  "An array of the items of coll in random order."
  {:reads true :fresh true :returns array}
  [coll]
  (let [out (.slice (toArray coll "shuffle"))]
    (dotimes [i (alength out)]
      (let [j (rand-int (inc i))
            item (aget out i)]
        (aset out i (aget out j))
        (aset out j item)))
    out))

(defn random-sample
  "The items of coll, each kept with the probability prob."
  {:transducer true}
  [prob coll]
  (checks/number prob "random-sample")
  (filter (fn [_] (< (rand) prob)) coll))

(defn keep-indexed
  "The results of (f index item) that are not nil."
  {:calls 0
   :returns "array|seq"
   :signatures [[any eager] array]
   :transducer true
   :each (fn [f coll visit]
           (let [index -1]
             (each* ^{:caller "keep-indexed"} [item coll]
               (set! index (inc index))
               (let [result ((as-function f "keep-indexed") index item)]
                 (when (some? result) (visit result))))))}
  [f coll]
  (filter some? (map-indexed (as-function f "keep-indexed") coll)))

(defn replace
  "The items of coll, with each that is a key of replacements changed to its value there."
  {:pure true :returns "array|seq" :signatures [[any eager] array] :transducer true}
  [replacements coll]
  (map (fn [x] (get replacements x x)) coll))

(defn interleave
  "The first item of each of colls, then the second of each, until one runs out."
  {:pure true}
  [& colls]
  (if (empty? colls)
    []
    (mapcat identity (apply map vector colls))))

(defn interpose
  "The items of coll with separator between them."
  {:pure true :returns "array|seq" :signatures [[any eager] array] :transducer true}
  [separator coll]
  (if (lazy-input? coll)
    (drop 1 (mapcat (fn [x] [separator x]) coll))
    (collecting out
      (each* ^{:caller "interpose"} [x coll]
        (when-not (empty? out) (push! out separator))
        (push! out x)))))

(defn- nested? [x]
  (or (sequential? x) (lazy-input? x)))

(defn- leaves-of [x]
  (remove nested? (tree-seq nested? identity x)))

;; Deeper than this, a walk goes on with a stack of its own.
(def ^:private deepest-recursion 500)

(defn- push-leaves! [out coll depth]
  (each* [x coll]
    (cond (not (nested? x)) (.push out x)
          (< depth deepest-recursion) (push-leaves! out x (inc depth))
          :else (push-leaves! out (leaves-of x) depth)))
  out)

(defn flatten
  "The items of nested vectors and seqs, at any depth, in one sequence."
  {:pure true :returns "array|seq"}
  [x]
  (cond (lazy-input? x) (leaves-of x)
        (nested? x) (push-leaves! [] x 0)
        :else []))

(defn distinct
  "The items of coll without repeats."
  {:pure true :returns "array|seq" :signatures [[eager] array] :transducer true}
  [coll]
  (if (lazy-input? coll)
    ;; A lazy seq computes each item once and in order, so one growing set serves.
    (let [seen (hashSetOf nil)]
      (filter (fn [x] (< (count seen) (count (owned/conjOwned seen x)))) coll))
    (toArray (hashSetOf (items coll "distinct")))))

(defn distinct?
  "Whether no two of the arguments are equal."
  {:pure true :returns boolean}
  [& xs]
  (= (count xs) (count (hashSetOf xs))))

(defn dedupe
  "The items of coll without those that equal the one before."
  {:pure true :returns "array|seq" :signatures [[eager] array] :transducer true}
  [coll]
  (if (lazy-input? coll)
    (lazy-seq
      (when-let [s (seq coll)]
        (let [x (first s)]
          (cons x (dedupe (drop-while (fn [y] (= x y)) (rest s)))))))
    (.filter (toArray coll "dedupe")
             (fn [x i array] (or (zero? i) (not= x (aget array (dec i))))))))

(defn unreduced
  "The value inside x if it was made by reduced, and otherwise x."
  [x]
  (if (reduced? x) (.-value x) x))

(defn ensure-reduced
  "x, wrapped by reduced unless it already is."
  [x]
  (if (reduced? x) x (reduced x)))

(defn- lazy-reductions [f result coll]
  (if (reduced? result)
    (list (unreduced result))
    (cons result (lazy-seq
                   (when-let [s (seq coll)]
                     (lazy-reductions f (f result (first s)) (rest s)))))))

(defn reductions
  "Each value that reduce would pass through, from the first to its result."
  {:calls 0 :returns "array|seq" :signatures [[any eager] array, [any any eager] array]}
  ([f coll]
   (let [f (as-function f "reductions")]
     (if (lazy-input? coll)
       (lazy-seq
         (if-let [s (seq coll)]
           (lazy-reductions f (first s) (rest s))
           (list (f))))
       (let [array (toArray coll "reductions")]
         (if (empty? array) [(f)] (reductions f (first array) (.slice array 1)))))))
  ([f init coll]
   (let [f (as-function f "reductions")]
     (if (lazy-input? coll)
       (lazy-reductions f init coll)
       (let [array (toArray coll "reductions")
             out []]
         (loop [i 0 result init]
           (.push out (unreduced result))
           (if (and (< i (alength array)) (not (reduced? result)))
             (recur (inc i) (f result (aget array i)))
             out)))))))

(defn not-every?
  "Whether some item of coll fails pred."
  {:calls 0 :returns boolean :inline true}
  [pred coll]
  (not (every? pred coll)))

(defn not-any?
  "Whether no item of coll satisfies pred."
  {:calls 0 :returns boolean :inline true}
  [pred coll]
  (not (some pred coll)))

(defn bounded-count
  "The count of coll, looking at no more than n items of a lazy one."
  [n coll]
  (count (if (lazy-input? coll) (take n coll) coll)))
