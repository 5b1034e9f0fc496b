;; clojure.math: JavaScript's Math under Clojure's names.

(ns clojure.math
  (:require ["osier/runtime/checks.js" :as checks]))

(def E "The base of natural logarithms." js/Math.E)

(def PI "The ratio of a circle's circumference to its diameter." js/Math.PI)

(defmacro ^:private defmath
  "Defines a function of numbers that calls the method of Math with the same name."
  [method doc params]
  `(defn ~method ~doc {:pure true :returns ~'number} ~params
     (~(symbol (str "js/Math." method))
      ~@(map (fn [param] `(checks/number ~param ~(str method))) params))))

(defmath sin "The sine of an angle in radians." [angle])
(defmath cos "The cosine of an angle in radians." [angle])
(defmath tan "The tangent of an angle in radians." [angle])
(defmath asin "The angle whose sine is x." [x])
(defmath acos "The angle whose cosine is x." [x])
(defmath atan "The angle whose tangent is x." [x])
(defmath atan2 "The angle from the x axis to the point (x, y)." [y x])
(defmath sinh "The hyperbolic sine of x." [x])
(defmath cosh "The hyperbolic cosine of x." [x])
(defmath tanh "The hyperbolic tangent of x." [x])
(defmath exp "E to the power x." [x])
(defmath expm1 "E to the power x, minus 1, accurately for small x." [x])
(defmath log "The natural logarithm of x." [x])
(defmath log10 "The logarithm of x to base 10." [x])
(defmath log1p "The natural logarithm of 1 + x, accurately for small x." [x])
(defmath sqrt "The square root of x." [x])
(defmath cbrt "The cube root of x." [x])
(defmath pow "base to the power exponent." [base exponent])
(defmath hypot "The distance from the origin to the point (x, y)." [x y])
(defmath floor "The greatest whole number that is not above x." [x])
(defmath ceil "The least whole number that is not below x." [x])
(defmath round "The whole number nearest to x. A half goes up." [x])

(defn random
  "A random number from 0 up to, but not including, 1."
  {:returns number}
  []
  (js/Math.random))

(defn rint
  "The whole number nearest to x. A half goes to the even one."
  [x]
  (let [nearest (js/Math.round (checks/number x "rint"))]
    (if (and (= 0.5 (- nearest x)) (odd? nearest)) (dec nearest) nearest)))

(defn signum
  "-1, 0 or 1, by the sign of x."
  [x]
  (js/Math.sign (checks/number x "signum")))

(defn copy-sign
  "magnitude with the sign of sign."
  [magnitude sign]
  (let [size (abs (checks/number magnitude "copy-sign"))]
    (if (or (neg? (checks/number sign "copy-sign")) (= ##-Inf (/ 1 sign))) (- size) size)))

(defn floor-div
  "x divided by y, rounded down."
  [x y]
  (js/Math.floor (/ (checks/number x "floor-div") (checks/number y "floor-div"))))

(defn floor-mod
  "The remainder of floor-div, which has the sign of y."
  [x y]
  (mod (checks/number x "floor-mod") (checks/number y "floor-mod")))

(defn to-radians
  "An angle in degrees as radians."
  [degrees]
  (* (/ (checks/number degrees "to-radians") 180) PI))

(defn to-degrees
  "An angle in radians as degrees."
  [radians]
  (/ (* (checks/number radians "to-degrees") 180) PI))
