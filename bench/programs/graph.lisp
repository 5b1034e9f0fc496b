;; Searching a graph breadth first with a queue, and depth first with a stack and a visited set.
(def size 3000)

(def graph
  (mapv (fn [i] [(rem (inc (* i 2)) size) (rem (* i 7) size) (rem (+ i 13) size)]) (range size)))

(defn distances [graph start]
  (loop [queue [start] head 0 found {start 0}]
    (if (= head (count queue))
      found
      (let [node (nth queue head)
            fresh (remove #(contains? found %) (nth graph node))
            distance (inc (get found node))]
        (recur (into queue fresh)
               (inc head)
               (reduce #(assoc %1 %2 distance) found fresh))))))

(defn reachable [graph start]
  (loop [stack [start] visited #{}]
    (if (empty? stack)
      visited
      (let [node (peek stack)]
        (if (contains? visited node)
          (recur (pop stack) visited)
          (recur (into (pop stack) (nth graph node)) (conj visited node)))))))

(defn run []
  (reduce + (for [start (range 30)]
              (+ (reduce + (vals (distances graph start))) (count (reachable graph start))))))
