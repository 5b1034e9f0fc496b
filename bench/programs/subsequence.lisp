;; Two-dimensional dynamic programming with get-in and assoc-in.
(defn longest-common [a b]
  (let [rows (count a)
        columns (count b)
        empty-table (vec (repeat (inc rows) (vec (repeat (inc columns) 0))))
        table (reduce (fn [table [i j]]
                        (assoc-in table [(inc i) (inc j)]
                                  (if (= (nth a i) (nth b j))
                                    (inc (get-in table [i j]))
                                    (max (get-in table [i (inc j)]) (get-in table [(inc i) j])))))
                      empty-table
                      (for [i (range rows) j (range columns)] [i j]))]
    (get-in table [rows columns])))

(defn strand [seed]
  (mapv #(rem (* (+ % seed) (+ % 7) 31) 11) (range 120)))

(defn run []
  (reduce + (map #(longest-common (strand %) (strand (inc %))) (range 150))))
