;; defstruct. A structure is an instance of a JavaScript class, with a field for each slot.

(ns classic.structures
  (:require ["osier/runtime/symbols.js" :as symbols]))

(defn- joined-name [& parts]
  (symbols/symbol (.join (mapv str parts) "")))

(defn- parse-slot [form where]
  (let [[name initial & options] (if (seq? form) (form-items form "(name initial option…)") [form])]
    {:name (check-name name "a slot" where)
     :initial initial
     :read-only (key-value (vec options) (key-named read-only) nil)}))

(defn- parse-options
  "A map from the name of each option to the arguments of each of its mentions."
  [forms]
  (reduce (fn [options form]
            (let [[key & arguments] (if (seq? form) form [form])
                  name (when (keywordp key) (.-name key))]
              (when-not (.includes ["conc-name" "constructor" "copier" "predicate" "include" "type"
                                    "named" "print-function" "print-object"]
                                   name)
                (syntax-error form (str (form-text form) " is not an option of defstruct")))
              (assoc options name (conj (get options name []) (vec arguments)))))
          {}
          forms))

(defn- named-option
  "The name that an option gives, which may be nil, or else `default`."
  [options key default]
  (let [[arguments] (get options key)]
    (if (seq arguments) (first arguments) default)))

(defn- included-slots [[parent & overrides] where]
  (let [class (companion (check-name parent "a structure" where) capitalised)
        {:keys [slots]} (:meta (resolve-name class "variable"))
        changed (map (fn [form] (parse-slot form where)) overrides)]
    (when-not slots
      (syntax-error where (str "`" parent "` is not a structure that can be included")))
    (for [[name initial read-only] slots]
      (or (first (filter (fn [slot] (= (:name slot) name)) changed))
          {:name name :initial initial :read-only read-only}))))

;;; A representation is a map: its :definitions, the form to :make one of some values, the :test
;;; of a variable, the :place of a slot by its index, and the function to :copy one.

