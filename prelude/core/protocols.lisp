;; Protocols. A method is a plain function of all its arguments. Records, types and reified objects
;; hold theirs under a symbol, so that a call is one property read. For any other type the protocol
;; keeps them in a table, and no prototype of JavaScript's or of a package is ever changed.

(ns core.protocols
  (:require ["osier/runtime/errors.js" :refer [wrongKind]]
            ["osier/runtime/printing.js" :as printing]))

(defclass ^:private Protocol
  (constructor [this name method-names via-metadata?]
    (set! (.-name this) name)
    (set! (.-marker this) (js/Symbol name))
    (set! (.-keys this) (js/Object.fromEntries (map (fn [one] [one (js/Symbol one)]) method-names)))
    (set! (.-via-metadata this) via-metadata?)
    (set! (.-by-type this) (js/Map.))
    (set! (.-by-prototype this) (js/WeakMap.)))
  ($print [this] (str "#<protocol " (.-name this) ">")))

(defn- checked-protocol [x caller]
  (if (instance? Protocol x) x (throw (wrongKind caller "a protocol" x))))

;;; Finding a method

(def ^:private kind-names
  ["nil" "string" "number" "boolean" "bigint" "function" "symbol" "array" "vector" "map" "set" "seq"
   "object" "default"])

(defn- classes-of [x]
  (loop [prototype (js/Object.getPrototypeOf x) classes []]
    (if (and prototype (js/Object.getPrototypeOf prototype))
      (recur (js/Object.getPrototypeOf prototype) (conj classes (.-constructor prototype)))
      classes)))

(defn- kinds-of [x]
  (cond (array? x) ["array" "vector"]
        (vector? x) ["vector" "object"]
        (map? x) ["map" "object"]
        (set? x) ["set" "object"]
        (seq? x) ["seq" "object"]
        (symbol? x) ["symbol" "object"]
        :else [(js-typeof x)]))

(defn- types-of
  "The classes and the names of kinds that `x` belongs to, the narrowest first."
  [x]
  (if (nil? x)
    ["nil" "default"]
    (concat (classes-of x) (kinds-of x) [js/Object "default"])))

(defn- extensions-for
  "A Map from names to the methods that the protocol's table has for `x`, or nil."
  [protocol x]
  (let [cache (.-by-prototype protocol)
        key (if (nil? x) protocol (op* "??" (js/Object.getPrototypeOf x) js/Object.prototype))]
    (op* "??"
         (.get cache key)
         (when-let [found (seq (keep (fn [type] (.get (.-by-type protocol) type)) (types-of x)))]
           (let [methods (js/Map. (mapcat identity (reverse found)))]
             (.set cache key methods)
             methods)))))

(defn- extended-method {:returns function} [protocol name x]
  (or (when (.-via-metadata protocol) (get (meta x) (symbol name)))
      (some-> (extensions-for protocol x) (.get name))
      (throw (js/TypeError. (str "No protocol method " (.-name protocol) "." name
                                 " defined for type " (if (nil? x) "nil" (.-name (type x)))
                                 ": " (printing/printValue x true 12))))))

(defn satisfies?
  "Whether x implements the protocol."
  {:returns boolean}
  [protocol x]
  (or (true? (optional-member* x (.-marker (checked-protocol protocol "satisfies?"))))
      (some? (extensions-for protocol x))))

(defn extends?
  "Whether a class, or a kind such as :string, implements the protocol."
  {:returns boolean}
  [protocol type]
  (or (.has (.-by-type (checked-protocol protocol "extends?")) (or type "nil"))
      (and (fn? type) (true? (optional-member* (.-prototype type) (.-marker protocol))))))

;;; Adding methods

(defn- checked-methods [protocol methods]
  (checked-protocol protocol "extend")
  (mapv (fn [[key f]]
          (when-not (js/Object.hasOwn (.-keys protocol) key)
            (throw (wrongKind "extend" (str "a method of " (.-name protocol)) key)))
          [(str key) (as-function f "extend")])
        methods))

