;; Making collections and looking into them. The runtime does the work; the metadata
;; here says what the compiler may do in its place when it knows the types.

(ns core.collections
  (:require ["osier/runtime/errors.js" :as errors]
            ["osier/runtime/hash-map.js" :as hash-maps]
            ["osier/runtime/hash-set.js" :as hash-sets]
            ["osier/runtime/lookup.js" :as lookup]
            ["osier/runtime/meta.js" :as metadata]
            ["osier/runtime/owned.js" :as owned]
            ["osier/runtime/pairs.js" :as pairs]
            ["osier/runtime/seqs.js" :as seqs]
            ["osier/runtime/update.js" :as update]))

;;; Seqs

(def ^{:arglists ([coll]) :pure true :walks :seq :returns "seq|null"} seq
  "The items of coll as a seq, or nil if it has none."
  seqs/seq)

(def ^{:arglists ([coll]) :pure true :reads true :walks :first
       :inline [(fn [^producer coll]
                  (block* done (each* [item coll] (exit* done (op* "??" item nil)))))
                (fn [^array coll] (op* "??" (member* coll 0) nil))]} first
  "The first item of coll, or nil."
  seqs/first)

(def ^{:arglists ([coll]) :pure true :walks :rest :returns seq} rest
  "A seq of the items after the first, which may be empty."
  seqs/rest)

(def ^{:arglists ([coll]) :pure true :walks :next :returns "seq|null"} next
  "A seq of the items after the first, or nil if there are none."
  seqs/next)

(def ^{:arglists ([coll n]) :pure true :returns "seq|null"} nthnext
  "A seq of the items after the first n, or nil if there are none."
  seqs/nthNext)

(defn second
  "The second item of coll, or nil."
  {:pure true :reads true :inline (fn [^array coll] (op* "??" (member* coll 1) nil))}
  [coll]
  (if (js/Array.isArray coll) (op* "??" (member* coll 1) nil) (first (next coll))))

(defn- set-rest! [cell more]
  (set! (.-cdr cell) (if (instance? pairs/Cons more) more (.-cdr (seqs/cons nil more)))))

(def ^{:arglists ([item coll]) :pure true :returns seq :pair set-rest!} cons
  "A seq of item and then the items of coll."
  seqs/cons)

(defn list
  "A list of the items."
  {:pure true :returns seq}
  [& items]
  (pairs/listOf items))

(defn list*
  "A seq of the items, the last of which is a collection of further ones."
  {:pure true :returns "seq|null"}
  [& items]
  (pairs/pairsOf (.slice items 0 -1) (seq (.at items -1))))

