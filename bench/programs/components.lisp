;; Union-find on a vector, with a helper that reads it and one that updates it.
(def size 50000)

(def edges (vec (for [i (range size)] [(rem (* i 7919) size) (rem (* i i) size)])))

(defn root [parents node]
  (let [parent (nth parents node)]
    (if (= parent node) node (recur parents parent))))

(defn join [parents [a b]]
  (let [x (root parents a)
        y (root parents b)]
    (if (= x y) parents (assoc parents (max x y) (min x y)))))

(defn run []
  (let [parents (reduce join (vec (range size)) edges)]
    (count (set (map #(root parents %) (range size))))))
