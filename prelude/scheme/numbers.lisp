;; Scheme's names for the shared arithmetic, and the numeric procedures that only Scheme has.

(ns scheme.numbers
  (:require ["osier/runtime/arithmetic.js" :as arithmetic]
            ["osier/runtime/datum-printing.js" :as printing]
            ["osier/runtime/integers.js" :as integers]
            ["osier/runtime/number-syntax.js" :as syntax]))

(export* [number-add +] [number-subtract -] [number-multiply *] [number-divide /]
         [number=? =] [number<? <] [number>? >] [number<=? <=] [number>=? >=]
         [number-max max] [number-min min] [number-abs abs] [number-abs magnitude]
         [number-gcd gcd] [number-lcm lcm] [number-expt expt] [number-sqrt sqrt] [number-log log]
         [number-quotient quotient] [number-quotient truncate-quotient]
         [number-remainder remainder] [number-remainder truncate-remainder]
         [number-modulo modulo] [number-modulo floor-remainder]
         [number-floor-quotient floor-quotient]
         [numeric? number?] [numeric? complex?] [numeric? real?] [integral? integer?] exact-integer?
         [number-zero? zero?] [number-positive? positive?] [number-negative? negative?]
         [number-even? even?] [number-odd? odd?])

;;; Kinds of number

(defprocedure finite? "True if n is neither infinite nor NaN." {:returns boolean} [n]
  (or (not (number? (check-number n "finite?"))) (js/Number.isFinite n)))

