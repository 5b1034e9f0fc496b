;; Symbols and their property lists. A symbol's name is kept with its case inverted, so that FOO is
;; the `foo` of the other dialects.

(ns classic.symbols
  (:require ["osier/runtime/expansion.js" :as expansion]
            ["osier/runtime/letter-case.js" :as letter-case]
            ["osier/runtime/symbols.js" :as symbols]))

(defn- check-symbol [x operator]
  (cond (symbol? x) (.-base x)
        (any-symbol? x) (or x nil)
        :else (wrong-type operator "a symbol" x)))

(defn- check-text {:returns string} [x operator]
  (cond (string? x) x
        (text? x) (js/String x)
        :else (wrong-type operator "a string" x)))

(defbuiltin symbol-name "The name of symbol, as a string." {:returns string} [symbol]
  (cond (not (check-symbol symbol "symbol-name")) "NIL"
        (true? symbol) "T"
        :else (letter-case/invertCase (.-name symbol))))

(defn- designated-text
  "The text of a string, a symbol or a character."
  {:returns string}
  [x operator]
  (cond (string? x) x
        (any-symbol? x) (symbol-name x)
        (or (character? x) (text? x)) (js/String x)
        :else (wrong-type operator "a string, a symbol or a character" x)))

(defn- interned? [symbol]
  (identical? (.-base symbol) (symbols/symbol (.-name symbol))))

(defbuiltin intern "The symbol called name, which is a keyword if package is :keyword."
  {:interns "own"}
  [name &optional package]
  (let [text (letter-case/invertCase (check-text name "intern"))]
    (cond (and package (= (designated-text package "intern") "KEYWORD")) (symbols/keyword text)
          (= text "nil") nil
          (= text "t") true
          :else (symbols/symbol text))))

(def ^:dynamic *package*
  "There is one package, besides that of keywords."
  (key-named common-lisp-user))

(defbuiltin find-package "The package called name. A package is just its name, as a keyword." [name]
  (symbols/keyword (letter-case/invertCase (designated-text name "find-package"))))

(defbuiltin symbol-package "The package of symbol, or nil if it is not interned." [symbol]
  (cond (keywordp symbol) (key-named keyword)
        (or (not (symbol? (check-symbol symbol "symbol-package"))) (interned? symbol)) *package*))

(defbuiltin make-symbol "A new symbol called name, unlike any other." [name]
  (new symbols/Sym (letter-case/invertCase (check-text name "make-symbol"))))

(defbuiltin cl-gensym "A new symbol, unlike any other." [&optional (prefix "G")]
  (expansion/gensym (if (text? prefix) (letter-case/invertCase (js/String prefix)) "g")))

(defbuiltin gentemp "An interned symbol with a new name." [&optional (prefix "T")]
  (symbols/symbol (.-name (cl-gensym prefix))))

(def ^:private property-lists (js/Map.))

(defbuiltin symbol-plist "The property list of symbol." [symbol]
  (or (.get property-lists (check-symbol symbol "symbol-plist")) nil))

(defsetter symbol-plist [plist symbol]
  (.set property-lists (check-symbol symbol "(setf symbol-plist)") plist))

(defbuiltin cl-get "The property of symbol under indicator." [symbol indicator &optional default]
  (getf (symbol-plist (check-symbol symbol "get")) indicator default))

(defsetter get [value symbol indicator]
  (setf-Symbol-plist (with-property (symbol-plist symbol) indicator value) symbol))

(defbuiltin putprop "Gives symbol a property, as the older Lisps did." [symbol value indicator]
  (setf-Get value symbol indicator))

(defbuiltin remprop "Removes a property of symbol. True if there was one." [symbol indicator]
  (let [cell (property-cell (symbol-plist symbol) indicator)]
    (setf-Symbol-plist (without-property (symbol-plist symbol) indicator) symbol)
    cell))
