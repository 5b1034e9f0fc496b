;; The sequence functions that the others are built on. Over an array, string, map or set they run
;; at once and give an array; over a seq or an iterator they give a lazy seq.

(ns core.iteration
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/owned.js" :as owned]
            ["osier/runtime/pairs.js" :as pairs]
            ["osier/runtime/reduced.js" :as reducing]
            ["osier/runtime/seqs.js" :as seqs]))

(def ^{:private true :pure true :returns boolean} lazy-input? seqs/isLazyInput)

(def ^{:private true :pure true :returns array} array-of seqs/toArray)

(defmacro ^:private collecting
  "Evaluates the body with `name` bound to a new array, and gives that array."
  [name & body]
  `(let [~name []] ~@body ~name))

;;; Consuming

(defn reduced
  "Wraps value so that reduce stops and gives it."
  {:pure true :returns reduced}
  [value]
  (reducing/Reduced. value))

(defn reduced?
  "True if x was made by reduced."
  {:tests reduced :late true :inline true}
  [x]
  (instance? reducing/Reduced x))

(defn reduce
  "Combines the items of coll with f, from the left. Without initial, it starts from the first item,
  and gives (f) if there is none."
  {:calls 0 :inline true}
  ([f coll]
   (let [total 0
         started false]
     (block* done
       (each* ^{:caller "reduce"} [item coll]
         (if started
           (do (set! total ((as-function f "reduce") total item))
               (when (reduced? total) (exit* done (.-value total))))
           (do (set! total item)
               (set! started true))))
       (if started total (f)))))
  ([f initial coll]
   (let [total initial]
     (block* done
       (each* ^{:caller "reduce"} [item coll]
         (set! total ((as-function f "reduce") total item))
         (when (reduced? total) (exit* done (.-value total))))
       total))))

(defn every?
  "True if (test item) is true for every item of coll."
  {:calls 0 :returns boolean :inline true}
  [test coll]
  (block* done
    (each* ^{:caller "every?"} [item coll]
      (when-not ((as-function test "every?") item) (exit* done false)))
    true))

(defn some
  "The first true value of (test item) among the items of coll, or nil."
  {:calls 0 :inline true}
  [test coll]
  (block* done
    (each* ^{:caller "some"} [item coll]
      (let [found ((as-function test "some") item)]
        (when found (exit* done found))))
    nil))

(defn- into-owned
  {:returns "collection|null" :signatures [[array any] array, [hash-set any] hash-set]}
  [to from]
  (each* ^{:caller "into"} [item from] (set! to (conj-owned to item)))
  to)

(defn into
  "to with the items of from added, as by conj."
  {:pure true
   :returns "collection|null"
   :signatures [[array any] array, [hash-set any] hash-set]
   :reads [1]
   :in-place into-owned
   :inline (fn [to ^producer from]
             (let [result to]
               (each* [item from] (set! result (conj result item)))
               result))
   :transducer true}
  ([] [])
  ([to] to)
  ([to from] (into-owned (owned/own to) from)))

;;; Producing

(defn- count-from [start step]
  (lazy-seq (cons start (count-from (+ start step) step))))

(defmacro ^:private counting [name start end step & body]
  `(loop* [~name ~start]
     (when (cond (> ~step 0) (< ~name ~end)
                 (< ~step 0) (> ~name ~end)
                 :else (never-ending? ~name ~end))
       ~@body
       (recur (+ ~name ~step)))))

(defn- never-ending? {:pure true :returns boolean} [start end]
  (if (== start end) false (throw (js/RangeError. "range expects a step that is not 0"))))

(defn- range-between [start end step]
  (checks/number start "range")
  (checks/number end "range")
  (checks/number step "range")
  (when-not (js/Number.isFinite end)
    (throw (js/RangeError. "range expects a finite end; (iterate inc start) counts for ever")))
  (collecting numbers (counting n start end step (push! numbers n))))