(defprocedure scheme-infinite? "True if n is +inf.0 or -inf.0." {:returns boolean} [n]
  (or (== (check-number n "infinite?") ##Inf) (== n ##-Inf)))

(defprocedure nan? "True if n is +nan.0." {:returns boolean} [n]
  (js/Number.isNaN (check-number n "nan?")))

(defprocedure scheme-rational? "True if x is a finite number." {:returns boolean} [x]
  (and (numeric? x) (finite? x)))

(defprocedure exact? "True if n is an integer that is known exactly." {:returns boolean} [n]
  (exact-integer? (check-number n "exact?")))

(defprocedure inexact? "True if n is not an exact integer." {:returns boolean} [n]
  (not (exact-integer? (check-number n "inexact?"))))

(defprocedure exact "n, as an exact integer if it has no fraction." {:as [exact inexact->exact]} [n]
  (integers/exact n))

(defprocedure inexact "The float nearest to n." {:as [inexact exact->inexact] :returns number} [n]
  (as-float n "inexact"))

;;; Small steps

(defprocedure add1 "One more than n." {:as [add1 "1+"] :inline true} [n] (number-add n 1))
(defprocedure sub1 "One less than n." {:as [sub1 "1-" "-1+"] :inline true} [n]
  (number-subtract n 1))
(defprocedure square "n times itself." {:returns "number|bigint"} [n] (number-multiply n n))
(defprocedure cube "n to the third power." {:returns "number|bigint"} [n] (number-multiply n n n))

;;; Division and rounding

(defprocedure floor-divide "Two values: a divided by b and rounded down, and what that leaves."
  {:as "floor/"}
  [a b]
  (values (arithmetic/floorQuotient a b "floor/") (arithmetic/modulo a b "floor/")))

(defprocedure truncate-divide "Two values: a divided by b without the fraction, and the remainder."
  {:as "truncate/"}
  [a b]
  (values (arithmetic/quotient a b "truncate/") (arithmetic/remainder a b "truncate/")))

(defprocedure exact-integer-sqrt "Two values: the integer square root of n, and what it leaves." [n]
  (let [root (integers/integerSqrt n "exact-integer-sqrt")]
    (values root (number-subtract n (square root)))))

(defmacro ^:private defrounding [name method doc]
  `(defprocedure ~name ~doc {:returns "number|bigint"} [~'n]
     ;; Adding zero turns -0 into 0.
     (if (number? ~'n) (+ (invoke* js/Math ~method ~'n) 0) (check-number ~'n ~(str name)))))

(defrounding floor "floor" "The greatest integer that is at most n.")
(defrounding ceiling "ceil" "The least integer that is at least n.")
(defrounding truncate "trunc" "n without its fraction.")

(defprocedure round "The integer nearest to n; of two, the even one." {:returns "number|bigint"} [n]
  (integers/roundToEven n))

;;; Fractions

(defn- convergent
  "The first [numerator denominator] of the continued fraction of n whose quotient is n."
  [n operator]
  (when-not (scheme-rational? n)
    (wrong-type operator "a finite number" n))
  (let [[scaled scale] (loop [scaled n scale 1]
                         (if (integral? scaled)
                           [(exact scaled) scale]
                           (recur (* scaled 2) (number-multiply scale 2))))]
    (loop [a scaled b scale above 1 below 0 above-before 0 below-before 1]
      (let [term (number-floor-quotient a b)
            left (number-modulo a b)
            next-above (number-add (number-multiply term above) above-before)
            next-below (number-add (number-multiply term below) below-before)]
        (if (or (== left 0) (== (number-divide next-above next-below) n))
          [next-above next-below]
          (recur b left next-above next-below above below))))))

(defprocedure scheme-numerator "The numerator of a simple fraction that gives n: 2 for (/ 4 6)." [n]
  (first (convergent n "numerator")))

(defprocedure scheme-denominator "The denominator of a simple fraction that gives n." [n]
  (second (convergent n "denominator")))

(defn- simplest-between [low high]
  (let [whole (js/Math.ceil low)]
    (if (<= whole high)
      whole
      (+ (dec whole) (/ (simplest-between (/ (- high (dec whole))) (/ (- low (dec whole)))))))))

(defprocedure scheme-rationalize "The simplest fraction within tolerance of n." [n tolerance]
  (let [size (abs (as-float n "rationalize"))
        margin (abs (as-float tolerance "rationalize"))]
    (cond (js/Number.isNaN (- size margin)) ##NaN
          (<= size margin) 0
          (or (zero? margin) (integral? n) (== size ##Inf)) n
          :else (* (js/Math.sign n) (simplest-between (- size margin) (+ size margin))))))

(defprocedure real-part "n, since every number is real." [n] (check-number n "real-part"))
(defprocedure imag-part "Zero, since every number is real." [n] (check-number n "imag-part") 0)
(defprocedure angle "Pi if n is negative, and otherwise zero." [n]
  (if (neg? (check-number n "angle")) js/Math.PI 0))

;;; Floats

(defmacro ^:private deffloat [name doc]
  `(defprocedure ~name ~doc {:returns number} [~'n]
     (invoke* js/Math ~(str name) (as-float ~'n ~(str name)))))

(deffloat exp "e raised to n.")
(deffloat sin "The sine of n radians.")
(deffloat cos "The cosine of n radians.")
(deffloat tan "The tangent of n radians.")
(deffloat asin "The angle whose sine is n.")
(deffloat acos "The angle whose cosine is n.")

(defprocedure atan "The angle whose tangent is y, or that of the point (x, y)." {:returns number}
  ([y] (js/Math.atan (as-float y "atan")))
  ([y x] (js/Math.atan2 (as-float y "atan") (as-float x "atan"))))

(defprocedure random
  "A random number from zero up to limit: an integer if limit is one, except that (random 1.0) and
  (random) have fractions."
  [:optional limit]
  (let [size (check-number (or-else limit 1) "random")]
    (cond (not (pos? size)) (wrong-type "random" "a positive number" size)
          (not (number? size)) (let [digits (mapv (fn [_] (rand-int 10)) (str size size))]
                                 (number-modulo (syntax/parseInteger (.join digits "")) size))
          (and (integral? size) (> size 1)) (rand-int size)
          :else (rand size))))

;;; Bits

(defprocedure bitwise-and "The bits that all the integers have." [& numbers]
  (fold-left integers/bitAnd -1 numbers))

(defprocedure bitwise-ior "The bits that any of the integers has." {:as [bitwise-ior bitwise-or]}
  [& numbers]
  (fold-left integers/bitOr 0 numbers))

(defprocedure bitwise-xor "The bits that an odd number of the integers have." [& numbers]
  (fold-left integers/bitXor 0 numbers))

(defprocedure bitwise-not "n with every bit flipped." [n]
  (integers/bitXor n -1 "bitwise-not"))

(defprocedure arithmetic-shift "n moved left by some bits, or right if that is negative." [n bits]
  (integers/shift n bits))

;;; Text

(defn- check-radix [radix operator]
  (if (and (integral? radix) (<= 2 radix 36)) radix (wrong-type operator "a radix" radix)))

(defprocedure number->string "The digits of n." {:returns string} [n :optional radix]
  (printing/numberText (check-number n "number->string")
                       (check-radix (or-else radix 10) "number->string")))

(defprocedure string->number "The number that text spells, or #f." [text :optional radix]
  (op* "??"
       (syntax/parseSchemeNumber (check-string text "string->number")
                                 (check-radix (or-else radix 10) "string->number"))
       false))
