;; Types that implement protocols: `defrecord`, `deftype` and `reify`.

(ns core.types
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/objects.js" :as objects]
            ["osier/runtime/records.js" :refer [Rec]]
            ["osier/runtime/seqs.js" :as seqs]))

;;; Methods

(defn- mentions? [symbol form]
  (if (coll? form)
    (some (fn [part] (mentions? symbol part)) form)
    (= form symbol)))

(defn- inline-clause
  "A clause of a method written inside its type. There `recur` leaves out the object, and the fields
  are in scope: `with-fields` is given the object's name and the form to put them around."
  [with-fields [[this & patterns] & body]]
  (let [self (gensym "self")
        names (mapv (fn [part] (if (= part '&) part (gensym (if (symbol? part) part "arg"))))
                    patterns)
        bindings (mapcat (fn [pattern name before]
                           (cond (= name '&) nil
                                 (= before '&) [pattern (rest-value pattern name)]
                                 :else [pattern name]))
                         (vec patterns)
                         names
                         (into [nil] names))]
    `([~self ~@names]
      ~(with-fields self
         `(let [~this ~self]
            (~(if (mentions? 'recur body) `loop `let) ~bindings ~@(with-conditions body)))))))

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
              (= method '$items) (conj `([js/Symbol.iterator] [this#] (iterate-items this#)))))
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

(defn- type-definition [name fields parts members with-fields]
  (let [doc (when (string? (first parts)) [(first parts)])
        sections (sections-of (if doc (rest parts) parts) "a protocol")
        adapt (fn [clause] (inline-clause with-fields clause))
        values (mapv (fn [field] (annotate (gensym field) (select-keys (meta field) [:tag]))) fields)]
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
  (instance? Rec x))

(defn- record-from-map [class entries]
  (let [record (new class)]
    (doseq [field (.$fields record)]
      (aset record field nil))
    (doseq [[key value] (checks/map entries (str "map->" (.-name class)))]
      (objects/setField record (checks/string key (str "map->" (.-name class))) value))
    record))

(defn- record-members [name fields values]
  (let [module (.moduleName (current-expansion "defrecord"))]
    `[(~'extends Rec)
      (constructor [this# ~@values]
        (super)
        ~@(map (fn [field value] `(set! (member* this# ~(str field)) ~value)) fields values))
      ($name [_] ~(str (or module "user") "." name))
      ($fields [_] ~(mapv str fields))
      ;; `(.-depth-cm box)` asks for `depthCm`, but the key is spelled as it was written.
      ~@(for [field fields :when (not (.test #"^[\p{L}$_][\p{L}\d$_]*$" (str field)))]
          `(~(with-meta field {:get true}) [this#] (member* this# ~(str field))))]))

(defmacro ^{:arglists ([name [& fields] & protocols-and-methods])} defrecord
  "Defines a kind of map that has a type of its own, with the functions ->Name and map->Name. Its
  methods see the fields by name: (defrecord Square [side] Shape (area [_] (* side side)))"
  [name fields & parts]
  (check-fields name fields)
  `(do ~(type-definition name
                         fields
                         parts
                         (fn [values] (record-members name fields values))
                         (fn [self form]
                           `(let ~(mapcat (fn [field] [field `(member* ~self ~(str field))]) fields)
                              ~form)))
       (defn ~(derived-name "map->" name (str "Makes a " name " from a map of its fields."))
         [fields#]
         (record-from-map ~name fields#))))

(defn- field-place [object field]
  (list (symbol (str ".-" field)) object))

(defn- field-macro
  "A macro by which a field's bare name is the field itself, for `set!` too."
  [place]
  (fn [form & operands]
    (if (symbol? form) place `((as-function ~place) ~@operands))))

(defmacro ^{:arglists ([name [& fields] & protocols-and-methods])} deftype
  "Defines a class, with the function ->Name. Its methods see the fields by name and may set! them.
  Beside protocols it may implement Object, for any JavaScript method such as toString, and IDeref,
  IEquiv, IHash and ISeqable."
  [name fields & parts]
  (check-fields name fields)
  (type-definition name
                   fields
                   parts
                   (fn [values]
                     `[(constructor [this# ~@values]
                         ~@(map (fn [field value] `(set! ~(field-place `this# field) ~value))
                                fields
                                values))])
                   (fn [self form]
                     `(macrolet* ~(mapcat (fn [field]
                                            [(with-meta field {:identifier true})
                                             `(field-macro
                                               (quote-syntax* ~(field-place self field)))])
                                          fields)
                        ~form))))

;;; Anonymous types

(defclass ^:private Reified)

(defmacro ^{:arglists ([& protocols-and-methods])} reify
  "An object that implements protocols with methods that see the surrounding locals:
  (reify Shape (area [_] (* side side))). It may also implement what a deftype may."
  [& parts]
  (let [sections (sections-of parts "a protocol")
        adapt (fn [clause] (inline-clause (fn [_ form] form) clause))]
    `(let [object# (Reified.)]
       ~@(for [[name & clauses] (native-members sections adapt)]
           `(set! ~(if (vector? name) `(member* object# ~(first name)) (field-place `object# name))
                  ~(method-function (meta name) clauses)))
       ~@(for [[protocol forms] (remove native-section? sections)]
           `(implement object# ~protocol ~(method-map protocol forms adapt)))
       object#)))
