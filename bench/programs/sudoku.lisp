;; Backtracking with some and not-any?, on a vector that is called for its items.
(def puzzle
  (mapv parse-long
        "530070000600195000098000060800060003400803001700020006060000280000419005000080079"))

(defn fits? [board at digit]
  (let [row (quot at 9)
        column (rem at 9)
        corner (+ (* 27 (quot row 3)) (* 3 (quot column 3)))]
    (not-any? (fn [k]
                (or (= digit (board (+ (* row 9) k)))
                    (= digit (board (+ (* k 9) column)))
                    (= digit (board (+ corner (* 9 (quot k 3)) (rem k 3))))))
              (range 9))))

(defn solve [board at]
  (cond (= at 81) board
        (pos? (nth board at)) (solve board (inc at))
        :else (some #(when (fits? board at %) (solve (assoc board at %) (inc at))) (range 1 10))))

(defn run []
  (reduce + (for [_ (range 10)] (nth (solve puzzle 0) 2))))