(defn range
  "An array of the numbers from start, or 0, up to but not including end. (range) is lazy and
  endless."
  {:pure true
   :fresh true
   :returns "array|seq"
   :signatures [[any] array, [any any] array, [any any any] array]
   :each [(fn
            ([end visit] (counting i 0 end 1 (visit i)))
            ([start end visit] (counting i start end 1 (visit i)))
            ([start end ^literal step visit] (counting i start end step (visit i))))
          ;; One test that serves for either direction is much faster than a choice of two.
          (fn [start end step visit]
            (when (== step 0) (never-ending? start end))
            (loop* [i start]
              (when (> (* (- end i) step) 0)
                (visit i)
                (recur (+ i step)))))]}
  ([] (count-from 0 1))
  ([end] (range-between 0 end 1))
  ([start end] (range-between start end 1))
  ([start end step] (range-between start end step)))

;;; Transforming

(defn- map-lazily [f coll]
  (lazy-seq
   (let [cell (seq coll)]
     (when cell
       (pairs/Cons. (f (.-car cell)) (map-lazily f (.-cdr cell)))))))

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

(defn- at-hand
  "The items at the start of coll that can be had without computing any but the first."
  {:pure true :returns array}
  [coll]
  (if (js/Array.isArray coll)
    coll
    (let [cell (seqs/seq coll "map")]
      (if cell [(.-car cell)] []))))

(defn- beyond {:pure true} [coll size]
  (if (js/Array.isArray coll) (nthnext coll size) (rest coll)))

(defn map
  "The results of f on each item of coll, or on an item of each of several until one runs out."
  {:calls 0
   :returns "array|seq"
   :signatures [[any eager] array, [any eager eager] array]
   :transducer true
   :each (fn
           ([f coll visit]
            (each* ^{:caller "map"} [item coll] (visit ((as-function f "map") item))))
           ([f as bs visit]
            (loop* [as as bs bs]
              (let [xs (at-hand as)
                    ys (at-hand bs)
                    size (min (count xs) (count ys))]
                (counting i 0 size 1
                  (visit ((as-function f "map") (member* xs i) (member* ys i))))
                (when (pos? size) (recur (beyond as size) (beyond bs size)))))))
   :inline (fn [f coll] (map-one f coll))}
  ([f coll] (map-one f coll))
  ([f coll & colls] (map-many f [coll (spread* colls)])))

(defn mapv
  "Like map, but always gives an array."
  {:calls 0
   :returns array
   :fresh true
   :inline (fn [f coll]
             (collecting out
               (each* ^{:caller "mapv"} [item coll] (push! out ((as-function f "mapv") item)))))}
  [f coll & colls]
  (vec (map f coll (spread* colls))))

(defn- filter-lazily [test coll]
  (lazy-seq
   (loop* [cell (seq coll)]
     (cond (nil? cell) nil
           (test (.-car cell)) (pairs/Cons. (.-car cell) (filter-lazily test (.-cdr cell)))
           :else (recur (seq (.-cdr cell)))))))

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
    (if (lazy-input? coll) (filter-lazily test coll) (filterv test (array-of coll "filter")))))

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
    (filter (fn [item] (not (test item))) (checked coll "remove"))))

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
  (collecting out
    (each* [coll colls]
      (each* [item (seqs/items coll caller)] (push! out item)))))

(defn concat
  "The items of each of the collections in turn."
  {:pure true :returns "array|seq" :signatures [[eager eager] array, [eager eager eager] array]}
  [& colls]
  (if (.some colls lazy-input?)
    (join-lazily nil (pairs/pairsOf colls))
    (join-eagerly colls "concat")))

(defn mapcat
  "The items of the results of f, as map would give them, joined together."
  {:calls 0
   :returns "array|seq"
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
    (or (instance? seqs/LazySeq coll) (and (lazy-input? coll) (not (seq? coll))))))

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
