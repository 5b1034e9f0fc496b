;; Values as text, in mal's notation.

(ns mal.printing
  (:require ["osier/runtime/output.js" :as output]
            ["osier/runtime/printing.js" :as printing]))

(defn- quoted-string [text]
  (str "\"" (-> text (.replace (js/RegExp "[\\\\\"]" "g") "\\$&") (.replaceAll "\n" "\\n")) "\""))

(defn- mal-text
  "The text of x. `atoms` are those that enclose it, since only an atom can hold itself."
  [x readably atoms]
  (let [spaced (fn [items atoms] (.join (mapv #(mal-text % readably atoms) items) " "))]
    (cond (string? x) (if readably (quoted-string x) x)
          (numeric? x) (js/String x)
          (seq? x) (str "(" (spaced x atoms) ")")
          (vector? x) (str "[" (spaced x atoms) "]")
          (map? x) (str "{" (spaced (mapcat identity x) atoms) "}")
          (not (mal-atom? x)) (printing/printValue x readably)
          (.includes atoms x) "#<cycle>"
          :else (str "(atom " (spaced [@x] (conj atoms x)) ")"))))

(defn- joined-text [values readably separator]
  (.join (mapv #(mal-text % readably []) values) separator))

(defn mal-pr-str
  "The values as the reader would read them, with spaces between."
  {:as pr-str :returns string}
  [& values]
  (joined-text values true " "))

(defn mal-str
  "The values as text for people to read, joined together."
  {:as str :returns string}
  [& values]
  (joined-text values false ""))

(defn mal-prn
  "Prints the values as the reader would read them, with spaces between, and ends the line."
  {:as prn :run-time true}
  [& values]
  (output/write (str (joined-text values true " ") "\n"))
  nil)

(defn mal-println
  "Prints the values for people to read, with spaces between, and ends the line."
  {:as println :run-time true}
  [& values]
  (output/write (str (joined-text values false " ") "\n"))
  nil)
