;; mal's environments, as lexical scopes.
;;
;; In mal a `def!` changes the innermost environment, and a closure sees the names that its `let*`
;; binds after it. A name that is used in either way lives in a box, and all others are plain
;; variables. With a box, code that is compiled later can share the variable too.

(ns mal.scopes)

(defn- bound-locally
  "The names that are bound around the macro's call, or nil at top level."
  []
  (.locals (current-expansion "bound-locally")))

(defn- box-name
  "The variable that holds the box of `name`. No program can write it."
  [name]
  (symbol (str name " box")))

(defn- name-in-box [name]
  (when (.endsWith (str name) " box")
    (symbol (.slice (str name) 0 -4))))

(defn- boxed? [name]
  (let [{:keys [kind local]} (resolve-name name)]
    (and local (= kind "macro"))))

(defn- unbox {:inline true} [box]
  (.-value box))

(defn- assigning [name value]
  `(set! (.-value ~(box-name name)) ~value))

(defn- seeing-boxes
  "`form`, in which each of `names` stands for what its box holds."
  [names form]
  (if (empty? names)
    form
    `(macrolet* [~@(mapcat (fn [name]
                             [(with-meta name {:identifier "only"})
                              `(fn* [_] (quote-syntax* (unbox ~(box-name name))))])
                           names)]
       ~form)))

(defn- global-or-nil [top-level name]
  (when (.has top-level name)
    (.get top-level name)))

(defmacro ^:private outer-value
  "What a box holds until it is set: the value that its name has outside, if any."
  [name]
  (let [{:keys [kind local]} (resolve-name name)]
    (cond local name
          (= kind "variable") `(try* ~name [_ nil])
          :else `(global-or-nil (top-level*) '~name))))

(defn- with-new-boxes [names form]
  (if (empty? names)
    form
    `(let* [~@(mapcat (fn [name] [(box-name name) `{:value (outer-value ~name)}]) names)]
       ~(seeing-boxes names form))))

(defn- subforms [form]
  (cond (sequential? form) form
        (map? form) (vals form)))

(defn- names-defined
  "The names that `form` defines in the environment that it is evaluated in."
  [form]
  (let [[head name] (when (seq? form) form)
        known (when (symbol? head) (resolve-name head))
        inside (fn [] (distinct (mapcat names-defined (vec (subforms form)))))]
    (cond (and (= (:kind known) "macro") (not (:builtIn known)) (not (:local known)))
          (names-defined (expand-once (current-expansion "def!") form))

          (some #(= head %) '[quote quasiquote fn* let* catch*]) []
          (and (some #(= head %) '[def! defmacro!]) (symbol? name)) (distinct (conj (inside) name))
          :else (inside))))

(defmacro ^:private environment
  "`form` in an environment of its own, which shares the boxes of the names in `shared`."
  [shared form]
  (with-new-boxes (remove (set shared) (names-defined form)) form))

(defn- mentions? [form name]
  (or (= form name) (some #(mentions? % name) (subforms form))))

(defn- closes-over? [form name]
  (if (call-to? 'fn* form)
    (and (not (mentions? (second form) name)) (mentions? form name))
    (some #(closes-over? % name) (subforms form))))

(defn- names-needed-early
  "The names among `pairs` that a closure sees before they have their last value. A function's call
  of itself does not count, since a named function serves for that."
  [pairs]
  (let [closures (filterv (fn [[_ [_ value]]] (mentions? value 'fn*)) (map-indexed vector pairs))]
    (distinct
      (for [[position [name value]] (map-indexed vector pairs)
            [earlier [_ form]] closures
            :when (and (<= earlier position) (closes-over? form name))
            :when (not (and (= earlier position) (call-to? 'fn* value)))]
        name))))

(defn- function-form [self form]
  (let [[_ parameters body] form]
    (when-not (and (= (count form) 3) (sequential? parameters) (every? symbol? parameters))
      (syntax-error form "expected a list of parameters, and one form" "write (fn* (a b) body)"))
    (let [[required [ampersand more & extra]] (split-with #(not= % '&) (vec parameters))
          shared (keep name-in-box required)
          inner (seeing-boxes shared `(environment ~shared ~body))]
      (when (and ampersand (or (nil? more) extra))
        (syntax-error parameters "expected one name after `&`"))
      (placed-as form
                 (if ampersand
                   `(fn* ~@self [~@required ~'& operands#]
                      (let* [~more (or (array->list operands#) ())] ~inner))
                   `(fn* ~@self [~@required] ~inner))))))

(defmacro mal-fn
  "A function. A parameter after & is bound to a list of the remaining arguments."
  {:as fn*}
  [parameters body]
  (function-form nil &form))

(defmacro mal-let
  "Binds each name to its value in turn, and evaluates the body. A function among the values can use
  any of the names."
  {:as let*}
  [bindings body]
  (when-not (and (sequential? bindings)
                 (even? (count bindings))
                 (every? symbol? (take-nth 2 bindings)))
    (syntax-error bindings "expected names and values in turn"))
  (let [pairs (in-pairs bindings)
        defined (names-defined (conj (mapv second pairs) body))
        boxed (distinct (into (names-needed-early pairs) defined))
        step (fn [[name value]]
               (cond (some #(= % name) boxed) [`_ (assigning name value)]
                     (and (call-to? 'fn* value) (closes-over? value name))
                     [name (function-form [name] value)]
                     :else [name value]))]
    (with-new-boxes boxed `(let* [~@(mapcat step pairs)] ~body))))

(defn- defining
  "Code that gives `name` a value in the innermost environment."
  [name value maybe-macro?]
  (cond (not (symbol? name)) (syntax-error name "expected a name")
        (boxed? name) (assigning name value)
        (bound-locally) (syntax-error name "this definition is hidden from its let* or fn*")
        maybe-macro? `(def* ~(with-meta name {:maybe-macro true}) ~value)
        :else `(def* ~name ~value)))

(defmacro ^:run-time def!
  "Gives name a value in the innermost let*, fn* or catch*, or else at top level. Gives the value."
  [name value]
  (let [known (when (symbol? value) (resolve-name value))]
    (defining name value (and (symbol? value) (or (nil? known) (:maybe-macro (:meta known)))))))
