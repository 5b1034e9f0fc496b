;; Tools for writing macros, and the ways into the compiler at run time.

(ns core.syntax
  (:require ["osier/runtime/expansion.js" :as expansion]))

(defn gensym
  "A symbol unlike any other."
  ([] (expansion/gensym))
  ([prefix] (expansion/gensym (str prefix))))

(defn- current-expansion [caller]
  (or (expansion/currentExpansion)
      (throw (js/Error. (str caller " works only while a macro is running")))))

(defn syntax-error
  "In a macro, stops with a compile error that points at form."
  ([form message] (syntax-error form message nil))
  ([form message hint] (.fail (current-expansion "syntax-error") form message hint)))

(defn depends-on
  "In a macro, declares that the expansion depends on the file at path, which is relative to the
  file being compiled, so that a change to it rebuilds that file. Gives the full path."
  [path]
  (.dependOn (current-expansion "depends-on") path))

(defn- resolve-name
  "What `name` means at the macro's call: a map of :kind, :local, :builtIn and :meta, or nil."
  ([name] (.resolve (current-expansion "resolve-name") name))
  ([name namespace] (.resolve (current-expansion "resolve-name") name namespace)))

(defmacro ^{:identifier :only} &env
  "In a macro, a map whose keys are the names of the locals around its call, or nil at top level."
  []
  `(local-names))

(defn- local-names []
  (let [names (.locals (current-expansion "&env"))]
    (when names
      (into {} (map (fn [name] [name name]) names)))))

(defn- call-to?
  "Whether `form` is a list that starts with `head`."
  [head form]
  (and (seq? form) (= (first form) head)))

(defn- in-pairs [forms]
  (let [items (vec forms)]
    (mapv (fn [index] (.slice items index (+ index 2))) (range 0 (count items) 2))))

(defn- binding-pairs
  "The pairs of a binding vector, after checking that it is one."
  [bindings]
  (when-not (and (vector? bindings) (even? (count bindings)))
    (syntax-error bindings "expected a vector of names and values"))
  (in-pairs bindings))

(defn- only-pair [bindings]
  (when-not (and (vector? bindings) (= (count bindings) 2))
    (syntax-error bindings "expected a vector of one name and one value"))
  bindings)

(defn- expand-once [expander form]
  (.expandOnce expander form))

(defn- expand-repeatedly [expander form]
  (loop* [form form steps 0]
    (let [expanded (.expandOnce expander form)]
      (cond (identical? expanded form) form
            (< steps 10000) (recur expanded (inc steps))
            :else (throw (js/Error. "macroexpand: the form keeps expanding"))))))

(defn- expanding
  "The expansion of a call to `macroexpand` or the like. A quoted form is expanded now, so that the
  program does not need the compiler."
  [call expand expand-name]
  (cond (symbol? call) `(fn [form#] (~expand-name (top-level*) form#))
        (not= (count call) 2) (syntax-error call "expected one form to expand")
        (call-to? 'quote (second call))
        `(quote ~(expand (current-expansion "macroexpand") (second (second call))))
        :else `(~expand-name (top-level*) ~(second call))))

(defmacro ^{:identifier true :arglists ([form])} macroexpand-1
  "Expands form once if it is a macro call, and otherwise gives it as it is."
  [& _]
  (expanding &form expand-once `expand-once))

(defmacro ^{:identifier true :arglists ([form])} macroexpand
  "Expands form until it is no macro call. Its parts stay as they are."
  [& _]
  (expanding &form expand-repeatedly `expand-repeatedly))

(defn- top-level-call
  "The expansion of `call`, whose macro stands for the `method` of the live top level."
  [call method]
  (cond (symbol? call) `(fn [value#] (invoke* (top-level*) ~method value#))
        (= (count call) 2) `(invoke* (top-level*) ~method ~(second call))
        :else (syntax-error call (str "`" (first call) "` takes 1 argument"))))

(defmacro ^{:identifier true :arglists ([form])} eval
  "Compiles and runs form at the top level of this module, which makes the module open."
  [& _]
  (top-level-call &form "eval"))

(defmacro ^{:identifier true :arglists ([path])} load-file
  "Evaluates the forms of a file at the top level of this module, which makes the module open."
  [& _]
  (top-level-call &form "loadFile"))

(defn- placed-as
  "The new list `form`, counted as written where `original` was, for errors and stack traces."
  [original form]
  (.placedAs (current-expansion "placed-as") original form))

(defmacro doc
  "Prints how to call the function or macro that name stands for, and its docstring."
  [name]
  (when-not (symbol? name)
    (syntax-error name "expected a name"))
  `(println ~(or (.documentation (current-expansion "doc") name)
                 (syntax-error name (str "`" name "` is not defined")))))
