;; JavaScript arrays and objects to change in place, and conversions for ported code.

(ns core.arrays
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/objects.js" :refer [setField]]
            ["osier/runtime/seqs.js" :refer [toArray]]))

(defn array
  "A new array of the arguments."
  [& xs]
  xs)

(defn to-array
  "A new array of the items of coll."
  {:pure true :reads true :fresh true :returns array}
  [coll]
  (.slice (toArray coll "to-array")))

(defn into-array
  "A new array of the items of coll. A type before it is ignored."
  ([coll] (to-array coll))
  ([_type coll] (to-array coll)))

(defn to-array-2d
  "A new array of a new array for each collection in colls."
  [colls]
  (mapv to-array colls))

(defn aclone
  "A copy of an array or a typed array."
  [array]
  (.slice array))

(defn make-array
  "A new array of nils, nested if there are several sizes. A type before them is ignored."
  ([size] (repeat (checks/number size "make-array") nil))
  ([_type size & sizes]
   (if (empty? sizes)
     (make-array size)
     (repeatedly size (fn [] (apply make-array nil sizes))))))

(defn- filled-array [size-or-coll init blank]
  (cond (not (number? size-or-coll)) (to-array size-or-coll)
        (or (nil? init) (coll? init)) (to-array (take size-or-coll
                                                      (concat init (repeat size-or-coll blank))))
        :else (repeat size-or-coll init)))

(defmacro ^:private def-array-maker [name blank]
  `(defn ~name
     ~(str "A new array of the items of coll, or of size items that are init (a value or a"
           " collection), or else " (pr-str blank) ".")
     ([~'size-or-coll] (filled-array ~'size-or-coll ~blank ~blank))
     ([~'size ~'init] (filled-array ~'size ~'init ~blank))))

(def-array-maker object-array nil)
(def-array-maker boolean-array false)
(def-array-maker int-array 0)
(def-array-maker long-array 0)
(def-array-maker double-array 0)

(defmacro amap
  "A copy of the array a, called result, with each item set to expr. index counts the items."
  [a index result expr]
  `(let [~result (aclone ~a)]
     (dotimes [~index (alength ~result)]
       (aset ~result ~index ~expr))
     ~result))

(defmacro areduce
  "Reduces over the indexes of the array a: result starts as init and then is each expr."
  [a index result init expr]
  `(let [size# (alength ~a)]
     (loop [~index 0 ~result ~init]
       (if (< ~index size#) (recur (inc ~index) ~expr) ~result))))

(defn js-obj
  "A new plain object of alternating keys and values."
  [& keyvals]
  (reduce (fn [object [k v]] (setField object (str k) v)) {} (partition-all 2 keyvals)))

(defn js-keys
  "An array of the names of the own enumerable properties of object."
  [object]
  (js/Object.keys object))

(defn clj->js
  "x with every map a plain object, every other collection an array, and every symbol a string."
  [x & _options]
  (cond (symbol? x) (str x)
        (js/ArrayBuffer.isView x) x
        (map? x) (reduce-kv (fn [object k v] (setField object (str k) (clj->js v))) {} x)
        (coll? x) (mapv (fn [item] (clj->js item)) x)
        :else x))

(defn js->clj
  "A deep copy of the arrays and plain objects in x, which already are vectors and maps."
  [x & _options]
  (cond (array? x) (mapv (fn [item] (js->clj item)) x)
        (object? x) (update-vals x js->clj)
        :else x))

;; On the JVM these tell the compiler an array's type. An array is already a sequence here.
(export* [identity ints] [identity longs] [identity doubles] [identity booleans] [seq array-seq])