(defn- structure-printer [options]
  (let [function (named-option options "print-function" nil)
        object (named-option options "print-object" nil)]
    (cond function `(fn* [x# stream# depth#] (~function x# stream# depth#))
          object `(fn* [x# stream# depth#] (~object x# stream#)))))

(defn- class-representation [name slots inherited options]
  (let [class (symbols/symbol (capitalised (.-name name)))
        included (named-option options "include" nil)
        parent (if included (companion included capitalised) `Structure)
        names (map (fn [slot] (fresh (:name slot))) slots)
        field (fn [index object] (field-place object (.-name (:name (nth slots index)))))
        self (fresh "self")
        stored (map (fn [{:keys [name initial read-only]}] [name initial read-only]) slots)]
    {:definitions
     [`(defclass ~(annotate class {:slots stored})
         (~'extends ~parent)
         (~(annotate 'field {:static true})
          ~'description
          {:name '~name
           :slots '~(map :name slots)
           :lineage ~(if included `(conj (.-lineage (.-description ~parent)) '~name) `['~name])
           :printer ~(or (structure-printer options)
                         (when included `(.-printer (.-description ~parent))))})
         (~'constructor [~self ~@names]
          (super ~@(take inherited names))
          ~@(for [index (range inherited (count slots))]
              `(set! ~(field index self) ~(nth names index)))))]
     :make (fn [forms] `(new ~class ~@forms))
     :test (fn [x] `(instance? ~class ~x))
     :place (fn [index x accessor]
              (field index `(if (instance? ~class ~x)
                              ~x
                              (wrong-type ~(str accessor) ~(str "a structure of type " name) ~x))))
     :copy `copy-structure}))

(defn- sequence-representation [name options where]
  (let [type (named-option options "type" nil)
        list? (= type 'list)
        tag (when (get options "named") [`'~name])]
    (when (get options "include")
      (syntax-error where "a structure with a :type cannot include another"))
    {:definitions []
     :make (fn [forms] `(~(if list? `list-of `cl-vector) ~@tag ~@forms))
     :test (when tag
             (fn [x] `(and ~(if list? `(consp ~x) `(and (vectorp ~x) (plusp (length ~x))))
                           (eq (elt ~x 0) '~name))))
     :place (fn [index x _] `(elt ~x ~(+ index (count tag))))
     :copy `copy-seq}))

;;; Functions

(defn- keyword-constructor [constructor slots make]
  (let [names (map (fn [slot] (fresh (:name slot))) slots)
        keys (map (fn [{:keys [name initial]} variable]
                    (list-of (list-of (symbols/keyword (.-name name)) variable) initial))
                  slots
                  names)]
    `(defun ~constructor ~(pair-cons '&key (array->list keys)) ~(make names))))

(defn- positional-constructor
  "A parameter fills the slot of the same name, whose initial form is its default."
  [constructor lambda-list slots make]
  (let [section nil
        mentioned []
        initial-of (fn [name] (some (fn [slot] (when (= (:name slot) name) (:initial slot))) slots))
        completed (for [parameter (form-items lambda-list "a list of parameters")]
                    (let [head (if (seq? parameter) (first parameter) parameter)
                          name (if (seq? head) (second head) head)]
                      (.push mentioned name)
                      (cond (.startsWith (str name) "&") (set! section name)
                            (and (or (= section '&optional) (= section '&key))
                                 (or (symbol? parameter) (nil? (next parameter))))
                            (list-of head (initial-of name))

                            :else parameter)))]
    `(defun ~constructor ~(array->list completed)
       ~(make (for [{:keys [name initial]} slots]
                (if (some (fn [one] (= one name)) mentioned) name initial))))))

(defn- constructors [name slots options make]
  (for [arguments (get options "constructor" [[]])
        :let [constructor (if (empty? arguments) (joined-name "make-" name) (first arguments))]
        :when constructor]
    (if (next arguments)
      (positional-constructor constructor (second arguments) slots make)
      (keyword-constructor constructor slots make))))

(defn- accessors [name slots options place]
  (let [[given] (get options "conc-name")
        prefix (cond (nil? given) (str name "-")
                     (text? (first given)) (.-name (make-symbol (first given)))
                     :else (str (first given)))
        [x value] (map fresh [name "value"])]
    (mapcat (fn [slot index]
              (let [accessor (joined-name prefix (:name slot))
                    form (place index x accessor)]
                (concat [`(defun ~accessor ~(list-of x) ~form)]
                        (when-not (:read-only slot)
                          [`(defun ~(list-of 'setf accessor) ~(list-of value x)
                              (setf ~form ~value))]))))
            slots
            (range (count slots)))))

(defsyntax ^:declares defstruct
  "Defines a structure with slots, each name or (name initial), and the functions make-NAME, NAME-p,
  copy-NAME and NAME-SLOT. The name may be a list with the options :conc-name, :constructor,
  :copier, :predicate, :include, :print-function, :print-object, :type and :named."
  [name-and-options & slots]
  (let [[name & options] (if (seq? name-and-options) name-and-options [name-and-options])
        name (check-name name "a structure" &form)
        options (parse-options options)
        inherited (if-let [[included] (get options "include")] (included-slots included &form) [])
        own (for [slot (vec (if (string? (first slots)) (rest slots) slots))]
              (parse-slot slot &form))
        slots (concat inherited own)
        {:keys [definitions make test place copy]}
        (if (get options "type")
          (sequence-representation name options &form)
          (class-representation name slots (count inherited) options))
        predicate (named-option options "predicate" (joined-name name "-p"))
        copier (named-option options "copier" (joined-name "copy-" name))
        x (fresh "x")]
    (when-not (apply distinct? nil (map :name slots))
      (syntax-error &form "two slots have the same name"))
    `(do ~@definitions
         ~@(constructors name slots options make)
         ~@(accessors name slots options place)
         ~@(when (and predicate test) [`(defun ~predicate ~(list-of x) (truth ~(test x)))])
         ~@(when copier [`(defun ~copier ~(list-of x) (~copy ~x))])
         '~name)))

(defsyntax with-slots
  "Makes each name, or (name slot), stand for a slot of a structure or a condition."
  [slots object & body]
  (let [held (fresh "object")]
    `(let* [~held ~object]
       (symbol-macrolet ~(for [entry (form-items slots "a list of slots")]
                           (let [[name slot] (if (seq? entry) entry [entry entry])]
                             `(~name (slot-value ~held '~slot))))
         ~@body))))

(defsyntax with-accessors "Makes the name of each (name accessor) stand for that part of object."
  [accessors object & body]
  (let [held (fresh "object")]
    `(let* [~held ~object]
       (symbol-macrolet ~(for [entry (form-items accessors "a list of accessors")]
                           (let [[name accessor] (sized-items entry 2 2 "(name accessor)")]
                             `(~name (~accessor ~held))))
         ~@body))))

(defsyntax ^:declares cl-deftype
  "Defines a type specifier, with a body that gives the one that it stands for."
  [name lambda-list & body]
  `(define-type '~(check-name name "a type" &form)
                ~(function-form name lambda-list (parse-body body true))))
