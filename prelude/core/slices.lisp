;; Taking parts of a sequence. An array, string, map or set gives an array; a seq gives a lazy seq.

(ns core.slices
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/errors.js" :refer [outOfRange wrongKind]]
            ["osier/runtime/meta-table.js" :refer [setMeta]]
            ["osier/runtime/pairs.js" :refer [Cons]]
            ["osier/runtime/seqs.js" :refer [likeInput toArray]]))

(defn- amount
  "The count n as slice takes it."
  [n caller]
  (js/Math.max 0 (js/Math.ceil (checks/number n caller))))

(def ^{:private true :pure true :returns number :inline (fn [^number n caller] n)} checked-number
  checks/number)

(defn- lazy-take [n coll]
  (lazy-seq
    (when-let [cell (when (pos? n) (seq coll))]
      (Cons. (.-car cell) (lazy-take (dec n) (.-cdr cell))))))

(defn take
  "The first n items of coll, or all of them if there are fewer."
  {:pure true
   :returns "array|seq"
   :signatures [[any eager] array]
   :transducer true
   :each (fn [n coll visit]
           (when (pos? (checked-number n "take"))
             (let [left n]
               (block* done
                 (each* ^{:caller "take"} [item coll]
                   (visit item)
                   (set! left (dec left))
                   (when (<= left 0) (exit* done nil)))))))}
  [n coll]
  (let [n (amount n "take")]
    (if (lazy-input? coll)
      (lazy-take n coll)
      (.slice (toArray coll "take") 0 n))))

(defn drop
  "All but the first n items of coll."
  {:pure true
   :returns "array|seq"
   :signatures [[any eager] array]
   :transducer true
   :each (fn [n ^producer coll visit]
           (let [left (checked-number n "drop")]
             (each* [item coll] (if (pos? left) (set! left (dec left)) (visit item)))))}
  [n coll]
  (let [n (amount n "drop")]
    (if (lazy-input? coll)
      (lazy-seq (nthnext coll n))
      (.slice (toArray coll "drop") n))))

(defn nthrest
  "What is left of coll after calling rest n times."
  {:pure true}
  [coll n]
  (if (pos? (checks/number n "nthrest"))
    (rest (nthnext coll (dec n)))
    coll))

(defn- leading-count
  "How many items at the start of array satisfy pred."
  [pred array]
  (loop [i 0]
    (if (and (< i (alength array)) (pred (aget array i)))
      (recur (inc i))
      i)))

(defn take-while
  "The items of coll before the first that does not satisfy pred."
  {:calls 0
   :returns "array|seq"
   :signatures [[any eager] array]
   :transducer true
   :each (fn [pred coll visit]
           (block* done
             (each* ^{:caller "take-while"} [item coll]
               (when-not ((as-function pred "take-while") item) (exit* done nil))
               (visit item))))}
  [pred coll]
  (let [pred (as-function pred "take-while")]
    (if (lazy-input? coll)
      (lazy-seq
        (when-let [s (seq coll)]
          (when (pred (first s))
            (cons (first s) (take-while pred (rest s))))))
      (let [array (toArray coll "take-while")]
        (.slice array 0 (leading-count pred array))))))

(defn drop-while
  "The items of coll from the first that does not satisfy pred."
  {:calls 0
   :returns "array|seq"
   :signatures [[any eager] array]
   :transducer true
   :each (fn [pred coll visit]
           (let [dropping true]
             (each* ^{:caller "drop-while"} [item coll]
               (when dropping (set! dropping (boolean ((as-function pred "drop-while") item))))
               (when-not dropping (visit item)))))}
  [pred coll]
  (let [pred (as-function pred "drop-while")]
    (if (lazy-input? coll)
      (lazy-seq
        (loop [s (seq coll)]
          (if (and s (pred (first s))) (recur (next s)) s)))
      (let [array (toArray coll "drop-while")]
        (.slice array (leading-count pred array))))))

(defn take-nth
  "The first item of coll and every nth after it."
  {:pure true :returns "array|seq" :signatures [[any eager] array] :transducer true}
  [n coll]
  (let [n (checks/positive n "take-nth")]
    (if (lazy-input? coll)
      (lazy-seq
        (when-let [s (seq coll)]
          (cons (first s) (take-nth n (drop n s)))))
      (.filter (toArray coll "take-nth") (fn [_ i] (zero? (rem i n)))))))

(defn take-last
  "The last n items of coll, or nil if that is none."
  {:pure true}
  [n coll]
  (let [n (amount n "take-last")
        array (toArray coll "take-last")]
    (when (and (pos? n) (pos? (alength array)))
      (likeInput coll (.slice array (- n))))))

(defn drop-last
  "All but the last n items of coll, or all but the last one."
  {:pure true :returns "array|seq" :signatures [[eager] array, [any eager] array]}
  ([coll] (drop-last 1 coll))
  ([n coll]
   (let [n (amount n "drop-last")]
     (if (lazy-input? coll)
       (map (fn [x _] x) coll (drop n coll))
       (let [array (toArray coll "drop-last")]
         (.slice array 0 (max 0 (- (alength array) n))))))))

(defn butlast
  "All but the last item of coll, or nil if that is none."
  {:pure true}
  [coll]
  (let [array (toArray coll "butlast")]
    (when (> (alength array) 1)
      (likeInput coll (.slice array 0 -1)))))

(defn last
  "The last item of coll, or nil."
  {:pure true
   :reads true
   :inline (fn [^producer coll]
             (let [final nil]
               (each* [item coll] (set! final item))
               (op* "??" final nil)))}
  [coll]
  (if (vector? coll)
    (peek coll)
    (let [final nil]
      (each* ^{:caller "last"} [item coll] (set! final item))
      final)))

(defn split-at
  "A vector of the first n items of coll and the others."
  {:pure true :returns array}
  [n coll]
  [(take n coll) (drop n coll)])

(defn split-with
  "A vector of the leading items of coll that satisfy pred and the others."
  ;; Not :calls, since the two parts may be lazy, and then they keep pred.
  {:returns array}
  [pred coll]
  [(take-while pred coll) (drop-while pred coll)])

(defn- shortened-owned {:returns array} [v start]
  (if (and (array? v) (== start 1) (pos? (alength v)))
    (do (.shift v)
        (setMeta v nil))
    (subvec v start (count v))))

(defn- shortened
  "subvec for a written start. That costs a whole copy, so nothing is lost by taking v for an
  accumulator."
  {:pure true :reads true :fresh true :returns array :in-place shortened-owned}
  [v start]
  (subvec v start (count v)))

(defn subvec
  "The items of the vector v from start up to end, or to its own end. It copies them."
  {:pure true :reads true :fresh true :returns array
   :inline (fn [v ^literal start] (shortened v start))}
  ([v start] (subvec v start (count v)))
  ([v start end]
   (when-not (vector? v)
     (throw (wrongKind "subvec" "a vector" v)))
   (when-not (<= 0 (checks/number end "subvec") (count v))
     (throw (outOfRange "subvec" end (count v))))
   (when-not (<= 0 (checks/number start "subvec") end)
     (throw (outOfRange "subvec" start end)))
   (.slice (toArray v) start end)))

(defn ffirst
  "The first item of the first item of coll."
  {:pure true :reads true}
  [coll]
  (first (first coll)))

(defn nfirst
  "The same as (next (first coll))."
  {:pure true}
  [coll]
  (next (first coll)))

(defn fnext
  "The same as (first (next coll))."
  {:pure true :reads true}
  [coll]
  (first (next coll)))

(defn nnext
  "The same as (next (next coll))."
  {:pure true}
  [coll]
  (next (next coll)))
