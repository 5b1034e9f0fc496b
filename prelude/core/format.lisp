;; Formatting with % directives, as Clojure's format does on the JVM.

(ns core.format
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/errors.js" :refer [wrongKind]]))

(defn- fixed-point
  "n with some decimal places. Unlike toFixed, it rounds n as it is written: 1.005 gives 1.01."
  [n places]
  (if (js/Number.isFinite n)
    (let [[mantissa exponent] (.split (.toExponential n) "e")
          written (.replace mantissa "." "")
          kept (+ (js/Number exponent) 1 places)
          rounded (cond-> (js/BigInt (.padEnd (subs written 0 kept) kept "0"))
                    (>= (.charAt written kept) "5") (+ 1N))
          text (.padStart (str rounded) (inc places) "0")]
      (if (zero? places)
        text
        (str (.slice text 0 (- places)) "." (.slice text (- places)))))
    (str n)))

(defn- digits
  "The text of the magnitude of n."
  [conversion precision n]
  (when-not (if (.includes "doxX" conversion) (integer? n) (number? n))
    (throw (wrongKind "format"
                      (str (if (.includes "doxX" conversion) "a whole number" "a number")
                           " for %" conversion)
                      n)))
  (let [magnitude (if (neg? n) (- n) n)]
    (case conversion
      "d" (str (js/BigInt magnitude))
      "o" (.toString magnitude 8)
      ("x" "X") (.toString magnitude 16)
      ("e" "E") (.replace (.toExponential magnitude (or precision 6)) #"(?<=e[+-])\d$" "0$&")
      "f" (fixed-point magnitude (or precision 6)))))

(defn- group-thousands [text]
  (.replace text #"^\d+" (fn [whole] (.join (.split whole #"(?=(?:\d{3})+$)") ","))))

(defn- format-number [conversion flags width precision n]
  (let [text (cond-> (digits conversion precision n)
               (.includes flags ",") group-thousands)
        sign (cond (neg? n) "-"
                   (.includes flags "+") "+"
                   (.includes flags " ") " "
                   :else "")]
    (str sign (if (.includes flags "0") (.padStart text (- width (count sign)) "0") text))))

(defn- format-value [conversion flags width precision x]
  (let [text (case conversion
               ("s" "S") (.slice (if (nil? x) "null" (str x)) 0 (or precision ##Inf))
               ("b" "B") (str (boolean x))
               ("c" "C") (char x)
               ("d" "o" "x" "X" "e" "E" "f") (format-number conversion flags width precision x)
               (throw (wrongKind "format" "one of s b c d o x e f n % after %" conversion)))]
    (if (.includes "SBCXE" conversion) (.toUpperCase text) text)))

(defn format
  "template with each directive replaced by an argument. A directive is %, then optionally a
  position such as 2$, flags (- + 0 , and space), a width and a .precision, then one of s b c d o x
  e f. %n is a line break and %% a per cent sign."
  {:pure true :returns string}
  [template & args]
  (let [unused (.keys args)
        argument (fn [position]
                   (let [index (if position (dec (js/Number position)) (.-value (.next unused)))]
                     (if (contains? args index)
                       (nth args index)
                       (throw (wrongKind "format" (str "more arguments for " (pr-str template))
                                         args)))))]
    (.replaceAll (checks/string template "format")
                 (js/RegExp. #"%(?:(\d+)\$)?([-+0, ]*)(\d*)(?:\.(\d+))?(.?)" "g")
                 (fn [_ position flags width precision conversion]
                   (let [width (js/Number width)
                         text (case conversion
                                "%" "%"
                                "n" "\n"
                                (format-value conversion flags width (some-> precision js/Number)
                                              (argument position)))]
                     (if (.includes flags "-") (.padEnd text width) (.padStart text width)))))))

(defn printf
  "Prints what format gives."
  [template & args]
  (print (apply format template args)))
