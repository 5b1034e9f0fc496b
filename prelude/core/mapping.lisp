;; Mapping, filtering and joining. Over an array, string, map or set these run at once and give an
;; array; over a seq or an iterator they give a lazy seq.

(ns core.mapping
  (:require ["osier/runtime/lookup.js" :refer [NOT_FOUND]]
            ["osier/runtime/mapped-seq.js" :refer [isLazySeq MappedSeq]]
            ["osier/runtime/meta-table.js" :refer [setMeta]]
            ["osier/runtime/pairs.js" :as pairs]
            ["osier/runtime/seqs.js" :as seqs]))

(def ^{:private true :pure true :returns boolean} lazy-seq? isLazySeq)

(defn- map-lazily {:inline true} [f coll]
  (MappedSeq. f coll))

(defn- map-one {:calls 0 :returns "array|seq" :signatures [[any eager] array]} [f coll]
  (let [f (as-function f "map")]
    (if (lazy-input? coll)
      (map-lazily f coll)
      (collecting out (each* [item (array-of coll "map")] (push! out (f item)))))))

(defn- zip-lazily [f colls]
  (lazy-seq
   (let [cells (.map colls (fn [coll] (seq coll)))]
     (when-not (.includes cells nil)
       (cons (f (spread* (.map cells first))) (zip-lazily f (.map cells rest)))))))

