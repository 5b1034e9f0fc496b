;; Checked arithmetic whose integers grow into bigints. None of it is marked :pure, because a call
;; whose value is unused must still report a bad operand.

(ns shared.numbers
  (:require ["osier/runtime/arithmetic.js" :as arithmetic]
            ["osier/runtime/integers.js" :as integers]
            ["osier/runtime/operands.js" :as operands]))

(def ^{:arglists ([operator expected value]) :returns never} wrong-type
  "Throws the error for an operand of the wrong type. expected reads like \"a number\"."
  operands/wrongType)

(def ^{:arglists ([value operator]) :hot true :returns "number|bigint"
       :inline (fn [^"number|bigint" value operator] value)} check-number
  "value, which must be a number."
  arithmetic/numeric)

(def ^{:arglists ([value operator]) :returns "number|bigint"} check-integer
  "value, which must be an integer."
  arithmetic/integer)

(defn numeric?
  "True if x is a number."
  {:as is-number :tests "number|bigint"}
  [x]
  (or (number? x) (identical? (js-typeof x) "bigint")))

(defn integral?
  "True if x is a number without a fraction."
  {:as is-integer :pure true :returns boolean}
  [x]
  (or (js/Number.isInteger x) (identical? (js-typeof x) "bigint")))

(def ^{:arglists ([x]) :pure true :returns boolean} exact-integer?
  "True if x is an integer that is known exactly, as a huge float is not."
  arithmetic/isExactInteger)

;;; Operations on two numbers

(def ^{:as add :hot true :checked "+" :returns "number|bigint"} add-two arithmetic/add)
(def ^{:as subtract :hot true :checked "-" :returns "number|bigint"} subtract-two
  arithmetic/subtract)
(def ^{:as multiply :hot true :returns "number|bigint"} multiply-two arithmetic/multiply)
(def ^{:as divide :hot true :returns "number|bigint"} divide-two arithmetic/divide)
(def ^{:as is-equal :hot true :returns boolean} equal-two? arithmetic/isEqual)
(def ^{:as is-less :hot true :returns boolean} less-two? arithmetic/isLess)
(def ^{:as is-greater :hot true :returns boolean} greater-two? arithmetic/isGreater)
(def ^{:as is-at-most :hot true :returns boolean} at-most-two? arithmetic/isAtMost)
(def ^{:as is-at-least :hot true :returns boolean} at-least-two? arithmetic/isAtLeast)

;;; Operations on any number of them

(defn number-add
  "The sum of the numbers. (+) is 0."
  {:as sum-of :fold 1 :returns "number|bigint" :inline (fn [a b] (add-two a b))}
  ([] 0)
  ([a] (check-number a "+"))
  ([a b] (add-two a b))
  ([a b & more] (fold-left add-two (add-two a b) more)))

(defn number-subtract
  "Subtracts the other numbers from the first, or negates a single one."
  {:as difference-of :fold 1 :returns "number|bigint"
   :inline (fn ([a] (subtract-two 0 a)) ([a b] (subtract-two a b)))}
  ([a] (subtract-two 0 a))
  ([a b] (subtract-two a b))
  ([a b & more] (fold-left subtract-two (subtract-two a b) more)))

(defn number-multiply
  "The product of the numbers. (*) is 1."
  {:as product-of :fold 1 :returns "number|bigint" :inline (fn [a b] (multiply-two a b))}
  ([] 1)
  ([a] (check-number a "*"))
  ([a b] (multiply-two a b))
  ([a b & more] (fold-left multiply-two (multiply-two a b) more)))

(defn number-divide
  "Divides the first number by the others, or gives the reciprocal of a single one."
  {:as ratio-of :fold 1 :returns "number|bigint" :inline (fn [a b] (divide-two a b))}
  ([a] (divide-two 1 a))
  ([a b] (divide-two a b))
  ([a b & more] (fold-left divide-two (divide-two a b) more)))

