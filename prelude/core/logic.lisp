;; Truth, equality, and the conditionals that everything else is written with.

(ns core.logic
  (:require ["osier/runtime/equality.js" :as equality]
            ["osier/runtime/seqs.js" :as seqs]))

(defmacro when
  "Evaluates the body if test is true, and otherwise gives nil."
  [test & body]
  `(if ~test (do ~@body)))

(defmacro when-not
  "Evaluates the body if test is false, and otherwise gives nil."
  [test & body]
  `(if ~test nil (do ~@body)))

(defmacro if-not
  "Like if, with the branches the other way round."
  ([test then] `(if ~test nil ~then))
  ([test then else] `(if ~test ~else ~then)))

(defmacro cond
  "Takes tests and results in turn, and gives the result after the first true test, or nil."
  [& clauses]
  (let [forms (seqs/toArray clauses)]
    (check (op* "===" (op* "%" (.-length forms) 2) 0) (.at forms -1) "this test needs a result")
    ;; A final :else needs no test.
    (if (op* "same" (.at forms -2) "else")
      `(if* ~@(.toSpliced forms -2 1))
      `(if* ~@forms))))

(defn- connective
  "Joins `forms` with `join`, in halves if there are many, so that a long chain is not a deep one."
  [join forms]
  (let [size (.-length forms)
        split (if (op* ">" size 16) (op* ">>" size 1) 1)]
    (if (op* "===" size 1)
      (member* forms 0)
      (join (connective join (.slice forms 0 split)) (connective join (.slice forms split))))))

(defmacro and
  "Gives the first of the values that is false, or else the last. (and) is true."
  [& forms]
  (if forms
    (connective (fn [a b] `(let* [value# ~a] (if value# ~b value#))) (seqs/toArray forms))
    true))

(defmacro or
  "Gives the first of the values that is true, or else the last. (or) is nil."
  [& forms]
  (when forms
    (connective (fn [a b] `(let* [value# ~a] (if value# value# ~b))) (seqs/toArray forms))))

(defmacro comment
  "Ignores its body, and gives nil."
  [& body]
  nil)

(defn not
  "True if x is nil or false."
  {:inline true :pure true :returns boolean}
  [x]
  (if x false true))

(defn boolean
  "False if x is nil or false, and otherwise true."
  {:inline true :pure true :returns boolean}
  [x]
  (if x true false))

(defn identical?
  "True if a and b are the very same value: JavaScript's ===."
  {:inline true :pure true :returns boolean}
  [a b]
  (op* "same" a b))

(defn identity
  "Gives x."
  {:inline true :pure true}
  [x]
  x)

(defn- ordered?
  "Whether `holds?` is true of each of `values` and the next."
  [holds? values]
  (.every (.slice values 1) (fn [value index] (holds? (member* values index) value))))

(defn =
  "True if the arguments are equal by value. A vector equals a seq with equal items."
  {:pure true
   :reads [0 1]
   :returns boolean
   :chain true
   :inline [(fn [^null a b] (op* "==" b nil))
            (fn [a ^null b] (op* "==" a nil))
            (fn [^"primitive|interned" a b] (op* "same" a b))
            (fn [a ^"primitive|interned" b] (op* "same" a b))
            (fn [^likely-number a b] (equal-to-number? a b))
            (fn [a ^likely-number b] (equal-to-number? b a))
            (fn [a b] (equal? a b))]}
  ([a] true)
  ([a b] (equality/equals a b))
  ([a b & more] (ordered? equality/equals [a b (spread* more)])))

(def ^{:private true :pure true :reads [0 1] :returns boolean} equal? equality/equals)

(defn- equal-to-number?
  "For an `a` that is probably a number, which an operator compares far faster than a call does."
  {:inline true :pure true :returns boolean}
  [a b]
  (if (op* "===" (op* "typeof" a) "number") (op* "===" a b) (equal? a b)))

(defn not=
  "True unless the arguments are all equal."
  {:pure true :returns boolean :inline (fn ([a b] (not (= a b))) ([a b c] (not (= a b c))))}
  [a & more]
  (not (= a (spread* more))))
