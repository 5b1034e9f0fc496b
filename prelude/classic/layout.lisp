;; Breaks printed data into lines. A layout is a string, or a map: its :parts stand between :open
;; and :close, and when they do not fit on one line, each gets its own if it is :linear, and otherwise
;; they fill the lines.

(ns classic.layout)

(def ^:private miser-width
  "With no more room than this, the parts of a layout never fill lines."
  40)

(defn- flat-text {:returns string} [layout]
  (if (string? layout)
    layout
    (or (.-flat layout)
        (set! (.-flat layout)
              (str (.-open layout) (.join (.map (.-parts layout) flat-text) " ") (.-close layout))))))

(defn- fits? [text column trailing margin]
  (and (<= (+ column (alength text) trailing) margin) (not (.includes text "\n"))))

(defn- laid-out
  "The text of `layout` when it starts at `column` and `trailing` characters must follow it."
  {:returns string}
  [layout column trailing margin]
  (if (or (string? layout) (fits? (flat-text layout) column trailing margin))
    (flat-text layout)
    (let [{:keys [open parts close linear]} layout
          start (+ column (alength open))
          indent (+ column (or (.-indent layout) (alength open)))
          fills (not (or linear (<= (- margin start) miser-width)))
          text open
          at start
          was-broken false]
      (dotimes [index (alength parts)]
        (let [part (aget parts index)
              after (if (== index (dec (alength parts))) (+ (alength close) trailing) 1)
              gap (cond (== index 0) ""
                        (and fills (not was-broken) (fits? (flat-text part) (inc at) after margin)) " "
                        :else (str "\n" (.repeat " " indent)))
              piece (laid-out part (column-after at gap) after margin)]
          (set! was-broken (.includes piece "\n"))
          (set! at (column-after at (str gap piece)))
          (set! text (str text gap piece))))
      (str text close))))
