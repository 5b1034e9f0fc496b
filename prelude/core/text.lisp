;; Strings, names and printing.

(ns core.text
  (:require ["osier/runtime/errors.js" :as errors]
            ["osier/runtime/output.js" :as output]
            ["osier/runtime/printing.js" :as printing]
            ["osier/runtime/symbols.js" :as symbols]
            ["osier/runtime/expansion.js" :as expansion]))

(def ^{:private true :pure true :returns string} text-of printing/text)

(defn str
  "The values as text, joined together. nil is no text at all."
  {:pure true
   :returns string
   :fold 1
   :inline [(fn [^string a] a)
            (fn [a] (text-of a))
            (fn [^string a ^primitive b] (op* "+" a b))
            (fn [^primitive a ^string b] (op* "+" a b))
            (fn [a b] (op* "+" (str a) (str b)))]
   :applied (fn [coll]
              (let [text ""]
                (each* ^{:caller "apply"} [item coll] (set! text (str text item)))
                text))}
  [& values]
  (reduce (fn [text value] (op* "+" text (text-of value))) "" values))

(defn- qualified [prefix name]
  (if (nil? prefix) (text-of name) (str prefix "/" name)))

(defn name
  "The text of a symbol or keyword, without any namespace. A string is its own name."
  {:pure true :returns string}
  [x]
  (cond (string? x) x
        (or (symbol? x) (keyword? x)) (.replace (.-name x) #"^[^/]+/(?=.)" "")
        :else (throw (errors/wrongKind "name" "a symbol, a keyword or a string" x))))

(defn symbol
  "The symbol with the given name."
  {:pure true :returns interned}
  ([name] (if (symbol? name) name (symbols/symbol (text-of name))))
  ([prefix name] (symbols/symbol (qualified prefix name))))

(defn keyword
  "The keyword with the given name, which in a running program is that string."
  {:pure true}
  ([name] (when (some? name) (expansion/templateKeyword (text-of name))))
  ([prefix name] (expansion/templateKeyword (qualified prefix name))))

(defn- show {:returns string} [values readably]
  (.join (.map values (fn [value] (printing/printValue value readably))) " "))

(defn pr-str
  "The values as the reader would read them, with spaces between."
  {:pure true :returns string}
  [& values]
  (show values true))

(defn pr
  "Prints the values as the reader would read them, with spaces between."
  {:slow true}
  [& values]
  (output/write (show values true))
  nil)

(defn prn
  "Like pr, and then ends the line."
  {:slow true}
  [& values]
  (output/write (str (show values true) "\n"))
  nil)

(defn print
  "Prints the values for people to read, with spaces between."
  {:slow true}
  [& values]
  (output/write (show values false))
  nil)

(defn println
  "Like print, and then ends the line."
  {:slow true}
  [& values]
  (output/write (str (show values false) "\n"))
  nil)
