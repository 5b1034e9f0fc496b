;; Matrix multiplication with map over two collections.
(defn transpose [m] (apply mapv vector m))

(defn dot [a b] (reduce + (map * a b)))

(defn multiply [a b]
  (let [columns (transpose b)]
    (mapv (fn [row] (mapv #(rem (dot row %) 1009) columns)) a)))

(def matrix (vec (for [i (range 100)] (vec (for [j (range 100)] (rem (+ (* i 31) (* j j)) 97))))))

(defn run []
  (let [power (reduce multiply (repeat 12 matrix))]
    (reduce + (map-indexed (fn [i row] (nth row i)) power))))
