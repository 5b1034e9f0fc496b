;; What Scheme's macros share: taking forms apart, and saying what is wrong with them.

(ns scheme.forms)

(defn- means?
  "Whether `form` is a name that means what `keyword` does, and not a variable that hides it."
  [form keyword]
  (and (symbol? form) (.sameMeaning (current-expansion "means?") form keyword)))

(defn- starts-with? [form keyword]
  (and (pair? form) (means? (.-car form) keyword)))

(defn- headed-by?
  "Whether `form` is a list that starts with a symbol called `text`, whatever that is bound to."
  [form text]
  (and (pair? form) (symbol? (.-car form)) (= (.-name (.-car form)) text)))

(defn- expected-form [form what]
  (syntax-error form (str "expected " what ", but found `" (shown-value form) "`")))

(defn- name-in [form]
  (if (symbol? form) form (expected-form form "a name")))

(defn- parts-in
  "The items of `form`, which must be a list of between `least` and `most` of them."
  ([form what] (parts-in form what 0 ##Inf))
  ([form what least most]
   (if (<= least (proper-length form) most)
     (list->array form what)
     (expected-form form what))))

(defn- distinct-names
  "`names`, which must differ. Two aliases of one symbol do."
  [names]
  (let [seen (js/Set.)]
    (doseq [name names]
      (when (.has seen (name-in name))
        (syntax-error name (str "`" name "` is bound twice")))
      (.add seen name))
    names))

(defn- bindings-in
  "The [name value] pairs of ((name value) …)."
  [form]
  (mapv (fn [binding]
          (let [[name value] (parts-in binding "a binding such as (name value)" 2 2)]
            [(name-in name) value]))
        (parts-in form "a list of bindings")))

(defn- formals-in
  "The :required names of (a b . more), and its :rest name if it has one."
  [form]
  (loop [more form required []]
    (if (pair? more)
      (recur (.-cdr more) (conj required (.-car more)))
      (do (distinct-names (if (nil? more) required (conj required more)))
          {:required required :rest more}))))

(defn- body-of
  "A body, which may start with definitions, as one form."
  [forms]
  (when (empty? forms)
    (syntax-error nil "expected a body of at least one expression"))
  `(body* ~@forms))

(defn- some-symbol?
  "Whether `holds?` is true of any symbol within `form`."
  [holds? form]
  (loop [more form]
    (cond (pair? more) (or (some-symbol? holds? (.-car more)) (recur (.-cdr more)))
          (array? more) (.some more (fn [item] (some-symbol? holds? item)))
          :else (and (symbol? more) (holds? more)))))

(defn- own-macro?
  "Whether `name` is one of the program's macros, which may expand into anything."
  [name]
  (let [known (resolve-name name "function")]
    (and (some? known) (= (.-kind known) "macro") (not (.-builtIn known)))))

(defn- in-parallel
  "Splits [name value] pairs for a kernel form, which binds in turn. Gives the bindings of the
  temporaries that must come first, if a value might see a name before it, and then the others."
  [bindings]
  (let [names (js/Set. (mapv (fn [[name]] (.-name name)) bindings))
        might-see? (fn [name]
                     (or (.has names (first (.split (.-name name) #"(?<=.)[./]")))
                         (.has names (.-name name))
                         (own-macro? name)))]
    (if (some-symbol? might-see? (mapv second (.slice bindings 1)))
      (let [held (mapv (fn [[name]] (gensym name)) bindings)]
        [(vec (interleave held (map second bindings)))
         (vec (interleave (map first bindings) held))])
      [[] (.flat bindings)])))
