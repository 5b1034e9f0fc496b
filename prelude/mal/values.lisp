;; mal's numbers, names, atoms and macros, as values.

(ns mal.values
  (:require ["osier/runtime/errors.js" :refer [wrongKind]]
            ["osier/runtime/symbols.js" :as symbols]))

(export* = not nil? true? false? string? symbol? fn? atom deref reset! swap! meta
         [numeric? number?] [number-add +] [number-subtract -] [number-multiply *]
         [number<? <] [number<=? <=] [number>? >] [number>=? >=])

(defn- checked-string [x caller]
  (if (string? x) x (throw (wrongKind caller "a string" x))))

(defn- truncating-divide [a b]
  (if (and (exact-integer? a) (exact-integer? b) (not= b 0))
    (number-quotient a b)
    (divide-two a b)))

(defn mal-divide
  "Divides the first number by the others. Dividing one integer by another drops the fraction."
  {:as / :fold 1 :returns "number|bigint" :inline (fn [a b] (truncating-divide a b))}
  [a b & more]
  (fold-left truncating-divide (truncating-divide a b) more))

(defn mal-symbol
  "The symbol with the given name. A symbol is given as it is."
  {:as symbol :returns interned}
  [name]
  (if (symbol? name) name (symbols/symbol (checked-string name "symbol"))))

(defn mal-keyword?
  "True if x is a keyword."
  {:as keyword? :pure true :returns boolean}
  [x]
  (instance? symbols/Keyword x))

(defn mal-keyword
  "The keyword with the given name. A keyword is given as it is."
  {:as keyword :returns interned}
  [name]
  (if (mal-keyword? name) name (symbols/keyword (checked-string name "keyword"))))

(defn mal-atom?
  "True if x is an atom."
  {:as atom? :pure true :returns boolean}
  [x]
  (instance? Atom x))

;; Not a function, so that calling one with evaluated arguments by mistake is an error.
(defclass ^:private Macro
  (constructor [this expander] (set! (.-expander this) expander))
  ($print [this] "#<macro>"))

(defn macro?
  "True if x is a macro."
  {:pure true :returns boolean}
  [x]
  (instance? Macro x))

(defn- function-of
  "A function as it is, or the function from forms to a form that a macro was made from."
  [f caller]
  (cond (fn? f) f
        (macro? f) (.-expander f)
        :else (throw (wrongKind caller "a function" f))))

(defn- macro-of [f]
  (Macro. (function-of f "defmacro!")))

(defn mal-throw
  "Throws any value, for try* to catch."
  {:as throw :inline true :returns never}
  [value]
  (throw value))
