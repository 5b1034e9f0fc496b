;; What kind of value something is.

(ns core.predicates
  (:require ["osier/runtime/expansion.js" :as expansion]
            ["osier/runtime/lookup.js" :as lookup]
            ["osier/runtime/pairs.js" :as pairs]
            ["osier/runtime/seqs.js" :as seqs]
            ["osier/runtime/symbols.js" :as symbols]))

(defn nil?
  "True if x is nil, which JavaScript's undefined is too."
  {:inline true :tests null}
  [x]
  (op* "==" x nil))

(defn some?
  "True if x is not nil."
  {:inline true :pure true :returns boolean}
  [x]
  (op* "!=" x nil))

(defn true?
  "True if x is the value true."
  {:inline true :pure true :returns boolean}
  [x]
  (op* "===" x true))

(defn false?
  "True if x is the value false."
  {:inline true :pure true :returns boolean}
  [x]
  (op* "===" x false))

(defn js-typeof
  "JavaScript's typeof."
  {:inline true :pure true :returns string}
  [x]
  (op* "typeof" x))

(defn instance?
  "True if x is an instance of the class."
  {:inline true :pure true :returns boolean}
  [class x]
  (op* "instanceof" x class))

(defn boolean?
  "True if x is true or false."
  {:inline true :tests boolean}
  [x]
  (op* "===" (op* "typeof" x) "boolean"))

(defn number?
  "True if x is a number. A bigint is not one."
  {:inline true :tests number}
  [x]
  (op* "===" (op* "typeof" x) "number"))

(defn string?
  "True if x is a string. In a running program a keyword is one."
  {:inline true :tests string}
  [x]
  (op* "===" (op* "typeof" x) "string"))

(defn fn?
  "True if x is a function."
  {:inline true :tests function}
  [x]
  (op* "===" (op* "typeof" x) "function"))

(defn symbol?
  "True if x is a symbol."
  {:pure true :returns boolean}
  [x]
  (instance? symbols/Sym x))

(defn keyword?
  "In a macro, true if the form was written as a keyword. A running program cannot tell :a from
  \"a\", so there it is true of every string."
  {:pure true :returns boolean}
  [x]
  (if (string? x)
    (nil? (expansion/currentExpansion))
    (or (instance? symbols/KeywordForm x) (instance? symbols/Keyword x))))

(def ^{:arglists ([x]) :tests seq} seq?
  "True if x is a list, a view such as rest gives, or a lazy seq."
  seqs/isSeq)

(defn list?
  "True if x is a list of cons cells, or the empty list."
  {:pure true :returns boolean}
  [x]
  (or (instance? pairs/Cons x) (instance? pairs/EmptyList x)))

(def ^{:arglists ([x]) :pure true :reads true :returns boolean} vector?
  "True if x is an array or a persistent vector."
  lookup/isVector)

(def ^{:arglists ([x]) :pure true :reads true :returns boolean} map?
  "True if x is a plain object, a hash map, a record or a native Map."
  lookup/isMap)

(def ^{:arglists ([x]) :pure true :reads true :returns boolean} set?
  "True if x is a hash set or a native Set."
  lookup/isSet)
