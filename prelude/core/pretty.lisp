;; Printing nested data over several lines.

(ns core.pretty)

(def ^:private margin 72)

(defn- line-break [column]
  (str "\n" (.repeat " " column)))

(defn- key-text
  "The key k as it is printed in a map, where a string may appear as a keyword."
  [k]
  (.slice (pr-str (array-map k 0)) (count "{") (- (count " 0}"))))

(defn- layout-entry [[k v] column closers enclosing]
  (let [line (str (key-text k) " " (pr-str v))]
    (if (< (+ column (count line) closers) margin)
      line
      (str (key-text k) (line-break column) (layout v column closers enclosing)))))

(defn- layout
  "The text of x when it starts at column and has closers brackets after it on its last line."
  [x column closers enclosing]
  (let [line (pr-str x)
        opener (when (coll? x) (re-find #"^[^(\[{]*[(\[{]" line))]
    (cond
      (.includes enclosing x) "#<cycle>"
      (or (nil? opener) (< (+ column (count line) closers) margin)) line
      :else
      (let [inner (+ column (count opener))
            final (dec (count x))
            layout-item (if (map? x) layout-entry layout)
            parts (map-indexed (fn [i item]
                                 (layout-item item inner (if (= i final) (inc closers) 0)
                                              (conj enclosing x)))
                               (vec x))]
        (str opener (.join parts (str (when (map? x) ",") (line-break inner))) (.at line -1))))))

(defn pprint
  "Prints x readably, breaking collections that do not fit in 72 columns, and then a line break."
  [x]
  (println (layout x 0 0 [])))
