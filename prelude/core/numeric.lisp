;; Kinds of numbers, conversions, parsing and random numbers.

(ns core.numeric
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/errors.js" :refer [wrongKind]]))

(defn integer?
  "Whether x is a whole number or a bigint."
  {:pure true :returns boolean}
  [x]
  (or (js/Number.isInteger x) (== "bigint" (js-typeof x))))

(defn int?
  "Whether x is a whole number."
  {:pure true :returns boolean :inline true}
  [x]
  (js/Number.isInteger x))

(defn pos-int?
  "Whether x is a whole number above zero."
  {:pure true :returns boolean}
  [x]
  (and (int? x) (pos? x)))

(defn neg-int?
  "Whether x is a whole number below zero."
  {:pure true :returns boolean}
  [x]
  (and (int? x) (neg? x)))

(defn nat-int?
  "Whether x is a whole number from zero up."
  {:pure true :returns boolean}
  [x]
  (and (int? x) (not (neg? x))))

(defn float?
  "Whether x is a number. All of JavaScript's are floating-point."
  {:pure true :returns boolean}
  [x]
  (number? x))

(defn double?
  "Whether x is a number. All of JavaScript's are doubles."
  {:pure true :returns boolean}
  [x]
  (number? x))

(defn NaN?
  "Whether x is ##NaN."
  {:pure true :returns boolean}
  [x]
  (js/Number.isNaN (checks/number x "NaN?")))

(defn infinite?
  "Whether x is ##Inf or ##-Inf."
  {:pure true :returns boolean}
  [x]
  (or (== x ##Inf) (== x ##-Inf)))

(defn- as-number [x caller]
  (if (== "bigint" (js-typeof x))
    (js/Number x)
    (checks/number x caller)))

(defn double
  "The number or bigint x as a number."
  {:pure true :returns number :inline (fn [^number x] x)}
  [x]
  (as-number x "double"))

(defn float
  "The number or bigint x as a number."
  {:pure true :returns number :inline (fn [^number x] x)}
  [x]
  (as-number x "float"))

(defn long
  "The number or bigint x as a number without its fraction."
  {:pure true :returns number :inline (fn [^number x] (+ (js/Math.trunc x) 0))}
  [x]
  ;; Adding zero turns -0 into 0.
  (+ (js/Math.trunc (as-number x "long")) 0))

(defn bigint
  "The number or string of digits x as a bigint, without its fraction."
  [x]
  (js/BigInt (if (number? x) (js/Math.trunc x) x)))

(defn char
  "The character with the code x. A character is returned as it is."
  {:pure true :returns string}
  [x]
  (cond (number? x) (js/String.fromCodePoint x)
        (char? x) x
        :else (throw (wrongKind "char" "a number or a character" x))))

(defn inst-ms
  "The milliseconds from 1970 to the Date inst."
  [inst]
  (if (inst? inst)
    (.getTime inst)
    (throw (wrongKind "inst-ms" "a Date" inst))))

(defn parse-long
  "The whole number that s spells, or nil if it spells none that a number can hold exactly."
  {:pure true :returns "number|null"}
  [s]
  (when (.test #"^[+-]?\d+$" (checks/string s "parse-long"))
    (let [n (js/Number s)]
      (when (js/Number.isSafeInteger n) n))))

(defn parse-double
  "The number that s spells, or nil."
  {:pure true :returns "number|null"}
  [s]
  (let [trimmed (.trim (checks/string s "parse-double"))]
    (when (.test #"^[+-]?(NaN|Infinity|(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?[dDfF]?)$" trimmed)
      (js/parseFloat trimmed))))

(defn parse-boolean
  "true for \"true\", false for \"false\", and nil for any other string."
  [s]
  (case (checks/string s "parse-boolean")
    "true" true
    "false" false
    nil))

(defn rand
  "A random number from 0 up to, but not including, n or 1."
  {:returns number}
  ([] (js/Math.random))
  ([n] (* (checks/number n "rand") (js/Math.random))))

(defn rand-int
  "A random whole number from 0 up to, but not including, n."
  {:returns number}
  [n]
  (js/Math.floor (* (checks/number n "rand-int") (js/Math.random))))

(defn rand-nth
  "A random item of coll."
  {:reads true}
  [coll]
  (nth coll (rand-int (count coll))))

;; All arithmetic is unchecked and on one kind of number, so these are other names for it.
(export* [+ unchecked-add] [- unchecked-subtract] [* unchecked-multiply] [- unchecked-negate]
         [inc unchecked-inc] [dec unchecked-dec] [int unchecked-int] [long unchecked-long])
