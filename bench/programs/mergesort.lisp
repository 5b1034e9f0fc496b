;; Merge sort, walking both halves with first and rest.
(defn merge-sorted [left right]
  (loop [left left right right out []]
    (cond (empty? left) (into out right)
          (empty? right) (into out left)
          (<= (first left) (first right)) (recur (rest left) right (conj out (first left)))
          :else (recur left (rest right) (conj out (first right))))))

(defn merge-sort [xs]
  (if (< (count xs) 2)
    xs
    (let [[left right] (split-at (quot (count xs) 2) xs)]
      (merge-sorted (merge-sort left) (merge-sort right)))))

(def numbers (mapv #(rem (* % 7919) 100003) (range 100000)))

(defn run [] (nth (merge-sort numbers) 50000))
