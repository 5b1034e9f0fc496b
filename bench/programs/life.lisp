;; Conway's Life on a grid of vectors, with for and get-in.
(def size 48)

(defn neighbours [grid row column]
  (reduce + (for [dr [-1 0 1]
                  dc [-1 0 1]
                  :when (not (and (zero? dr) (zero? dc)))]
              (get-in grid [(mod (+ row dr) size) (mod (+ column dc) size)]))))

(defn step [grid]
  (vec (for [row (range size)]
         (vec (for [column (range size)]
                (let [n (neighbours grid row column)]
                  (if (or (= n 3) (and (= n 2) (= 1 (get-in grid [row column])))) 1 0)))))))

(def start
  (vec (for [row (range size)]
         (vec (for [column (range size)] (if (< (rem (* (+ row 3) (+ column 5) 7) 11) 4) 1 0))))))

(defn run []
  (->> (nth (iterate step start) 100)
       (map #(reduce + %))
       (reduce +)))
