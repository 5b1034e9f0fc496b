;; The textbook quicksort: destructuring, filter and concat.
(defn quicksort [[pivot & others :as xs]]
  (if (empty? xs)
    []
    (concat (quicksort (filter #(< % pivot) others))
            [pivot]
            (quicksort (remove #(< % pivot) others)))))

(def numbers (mapv #(rem (* % 7919) 50021) (range 50000)))

(defn run [] (nth (vec (quicksort numbers)) 25000))
