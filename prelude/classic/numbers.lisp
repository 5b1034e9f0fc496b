;; Numbers. The arithmetic is shared with scheme; here it gets Common Lisp's names and conventions.

(ns classic.numbers
  (:require ["osier/runtime/arithmetic.js" :as arithmetic]
            ["osier/runtime/integers.js" :as integers]))

(export* [number-add +] [number-subtract -] [number-multiply *] [number-divide /]
         [number-max max] [number-min min] [number-gcd gcd] [number-lcm lcm] [number-abs abs]
         [number-expt expt] [number-sqrt sqrt] [number-isqrt isqrt] [number-log log]
         [number-add plus] [number-subtract minus] [number-subtract difference]
         [number-multiply times] [number-quotient quotient] [number-remainder remainder])

(def pi "The ratio of a circle's circumference to its diameter." js/Math.PI)
(def most-positive-fixnum "The greatest integer that needs no bigint." js/Number.MAX_SAFE_INTEGER)
(def most-negative-fixnum "The least integer that needs no bigint." js/Number.MIN_SAFE_INTEGER)

(def ^{:as [most-positive-double-float most-positive-single-float]} greatest-float
  "The greatest float."
  js/Number.MAX_VALUE)

(def ^{:as [most-negative-double-float most-negative-single-float]} least-float
  "The least float."
  (- js/Number.MAX_VALUE))

(def ^{:as [double-float-epsilon single-float-epsilon]} float-epsilon
  "The least float that changes 1 when it is added."
  1.1102230246251568e-16)

(defpredicate ^{:as [numberp realp]} numberp "True if x is a number." [x] (numeric? x))

(defpredicate ^{:as [integerp rationalp int]} integerp "True if x is a number with no fraction." [x]
  (integral? x))

(defpredicate floatp "True if x is a number that is not an exact integer." [x]
  (and (number? x) (not (exact-integer? x))))

(defpredicate zerop "True if n is zero." [n] (op* "===" (check-number n "zerop") 0))
(defpredicate plusp "True if n is greater than zero." [n] (> (check-number n "plusp") 0))
(defpredicate minusp "True if n is less than zero." [n] (< (check-number n "minusp") 0))

(defpredicate evenp "True if the integer n is even." [n]
  (== (number-remainder (check-integer n "evenp") 2) 0))

(defpredicate oddp "True if the integer n is odd." [n]
  (not (== (number-remainder (check-integer n "oddp") 2) 0)))

