;; Type specifiers at run time.

(ns classic.types)

(def ^:private defined-types
  "What deftype has defined: for each name, a function from arguments to a specifier."
  (js/Map.))

(defn- define-type {:designators true} [name expander]
  (.set defined-types name expander)
  name)

(defn- structure-of-type? [x name]
  (and (instance? Structure x) (.includes (:lineage (description-of x)) name)))

(defn- unspecified? [part]
  (or (nil? part) (= part '*)))

(defn- in-range? [n [low high]]
  (and (or (unspecified? low) (if (pair? low) (> n (.-car low)) (>= n low)))
       (or (unspecified? high) (if (pair? high) (< n (.-car high)) (<= n high)))))

(defn- shaped? [array shape]
  (let [sizes (dimensions-of array "typep")]
    (cond (unspecified? shape) true
          (number? shape) (== (alength sizes) shape)
          :else (and (== (alength sizes) (length shape))
                     (every? identity
                             (map (fn [size wanted] (or (unspecified? wanted) (= size wanted)))
                                  sizes
                                  (vec shape)))))))

(defn- has-type? [x type]
  (let [name (if (pair? type) (.-car type) type)
        parts (if (pair? type) (list->array (.-cdr type) "typep") [])
        [a b] parts
        part-fits? (fn [part type] (or (unspecified? type) (has-type? part type)))
        sized? (fn [size] (or (unspecified? size) (shaped? x (list-of size))))]
    (case name
      (true *) true
      nil false
      and (.every parts (fn [part] (boolean (has-type? x part))))
      or (.some parts (fn [part] (boolean (has-type? x part))))
      not (not (has-type? x a))
      (member eql) (.includes parts x)
      satisfies (boolean ((as-callable a) x))
      null (not x)
      atom (not (pair? x))
      list (listp x)
      cons (and (pair? x) (part-fits? (.-car x) a) (part-fits? (.-cdr x) b))
      sequence (or (listp x) (vectorp x))
      symbol (symbolp x)
      keyword (keywordp x)
      boolean (or (not x) (true? x))
      (character base-char standard-char) (character? x)
      (string simple-string base-string simple-base-string) (and (text? x) (sized? a))
      vector (and (vectorp x) (sized? b))
      simple-vector (and (simple-vector-p x) (sized? a))
      (array simple-array) (and (arrayp x) (shaped? x b))
      (number real) (and (numeric? x) (in-range? x parts))
      (integer rational) (and (integral? x) (in-range? x parts))
      (float single-float double-float short-float long-float) (and (floatp x) (in-range? x parts))
      fixnum (js/Number.isSafeInteger x)
      bignum (identical? (js-typeof x) "bigint")
      bit (or (identical? x 0) (identical? x 1))
      mod (and (integral? x) (>= x 0) (< x a))
      unsigned-byte (and (integral? x) (>= x 0) (or (unspecified? a) (<= (integer-length x) a)))
      signed-byte (and (integral? x) (or (unspecified? a) (< (integer-length x) a)))
      (ratio complex bit-vector pathname package standard-object) false
      (function compiled-function) (fn? x)
      hash-table (instance? Table x)
      stream (streamp x)
      structure-object (instance? Structure x)
      (cond (not (symbol? name)) (wrong-type "typep" "a type specifier" type)
            (.has defined-types (.-base name))
            (has-type? x ((.get defined-types (.-base name)) (spread* parts)))

            :else (or (structure-of-type? x (.-base name)) (condition-of-type? x (.-base name)))))))

(defclass ^:private InputStream
  "It reads from `text`, and when that is used up asks the function `source`, if any, for more."
  (constructor [this text source]
    (set! (.-text this) text)
    (set! (.-position this) 0)
    (set! (.-source this) source))
  ($write [_ stream] (put stream "#<STREAM>")))

(defpredicate streamp "True if x is a stream." [x]
  (or (instance? OutputStream x) (instance? InputStream x)))

(defn- of-type {:returns "boolean|null"} [x type]
  (truth (has-type? x type)))

(defbuiltin type-of "A specifier of the type of x." [x]
  (cond (not x) 'null
        (true? x) 'boolean
        (or (identical? x 0) (identical? x 1)) 'bit
        (js/Number.isSafeInteger x) (if (< x 0) 'fixnum '(integer 0 4611686018427387903N))
        (number? x) 'single-float
        (numeric? x) 'bignum
        (symbol? x) 'symbol
        (keywordp x) 'keyword
        (character? x) (if (standard-char-p x) 'standard-char 'character)
        (pair? x) 'cons
        (array-has-fill-pointer-p x) (list-of 'vector (array-element-type x) (array-total-size x))
        (simple-vector-p x) (list-of 'simple-vector (alength x))
        (arrayp x) (list-of 'simple-array (array-element-type x) (array-dimensions x))
        (fn? x) 'function
        (instance? Table x) 'hash-table
        (streamp x) 'stream
        (instance? Structure x) (:name (description-of x))
        (instance? Condition x) (:name (.-type x))
        :else true))

(defn- coerced [x type]
  (case (if (pair? type) (.-car type) type)
    (float single-float double-float short-float long-float) (as-float x "coerce")
    character (character x)
    function (as-callable x)
    (if (has-type? x type) x (sequence-of-type type (.slice (items-of x "coerce")) "coerce"))))

(defbuiltin copy-structure "A new structure with the same slots as structure." [structure]
  (when-not (instance? Structure structure) (wrong-type "copy-structure" "a structure" structure))
  (new (.-constructor (js/Object.getPrototypeOf structure)) (spread* (js/Object.values structure))))

(defn- fell-through
  "The error of an ecase or an etypecase, none of whose `choices` suits `value`."
  {:returns never}
  [operator value kind choices]
  (mistyped value (pair-cons kind choices) "~s fell through ~a expression. Wanted one of ~s."
            value operator choices))
