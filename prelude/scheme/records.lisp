;; `define-record-type`. A record type is a class, and its fields are properties.

(ns scheme.records)

(defn- class-name
  "Point for point or <point>."
  [name]
  (-> (.-name name)
      (.replace #"^<(.+)>$" "$1")
      (.replaceAll (js/RegExp. "(?:^|[-:])(\\w)" "g") (fn [_ letter] (.toUpperCase letter)))))

(defn- fields-in
  "The :name, :key, :accessor and :modifier of each field."
  [forms]
  (let [taken (js/Set. ["__proto__" "constructor" "$print"])
        field (fn [form]
                (let [parts (if (symbol? form)
                              [form]
                              (parts-in form "(field accessor modifier?)" 1 3))
                      [name accessor modifier] (mapv name-in parts)
                      ;; A macro can give two fields the same name.
                      key (loop [key (.-name name)]
                            (if (.has taken key) (recur (str key "_")) key))]
                  (.add taken key)
                  {:name name :key key :accessor accessor :modifier modifier}))
        fields (mapv field (vec forms))]
    (distinct-names (mapv :name fields))
    fields))

(defn- field-named [fields name]
  (or (.find fields (fn [field] (op* "===" (:name field) name)))
      (syntax-error name (str "`" name "` is not one of the record's fields"))))

(defn- record-class [class label fields]
  (let [parameters (mapv (fn [field] (gensym (:name field))) fields)]
    `(class* ~class nil
       [~'constructor (fn* [~(with-meta `self {:this true}) ~@parameters]
                        ~@(map (fn [field value] `(set! (member* self ~(:key field)) ~value))
                               fields
                               parameters))]
       ["$print" (fn* [~(with-meta `self {:this true}) print] (record-text ~label self print))])))

(defn- record-constructor [class form fields]
  (let [[name & names] (if (symbol? form)
                         (cons form (mapv :name fields))
                         (parts-in form "a constructor such as (make-point x y)" 1 ##Inf))
        given (mapv (fn [name] (field-named fields name)) (distinct-names (vec names)))]
    `(define* ~(name-in name)
       (fn* ~(mapv :name given)
         (new ~class
              ~@(map (fn [field] (if (.includes given field) (:name field) false)) fields))))))

(defn- field-procedures [class label {:keys [key accessor modifier]}]
  (let [checked (fn [name action]
                  `(if (op* "instanceof" record ~class)
                     ~action
                     (wrong-type ~(.-name name) ~(str "a record of type " label) record)))]
    (concat (when accessor
              [`(define* ~accessor (fn* [record] ~(checked accessor `(member* record ~key))))])
            (when modifier
              [`(define* ~modifier
                  (fn* [record value]
                    ~(checked modifier `(set! (member* record ~key) value))
                    (unspecified)))]))))

(defsyntax ^:declares scheme-define-record-type
  "(define-record-type name (constructor field…) predicate (field accessor modifier?)…)"
  "Defines a new type, and the procedures that make, recognise, read and change its records."
  [name constructor predicate & field-forms]
  (let [label (.replace (.-name (name-in name)) #"^<(.+)>$" "$1")
        class (gensym (class-name name))
        fields (fields-in field-forms)
        constructor-name (if (pair? constructor) (.-car constructor) constructor)]
    `(do (define* ~class ~(record-class class label fields))
         ~@(when-not (= name constructor-name) [`(define* ~name ~class)])
         ~@(when constructor [(record-constructor class constructor fields)])
         ~@(when predicate
             [`(define* ~(name-in predicate) (fn* [value] (op* "instanceof" value ~class)))])
         ~@(mapcat (fn [field] (field-procedures class label field)) fields))))
