;; Sums of money, in whole cents. The hints become the types that TypeScript sees.

(ns money)

(defn format-cents
  "The amount as text, such as $12.50."
  ([^number cents] (format-cents cents "$"))
  ([^number cents ^string sign]
   (str (when (neg? cents) "-") sign (.toFixed (/ (abs cents) 100) 2))))

(defn split-evenly
  "Shares that differ by at most a cent and add up to the whole."
  ^"number[]" [^number cents ^number ways]
  (let [share (Math/floor (/ cents ways))
        left-over (mod cents ways)]
    (for [index (range ways)]
      (if (< index left-over) (inc share) share))))
