;; The kinds of value, and the predicates that tell them apart and compare them.

(ns classic.data
  (:require ["osier/runtime/characters.js" :as characters]
            ["osier/runtime/letter-case.js" :as letter-case]
            ["osier/runtime/symbols.js" :as symbols]))

(defclass ^:private CharacterVector
  "A string that can be changed. Every other string is JavaScript's own."
  (extends js/Array)
  (toString [this] (.join this ""))
  (toJSON [this] (.join this ""))
  (^:static ^:get [js/Symbol.species] [_] js/Array))

(defclass ^:private Grid
  "An array whose rank is not 1. Its items are in row-major order."
  (constructor [this dimensions items]
    (set! (.-dimensions this) dimensions)
    (set! (.-items this) items)))

(defclass ^:private Structure
  "The base of the classes that defstruct makes. Each has a static description, and a field a
  slot.")

(defclass ^:private Table
  "A hash table. Keys that are alike without being identical share one entry, found in `buckets`."
  (constructor [this test]
    (set! (.-test this) test)
    (set! (.-entries this) (js/Map.))
    (set! (.-buckets this) (js/Map.)))
  ([js/Symbol.iterator] [this] (.entries (.-entries this))))

(defn- description-of [structure]
  (.-description (.-constructor (js/Object.getPrototypeOf structure))))

(defn- text? {:returns boolean} [x]
  (or (string? x) (instance? CharacterVector x)))

(defn- any-symbol? {:returns boolean} [x]
  (or (symbol? x) (nil? x) (boolean? x) (instance? symbols/Keyword x)))

(defpredicate ^{:as [null not null?]} null "True if x is nil." [x] (not x))
(defpredicate ^{:as [atom atom?]} is-atom "True if x is not a cons." [x] (not (pair? x)))
(defpredicate ^{:as [consp cons?]} consp "True if x is a cons." [x] (pair? x))
(defpredicate ^{:as [listp list?]} listp "True if x is a cons or nil." [x] (or (pair? x) (not x)))
(defpredicate symbolp "True if x is a symbol, as keywords, t and nil are." [x] (any-symbol? x))
(defpredicate keywordp "True if x is a keyword." [x] (instance? symbols/Keyword x))
(defpredicate characterp "True if x is a character." [x] (character? x))
(defpredicate ^{:as [stringp simple-string-p]} stringp "True if x is a string." [x] (text? x))
(defpredicate functionp "True if x is a function." [x] (fn? x))
(defpredicate hash-table-p "True if x is a hash table." [x] (instance? Table x))
(defpredicate vectorp "True if x is a vector or a string." [x] (or (array? x) (string? x)))
(defpredicate arrayp "True if x is an array of any rank." [x] (or (vectorp x) (instance? Grid x)))

(defpredicate simple-vector-p "True if x is a vector and no string." [x]
  (and (array? x) (not (instance? CharacterVector x))))

(defpredicate ^{:as [eq eq?]} eq "True if a and b are the same object." [a b] (identical? a b))

(defpredicate ^{:as [eql eql?]} eql
  "True if a and b are the same object, number or character."
  [a b]
  (identical? a b))

(defn- alike? {:returns boolean} [a b]
  (cond (identical? a b) true
        (pair? a) (and (pair? b) (alike? (.-car a) (.-car b)) (recur (.-cdr a) (.-cdr b)))
        (text? a) (and (text? b) (identical? (js/String a) (js/String b)))
        :else (and (not a) (not b))))

(defn- all-similar? [as bs]
  (and (== (alength as) (alength bs))
       (.every as (fn [a index] (similar? a (aget bs index))))))

(defn- text->characters {:returns array} [text]
  (let [items []]
    (dotimes [index (alength text)]
      (.push items (characters/character (.charCodeAt text index))))
    items))

(defn- similar-tables? [a b]
  (and (== (.-size (.-entries a)) (.-size (.-entries b)))
       (.every (js/Array.from a)
               (fn [[key value]]
                 (let [stored (stored-key b key false)]
                   (and (.has (.-entries b) stored)
                        (similar? value (.get (.-entries b) stored))))))))

(defn- similar? {:returns boolean} [a b]
  (let [items (fn [vector] (if (string? vector) (text->characters vector) vector))]
    (boolean
     (cond (identical? a b) true
           (pair? a) (loop [a a b b]
                       (if (and (pair? a) (pair? b))
                         (and (similar? (.-car a) (.-car b)) (recur (.-cdr a) (.-cdr b)))
                         (and (not (pair? a)) (similar? a b))))
           (character? a) (and (character? b)
                               (identical? (character-upcase a) (character-upcase b)))
           (vectorp a) (and (vectorp b) (all-similar? (items a) (items b)))
           (instance? Grid a) (and (instance? Grid b)
                                   (all-similar? (.-dimensions a) (.-dimensions b))
                                   (all-similar? (.-items a) (.-items b)))
           (instance? Structure a) (and (instance? Structure b)
                                        (identical? (description-of a) (description-of b))
                                        (all-similar? (js/Object.values a) (js/Object.values b)))
           (instance? Table a) (and (instance? Table b) (similar-tables? a b))
           :else (and (not a) (not b))))))

(defpredicate ^{:as [equal equal?]} equal
  "True if a and b are eql, or are lists or strings with equal parts."
  [a b]
  (alike? a b))

(defpredicate equalp "Like equal, but it ignores case and looks inside arrays and structures." [a b]
  (similar? a b))

;;; Hashing, for the tables whose test is equal or equalp

(defn- mix [code more]
  (int (+ (js/Math.imul code 31) more)))

(defn- text-hash [text]
  (loop [index 0 code 7]
    (if (< index (alength text))
      (recur (inc index) (mix code (.charCodeAt text index)))
      code)))

(defn- hash-code
  "A number that is the same for values that are equal or, if `loosely`, equalp."
  [x loosely]
  (cond (number? x) (int (* x 61))
        (pair? x) (loop [more x code 1]
                    (if (pair? more)
                      (recur (.-cdr more) (mix code (hash-code (.-car more) loosely)))
                      (mix code (hash-code more loosely))))
        (or (symbol? x) (keywordp x)) (text-hash (.-name x))
        (character? x) (.-code (if loosely (character-upcase x) x))
        (identical? (js-typeof x) "bigint") (js/Number (js/BigInt.asIntN 32 x))
        (not loosely) (if (text? x) (text-hash (js/String x)) 0)
        (string? x) (recur (text->characters x) true)
        (array? x) (.reduce x (fn [code item] (mix code (hash-code item true))) 3)
        (instance? Grid x) (recur (.-items x) true)
        (instance? Structure x) (recur (js/Object.values x) true)
        :else 0))

(defn- stored-key
  "The key under which `table` holds, or would hold, the value for `key`."
  [table key adding]
  (let [test (.-test table)
        loosely (identical? test "equalp")]
    (cond (not (or loosely (identical? test "equal"))) key
          (if loosely (or (number? key) (symbol? key)) (not (pair? key)))
          (if (instance? CharacterVector key) (js/String key) key)

          :else
          (let [code (hash-code key loosely)
                bucket (.get (.-buckets table) code)
                found (when bucket
                        (.find bucket
                               (fn [other] (if loosely (similar? other key) (alike? other key)))))]
            (cond (some? found) found
                  (not adding) key
                  bucket (do (.push bucket key) key)
                  :else (do (.set (.-buckets table) code [key]) key))))))

(defbuiltin sxhash "A number that is the same for values that are equal." [x]
  (unsigned-bit-shift-right (hash-code x false) 0))

;;; The :key and :test arguments

(defn- key-function {:returns function} [key]
  (if key (as-callable key) identity))

(defn- test-function {:returns function} [test test-not]
  (cond test (as-callable test)
        test-not (cl-complement test-not)
        :else eql))

(defn- check-index
  "`index`, which must be a whole number that is not negative."
  {:returns number}
  [index operator]
  (if (and (js/Number.isInteger index) (>= index 0))
    index
    (wrong-type operator "an integer that is not negative" index)))
