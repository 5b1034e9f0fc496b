;; The ways in which format writes numbers.

(ns classic.format-numbers)

(defn- grouped [digits separator interval]
  (.replace digits (js/RegExp. (str "\\B(?=(?:\\w{" interval "})+$)") "g") (fn [_] separator)))

(defn- sign-text [n always]
  (cond (< n 0) "-" always "+" :else ""))

;;; Floats

(defn- decimal-digits
  "The shortest digits that identify the magnitude of `n`, and how many come before the point."
  [n]
  (if (exact-integer? n)
    (let [digits (js/String (number-abs n))] [digits (alength digits)])
    (let [[mantissa exponent] (.split (.toExponential (abs n)) "e")]
      [(.replace mantissa "." "") (inc (js/Number exponent))])))

(defn- decimal-parts
  "The digits of `n` before and after its point, with `places` of the latter if that is given."
  [n places]
  (let [[digits point] (decimal-digits n)
        whole (max point 0)
        padded (.padEnd (str (.repeat "0" (- whole point)) digits) (+ whole (or places 0)) "0")]
    (if (and places (> (alength padded) (+ whole places)))
      (let [[before after] (.split (.toFixed (abs n) places) ".")]
        [before (or after "")])
      [(.padStart (.slice padded 0 whole) 1 "0") (.slice padded whole)])))

(defn- fixed-text
  "What ~F writes for `n`, before padding."
  [n width places signed]
  (let [sign (sign-text n signed)
        [exact-whole exact-fraction] (decimal-parts n nil)
        room (when width
               (max (- width (count sign) (if (= exact-whole "0") 0 (count exact-whole)) 1) 0))
        [whole fraction] (decimal-parts n (or places (when room (min room (count exact-fraction)))))
        fraction (if places fraction (.padEnd (.replace fraction #"0+$" "") 1 "0"))
        text (str sign whole "." fraction)]
    (if (and width (> (count text) width) (= whole "0")) (str sign "." fraction) text)))

(defn- exponential-text [n places exponent-width signed]
  (let [[mantissa exponent] (.split (.toExponential (abs n) (or places js/undefined)) "e")]
    (str (sign-text n signed)
         mantissa
         (when-not (.includes mantissa ".") (if places "." ".0"))
         "e"
         (aget exponent 0)
         (.padStart (.slice exponent 1) (or exponent-width 0) "0"))))

;;; Words

(def ^:private small-numbers
  (.split (str "zero one two three four five six seven eight nine ten eleven twelve thirteen "
               "fourteen fifteen sixteen seventeen eighteen nineteen")
          " "))

(def ^:private tens (.split "twenty thirty forty fifty sixty seventy eighty ninety" " "))

(def ^:private thousands
  (.split (str "thousand million billion trillion quadrillion quintillion sextillion septillion "
               "octillion nonillion decillion undecillion duodecillion tredecillion "
               "quattuordecillion quindecillion sexdecillion septendecillion octodecillion "
               "novemdecillion vigintillion")
          " "))

(defn- cardinal-text [n]
  (let [followed (fn [words separator left]
                   (if (== left 0) words (str words separator (cardinal-text left))))]
    (cond (< n 0) (str "negative " (cardinal-text (number-subtract n)))
          (< n 20) (aget small-numbers n)
          (< n 100) (followed (aget tens (- (quot n 10) 2)) "-" (rem n 10))
          (< n 1000) (followed (str (cardinal-text (quot n 100)) " hundred") " " (rem n 100))
          :else (let [power (quot (dec (alength (js/String n))) 3)
                      unit (number-expt 1000 power)]
                  (followed (str (cardinal-text (number-quotient n unit))
                                 " "
                                 (or (aget thousands (dec power))
                                     (wrong-type "format" "a number that has a name" n)))
                            " "
                            (number-remainder n unit))))))

(defn- ordinal-text [n]
  (.replace (cardinal-text n)
            #"[a-z]+$"
            (fn [word]
              (case word
                "one" "first"
                "two" "second"
                "three" "third"
                "five" "fifth"
                "eight" "eighth"
                "nine" "ninth"
                "twelve" "twelfth"
                (str (.replace word #"y$" "ie") "th")))))

(defn- roman-text
  "`n` in Roman numerals. The `old` ones write four as IIII."
  [n old]
  (when-not (< 0 n (if old 5000 4000))
    (wrong-type "format" "a number that Roman numerals can write" n))
  (let [text ""]
    (doseq [[value letters] [[1000 "M"] [900 "CM"] [500 "D"] [400 "CD"] [100 "C"] [90 "XC"] [50 "L"]
                             [40 "XL"] [10 "X"] [9 "IX"] [5 "V"] [4 "IV"] [1 "I"]]
            :when (not (and old (== (count letters) 2)))]
      (set! text (str text (.repeat letters (quot n value))))
      (set! n (rem n value)))
    text))