(defmacro lazy-seq
  "A seq whose body runs when its first item is needed, and only once."
  [& body]
  `(make-lazy-seq (fn* [] ~@body)))

(def ^{:private true :pure true :returns seq} make-lazy-seq seqs/lazySeq)

;;; Looking in

(def ^{:arglists ([coll]) :pure true :reads true :returns number
       :inline [(fn [^"array|string" coll] (.-length coll))
                (fn [^producer coll]
                  (let [total 0]
                    (each* [_ coll] (set! total (inc total)))
                    total))]} count
  "The number of items in coll."
  lookup/count)

(def ^{:arglists ([coll]) :pure true :reads true :walks :empty :returns boolean
       :inline (fn [^"array|string" coll] (== (.-length coll) 0))} empty?
  "True if coll has no items."
  seqs/isEmpty)

;; A property read in place has type feedback of its own, which one in a shared function has not.
(def ^{:arglists ([coll index] [coll index missing])
       :pure true :reads true :fetches true :late true
       :inline [(fn [^producer coll i]
                  (let* [wanted (position-of i) at 0]
                    (block* done
                      (each* [item coll]
                        (when (== at wanted) (exit* done (op* "??" item nil)))
                        (set! at (inc at)))
                      (throw (out-of-range "nth" i at)))))
                (fn [^array coll i] (op* "??" (member* coll i) (nth-of coll i)))
                (fn [coll i] (op* "??" (optional-member* coll i) (nth-of coll i)))
                (fn [^array coll ^number i ^null missing] (op* "??" (member* coll i) nil))
                (fn [coll ^number i ^null missing]
                  (op* "??" (optional-member* coll i) (item-at coll i)))
                (fn [coll i missing] (op* "??" (optional-member* coll i) (nth-of coll i missing)))]}
  nth
  "The item at index. Out of range it is missing, or without that an error."
  lookup/nth)

(def ^{:arglists ([coll key] [coll key missing])
       :pure true :reads true :fetches true :late true
       :inline [(fn [^object m ^property k] (op* "??" (member* m k) nil))
                (fn [m ^field k] (op* "??" (optional-member* m k) (lookup-field m k)))
                (fn [m ^property k] (op* "??" (member* (fields-of m) k) (lookup-field m k)))
                (fn [^array v ^number i] (op* "??" (member* v i) nil))
                (fn [^"object|hash-map|hash-set" m k] (get-from m k))
                (fn [v ^number i]
                  (if (js-array? v) (op* "??" (member* v i) nil) (get-from v i)))
                (fn [^array v i] (if (number? i) (op* "??" (member* v i) nil) (get-from v i)))
                (fn [v ^likely-number i]
                  (if (and (number? i) (js-array? v)) (op* "??" (member* v i) nil) (get-from v i)))
                (fn [m ^field k missing] (op* "??" (optional-member* m k) (get-from m k missing)))
                (fn [^array v ^number i missing] (op* "??" (member* v i) (get-from v i missing)))]}
  get
  "The value at key in a map, vector, set or string, or else missing."
  lookup/get)

(defn- js-function? {:inline true :late true :tests function} [x]
  (op* "===" (op* "typeof" x) "function"))

(defn- js-array? {:inline true :late true :tests array} [x]
  (js/Array.isArray x))

(def ^{:private true :pure true} nth-of lookup/nth)
(def ^{:private true :pure true :returns number} position-of lookup/positionOf)
(def ^{:private true :pure true} out-of-range errors/outOfRange)
(def ^{:private true :pure true} looked-up lookup/lookUp)

(def ^{:private true :pure true :reads true :fetches true :late true
       :inline [(fn [^string key coll] (get coll key))
                (fn [^"array|object|hash-map|hash-set" coll key] (get coll key))
                (fn [v ^number i]
                  (if (js-array? v) (op* "??" (member* v i) nil) (looked-up v i)))]} look-up
  lookup/lookUp)

(def ^{:private true :pure true} item-at lookup/itemAt)
(def ^{:private true :pure true} get-from lookup/get)
(def ^{:private true :pure true} fields-of lookup/fieldsOf)
(def ^{:private true :pure true} lookup-field lookup/lookup)

(def ^{:arglists ([coll key]) :pure true :reads true :returns boolean} contains?
  "True if coll has key: a key of a map, a member of a set or an index of a vector."
  lookup/contains)

(def ^{:arglists ([coll]) :pure true :reads true :late true
       :inline (fn [^array coll] (op* "??" (member* coll (dec (.-length coll))) nil))} peek
  "The last item of a vector, or the first of a list."
  update/peek)

(def ^{:arglists ([value] [value caller]) :pure true :returns function
       :inline [(fn [^function f] f) (fn [^function f caller] f)]
       :called [(fn [^string key coll] (get coll key))
                (fn [^string key coll missing] (get coll key missing))
                (fn [^"array|object|hash-map|hash-set" coll key] (get coll key))
                (fn [^"array|object|hash-map|hash-set" coll key missing] (get coll key missing))
                (fn [f x] (if (js-function? f) (f x) (look-up f x)))
                ^{:given 2} (fn [^string key caller coll] (get coll key))
                ^{:given 2} (fn [^"array|object|hash-map|hash-set" coll caller key]
                              (get coll key))]}
  as-function
  "value as a function: a keyword looks itself up, and a collection looks up its argument."
  lookup/asFunction)

;; The compiler passes a callee that looks like data through this.
(defn- as-callable {:pure true :returns function :inline true} [value]
  (as-function value))

;;; Making

(defn vector
  "An array of the items."
  {:pure true :fresh true :returns array :inline true}
  [& items]
  items)

(defn- push!
  "Adds to an array that is still being built. Nothing else can see that, so it counts as pure."
  {:pure true :late true :inline true}
  [array item]
  (.push array item))

(defn vec
  "An array of the items of coll."
  {:pure true
   :returns array
   :each (fn [^producer coll visit] (each* [item coll] (visit item)))
   :inline (fn [^array coll] coll)}
  [coll]
  (seqs/toArray coll "vec"))

(defn hash-map
  "A persistent hash map of the keys and values, which alternate."
  {:pure true :returns hash-map}
  [& keys-and-values]
  (when (odd? (.-length keys-and-values))
    (throw (js/TypeError. "hash-map expects a value after each key")))
  (hash-maps/hashMapOf keys-and-values))

(defn hash-set
  "A persistent hash set of the items."
  {:pure true :returns hash-set}
  [& items]
  (hash-sets/hashSetOf items))

;; Like push!, it counts as pure since nothing else can see the set yet.
(def ^{:private true :pure true} add-member! owned/conjOwned)

(defn set
  "A persistent hash set of the items of coll."
  {:pure true
   :reads true
   :returns hash-set
   :inline (fn [^producer coll]
             (let [members (hash-set)]
               (each* [item coll] (add-member! members item))
               members))}
  [coll]
  (hash-sets/hashSetOf (seqs/items coll "set")))

(def ^{:arglists ([value]) :pure true :rewrite meta-of-definition} meta
  "The metadata of value, or nil. (meta #'f) gives that of f's definition, unevaluated."
  metadata/meta)

(def ^{:arglists ([value data]) :pure true} with-meta
  "A value equal to the given one, with data as its metadata."
  metadata/withMeta)
