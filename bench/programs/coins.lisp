;; One-dimensional dynamic programming: a vector updated with assoc, and one grown with conj.
(def coins [1 2 5 10 20 50 100 200])

(defn ways [amount]
  (let [table (reduce (fn [table coin]
                        (reduce (fn [table i]
                                  (assoc table i (rem (+ (nth table i) (nth table (- i coin)))
                                                      1000003)))
                                table
                                (range coin (inc amount))))
                      (assoc (vec (repeat (inc amount) 0)) 0 1)
                      coins)]
    (peek table)))

(defn fewest [amount]
  (loop [best [0]]
    (let [n (count best)]
      (if (> n amount)
        (peek best)
        (recur (conj best (->> coins
                               (filter #(<= % n))
                               (map #(inc (nth best (- n %))))
                               (reduce min))))))))

(defn run []
  (reduce + (for [amount (range 2000 2200)] (+ (ways amount) (fewest amount)))))
