;; The parts of symbols and keywords.

(ns core.names
  (:require ["osier/runtime/errors.js" :refer [wrongKind]]))

(defn namespace
  "The text before the slash in a symbol or a keyword, or nil if there is none."
  {:pure true :returns "string|null"}
  [x]
  (if (or (string? x) (ident? x))
    (second (.exec #"^([^/]+)/." (str x)))
    (throw (wrongKind "namespace" "a symbol or a keyword" x))))

(defmacro ^:private defnametests [simple qualified kind? kind]
  `(do (defn ~simple
         ~(str "Whether x is " kind " without a namespace.")
         [x]
         (and (~kind? x) (nil? (namespace x))))
       (defn ~qualified
         ~(str "Whether x is " kind " with a namespace.")
         [x]
         (and (~kind? x) (some? (namespace x))))))

(defnametests simple-symbol? qualified-symbol? symbol? "a symbol")
(defnametests simple-keyword? qualified-keyword? keyword? "a keyword")
(defnametests simple-ident? qualified-ident? ident? "a symbol or a keyword")

(export* [= keyword-identical?])
