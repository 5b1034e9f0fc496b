;; clojure.pprint: data laid out for reading.

(ns clojure.pprint)

(export* pprint)

(defn print-table
  "Prints maps as the rows of a table. The columns are ks, or the keys of the first row."
  ([rows] (print-table (keys (first rows)) rows))
  ([ks rows]
   (when (seq rows)
     (let [heading (mapv (fn [k] (if (string? k) (str ":" k) (str k))) ks)
           body (mapv (fn [row] (mapv (fn [k] (str (get row k))) ks)) rows)
           widths (apply mapv (fn [& cells] (reduce max (map count cells))) heading body)
           line (fn [cells]
                  (let [padded (mapv (fn [cell width] (.padStart cell width)) cells widths)]
                    (str "| " (.join padded " | ") " |")))]
       (println)
       (println (line heading))
       (println (str "|-" (.join (mapv (fn [width] (.repeat "-" width)) widths) "-+-") "-|"))
       (doseq [cells body]
         (println (line cells)))))))
