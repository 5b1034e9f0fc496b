;; Breaks printed data into lines. A layout is a string, or a map whose :parts stand between :open
;; and :close. When those do not fit on one line, the first :kept of them stay on it, and the rest
;; start lines at :indent: as few as will do, or a line each if :breaks is :linear or :always.

(ns classic.layout)

(defn- flat-text {:returns string} [layout]
  (if (string? layout)
    layout
    (or (.-flat layout)
        (let [{:keys [open parts close breaks]} layout
              gap (if (= breaks :always) "\n" " ")]
          (set! (.-flat layout) (str open (.join (.map parts flat-text) gap) close))))))

(defn- fits? [text column trailing margin]
  (and (<= (+ column (alength text) trailing) margin) (not (.includes text "\n"))))

(defn- laid-out
  "The text of `layout` when it starts at `column` and `trailing` characters must follow it."
  {:returns string}
  [layout column trailing margin]
  (if (or (string? layout) (fits? (flat-text layout) column trailing margin))
    (flat-text layout)
    (let [{:keys [open parts close breaks kept]} layout
          start (+ column (alength open))
          indent (+ start (or (.-indent layout) 0))
          text open
          at start
          was-broken false]
      (dotimes [index (alength parts)]
        (let [part (aget parts index)
              after (if (== index (dec (alength parts))) (+ (alength close) trailing) 1)
              gap (cond (== index 0) ""
                        (< index (or kept 1)) " "
                        (and (not breaks)
                             (not was-broken)
                             (fits? (flat-text part) (inc at) after margin)) " "
                        :else (str "\n" (.repeat " " indent)))
              piece (laid-out part (column-after at gap) after margin)]
          (set! was-broken (.includes piece "\n"))
          (set! at (column-after at (str gap piece)))
          (set! text (str text gap piece))))
      (str text close))))
