;; Runs the directives of format.
;;
;; They take their arguments from a supply: a map of the :items, the :index of the next one and the
;; :control string to blame. Running gives nil, or the ~^ directive that cut it short.

(ns classic.format
  (:require ["osier/runtime/letter-case.js" :as letter-case]))

(defn- supply-of [items control outer]
  {:items items :index 0 :control control :outer outer})

(defn- remaining [supply]
  (- (alength (.-items supply)) (.-index supply)))

(defn- move-to [supply index]
  (when-not (<= 0 index (alength (.-items supply)))
    (format-error (.-control supply) "there are too few arguments"))
  (set! (.-index supply) index)
  nil)

(defn- next-argument [supply]
  (move-to supply (inc (.-index supply)))
  (aget (.-items supply) (dec (.-index supply))))

(defn- next-supply [supply outer]
  (supply-of (list->array (next-argument supply) "format") (.-control supply) outer))

(defn- parameter-values [directive supply]
  (.map (.-parameters directive)
        (fn [parameter]
          (let [value (case parameter "v" (next-argument supply) "#" (remaining supply) parameter)]
            (if (character? value) (js/String value) value)))))

;;; Single values

(defn- padded [text [least increment minimum filler] on-left]
  (let [increment (or increment 1)
        lacking (max (- (or least 0) (alength text) (or minimum 0)) 0)
        padding (.repeat (or filler " ")
                         (+ (or minimum 0) (* increment (js/Math.ceil (/ lacking increment)))))]
    (if on-left (str padding text) (str text padding))))

(defn- integer-field [n radix [width filler separator interval] {:keys [colon at]}]
  (if (exact-integer? n)
    (let [digits (integer-text (number-abs n) radix)
          digits (if colon (grouped digits (or separator ",") (or interval 3)) digits)]
      (.padStart (str (sign-text n at) digits) (or width 0) (or filler " ")))
    (printed n false 0)))

(defn- radix-field [n [radix & parameters] {:keys [colon at] :as directive}]
  (cond radix (integer-field n radix (vec parameters) directive)
        at (roman-text (check-integer n "format") colon)
        colon (ordinal-text (check-integer n "format"))
        :else (cardinal-text (check-integer n "format"))))

(defn- finite? [n]
  (or (js/Number.isFinite n) (exact-integer? n)))

(defn- float-field [text width overflow filler]
  (if (and overflow width (> (alength text) width))
    (.repeat overflow width)
    (.padStart text (or width 0) (or filler " "))))

(defn- fixed-field [n [width places scale overflow filler] signed]
  (float-field (if (finite? n)
                 (fixed-text (number-multiply n (number-expt 10 (or scale 0))) width places signed)
                 (printed n false 0))
               width
               overflow
               filler))

(defn- exponential-field [n [width places exponent-width _scale overflow filler] signed]
  (float-field (if (finite? n)
                 (exponential-text (js/Number n) places exponent-width signed)
                 (printed n false 0))
               width
               overflow
               filler))

(defn- money-field [n [places least-digits width filler] {:keys [colon at]}]
  (if (finite? n)
    (let [[whole fraction] (decimal-parts n (or places 2))
          sign (sign-text n at)
          digits (str (.padStart whole (or least-digits 1) "0") "." fraction)]
      (if colon
        (str sign (.padStart digits (- (or width 0) (count sign)) (or filler " ")))
        (.padStart (str sign digits) (or width 0) (or filler " "))))
    (printed n false 0)))

(defn- character-field [char {:keys [colon at]}]
  (cond colon (or (char-name char) (character-text char "format"))
        at (printed char true 0)
        :else (character-text char "format")))

(defn- tab-width [column [wanted increment] relative]
  (let [wanted (or wanted 1)
        increment (or increment 1)]
    (cond relative (if (pos? increment) (+ wanted (mod (- (+ column wanted)) increment)) wanted)
          (< column wanted) (- wanted column)
          (pos? increment) (- increment (rem (- column wanted) increment))
          :else 0)))

(defn- directive-text
  "The text of a directive that has no others inside it."
  [directive parameters supply column]
  (let [{:keys [letter colon at]} directive
        times (or (first parameters) 1)]
    (case letter
      ("a" "s" "w") (let [x (next-argument supply)]
                      (padded (if (and colon (not x))
                                "()"
                                (printed x (not= letter "a") (if (first parameters) 0 column)))
                              parameters
                              at))
      "d" (integer-field (next-argument supply) 10 parameters directive)
      "b" (integer-field (next-argument supply) 2 parameters directive)
      "o" (integer-field (next-argument supply) 8 parameters directive)
      "x" (integer-field (next-argument supply) 16 parameters directive)
      "r" (radix-field (next-argument supply) parameters directive)
      "f" (fixed-field (next-argument supply) parameters at)
      "e" (exponential-field (next-argument supply) parameters at)
      "$" (money-field (next-argument supply) parameters directive)
      "c" (character-field (next-argument supply) directive)
      "p" (do (when colon (move-to supply (dec (.-index supply))))
              (if (identical? (next-argument supply) 1) (if at "y" "") (if at "ies" "s")))
      "%" (.repeat "\n" times)
      "&" (.repeat "\n" (max (if (== column 0) (dec times) times) 0))
      "|" (.repeat "\f" times)
      "~" (.repeat "~" times)
      "t" (.repeat " " (tab-width column parameters at))
      ("_" "i") ""
      (format-error (.-control supply) (str "there is no directive ~" letter)))))

