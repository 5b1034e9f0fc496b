;; The forms that define conditions, handle them and check for errors.

(ns classic.handlers)

(defn- condition-slot [form where]
  (let [[name & options] (if (seq? form) (form-items form "(name option…)") [form])
        pairs (in-pairs options)
        given (fn [& keys]
                (for [[key value] pairs :when (some (fn [text] (named? key text)) keys)] value))]
    (when (or (odd? (count options)) (not (every? (comp keywordp first) pairs)))
      (syntax-error form "expected keywords and their values after the slot's name"))
    {:name (check-name name "a slot" where)
     :initargs (given "initarg")
     :readers (given "reader" "accessor")
     :accessors (given "accessor")
     :initforms (given "initform")}))

(defn- slot-functions [{:keys [readers accessors]}]
  (let [[condition value] (map fresh ["condition" "value"])
        slot (fn [reader] `(slot-value ~condition (slot-read-by ~condition '~reader)))]
    (concat (for [reader readers] `(defun ~reader ~(list-of condition) ~(slot reader)))
            (for [accessor accessors]
              `(defun ~(list-of 'setf accessor) ~(list-of value condition)
                 (setf ~(slot accessor) ~value))))))

(defsyntax ^:declares define-condition
  "Defines a type of condition. A slot may have :initarg, :initform, :reader and :accessor; the
  options are :report, :default-initargs and :documentation."
  [name parents slots & options]
  (let [slots (for [slot (form-items slots "a list of slots")] (condition-slot slot &form))
        option (fn [text]
                 (some (fn [form]
                         (when (named? (first (form-items form "an option")) text) (rest form)))
                       options))
        [report] (option "report")
        parents (form-items parents "a list of parent types")]
    `(do ~@(mapcat slot-functions slots)
         (add-condition-type
          condition-types
          '~(check-name name "a condition" &form)
          '~(if (empty? parents) ['condition] parents)
          ~(for [{:keys [name initargs readers initforms]} slots]
             `{:name '~name
               :initargs '~initargs
               :readers '~readers
               :initform ~(when (seq initforms) `(fn* [] ~(first initforms)))})
          ~(if (or (nil? report) (string? report))
             report
             `(fn* [condition# stream#] (~report condition# stream#)))
          ~(when-let [defaults (option "default-initargs")] `(fn* [] ~(vec defaults)))))))

(defn- condition-test [type]
  (let [condition (fresh "condition")]
    `(fn* [~condition] ~(type-test condition type))))

(defsyntax handler-bind
  "Evaluates the body. When a condition is signalled, calls the function of each (type function)
  that applies, before anything is unwound. A function that returns declines the condition."
  [bindings & body]
  `(let* [frame# (enter-handlers
                  ~(for [binding (form-items bindings "a list of bindings")]
                     (let [[type handler] (sized-items binding 2 2 "(type function)")]
                       [(condition-test type) `(as-callable ~handler)]))
                  nil)]
     (try* (do ~@body) [thrown# (caught-condition frame# thrown#)] (leave-handlers frame#))))

(defn- handler-clause [clause condition]
  (let [[type names & body] (sized-items clause 2 js/Infinity "(type (name?) form…)")]
    [(type-test condition type)
     (bind-in-turn (for [name (sized-items names 0 1 "() or (name)")]
                     [(check-name name "a variable" clause) condition])
                   (parse-body body))]))

(defsyntax handler-case
  "Evaluates form. If that signals a condition, leaves it and evaluates the first clause,
  (type (name?) form…), that applies. A clause (:no-error lambda-list form…) takes form's values."
  [form & clauses]
  (let [no-error? (fn [clause] (and (seq? clause) (named? (first clause) "no-error")))
        [success] (filter no-error? (vec clauses))
        handlers (remove no-error? (vec clauses))
        [condition done] (map fresh ["condition" "handled"])
        arms (mapcat (fn [clause] (handler-clause clause condition)) handlers)
        guarded `(let* [frame#
                        (enter-handlers nil ~(condition-test (cons 'or (map first handlers))))]
                   (try* ~form
                         [thrown# (let* [~condition (caught-condition frame# thrown#)]
                                    ~(if success `(exit* ~done (if* ~@arms)) `(if* ~@arms)))]
                         (leave-handlers frame#)))]
    (if success
      `(block* ~done (multiple-value-call (lambda ~@(rest success)) ~guarded))
      guarded)))

(defsyntax ignore-errors
  "Evaluates the body. After an error it gives nil and the condition."
  [& body]
  (let [condition (fresh "condition")]
    `(handler-case (do ~@body) (error (~condition) (values nil ~condition)))))

(defsyntax cl-assert
  "Signals an error unless test is true. After the places come error's arguments."
  [test & places-and-arguments]
  `(if ~test
     nil
     (error ~@(or (next places-and-arguments) ["The assertion ~s failed." `'~test]))))

(defsyntax check-type "Signals a type-error unless the value of place is of a type."
  ([place type] `(check-type ~place ~type nil))
  ([place type description]
   (let [value (fresh "value")]
     `(let* [~value ~place]
        (if ~(type-test value type)
          nil
          (mistyped ~value '~type "The value of ~s is ~s, which is not ~:[of type ~s~;~:*~a~]."
                    '~place ~value ~description '~type))))))