(defn- map-many [f colls]
  (let [f (as-function f "map")]
    (if (.some colls lazy-input?)
      (zip-lazily f colls)
      (let [arrays (.map colls (fn [coll] (seqs/toArray coll "map")))
            size (js/Math.min (spread* (.map arrays count)))
            a (member* arrays 0)
            b (member* arrays 1)]
        (collecting out
          (if (== (.-length arrays) 2)
            (counting i 0 size 1 (push! out (f (member* a i) (member* b i))))
            (counting i 0 size 1 (push! out (f (spread* (.map arrays #(member* % i))))))))))))

(defn- sliceable? {:inline true} [coll]
  (or (js/Array.isArray coll) (string? coll)))

(defn- at-hand
  "The items at the start of coll that can be had without computing any but the first. Where they
  must be copied, there are at most `most`."
  {:pure true :returns "array|string"}
  [coll most]
  (if (sliceable? coll)
    coll
    (let [cell (seqs/seq coll "map")]
      (cond (nil? cell) []
            (and (instance? seqs/ArraySeq cell) (sliceable? (.-array cell)))
            (.slice (.-array cell) (.-index cell) (+ (.-index cell) most))

            :else [(.-car cell)]))))

(defn- beyond
  "What follows the `size` items that were at hand, or nil if that is known to be nothing."
  {:pure true}
  [coll size]
  (cond (zero? size) nil
        (sliceable? coll) (seqs/viewOf coll size)
        (== size 1) (rest coll)
        :else (nthnext coll size)))

(defn map
  "The results of f on each item of coll, or on an item of each of several until one runs out."
  {:calls 0
   :returns "array|seq"
   :signatures [[any eager] array, [any eager eager] array, [any eager eager eager] array]
   :transducer true
   :each (fn
           ([f coll visit]
            (each* ^{:caller "map"} [item coll] (visit ((as-function f "map") item))))
           ([f as bs visit]
            (loop* [as as bs bs most 16]
              (let [xs (at-hand as most)
                    ys (at-hand bs most)
                    size (min (count xs) (count ys))]
                (counting i 0 size 1
                  (visit ((as-function f "map") (member* xs i) (member* ys i))))
                (let [as (beyond as size)
                      bs (beyond bs size)]
                  (when (and (some? as) (some? bs)) (recur as bs (* 2 size)))))))
           ([f as bs cs visit]
            (loop* [as as bs bs cs cs most 16]
              (let [xs (at-hand as most)
                    ys (at-hand bs most)
                    zs (at-hand cs most)
                    size (min (count xs) (count ys) (count zs))]
                (counting i 0 size 1
                  (visit ((as-function f "map") (member* xs i) (member* ys i) (member* zs i))))
                (let [as (beyond as size)
                      bs (beyond bs size)
                      cs (beyond cs size)]
                  (when (and (some? as) (some? bs) (some? cs)) (recur as bs cs (* 2 size))))))))
   :inline [(fn [^field key coll] (map-one (fn [item] (get item key)) coll))
            (fn [f coll] (map-one f coll))]}
  ([f coll] (map-one f coll))
  ([f coll & colls] (map-many f [coll (spread* colls)])))

(defn mapv
  "Like map, but always gives an array."
  {:calls 0
   :returns array
   :fresh true
   :inline (fn
             ([f coll]
              (collecting out
                (each* ^{:caller "mapv"} [item coll] (push! out ((as-function f "mapv") item)))))
             ([f as bs] (collecting out (each* [item (map f as bs)] (push! out item))))
             ([f as bs cs] (collecting out (each* [item (map f as bs cs)] (push! out item)))))}
  [f coll & colls]
  (vec (map f coll (spread* colls))))

(defn filterv
  "Like filter, but always gives an array."
  {:calls 0 :returns array :fresh true :inline true}
  [test coll]
  (collecting out
    (each* ^{:caller "filter"} [item coll]
      (when ((as-function test "filter") item) (push! out item)))))

(defn filter
  "The items of coll for which test is true."
  {:calls 0
   :returns "array|seq"
   :signatures [[any eager] array]
   :transducer true
   :each (fn [test coll visit]
           (each* ^{:caller "filter"} [item coll]
             (when ((as-function test "filter") item) (visit item))))}
  [test coll]
  (let [test (as-function test "filter")]
    (if (lazy-input? coll)
      (map-lazily (fn [item] (if (test item) item NOT_FOUND)) coll)
      (filterv test (array-of coll "filter")))))

(defn remove
  "The items of coll for which test is false."
  {:calls 0
   :returns "array|seq"
   :signatures [[any eager] array]
   :transducer true
   :each (fn [test coll visit]
           (each* ^{:caller "remove"} [item coll]
             (when-not ((as-function test "remove") item) (visit item))))}
  [test coll]
  (let [test (as-function test "remove")]
    (if (lazy-input? coll)
      (map-lazily (fn [item] (if (test item) NOT_FOUND item)) coll)
      (filterv (fn [item] (not (test item))) (array-of coll "remove")))))

(defn- checked
  "coll, after making sure that it is one, so that an error names `caller`."
  [coll caller]
  (if (lazy-input? coll) coll (seqs/toArray coll caller)))

(defn keep
  "The results of f on the items of coll, other than nil."
  {:calls 0
   :returns "array|seq"
   :signatures [[any eager] array]
   :transducer true
   :each (fn [f coll visit]
           (each* ^{:caller "keep"} [item coll]
             (let [result ((as-function f "keep") item)]
               (when (some? result) (visit result)))))}
  [f coll]
  (filter some? (map (as-function f "keep") (checked coll "keep"))))

(defn map-indexed
  "The results of (f index item) on the items of coll."
  {:calls 0
   :returns "array|seq"
   :signatures [[any eager] array]
   :transducer true
   :each (fn [f coll visit]
           (let [index -1]
             (each* ^{:caller "map-indexed"} [item coll]
               (set! index (inc index))
               (visit ((as-function f "map-indexed") index item)))))}
  [f coll]
  (let [f (as-function f "map-indexed")
        index -1]
    (map-one (fn [item] (f (set! index (inc index)) item)) (checked coll "map-indexed"))))

;;; Joining

(defn- join-lazily
  "The items of `coll`, then those of each collection in the seq `more`, up to a reduced one."
  [coll more]
  (lazy-seq
   (loop* [coll coll more more]
     (when-not (reduced? coll)
       (let [cell (seq coll)]
         (cond (nil? more) cell
               cell (pairs/Cons. (.-car cell) (join-lazily (.-cdr cell) more))
               :else (let [outer (seq more)]
                       (when outer (recur (.-car outer) (.-cdr outer))))))))))

(defn- join-eagerly [colls caller]
  ;; JavaScript's own concat copies long arrays far faster, but is slow to start and takes them on
  ;; the stack.
  (if (and (<= (count colls) 8)
           (.some colls (fn [coll] (and (js-array? coll) (> (count coll) 32)))))
    (.concat [] (spread* (mapv (fn [coll] (array-of coll caller)) colls)))
    (collecting out
      (each* [coll colls]
        (each* [item (array-of coll caller)] (push! out item))))))

(defn- extended-owned {:returns array} [array coll]
  (let [more (array-of coll "concat")]
    (if (> (count more) (count array))
      (.concat array more)
      (do (each* [item more] (.push array item))
          (setMeta array nil)))))

(defn- extended
  "concat for an array, which may be an accumulator."
  {:pure true :reads [1] :fresh true :returns array :in-place extended-owned}
  [array coll]
  (.concat [] array (array-of coll "concat")))

(defn concat
  "The items of each of the collections in turn."
  {:pure true
   :returns "array|seq"
   :signatures [[eager eager] array, [eager eager eager] array]
   :inline (fn [^array array ^eager coll] (extended array coll))}
  [& colls]
  (if (.some colls lazy-input?)
    (join-lazily nil (pairs/pairsOf colls))
    (join-eagerly colls "concat")))

(defn mapcat
  "The items of the results of f, as map would give them, joined together."
  {:calls 0
   :returns "array|seq"
   :signatures [[gives-arrays eager] array]
   :transducer true
   :each (fn [f coll visit]
           (each* ^{:caller "mapcat"} [outer coll]
             (each* ^{:caller "mapcat"} [item ((as-function f "mapcat") outer)] (visit item))))}
  [f coll & colls]
  (let [results (map (as-function f "mapcat") (checked coll "mapcat") (spread* colls))]
    ;; A result that is lazy may be endless.
    (if (or (lazy-input? results) (.some results unfinished?))
      (join-lazily nil results)
      (join-eagerly results "mapcat"))))

(defn- unfinished?
  "Whether coll has items that are yet to be computed."
  [coll]
  (if (instance? pairs/Cons coll)
    (recur (.-cdr coll))
    (or (lazy-seq? coll) (and (lazy-input? coll) (not (seq? coll))))))

(defn- comprehend
  "One level of `for`. `f` gives a collection of results for each item, or a reduced value to stop."
  {:calls 0
   :returns "array|seq"
   :signatures [[gives-arrays eager] array]
   :each (fn [f coll visit]
           (block* done
             (each* ^{:caller "for"} [outer coll]
               (let [results (f outer)]
                 (when (reduced? results) (exit* done nil))
                 (each* [item results] (visit item))))))}
  [f coll]
  (if (lazy-input? coll)
    (join-lazily nil (map-lazily f coll))
    (let [items (seqs/toArray coll "for")
          out []]
      (loop* [index 0]
        (let [results (if (< index (.-length items)) (f (member* items index)) (reduced nil))]
          (cond (reduced? results) out
                (lazy-input? results)
                (join-lazily out (cons results (map-lazily f (nthnext items (inc index)))))
                :else (do (when results (each* [item results] (push! out item)))
                          (recur (inc index)))))))))