;;; Directives with others inside

(defn- chosen-clause [{:keys [colon at clauses separators]} [chosen] supply]
  (cond colon (get clauses (if (next-argument supply) 1 0))
        at (when (next-argument supply)
             (move-to supply (dec (.-index supply)))
             (first clauses))
        :else (or (get clauses (check-integer (or chosen (next-argument supply)) "format"))
                  (when (:colon (peek separators)) (peek clauses)))))

(defn- run-iteration [{:keys [colon at clauses closer]} [most] supply stream]
  (let [body (if (empty? (first clauses))
               (parsed-control (check-text (next-argument supply) "format"))
               (first clauses))
        source (if at supply (next-supply supply nil))]
    (loop [rounds 0]
      (when (and (or (pos? (remaining source)) (and (== rounds 0) (:colon closer)))
                 (or (not most) (< rounds most)))
        (let [before (.-index source)
              escape (run-directives body (if colon (next-supply source source) source) stream)]
          (cond (and escape (or (not colon) (.-colon escape))) nil
                (and (not most) (== before (.-index source)) (pos? (remaining source)))
                (format-error (.-control supply) "~{ uses up no arguments")

                :else (recur (inc rounds))))))))

(defn- recased-text [text {:keys [colon at]}]
  (cond (and colon at) (letter-case/upperCase text)
        colon (capitalised-words text)
        at (.replace (letter-case/lowerCase text)
                     #"(?u)[\p{L}\p{Nd}]"
                     (fn [letter] (letter-case/upperCase letter)))
        :else (letter-case/lowerCase text)))

(defn- justified [segments [least increment minimum filler] {:keys [colon at]}]
  (let [before (or colon (and (not at) (<= (alength segments) 1)))
        pieces (concat (when before [""]) (if (empty? segments) [""] segments) (when at [""]))
        used (alength (.join segments ""))
        needed (+ used (* (max (dec (alength segments)) 0) (or minimum 0)))
        width (+ (or least 0)
                 (* (or increment 1)
                    (js/Math.ceil (/ (max (- needed (or least 0)) 0) (or increment 1)))))
        spare (- width used)]
    (.reduce pieces
             (fn [text piece index]
               (let [gap (quot spare (- (alength pieces) index))]
                 (set! spare (- spare gap))
                 (str text (.repeat (or filler " ") gap) piece))))))

(defn- run-justification [{:keys [clauses separators] :as directive} parameters supply stream]
  (let [segments []]
    (.some clauses
           (fn [clause]
             (let [escape nil
                   text (text-from [inner] (set! escape (run-directives clause supply inner)))]
               (when-not escape (.push segments text))
               (some? escape))))
    ;; With ~:; the first clause is written only if the others would not fit on the line.
    (let [overflow (when (:colon (first separators)) (.shift segments))
          [spare width] (when overflow (:parameters (first separators)))
          text (justified segments parameters directive)]
      (when (and overflow (> (+ (.-column stream) (alength text) (or spare 0)) (or width 72)))
        (put stream overflow))
      (put stream text))))

(defn- escapes? [directive [a b c] supply]
  (cond (some? c) (<= a b c)
        (some? b) (= a b)
        (some? a) (= a 0)
        :else (== (remaining (or (and (.-colon directive) (.-outer supply)) supply)) 0)))

(defn- run-directive [directive supply stream]
  (let [parameters (parameter-values directive supply)
        {:keys [colon at clauses]} directive
        [count] parameters]
    (case (.-letter directive)
      "^" (when (escapes? directive parameters supply) directive)
      "[" (run-directives (or (chosen-clause directive parameters supply) []) supply stream)
      "{" (run-iteration directive parameters supply stream)
      "<" (run-justification directive parameters supply stream)
      "(" (let [escape nil
                text (text-from [inner (.-column stream)]
                       (set! escape (run-directives (first clauses) supply inner)))]
            (put stream (recased-text text directive))
            escape)
      "*" (move-to supply
                   (if at (or count 0) (+ (.-index supply) (* (if colon -1 1) (or count 1)))))
      "?" (let [inner (parsed-control (check-text (next-argument supply) "format"))]
            (run-directives inner (if at supply (next-supply supply nil)) stream)
            nil)
      (put stream (directive-text directive parameters supply (.-column stream))))))

(defn- run-directives [directives supply stream]
  (block* cut-short
    (each* [directive directives]
      (if (string? directive)
        (put stream directive)
        (when-let [escape (run-directive directive supply stream)]
          (exit* cut-short escape))))))

(defn- formatted {:returns string} [control items column]
  (let [control (check-text control "format")]
    (text-from [stream column]
      (run-directives (parsed-control control) (supply-of items control nil) stream))))

(defbuiltin cl-format
  "Writes the arguments as the directives of control say: to a stream, to standard output if
  destination is t, or with nil to a new string, which it gives."
  [destination control & arguments]
  (if destination
    (let [stream (cond (true? destination) *standard-output*
                       (array? destination) (stream-into destination)
                       :else (output-stream destination "format"))]
      (put stream (formatted control arguments (.-column stream))))
    (formatted control arguments 0)))
