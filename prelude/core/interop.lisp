;; Working with JavaScript's objects and classes.

(ns core.interop)

(defmacro ^:interop .
  "(. object method args…) calls a method, and (. object -field) reads a field."
  [object member & arguments]
  (let [[name & operands] (if (seq? member) member (cons member arguments))]
    (when-not (symbol? name)
      (syntax-error member "expected the name of a method or a -field"))
    `(~(symbol (str "." name)) ~object ~@operands)))

(defmacro ^:interop ..
  "A chain of member accesses: (.. js/document -body (append node))."
  [object & members]
  (reduce (fn [inner member] `(. ~inner ~member)) object members))

(defn ^:interop aget
  "JavaScript's object[key], through each of the keys in turn."
  {:pure true :reads true :fold 1 :inline (fn [object key] (member* object key))}
  [object key & keys]
  (fold-left (fn [inner key] (member* inner key)) (member* object key) keys))

(defn ^:interop aset
  "JavaScript's object[key] = value, after any further keys. Gives the value."
  {:inline (fn
             ([object key value] (set! (member* object key) value))
             ([object row key value] (set! (member* (member* object row) key) value)))}
  [object key value & more]
  (if (empty? more)
    (set! (member* object key) value)
    (recur (member* object key) value (first more) (.slice more 1))))

(definline alength "The length of an array." [array] (.-length array))

(defn ^:interop js-delete
  "JavaScript's delete object[key]."
  {:inline true :returns boolean}
  [object key]
  (op* "delete" (member* object key)))

(definline ^:interop js-in "JavaScript's key in object." [key object] (op* "in" key object))

(defmacro js-await
  "The same as await."
  [promise]
  `(await ~promise))

(defmacro js-yield
  "The same as yield."
  [& value]
  `(yield ~@value))

(defmacro ^:interop this-as
  "Evaluates the body with name bound to JavaScript's this."
  [name & body]
  `(let [~name (this*)] ~@body))

(def *command-line-args*
  "The arguments that follow the program's name, as an array of strings."
  (command-line-arguments))

(defn- command-line-arguments []
  (or (some-> js/globalThis .-process .-argv (.slice 2)) []))

(defn- method-clause
  "`([this a] body)` as a clause whose first parameter is JavaScript's `this`."
  [[parameters & body :as clause]]
  (when-not (symbol? (first parameters))
    (syntax-error clause "the first parameter must be a name for `this`"))
  (plain-clause `(~(annotate (assoc parameters 0 (annotate (first parameters) {:this true}))
                             (meta parameters))
                  ~@body)))

(defn- method-function [flags parts]
  (let [parts (vec parts)]
    (take-docstring! parts)
    `(~(annotate `fn* flags) ~@(map method-clause (clauses-of parts)))))

(defn- class-member [member]
  (when-not (seq? member)
    (syntax-error member "expected (field name value) or (name [this …] body…)"))
  (let [[head & parts] member
        flags (into (into {} (meta member)) (meta head))]
    (if (and (= head 'field) (symbol? (first parts)))
      (annotate [(first parts) `(fn* ~(annotate [] (meta (first parts))) ~(second parts))]
                (assoc (into flags (meta (first parts))) :field true))
      (annotate [(if (vector? head) `(do ~(first head)) head) (method-function flags parts)]
                flags))))

(defmacro ^:interop ^:declares defclass
  "Defines a JavaScript class. Its members are (extends Parent), (field name value),
  (constructor [this …] …) and methods, which may be marked ^:static, ^:get, ^:set, ^:async or
  ^:gen. A method whose name is in a vector, such as [js/Symbol.iterator], has a computed name."
  [name & members]
  (when-not (symbol? name)
    (syntax-error name "expected the name of the class"))
  (let [doc (when (string? (first members)) (first members))
        members (if doc (rest members) members)
        parent? (fn [member] (and (call-to? 'extends member) (= (count member) 2)))]
    `(def* ~(annotate name (when doc {:doc doc}))
       (class* ~name
               ~(second (first (filter parent? members)))
               ~@(map class-member (remove parent? members))))))
