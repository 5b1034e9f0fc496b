;; Multimethods. Each is a plain function that `defmulti` writes out, so that its calls have type
;; feedback of their own, with a table of methods beside it.

(ns core.multimethods
  (:require ["osier/runtime/errors.js" :refer [wrongKind]]))

;; Dispatch values may be endless in number, when most of them go to the default method.
(def ^:private most-remembered 1024)

(defclass ^:private MethodTable
  (constructor [this name default hierarchy]
    (set! (.-name this) name)
    (set! (.-default this) default)
    (set! (.-hierarchy this) hierarchy)
    (set! (.-methods this) (hash-map))
    (set! (.-preferences this) (hash-map))
    (.forget this nil))

  (forget [this hierarchy]
    (set! (.-searched this) hierarchy)
    (set! (.-by-primitive this) (js/Map.))
    (set! (.-by-value this) (hash-map)))

  (find [this value]
    (let [hierarchy (if-let [own (.-hierarchy this)] (own) derivations)]
      (when-not (identical? hierarchy (.-searched this))
        (.forget this hierarchy))
      (op* "??"
           (if (= (js-typeof value) "object")
             (get (.-by-value this) value)
             (.get (.-by-primitive this) value))
           (.remember this value))))

  (remember [this value]
    (let [method (best-method this (or (.-searched this) (make-hierarchy)) value)]
      (when (> (+ (count (.-by-value this)) (count (.-by-primitive this))) most-remembered)
        (.forget this (.-searched this)))
      (if (= (js-typeof value) "object")
        (set! (.-by-value this) (assoc (.-by-value this) value method))
        (.set (.-by-primitive this) value method))
      method))

  (select [this value]
    (op* "??"
         (.find this value)
         (throw (js/Error. (str "No method in multimethod '" (.-name this)
                                "' for dispatch value: " (pr-str value)))))))

(defn- preferred? [table hierarchy a b]
  (or (contains? (get (.-preferences table) a) b)
      (some (fn [parent] (preferred? table hierarchy a parent)) (parents hierarchy b))
      (some (fn [parent] (preferred? table hierarchy parent b)) (parents hierarchy a))))

(defn- best-method
  "The method whose dispatch value fits `value` better than all the others that fit it, or nil."
  [table hierarchy value]
  (let [methods (.-methods table)
        fitting (filterv (fn [key] (isa? hierarchy value key)) (keys methods))
        beats? (fn [a b] (or (isa? hierarchy a b) (preferred? table hierarchy a b)))
        best (filterv (fn [a] (every? (fn [b] (beats? a b)) fitting)) fitting)]
    (cond (empty? fitting) (get methods (.-default table))
          (seq best) (get methods (first best))
          :else (throw (js/Error. (str "Multiple methods in multimethod '" (.-name table)
                                       "' match dispatch value: " (pr-str value) " -> "
                                       (.join (mapv pr-str fitting) " and ")
                                       ", and neither is preferred"))))))

(defn- multimethod {:returns function} [table f]
  (js/Object.defineProperty f "$table" {:value table}))

(defn- table-of [multi caller]
  (or (optional-member* multi "$table") (throw (wrongKind caller "a multimethod" multi))))

(defn- hierarchy-in [place]
  (if (instance? Atom place) @place place))

(defmacro ^{:declares true :arglists ([name doc? dispatch & options])} defmulti
  "Defines a function that calls dispatch on its arguments, and then the method for the result.
  The options are :default, the dispatch value of last resort, and :hierarchy."
  [name & parts]
  (when-not (symbol? name)
    (syntax-error name "expected the name of the multimethod"))
  (let [parts (into [] parts)
        doc (take-docstring! parts)
        attributes (when (even? (count parts)) (take-leading! parts map?))
        [dispatch & options] parts]
    (when (even? (count parts))
      (syntax-error (or (peek parts) name) "expected a dispatch function, then options and values"))
    (doseq [[option] (in-pairs options)]
      (when-not (contains? #{:default :hierarchy} option)
        (syntax-error option "expected :default or :hierarchy")))
    (let [{:keys [default hierarchy] :or {default :default}} (keyword-arguments options)]
      `(def ~(-> name (annotate attributes) (annotate (when doc {:doc doc})))
         (let [table (MethodTable. ~(str name)
                                    ~default
                                    ~(when hierarchy `(fn [] (hierarchy-in ~hierarchy))))
               ~@(when-not (keyword? dispatch) `[dispatch (as-function ~dispatch "defmulti")])]
           (multimethod table
                        (fn ~name [& args]
                          ((.select table ~(if (keyword? dispatch)
                                              `(get (aget args 0) ~dispatch (aget args 1))
                                              `(dispatch (spread* args))))
                           (spread* args)))))))))

(defn- change-methods [multi caller change]
  (let [table (table-of multi caller)]
    (set! (.-methods table) (change (.-methods table)))
    (.forget table nil)
    multi))

(defn- add-method [multi value method]
  (change-methods multi "defmethod" (fn [methods] (assoc methods value method))))

(defmacro ^{:declares true :arglists ([name dispatch-value parameters & body])} defmethod
  "Adds a method to a multimethod, which may come from another module."
  [name value & parts]
  (when-not (symbol? name)
    (syntax-error name "expected the name of a multimethod"))
  `(extend* ~name (add-method ~name ~value (~(annotate `fn (meta name)) ~@parts))))

(defn remove-method
  "Removes the method for a dispatch value. Gives the multimethod."
  [multi value]
  (change-methods multi "remove-method" (fn [methods] (dissoc methods value))))

(defn remove-all-methods
  "Removes every method. Gives the multimethod."
  [multi]
  (change-methods multi "remove-all-methods" empty))

(defn prefer-method
  "Where the methods for both a and b fit, chooses that for a. Gives the multimethod."
  [multi a b]
  (let [table (table-of multi "prefer-method")]
    (when (contains? (get (.-preferences table) b) a)
      (throw (js/Error. (str "prefer-method: " (pr-str b) " is already preferred to " (pr-str a)))))
    (set! (.-preferences table) (update (.-preferences table) a (fnil conj #{}) b))
    (.forget table nil)
    multi))

(defn methods
  "A map from each dispatch value of the multimethod to its method."
  [multi]
  (.-methods (table-of multi "methods")))

(defn prefers
  "A map from each preferred dispatch value to the set of those that it is preferred to."
  [multi]
  (.-preferences (table-of multi "prefers")))

(defn get-method
  "The method that a dispatch value would choose, or nil."
  [multi value]
  (.find (table-of multi "get-method") value))
