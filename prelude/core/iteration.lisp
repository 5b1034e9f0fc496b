;; What the other sequence functions are built on: consuming a collection, and counting.

(ns core.iteration
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/mapped-seq.js" :refer [MappedSeq]]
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

(defn- reduced-value
  {:pure true :reads true :unwraps true :late true :inline true :signatures [[unreduced] never]}
  [x]
  (.-value x))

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
               (when (reduced? total) (exit* done (reduced-value total))))
           (do (set! total item)
               (set! started true))))
       (if started total (f)))))
  ([f initial coll]
   (let [total initial]
     (block* done
       (each* ^{:caller "reduce"} [item coll]
         (set! total ((as-function f "reduce") total item))
         (when (reduced? total) (exit* done (reduced-value total))))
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

(defn- successors
  "x, and then what f gives for each item of this very seq."
  [f x]
  (let [head (pairs/Cons. x nil)]
    (set! (.-cdr head) (MappedSeq. f head))
    head))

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
  ;; A longer array would end the process, where no handler can catch it.
  (when (or (js/Number.isNaN end) (if (== step 0) false (> (/ (- end start) step) 1e8)))
    (throw (js/RangeError. "range is too long for an array; (iterate inc start) counts lazily")))
  (collecting numbers (counting n start end step (push! numbers n))))

(defn- lazy-range [start end step]
  (checks/number start "range")
  (checks/number step "range")
  (lazy-seq
   (when (if (< step 0) (> start end) (< start end))
     (cons start (lazy-range (+ start step) end step)))))

(defn range
  "An array of the numbers from start, or 0, up to but not including end. (range) is lazy and
  endless, and so is a range whose end is written as ##Inf or ##-Inf."
  {:pure true
   :fresh true
   :rewrite endless-range
   :returns "array|seq"
   :signatures [[any] array, [any any] array, [any any any] array]
   :each [(fn
            ([visit] (loop* [i 0] (visit i) (recur (inc i))))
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
  ([] (lazy-seq (successors inc 0)))
  ([end] (range-between 0 end 1))
  ([start end] (range-between start end 1))
  ([start end step] (range-between start end step)))
