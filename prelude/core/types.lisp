;; Types that implement protocols: `defrecord`, `deftype` and `reify`.

(ns core.types
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/objects.js" :as objects]
            ["osier/runtime/records.js" :as records]
            ["osier/runtime/seqs.js" :as seqs]))

;;; Methods

(defn- field-macro
  "A macro by which a field's bare name stands for the form `place`."
  [place]
  (fn [form & operands]
    (if (symbol? form) place `((as-function ~place) ~@operands))))

(defn- with-fields
  "`form`, in which each of `fields` means what `place` gives for it."
  [fields place form]
  `(macrolet* ~(mapcat (fn [field]
                         [(with-meta field {:identifier true})
                          `(field-macro (quote-syntax* ~(place field)))])
                       fields)
     ~form))

(defn- inline-clause
  "A clause of a method written inside its type, where the fields are in scope and `recur` leaves
  out the object. `place` gives the form for an object's field."
  [fields place [[this & patterns] & body]]
  (let [self (gensym "self")
        names (parameter-names patterns)
        bindings (mapcat (fn [pattern name before]
                           (cond (= name '&) nil
                                 (= before '&) [pattern (rest-value pattern name)]
                                 :else [pattern name]))
                         (vec patterns)
                         names
                         (into [nil] names))
        recurs? (some (fn [form] (= form 'recur)) (tree-seq coll? seq body))]
    `([~self ~@names]
      ~(with-fields fields
                    (fn [field] (place self field))
                    `(let [~this ~self]
                       (~(if recurs? `loop `let) ~bindings ~@(with-conditions body)))))))

(defn- field-place [object field]
  ;; Renamed as a template's would be, so that it counts as the prelude's and not as interop.
  (list (.rename (current-expansion "field-place") (symbol (str ".-" field)) (home*) false) object))

;; ClojureScript's protocols that stand for a method which the runtime or JavaScript looks for.
(def ^:private hooks
  {"IDeref" {"-deref" "$deref"}
   "IEquiv" {"-equiv" "$equals"}
   "IHash" {"-hash" "$hash"}
   "ISeqable" {"-seq" "$items"}})

(defn- native-section? [[name]]
  (and (or (= (str name) "Object") (contains? hooks (str name)))
       (not (resolve-name name))))

(defn- native-methods
  "The methods of `Object` and of the hooks, as an array of [name clauses]."
  [sections adapt]
  (for [[section forms] (filter native-section? sections)
        [method clauses] (methods-by-name forms)
        :let [names (get hooks (str section))]]
    [(cond (nil? names) method
           (contains? names (str method)) (symbol (get names (str method)))
           :else (syntax-error method (str "expected `" (first (keys names)) "`")))
     (map adapt clauses)]))

(defn- iterate-items [object]
  (invoke* (seqs/items (.$items object)) js/Symbol.iterator))

(defn- native-members
  "`native-methods` as the members of a class."
  [sections adapt]
  (mapcat (fn [[method clauses]]
            (cond-> [`(~method ~@clauses)]
              (= method '$items) (conj `([js/Symbol.iterator] [this] (iterate-items this)))))
          (native-methods sections adapt)))

;;; Named types

(defn- check-fields [name fields]
  (when-not (symbol? name)
    (syntax-error name "expected the name of the type"))
  (when-not (vector? fields)
    (syntax-error fields "expected a vector of fields"))
  (doseq [[index field] (map-indexed vector fields)]
    (cond (or (not (symbol? field)) (= field '&)) (syntax-error field "expected a field's name")
          (contains? #{"__proto__" "constructor"} (str field))
          (syntax-error field (str "JavaScript reserves the name `" field "`"))

          (some (fn [earlier] (= earlier field)) (take index fields))
          (syntax-error field (str "the field `" field "` appears twice")))))

(defn- derived-name
  "The name of a function that comes with a type. It is private if the type is."
  [prefix type doc]
  (annotate (symbol (str prefix type)) (assoc (select-keys (meta type) [:private]) :doc doc)))

(defn- type-definition [name fields parts members place]
  (let [doc (when (string? (first parts)) [(first parts)])
        sections (sections-of (if doc (rest parts) parts) "a protocol")
        adapt (fn [clause] (inline-clause fields place clause))
        values (mapv (fn [field] (annotate (gensym field) (select-keys (meta field) [:tag])))
                     fields)]
    `(do (defclass ~name
           ~@doc
           (~'field ^:static $holdsMethods true)
           ~@(members values)
           ~@(native-members sections adapt))
         (defn ~(derived-name "->" name (str "Makes a " name " from its fields in order."))
           ~values
           (new ~name ~@values))
         ~@(for [[protocol forms] (remove native-section? sections)]
             `(extend* ~name (extend ~name ~protocol ~(method-map protocol forms adapt)))))))

(defn record?
  "Whether x is of a type made by defrecord."
  {:pure true :reads true :returns boolean}
  [x]
  (instance? records/Rec x))

(defn- record-from-map [class entries]
  (let [record (new class)]
    (doseq [field (.$fields record)]
      (aset record field nil))
    (doseq [[key value] (checks/map entries (str "map->" (.-name class)))]
      (objects/setField record (checks/string key (str "map->" (.-name class))) value))
    record))

(defn- record-members [name fields values]
  (let [module (.moduleName (current-expansion "defrecord"))
        keys (mapv str fields)]
    `[(~'extends records/Rec)
      (constructor [this ~@values]
        (super)
        ~@(map (fn [key value] `(set! (member* this ~key) ~value)) keys values))
      ($name [_] ~(str (or module "user") "." name))
      ($fields [_] ~keys)
      ;; The constructor is several times faster than a general copy, but knows no other keys.
      ($copy [this]
        (if (== (records/countKeys this) ~(count fields))
          (new ~name ~@(map (fn [key] `(member* this ~key)) keys))
          (.$copy super)))
      ($assoc [this key value]
        (if (and (or ~@(map (fn [own] `(== key ~own)) keys))
                 (== (records/countKeys this) ~(count fields)))
          (new ~name ~@(map (fn [own] `(if (== key ~own) value (member* this ~own))) keys))
          (.$assoc super key value)))
      ;; `(.-depth-cm box)` asks for `depthCm`, but the key is spelled as it was written.
      ~@(for [field fields :when (not (.test #"(?u)^[\p{L}$_][\p{L}\d$_]*$" (str field)))]
          `(~(with-meta field {:get true}) [this] (member* this ~(str field))))]))

(defmacro ^{:declares true :arglists ([name [& fields] & protocols-and-methods])} defrecord
  "Defines a kind of map that has a type of its own, with the functions ->Name and map->Name. Its
  methods see the fields by name: (defrecord Square [side] Shape (area [_] (* side side)))"
  [name fields & parts]
  (check-fields name fields)
  `(do ~(type-definition name
                         fields
                         parts
                         (fn [values] (record-members name fields values))
                         ;; Unlike a bare member, this is no place for `set!`.
                         (fn [self field] `(aget ~self ~(str field))))
       (defn ~(derived-name "map->" name (str "Makes a " name " from a map of its fields."))
         [fields#]
         (record-from-map ~name fields#))))

(defmacro ^{:declares true :arglists ([name [& fields] & protocols-and-methods])} deftype
  "Defines a class, with the function ->Name. Its methods see the fields by name and may set! them.
  Beside protocols it may implement Object, for any JavaScript method such as toString, and IDeref,
  IEquiv, IHash and ISeqable."
  [name fields & parts]
  (check-fields name fields)
  (type-definition name
                   fields
                   parts
                   (fn [values]
                     `[(constructor [this ~@values]
                         ~@(map (fn [field value] `(set! ~(field-place `this field) ~value))
                                fields
                                values))])
                   field-place))

;;; Anonymous types

(defclass ^:private Reified)

(defmacro ^{:arglists ([& protocols-and-methods])} reify
  "An object that implements protocols with methods that see the surrounding locals:
  (reify Shape (area [_] (* side side))). It may also implement what a deftype may."
  [& parts]
  (let [sections (sections-of parts "a protocol")
        adapt (fn [clause] (inline-clause [] nil clause))]
    `(let [object (Reified.)]
       ~@(for [[name & clauses] (native-members sections adapt)]
           `(set! ~(if (vector? name) `(member* object ~(first name)) (field-place `object name))
                  ~(method-function (meta name) clauses)))
       ~@(for [[protocol forms] (remove native-section? sections)]
           `(implement object ~protocol ~(method-map protocol forms adapt)))
       object)))
