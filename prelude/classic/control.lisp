;; Sequencing, conditionals and exits.

(ns classic.control
  (:require ["osier/runtime/symbols.js" :as symbols]))

(defsyntax progn "Evaluates the forms in turn, and gives the values of the last." [& forms]
  `(do ~@forms))

(defsyntax prog1 "Evaluates the forms in turn, and gives the value of the first." [form & forms]
  `(let* [result# ~form] ~@forms result#))

(defsyntax prog2 "Evaluates the forms in turn, and gives the value of the second." [a b & forms]
  `(do ~a (prog1 ~b ~@forms)))

(defsyntax the "Gives the values of form. The type is not checked." [type form] form)
(defsyntax locally "Like progn, after any declarations." [& body] `(do ~@(body-forms body)))

(defsyntax eval-when
  "Evaluates the body, unless it is only for :compile-toplevel."
  [situations & body]
  (when (some (fn [situation]
                (not (or (named? situation "compile-toplevel") (named? situation "compile"))))
              (form-items situations "a list of situations"))
    `(do ~@body)))

(defsyntax load-time-value "Gives the value of form." [form & read-only] form)

;;; Conditionals

(defn- one-form [forms]
  (if (next forms) `(progn ~@forms) (first forms)))

(defsyntax cl-when "Evaluates the body if test is true." [test & body]
  `(if ~test ~(one-form body)))

(defsyntax unless "Evaluates the body if test is nil." [test & body]
  `(if ~test nil ~(one-form body)))

(defsyntax cl-and
  "Gives nil if one of the forms does, and otherwise the values of the last."
  [& forms]
  (if forms (connective (fn [a b] `(if ~a ~b nil)) (vec forms)) true))

(export* or)

(defsyntax cl-cond "Evaluates the body of the first clause, (test form…), whose test is true."
  [& clauses]
  (let [arms []]
    (loop [clauses clauses]
      (let [[test & body] (when clauses (sized-items (first clauses) 1 js/Infinity "(test form…)"))]
        (cond (nil? clauses) `(if* ~@arms)
              (and body (or (true? test) (and (call-to? 'quote test) (true? (second test)))))
              `(if* ~@arms (do ~@body))

              body (do (.push arms test `(do ~@body)) (recur (next clauses)))
              :else `(if* ~@arms (or ~test (cl-cond ~@(next clauses)))))))))

(defn- parse-clauses
  "Each clause as a map of its :selector, its :form, and whether it is the :default."
  [clauses shape exhaustive]
  (for [clause (vec clauses)]
    (let [[selector & body] (sized-items clause 1 js/Infinity shape)
          default? (and (not exhaustive) (or (true? selector) (= selector 'otherwise)))]
      {:selector selector :default default? :form `(do ~@body) :clause clause})))

(defn- case-form [value clauses operator]
  (let [subject (fresh "value")
        parsed (parse-clauses clauses "(keys form…)" operator)
        arms (for [{:keys [selector default form clause]} parsed :when (not default)]
               [(if (listp selector) (form-items selector "a list of keys") [selector]) form])]
    (when-let [early (first (filter :default (butlast parsed)))]
      (syntax-error (:clause early) "the clause for t or otherwise must come last"))
    `(let* [~subject ~value]
       (case* ~subject
              ~@(mapcat identity (filter (fn [[keys]] (seq keys)) arms))
              ~(if operator
                 `(fell-through ~operator ~subject 'member '~(array->list (mapcat first arms)))
                 (when (:default (peek parsed)) (:form (peek parsed))))))))

(defsyntax cl-case "Evaluates the first clause, (keys form…), that has a key eql to value."
  [value & clauses]
  (case-form value clauses nil))

(defsyntax ^{:as [ecase ccase]} ecase "Like case, but it is an error if no clause applies."
  [value & clauses]
  (case-form value clauses "ECASE"))

(defn- type-test
  "The form that tests whether the variable `subject` is of `type`."
  [subject type]
  (let [tests (fn [] (map (fn [part] (type-test subject part)) (rest type)))
        class (when (symbol? type) (companion type capitalised))]
    (cond (and class (:slots (:meta (resolve-name class "variable")))) `(instance? ~class ~subject)
          (call-to? 'and type) `(and ~@(tests))
          (call-to? 'or type) `(or ~@(tests))
          (call-to? 'not type) `(not ~@(tests))
          (call-to? 'satisfies type) `(funcall '~(second type) ~subject)
          :else (case type
                  true true
                  null `(null ~subject)
                  atom `(is-atom ~subject)
                  cons `(consp ~subject)
                  list `(listp ~subject)
                  symbol `(symbolp ~subject)
                  string `(stringp ~subject)
                  character `(characterp ~subject)
                  integer `(integerp ~subject)
                  (number real) `(numberp ~subject)
                  function `(functionp ~subject)
                  `(of-type ~subject '~type)))))

(defcallable typep "True if x is of the type that a specifier describes."
  `of-type
  [x type]
  (if (call-to? 'quote type)
    (let [subject (fresh "value")]
      `(let* [~subject ~x] (truth ~(type-test subject (second type)))))
    `(of-type ~x ~type)))

(defcallable coerce "x as a value of a type: a sequence, a character, a float or a function."
  `coerced
  [x type]
  (if (= (quoted-symbol type) 'function) `(as-callable ~x) `(coerced ~x ~type)))

(defn- typecase-form [value clauses operator]
  (let [subject (fresh "value")
        parsed (parse-clauses clauses "(type form…)" operator)]
    `(let* [~subject ~value]
       (if* ~@(mapcat (fn [{:keys [selector default form]}]
                        [(or default (type-test subject selector)) form])
                      parsed)
            ~(when operator
               `(fell-through ~operator ~subject 'or '~(array->list (map :selector parsed))))))))

(defsyntax typecase "Evaluates the first clause, (type form…), whose type value has."
  [value & clauses]
  (typecase-form value clauses nil))

(defsyntax ^{:as [etypecase ctypecase]} etypecase
  "Like typecase, but it is an error if no clause applies."
  [value & clauses]
  (typecase-form value clauses "ETYPECASE"))

;;; Exits

(defsyntax block "Evaluates the body, from which (return-from name value) leaves." [name & body]
  `(block* ~(block-name name) ~@body))

(defsyntax return-from "Leaves the block called name, which gives the values of form."
  ([name] `(exit* ~(block-name name) nil))
  ([name form] `(exit* ~(block-name name) ~form)))

(defsyntax return "Leaves the block called nil, as each loop is."
  ([] `(return-from nil))
  ([form] `(return-from nil ~form)))

(defn- tag? [form]
  (or (any-symbol? form) (numeric? form)))

(defn- tag-block [tag]
  (symbols/symbol (str "tag " tag)))

;; Each tag is a block around all the statements. `go` leaves it with the tag as its value, and the
;; loop then starts again, skipping the statements before that tag.
(defsyntax tagbody "Evaluates the statements in turn. (go tag) continues at a tag among them."
  [& statements]
  (let [tags (filter tag? (vec statements))
        segments [[]]
        [start target done] (map fresh ["start" "tag" "done"])]
    (doseq [statement statements]
      (if (tag? statement) (.push segments []) (.push (peek segments) statement)))
    (if (empty? tags)
      `(do ~@statements nil)
      `(block* ~done
         (loop* [~start 0]
           (let* [~target ~(reduce (fn [inner tag] `(block* ~(tag-block tag) ~inner))
                                   `(do ~@(map-indexed (fn [index forms]
                                                         `(when (<= ~start ~index) ~@forms))
                                                       segments)
                                        (exit* ~done nil))
                                   tags)]
             (recur (case* ~target ~@(mapcat (fn [tag index] [[(str tag)] index])
                                             tags
                                             (range 1 (count segments)))))))))))

(defsyntax go "Continues at a tag of an enclosing tagbody." [tag]
  (when-not (tag? tag) (syntax-error &form "expected a symbol or an integer as the tag"))
  `(exit* ~(tag-block tag) ~(str tag)))

(defsyntax cl-catch "Evaluates the body, from which (throw tag value) leaves at any depth."
  [tag & body]
  `(let* [catcher# (enter-catch ~tag)]
     (try* (do ~@body)
           [thrown# (if (op* "===" thrown# catcher#)
                      (values (spread* (.-values catcher#)))
                      (throw thrown#))]
           (leave-catch catcher#))))

(defsyntax cl-throw "Leaves the innermost catch for tag, which gives the values of form." [tag form]
  `(throw-values ~tag (all-values ~form)))

(defsyntax unwind-protect "Evaluates form, and then the cleanup forms however that ends."
  [form & cleanup]
  `(try* ~form [] (do ~@cleanup)))