(defn- implement
  "Stores `methods` on `holder`, which is the prototype of one of our types or a reified object."
  [holder protocol methods]
  (doseq [[name f] (checked-methods protocol methods)]
    (aset holder (aget (.-keys protocol) name) f))
  (aset holder (.-marker protocol) true)
  holder)

(defn extend
  "Implements protocols for a type, each by a map from method names to functions:
  (extend js/Date Shown {:show (fn [date] …)}). The type is a class, nil, or a kind like :string."
  [type & protocols-and-methods]
  (when-not (or (nil? type) (fn? type) (.includes kind-names (str type)))
    (throw (wrongKind "extend" "a class, nil or the name of a kind" type)))
  (doseq [[protocol methods] (in-pairs protocols-and-methods)]
    (if (and (fn? type) (js/Object.hasOwn type "$holdsMethods"))
      (implement (.-prototype type) protocol methods)
      (let [added (checked-methods protocol methods)
            key (if (fn? type) type (str (or type "nil")))]
        (.set (.-by-type protocol) key (concat (.get (.-by-type protocol) key) added))
        (set! (.-by-prototype protocol) (js/WeakMap.))))))

;;; Defining

(defn- parse-signature
  "`(name [this] [this n] doc?)` as a map of :name, :arglists and :doc."
  [signature]
  (when-not (and (seq? signature) (symbol? (first signature)) (vector? (second signature)))
    (syntax-error signature "expected a method, such as (area [shape])"))
  (let [[arglists others] (split-with vector? (vec (rest signature)))]
    (doseq [parameters arglists]
      (when (or (empty? parameters) (= (first parameters) '&))
        (syntax-error parameters "a method needs a first parameter to dispatch on")))
    (when-not (and (every? string? others) (<= (count others) 1))
      (syntax-error (peek others) "expected a vector of parameters, or a final docstring"))
    {:name (first signature) :arglists arglists :doc (first others)}))

(defn- parameter-names
  "A fresh name for each of `patterns`."
  [patterns]
  (mapv (fn [part] (if (= part '&) part (gensym (if (symbol? part) part "arg")))) patterns))

(defn- dispatching-clause [protocol name key parameters]
  (let [names (parameter-names parameters)
        [fixed [_ more]] (split-with (fn [part] (not= part '&)) names)
        operands (if more (conj fixed `(spread* ~more)) fixed)
        target (first names)]
    ;; V8 inlines each type's method only if the call reads the property itself.
    `(~names
      (if (some? (optional-member* ~target ~key))
        ((member* ~target ~key) ~@operands)
        ((extended-method ~protocol ~(str name) ~target) ~@operands)))))

(defn- method-definition [protocol {:keys [name arglists doc]}]
  (let [key (gensym (str name "-key"))]
    `(do (def ~(annotate key {:private true}) (member* (.-keys ~protocol) ~(str name)))
         (defn ~(annotate name {:arglists arglists})
           ~@(when doc [doc])
           ~@(map (fn [parameters] (dispatching-clause protocol name key parameters)) arglists)))))

(defmacro ^{:declares true :arglists ([name doc? & methods])} defprotocol
  "Defines a protocol and a function for each of its methods, which dispatches on the type of its
  first argument: (defprotocol Shape (area [shape]) (scale [shape] [shape factor] \"A doc.\"))"
  [name & parts]
  (when-not (symbol? name)
    (syntax-error name "expected the name of the protocol"))
  (let [doc (when (string? (first parts)) (first parts))
        parts (if doc (rest parts) parts)
        option? (= (first parts) :extend-via-metadata)
        signatures (mapv parse-signature (if option? (nthnext parts 2) parts))
        names (mapv (fn [signature] (str (:name signature))) signatures)]
    `(do (def ~(annotate name (cond-> {:protocol-methods names} doc (assoc :doc doc)))
           (Protocol. ~(str name) ~names ~(and option? (second parts))))
         ~@(map (fn [signature] (method-definition name signature)) signatures))))

;;; Extending

(defn- sections-of
  "`Name (method …) … Name (method …) …` as an array of [name methods]."
  [parts expectation]
  (collecting sections
    (doseq [part parts]
      (cond (or (symbol? part) (nil? part)) (.push sections [part []])
            (empty? sections) (syntax-error part (str "expected " expectation " first"))
            (and (seq? part) (symbol? (first part))) (.push (peek (peek sections)) part)
            :else (syntax-error part "expected a method, such as (area [this] …)")))))

(defn- methods-by-name
  "An array of [name clauses]. A method's clauses may be written together or one by one."
  [forms]
  (for [[_ group] (group-by (fn [form] (name (first form))) forms)]
    [(ffirst group)
     (mapcat (fn [[_ & parts :as form]]
               (when-not (or (vector? (first parts)) (seq? (first parts)))
                 (syntax-error form "expected a vector of parameters after the method's name"))
               (for [clause (clauses-of (vec parts))]
                 (if (empty? (first clause))
                   (syntax-error (first clause) "a method needs a first parameter for the object")
                   clause)))
             group)]))

(defn- method-map
  "The form of a map of `protocol`'s methods, each of whose clauses has been through `adapt`."
  [protocol forms adapt]
  (when (nil? protocol)
    (syntax-error (first forms) "expected a protocol before this method, not nil"))
  (let [known (:protocol-methods (:meta (resolve-name protocol)))]
    (into {}
          (for [[method clauses] (methods-by-name forms)]
            (do (when (and known (not (.includes known (name method))))
                  (syntax-error method
                                (str "`" method "` is not a method of `" protocol "`")
                                (str "its methods are: " (.join known ", "))))
                [(name method) `(~(annotate `fn (meta method)) ~@(map adapt clauses))])))))

(defn- type-form
  "What `extend` is given for the name of a type. Clojure's names for the built-in ones work too."
  [type]
  (cond (nil? type) nil
        (.includes kind-names (str type)) (str type)
        (resolve-name type) type
        :else (case (.replace (str type) #"^(cljs\.core/|clojure\.lang\.|java\.lang\.)" "")
                "Object" `js/Object
                "String" "string"
                ("Number" "Long" "Double") "number"
                "Boolean" "boolean"
                "Symbol" "symbol"
                ("PersistentVector" "IPersistentVector") "vector"
                ("PersistentArrayMap" "PersistentHashMap" "IPersistentMap") "map"
                ("PersistentHashSet" "IPersistentSet") "set"
                ("List" "PersistentList" "LazySeq" "ISeq") "seq"
                "Keyword" (syntax-error type "a keyword is a string at run time" "extend `string`")
                type)))

(defn- extension [type protocol forms]
  `(extend* ~protocol (extend ~(type-form type) ~protocol ~(method-map protocol forms identity))))

(defmacro ^{:declares true :arglists ([type & protocols-and-methods])} extend-type
  "Implements protocols for a type: (extend-type js/Date Shown (show [date] …)). The type is a
  class, or one of nil, string, number, boolean, bigint, function, symbol, array, vector, map, set,
  seq, object and default."
  [type & parts]
  (when-not (or (symbol? type) (nil? type))
    (syntax-error type "expected the name of a type"))
  `(do ~@(for [[protocol forms] (sections-of parts "a protocol")]
           (extension type protocol forms))))

(defmacro ^{:declares true :arglists ([protocol & types-and-methods])} extend-protocol
  "Implements a protocol for several types, which are named as in extend-type:
  (extend-protocol Shown string (show [s] …) nil (show [_] …))"
  [protocol & parts]
  (when-not (symbol? protocol)
    (syntax-error protocol "expected the name of a protocol"))
  `(do ~@(for [[type forms] (sections-of parts "a type")]
           (extension type protocol forms))))
