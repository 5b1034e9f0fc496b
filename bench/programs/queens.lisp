;; Backtracking: every placement of queens, with for, every? and conj.
(defn safe? [placed column]
  (let [row (count placed)]
    (every? (fn [r]
              (let [c (nth placed r)]
                (and (not= c column) (not= (abs (- c column)) (- row r)))))
            (range row))))

(defn solutions [n placed]
  (if (= (count placed) n)
    [placed]
    (for [column (range n)
          :when (safe? placed column)
          solution (solutions n (conj placed column))]
      solution)))

(defn run [] (count (solutions 10 [])))
