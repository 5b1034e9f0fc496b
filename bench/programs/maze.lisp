;; Spreading over a grid, with points as the members of a set.
(def size 150)

(defn open? [[x y]]
  (and (< -1 x size) (< -1 y size) (pos? (rem (+ (* x 7) (* y 13) 1) 11))))

(defn neighbours [[x y]]
  (filter open? [[(inc x) y] [(dec x) y] [x (inc y)] [x (dec y)]]))

(defn run []
  (loop [frontier [[0 0]] seen #{[0 0]} steps 0]
    (if (empty? frontier)
      (+ steps (count seen))
      (let [fresh (distinct (remove seen (mapcat neighbours frontier)))]
        (recur fresh (into seen fresh) (inc steps))))))
