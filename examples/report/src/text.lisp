;; Lays out numbers and tables for a terminal.

(ns text
  (:require [clojure.string :as str]))

(defn size
  "A number of bytes, in a unit that suits it."
  [bytes]
  (loop [amount bytes
         [unit & larger] ["B" "kB" "MB" "GB" "TB"]]
    (cond (and larger (>= amount 1000)) (recur (/ amount 1000) larger)
          (= unit "B") (str amount " B")
          :else (format "%.1f %s" amount unit))))

(defn bar
  "A bar for part, which is width characters long for the whole."
  [part whole width]
  (.repeat "#" (Math/ceil (* width (/ part whole)))))

(defn- column-cells [rows {:keys [title value left?]}]
  (let [cells (cons title (map (comp str value) rows))
        width (reduce max (map count cells))]
    (mapv #(if left? (.padEnd % width) (.padStart % width)) cells)))

(defn table
  "The rows as lines of text. A column has a :title and a function for its :value, and is aligned
  to the right unless it is :left?."
  [columns rows]
  (->> (map #(column-cells rows %) columns)
       (apply map (fn [& cells] (str/trimr (str/join "  " cells))))
       (str/join "\n")))