(defmacro ^:private defordering [name spelling operator raw two doc]
  `(defn ~name
     ~doc
     {:as ~spelling :chain true :returns boolean
      :inline [(fn [^"number|bigint" a ^"number|bigint" b] (op* ~raw a b))
               (fn [a b] (~two a b))]}
     ([a] (check-number a ~operator) true)
     ([a b] (~two a b))
     ([a b & more]
      (let [numbers [a b (spread* more)]]
        (each* [number numbers] (check-number number ~operator))
        (ordered? ~two numbers)))))

(defordering number=? are-equal "=" "==" equal-two? "True if the numbers are equal.")
(defordering number<? are-increasing "<" "<" less-two? "True if the numbers increase.")
(defordering number>? are-decreasing ">" ">" greater-two? "True if the numbers decrease.")
(defordering number<=? never-decrease "<=" "<=" at-most-two? "True if the numbers never decrease.")
(defordering number>=? never-increase ">=" ">=" at-least-two? "True if the numbers never increase.")

(defn- larger-checked [a b]
  (if (< (check-number a "max") (check-number b "max")) b a))

(defn- larger {:hot true :returns "number|bigint"} [a b]
  (if (and (number? a) (number? b)) (if (< a b) b a) (larger-checked a b)))

(defn- smaller-checked [a b]
  (if (> (check-number a "min") (check-number b "min")) b a))

(defn- smaller {:hot true :returns "number|bigint"} [a b]
  (if (and (number? a) (number? b)) (if (> a b) b a) (smaller-checked a b)))

(defn number-max
  "The greatest of the numbers."
  {:as max :returns "number|bigint" :inline (fn [a b] (larger a b))}
  ([a] (check-number a "max"))
  ([a b] (larger a b))
  ([a b & more] (fold-left number-max (number-max a b) more)))

(defn number-min
  "The least of the numbers."
  {:as min :returns "number|bigint" :inline (fn [a b] (smaller a b))}
  ([a] (check-number a "min"))
  ([a b] (smaller a b))
  ([a b & more] (fold-left number-min (number-min a b) more)))

(defn number-gcd
  "The greatest common divisor of the integers."
  {:as gcd :returns "number|bigint"}
  [& numbers]
  (fold-left integers/gcd 0 numbers))

(defn number-lcm
  "The least common multiple of the integers."
  {:as lcm :returns "number|bigint"}
  [& numbers]
  (fold-left integers/lcm 1 numbers))

;;; Division of integers. The runtime's functions take the operator's name as a third argument.

(def ^{:as quotient :hot true :arglists ([a b]) :returns "number|bigint"} number-quotient
  "a divided by b, rounded towards zero."
  arithmetic/quotient)

(def ^{:as floor-quotient :arglists ([a b]) :returns "number|bigint"} number-floor-quotient
  "a divided by b, rounded down."
  arithmetic/floorQuotient)

(def ^{:as remainder :hot true :arglists ([a b]) :returns "number|bigint"
       :signatures [[number any] number, [any number] number]} number-remainder
  "The remainder of a divided by b, with the sign of a."
  arithmetic/remainder)

(def ^{:as modulo :hot true :arglists ([a b]) :returns "number|bigint"} number-modulo
  "The remainder of a divided by b, with the sign of b."
  arithmetic/modulo)

;;; One number

(def ^{:as abs :hot true :arglists ([n]) :returns "number|bigint"} number-abs
  "n without its sign."
  arithmetic/abs)

(def ^{:as expt :arglists ([base power]) :returns "number|bigint"} number-expt
  "base raised to power, exactly if both are integers."
  integers/expt)

(def ^{:as sqrt :arglists ([n]) :returns "number|bigint"} number-sqrt
  "The square root of n, which must not be negative."
  integers/sqrt)

(def ^{:as isqrt :arglists ([n]) :returns "number|bigint"} number-isqrt
  "The greatest integer whose square is at most n."
  integers/integerSqrt)

(defn number-log
  "The logarithm of n: the natural one, or that to base."
  {:as log :returns number}
  ([n] (integers/log n))
  ([n base]
   (cond (and (== base 2) (number? n) (>= n 0)) (js/Math.log2 n)
         (and (== base 10) (number? n) (>= n 0)) (js/Math.log10 n)
         :else (/ (integers/log n) (integers/log base)))))

(defn as-float
  "The float nearest to n, which is an operand of operator."
  {:returns number :inline (fn [^number n operator] n)}
  [n operator]
  (if (number? n) n (js/Number (check-number n operator))))

(defn number-zero?
  "True if n is zero."
  {:as is-zero :hot true :returns boolean :inline (fn [^"number|bigint" n] (== n 0))}
  [n]
  (== (check-number n "zero?") 0))

(defn number-positive?
  "True if n is greater than zero."
  {:as is-positive :returns boolean :inline (fn [^"number|bigint" n] (> n 0))}
  [n]
  (> (check-number n "positive?") 0))

(defn number-negative?
  "True if n is less than zero."
  {:as is-negative :returns boolean :inline (fn [^"number|bigint" n] (< n 0))}
  [n]
  (< (check-number n "negative?") 0))

(defn number-even?
  "True if the integer n is even."
  {:as is-even :hot true :returns boolean}
  [n]
  (== (number-remainder (check-integer n "even?") 2) 0))

(defn number-odd?
  "True if the integer n is odd."
  {:as is-odd :hot true :returns boolean}
  [n]
  (not (== (number-remainder (check-integer n "odd?") 2) 0)))
