;; Grouping and reporting: group-by, frequencies, update, reduce-kv and sort-by.
(def orders
  (mapv (fn [i]
          {:customer (str "c" (rem (* i 31) 211))
           :region (nth ["north" "south" "east" "west"] (rem (* i 7) 4))
           :product (str "p" (rem (* i 17) 37))
           :quantity (inc (rem i 5))
           :price (+ 100 (rem (* i 13) 900))})
        (range 10000)))

(defn amount [{:keys [quantity price]}] (* quantity price))

(defn best-customers [orders]
  (->> (group-by :customer orders)
       (map (fn [[customer own]] {:customer customer :total (reduce + (map amount own))}))
       (sort-by :total >)
       (take 10)))

(defn by-region [orders]
  (reduce (fn [totals order] (update totals (:region order) (fnil + 0) (amount order))) {} orders))

(defn summary [orders]
  (+ (reduce + (map :total (best-customers orders)))
     (reduce-kv (fn [sum region total] (+ sum (* (count region) total))) 0 (by-region orders))
     (apply max (vals (frequencies (map :product orders))))))

(defn run []
  (reduce + (for [_ (range 30)] (summary orders))))
