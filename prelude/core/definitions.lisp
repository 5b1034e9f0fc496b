;; The first layer: the macros that define things. There is nothing yet but the kernel and the
;; runtime, so this file reads like JavaScript; the files after it read like Clojure.

(import* "osier/runtime/expansion.js" {:as expansion})
(import* "osier/runtime/lookup.js" {:as lookup})
(import* "osier/runtime/meta.js" {:as metadata})
(import* "osier/runtime/pairs.js" {:as pairs})
(import* "osier/runtime/seqs.js" {:as seqs})
(import* "osier/runtime/symbols.js" {:as symbols})
(import* "osier/runtime/templates.js" {:as templates})

(def* ^:private name-form?
  (fn* [form] (op* "instanceof" form symbols/Sym)))

(def* ^:private check
  (fn* [holds form message]
    (if holds form (.fail (expansion/currentExpansion) form message))))

(def* ^:private annotate
  (fn* [form data]
    (if data (templates/templateMeta form data) form)))

;; Removes and returns the first of `parts`, if it passes `test` and is not the only one.
(def* ^:private take-leading!
  (fn* [parts test]
    (if (op* "&&" (op* ">" (.-length parts) 1) (test (member* parts 0)))
      (.shift parts))))

(def* ^:private take-docstring!
  (fn* [parts]
    (take-leading! parts (fn* [part] (op* "===" (op* "typeof" part) "string")))))

;; `[a] body` and `([a] body) ([a b] body)` alike, as an array of lists.
(def* ^:private clauses-of
  (fn* [parts]
    (check (op* ">" (.-length parts) 0) nil "a function needs a vector of parameters")
    (if (js/Array.isArray (member* parts 0))
      [(pairs/listOf parts)]
      (.map parts
            (fn* [clause]
              (check (op* "&&" (seqs/isSeq clause) (js/Array.isArray (seqs/first clause)))
                     clause
                     "expected a vector of parameters"))))))

;; Moves a definition's docstring and attributes into its name's metadata. Gives [name clauses].
(def* ^:private parse-definition
  (fn* [name parts]
    (check (name-form? name) name "expected a name")
    (let* [doc (take-docstring! parts)
           attributes (take-leading! parts lookup/isMap)
           clauses (clauses-of parts)
           arglists (lookup/get (metadata/meta name) :arglists (.map clauses seqs/first))
           described (annotate (annotate name (if doc {:doc doc})) {:arglists arglists})]
      [(annotate described attributes) clauses])))

;; Gives a clause of a macro its `&form`, and makes a list of its rest parameter.
(def* ^:private macro-clause
  (fn* [clause]
    (let* [parameters (seqs/first clause)
           body (seqs/rest clause)
           last (.at parameters -1)]
      (if (op* "&&" (op* "same" (.at parameters -2) '&) (op* "!" (lookup/isMap last)))
        `([~'&form ~@(.slice parameters 0 -1) forms#]
          (let [~(annotate last {:rest true}) (pairs/pairsOf forms#)] ~@body))
        `([~'&form ~@parameters] ~@body)))))

(defmacro* ^{:doc "Binds each name, or pattern, to its value in turn, and then evaluates the body."
             :arglists ([bindings & body])}
  let
  (fn* [_ bindings & body]
    (check (js/Array.isArray bindings) bindings "expected a vector of names and values")
    (check (op* "===" (op* "%" (.-length bindings) 2) 0) bindings "each name needs a value")
    (if (.every bindings
                (fn* [form index] (if (op* "===" (op* "%" index 2) 0) (name-form? form) true)))
      `(let* ~bindings ~@body)
      `(destructuring-let ~bindings ~@body))))

(defmacro* ^{:doc "A function. Parameters may be patterns, and there may be a clause for each number
  of arguments. ^:async and ^:gen mark it as async or as a generator."
             :arglists ([name? parameters & body] [name? & clauses])}
  fn
  (fn* [form & parts]
    (let* [name (if (name-form? (member* parts 0)) [(.shift parts)])
           clauses (clauses-of parts)
           head (annotate (annotate `fn* (metadata/meta form)) (metadata/meta (seqs/first form)))
           plain? (fn* [clause]
                    (if (.every (seqs/first clause) name-form?)
                      (op* "!" (op* "&&"
                                    (lookup/isMap (lookup/nth clause 1 nil))
                                    (op* ">" (lookup/count clause) 2)))
                      false))]
      (if (.every clauses plain?)
        `(~head ~@name ~@clauses)
        `(destructuring-fn ~head ~name ~@clauses)))))

(defmacro* ^{:doc "Defines a macro: a function from forms to a form, which runs at compile time."
             :arglists ([name doc? parameters & body] [name doc? & clauses])}
  defmacro
  (fn* [_ name & parts]
    (let* [parsed (parse-definition name parts)]
      `(defmacro* ~(member* parsed 0) (fn ~@(.map (member* parsed 1) macro-clause))))))

(defmacro ^{:arglists ([name doc? parameters & body] [name doc? & clauses])} defn
  "Defines a function, which is exported unless its name is marked ^:private."
  [name & parts]
  (let [parsed (parse-definition name (seqs/toArray parts))]
    `(def* ~(member* parsed 0) (~(annotate `fn (metadata/meta name)) ~@(member* parsed 1)))))

(defmacro defn-
  "Defines a function that is private to its module."
  [name & parts]
  `(defn ~(annotate (check (name-form? name) name "expected a name") {:private true}) ~@parts))

(defmacro def
  "Defines a variable, which is exported unless its name is marked ^:private."
  ([name] `(def* ~name))
  ([name value] `(def* ~name ~value))
  ([name doc value]
   (check (name-form? name) name "expected a name")
   (check (op* "===" (op* "typeof" doc) "string") doc "expected a docstring")
   `(def* ~(annotate name {:doc doc}) ~value)))

(defmacro defonce
  "Like def, but does nothing where the name is defined already, as it may be in a REPL."
  [name value]
  (check (name-form? name) name "expected a name")
  (let [known (.resolve (expansion/currentExpansion) name)]
    (if (if known (.-builtIn known) true)
      `(def* ~name ~value))))

(defmacro declare
  "Announces names that are defined later. It is never needed, since order does not matter."
  [& names]
  `(do ~@(.map (seqs/toArray names) (fn [name] `(def* ~name)))))
