;; The conditionals beyond `cond`, local functions, exceptions and dynamic bindings.

(ns core.control)

(defn- conditional-binding [bindings test then else]
  (let [[pattern value] (only-pair bindings)
        held (gensym "value")]
    `(let [~held ~value]
       (if ~(test held) (let [~pattern ~held] ~then) ~else))))

(defmacro if-let
  "If the value is true, evaluates then with the name bound to it, and otherwise else."
  ([bindings then] `(if-let ~bindings ~then nil))
  ([bindings then else] (conditional-binding bindings identity then else)))

(defmacro when-let
  "If the value is true, evaluates the body with the name bound to it."
  [bindings & body]
  (conditional-binding bindings identity `(do ~@body) nil))

(defmacro if-some
  "Like if-let, but false counts as a value."
  ([bindings then] `(if-some ~bindings ~then nil))
  ([bindings then else] (conditional-binding bindings (fn [held] `(some? ~held)) then else)))

(defmacro when-some
  "Like when-let, but false counts as a value."
  [bindings & body]
  (conditional-binding bindings (fn [held] `(some? ~held)) `(do ~@body) nil))

(defmacro when-first
  "If the collection has an item, evaluates the body with the name bound to the first."
  [bindings & body]
  (let [[pattern coll] (only-pair bindings)]
    `(when-let [items# (seq ~coll)]
       (let [~pattern (first items#)] ~@body))))

(defn- no-matching-clause {:pure true :returns never} [value]
  (throw (js/Error. (str "No matching clause: " (if (nil? value) "" value)))))

(defn- split-default
  "The pairs among `clauses`, and the form for when none of them matches `subject`."
  [clauses subject]
  (let [forms (vec clauses)]
    (if (odd? (count forms))
      [(in-pairs (pop forms)) (peek forms)]
      [(in-pairs forms) `(no-matching-clause ~subject)])))

(defmacro case
  "Gives the result after the constant that equals value. A list stands for any of its items, and a
  last form on its own is the default."
  [value & clauses]
  (let [subject (gensym "value")
        [pairs default] (split-default clauses subject)
        arms (mapv (fn [[key result]] [(if (and (seq? key) (seq key)) (vec key) [key]) result])
                   pairs)
        keys (mapcat first arms)]
    (reduce (fn [seen key]
              (when (contains? seen key)
                (syntax-error key (str "`" (pr-str key) "` appears twice in this case")))
              (conj seen key))
            #{}
            keys)
    `(let [~subject ~value]
       ~(if (some (fn [key] (or (vector? key) (map? key) (set? key) (seq? key))) keys)
          `(if* ~@(mapcat (fn [[keys result]]
                            [`(or ~@(map (fn [key] `(= ~subject '~key)) keys)) result])
                          arms)
                ~default)
          `(case* ~subject ~@(mapcat identity arms) ~default)))))

(defmacro condp
  "Gives the result after the first form for which (test form value) is true. With :>> before it,
  the result is a function, which is given what test gave. A last form on its own is the default."
  [test value & clauses]
  (let [[holds subject outcome] [(gensym "test") (gensym "value") (gensym "outcome")]
        tests (loop [[form result f :as remaining] (seq clauses) out []]
                (cond (empty? remaining) (conj out `(no-matching-clause ~subject))
                      (not (next remaining)) (conj out form)
                      (and (keyword? result) (= result :>>))
                      (recur (nthnext remaining 3)
                             (conj out `(set! ~outcome (~holds ~form ~subject)) `(~f ~outcome)))

                      :else (recur (nthnext remaining 2)
                                   (conj out `(~holds ~form ~subject) result))))]
    `(let [~holds (as-function ~test)
           ~subject ~value
           ~outcome nil]
       (if* ~@tests))))

(defmacro letfn
  "Binds local functions, each written (name [parameters] body), which can all call each other."
  [definitions & body]
  (when-not (vector? definitions)
    (syntax-error definitions "expected a vector of functions"))
  `(letrec* ~(mapcat (fn [definition]
                       (when-not (and (seq? definition) (symbol? (first definition)))
                         (syntax-error definition "expected (name [parameters] body)"))
                       (let [name (first definition)]
                         [name `(~(annotate `fn (meta name)) ~@(rest definition))]))
                     definitions)
     (do ~@body)))

(defn- catch-test [clause thrown]
  (let [[_ class name & body] clause]
    (when-not (and class (or (symbol? name) (map? name) (vector? name)))
      (syntax-error clause "expected (catch class name body…), with :default for any class"))
    [(if (= class :default) true `(instance? ~class ~thrown))
     `(let [~name ~thrown] ~@body)]))

(defmacro try
  "Evaluates the body. A (catch class name …) clause handles what it throws, with :default for
  anything, and a (finally …) clause runs whatever happens."
  [& forms]
  (let [forms (vec forms)
        cleanup (when (call-to? 'finally (peek forms)) (peek forms))
        others (if cleanup (pop forms) forms)
        body (filter (fn [form] (not (call-to? 'catch form))) others)
        clauses (.slice others (count body))
        thrown (gensym "error")
        arms (mapcat (fn [clause] (catch-test clause thrown)) clauses)]
    (when-let [stray (some (fn [form] (when (call-to? 'finally form) form)) body)]
      (syntax-error stray "the finally clause must come last"))
    `(try* (do ~@body)
           ~(cond (empty? arms) []
                  (true? (peek (pop arms))) [thrown `(if* ~@(.toSpliced arms -2 1))]
                  :else [thrown `(if* ~@arms (throw ~thrown))])
           ~@(when cleanup [`(do ~@(rest cleanup))]))))

(defmacro assert
  "Throws an error unless test is true."
  ([test] `(when-not ~test (throw (js/Error. ~(str "Assert failed: " (pr-str test))))))
  ([test message]
   `(when-not ~test
      (throw (js/Error. (str "Assert failed: " ~message ~(str "\n" (pr-str test))))))))

(defmacro with-redefs
  "Gives variables new values while the body runs, and then restores the old ones."
  [bindings & body]
  (let [places (mapv (fn [[name value]] [name value (gensym "outer") (gensym "inner")])
                     (binding-pairs bindings))]
    `(let [~@(mapcat (fn [[_ value _ inner]] [inner value]) places)
           ~@(mapcat (fn [[name _ outer]] [outer name]) places)]
       ~@(map (fn [[name _ _ inner]] `(set! ~name ~inner)) places)
       (try ~@body
            (finally ~@(map (fn [[name _ outer]] `(set! ~name ~outer)) places))))))

(defmacro alter-var-root
  "Sets one of the module's own variables to (f its-value args…), and gives the new value."
  [variable f & args]
  `(set! ~variable (~f ~variable ~@args)))

(defmacro with-open
  "Like let, but calls the close method of each value, the last first, however the body ends."
  [bindings & body]
  (.reduceRight (binding-pairs bindings)
                (fn [inner [name value]]
                  (when-not (symbol? name)
                    (syntax-error name "expected a name"))
                  `(let [~name ~value] (try ~inner (finally (.close ~name)))))
                `(do ~@body)))

(defmacro binding
  "Gives ^:dynamic variables new values while the body runs, and then restores the old ones."
  [bindings & body]
  (each* [pair (binding-pairs bindings)]
    (let [name (first pair)
          known (when (symbol? name) (resolve-name name))]
      (when (and known (not (:dynamic (:meta known))))
        (syntax-error name
                      (str "`" name "` is not dynamic")
                      (str "define it as (def ^:dynamic " name " …)")))))
  `(with-redefs ~bindings ~@body))

(defmacro time
  "Evaluates form, prints how long that took, and gives its value."
  [form]
  `(let [start# (js/performance.now)
         value# ~form]
     (prn (str "Elapsed time: " (.toFixed (- (js/performance.now) start#) 6) " msecs"))
     value#))