(defmacro ^:private defcomparing [name spellings holds? doc]
  `(defn ~name
     ~doc
     {:as ~spellings
      :returns "boolean|null"
      :inline (fn ([a b] (truth (~holds? a b))) ([a b c] (truth (~holds? a b c))))}
     ([a] (truth (~holds? a)))
     ([a b] (truth (~holds? a b)))
     ([a b & more] (truth (~holds? a b (spread* more))))))

(defcomparing all-equal [=] number=? "True if the numbers are equal.")
(defcomparing increasing [< lessp less] number<? "True if the numbers increase.")
(defcomparing decreasing [> greaterp greater] number>? "True if the numbers decrease.")
(defcomparing not-decreasing [<=] number<=? "True if the numbers never decrease.")
(defcomparing not-increasing [>=] number>=? "True if the numbers never increase.")

(defn all-different
  "True if no two of the numbers are equal."
  {:as /= :returns "boolean|null" :inline (fn [a b] (truth (not (number=? a b))))}
  [number & more]
  (let [numbers (.map [number (spread* more)] (fn [n] (check-number n "/=")))]
    (truth (== (.-size (js/Set. numbers)) (alength numbers)))))

(defn successor "One more than n." {:as ["1+" add1] :inline true} [n] (number-add n 1))
(defn predecessor "One less than n." {:as ["1-" sub1] :inline true} [n] (number-subtract n 1))

;;; Division

(def ^{:private true :as modulo :hot true :returns "number|bigint"} modulo-for arithmetic/modulo)
(def ^{:private true :hot true :returns "number|bigint"} remainder-for arithmetic/remainder)
(def ^{:private true :hot true :returns "number|bigint"} floor-for arithmetic/floorQuotient)
(def ^{:private true :hot true :returns "number|bigint"} truncate-for arithmetic/quotient)

(defbuiltin cl-mod "The remainder of a divided by b, with the sign of b." {:inline true} [a b]
  (modulo-for a b "mod"))

(defbuiltin cl-rem "The remainder of a divided by b, with the sign of a." {:inline true} [a b]
  (remainder-for a b "rem"))

(defn- ceiling-for {:returns "number|bigint"} [a b operator]
  (number-subtract (floor-for (number-subtract (check-number a operator)) b operator)))

(defn- round-for {:returns "number|bigint"} [a b operator]
  (let [below (floor-for a b operator)
        twice-left (number-abs (number-multiply 2 (number-subtract a (number-multiply below b))))
        whole (number-abs b)]
    (if (or (> twice-left whole) (and (number=? twice-left whole) (oddp below)))
      (number-add below 1)
      below)))

(defmacro ^:private defdivision [name divide doc]
  (let [operator (.-name name)]
    `(defbuiltin ~(annotate name {:as [name (symbol (str "f" name))]})
       ~(str doc " The second value is the remainder.")
       {:inline (fn ([n] (~divide n 1 ~operator)) ([n divisor] (~divide n divisor ~operator)))}
       [~'n ~'&optional (~'divisor 1)]
       (let [quotient# (~divide ~'n ~'divisor ~operator)]
         (values quotient# (number-subtract ~'n (number-multiply quotient# ~'divisor)))))))

(defdivision floor floor-for "n divided by divisor, rounded down.")
(defdivision ceiling ceiling-for "n divided by divisor, rounded up.")
(defdivision truncate truncate-for "n divided by divisor, rounded towards zero.")
(defdivision round round-for
  "n divided by divisor, rounded to the nearest integer or the even one.")

;;; Floats

(defbuiltin cl-float "n as a float." [n &optional prototype] (as-float n "float"))
(defbuiltin signum "-1, 0 or 1, by the sign of n." [n] (js/Math.sign (as-float n "signum")))

(defmacro ^:private deffloat [& names-and-docs]
  `(do ~@(for [[name doc] (in-pairs names-and-docs)]
           `(defn ~name ~doc {:returns number} [~'n]
              (invoke* js/Math ~(.-name name) (as-float ~'n ~(.-name name)))))))

(deffloat exp "e raised to the power n."
  sin "The sine of n radians."
  cos "The cosine of n radians."
  tan "The tangent of n radians."
  asin "The angle whose sine is n."
  acos "The angle whose cosine is n."
  sinh "The hyperbolic sine of n."
  cosh "The hyperbolic cosine of n."
  tanh "The hyperbolic tangent of n."
  asinh "The number whose hyperbolic sine is n."
  acosh "The number whose hyperbolic cosine is n."
  atanh "The number whose hyperbolic tangent is n.")

(defbuiltin atan "The angle whose tangent is y divided by x." {:returns number} [y &optional (x 1)]
  (js/Math.atan2 (as-float y "atan") (as-float x "atan")))

(def ^:dynamic *random-state* "Accepted, and ignored: random cannot be seeded." nil)

(defbuiltin make-random-state "Accepted, and ignored: random cannot be seeded." [&optional state]
  nil)

(defbuiltin random-below "The value of #'random." {:private true} [limit &optional state]
  (let [word 0x100000000]
    (cond (not (and (numeric? limit) (> limit 0))) (wrong-type "random" "a positive number" limit)
          (not (integral? limit)) (* (js/Math.random) limit)
          (<= limit word) (js/Math.floor (* (js/Math.random) limit))
          :else (loop [bits 0 range 1]
                  (if (> range (number-multiply limit word))
                    (number-modulo bits limit)
                    (recur (number-add (number-multiply bits word) (random-below word))
                           (number-multiply range word)))))))

;;; Bits

(defmacro ^:private defbitwise [name combine initial doc]
  `(defn ~name
     ~doc
     {:returns "number|bigint" :fold 1 :inline (fn [a b] (~combine a b ~(.-name name)))}
     [& ~'integers]
     (fold-left (fn [a# b#] (~combine a# b# ~(.-name name))) ~initial ~'integers)))

(defbitwise logand integers/bitAnd -1 "The bits that all the integers have.")
(defbitwise logior integers/bitOr 0 "The bits that any of the integers has.")
(defbitwise logxor integers/bitXor 0 "The bits that an odd number of the integers have.")

(defbuiltin lognot "n with every bit flipped." [n] (number-subtract -1 (check-integer n "lognot")))

(defbuiltin ash "n moved left by count bits, or right if count is negative." [n count]
  (integers/shift n count "ash"))

(defpredicate logtest "True if a and b have a bit in common." [a b] (not (zerop (logand a b))))
(defpredicate logbitp "True if n has the bit at index." [index n] (logtest (ash 1 index) n))

(defbuiltin cl-byte "A field of size bits that starts at position, for ldb and dpb." [size position]
  (pair-cons (check-index size "byte") (check-index position "byte")))

(defn- field-mask [field operator]
  (predecessor (ash 1 (.-car (check-pair field operator)))))

(defbuiltin ldb "The bits of n in a field." [field n]
  (logand (field-mask field "ldb") (ash n (- (.-cdr field)))))

(defbuiltin dpb "n with the low bits of bits in a field." [bits field n]
  (let [mask (ash (field-mask field "dpb") (.-cdr field))]
    (logior (logand n (lognot mask)) (logand (ash bits (.-cdr field)) mask))))

(defn- binary-digits [n operator]
  (.replace (.toString (if (< (check-integer n operator) 0) (lognot n) n) 2) #"^0" ""))

(defbuiltin integer-length "How many bits n takes, without its sign." [n]
  (alength (binary-digits n "integer-length")))

(defbuiltin logcount "How many bits of n differ from its sign." [n]
  (alength (.replaceAll (binary-digits n "logcount") "0" "")))

;;; Time

(def internal-time-units-per-second
  "How many units of get-internal-real-time make a second."
  1000000)

(defbuiltin ^{:as [get-internal-real-time get-internal-run-time]} internal-time
  "The microseconds since the program started."
  []
  (js/Math.round (* (js/performance.now) 1000)))

(defbuiltin get-universal-time "The seconds since the start of 1900." []
  (+ (js/Math.floor (/ (js/Date.now) 1000)) 2208988800))

(defbuiltin sleep "Waits for some seconds." [seconds]
  (let [cell (js/Int32Array. (js/SharedArrayBuffer. 4))]
    (js/Atomics.wait cell 0 0 (* (as-float seconds "sleep") 1000))
    nil))
