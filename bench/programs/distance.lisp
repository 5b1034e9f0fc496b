;; Edit distance between strings, a row at a time.
(defn next-row [previous letter word]
  (reduce (fn [row j]
            (let [cost (if (= letter (nth word j)) 0 1)]
              (conj row (min (inc (peek row))
                             (inc (nth previous (inc j)))
                             (+ (nth previous j) cost)))))
          [(inc (first previous))]
          (range (count word))))

(defn distance [a b]
  (peek (reduce (fn [row letter] (next-row row letter b)) (vec (range (inc (count b)))) a)))

(def phrases (mapv #(str "the quick brown fox " (* % 7919) " jumps over " (* % % 31)) (range 45)))

(defn run []
  (reduce + (for [a phrases b phrases] (distance a b))))
