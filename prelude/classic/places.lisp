;; Variables and the other places that can be set.
;;
;; A place is worked out as a map. Its :bindings evaluate its subforms, once each and in order;
;; after those, :read is the form for its value, and :write makes the form that stores another.

(ns classic.places
  (:require ["osier/runtime/symbols.js" :as symbols]))

;;; Global variables

(defn- variable-definition [name doc flags where]
  (when-not (or (nil? doc) (string? doc))
    (syntax-error where "expected a documentation string after the value"))
  (annotate (variable-binder (check-name name "a variable" where))
            (merge flags (when doc {:doc doc}))))

(defsyntax defparameter "Defines a special variable, which let binds dynamically, and sets it."
  ([name value] `(defparameter ~name ~value nil))
  ([name value doc]
   (if (:builtIn (when (symbol? name) (resolve-name name "variable")))
     `(do (setq ~name ~value) '~name)
     `(do (def* ~(variable-definition name doc {:dynamic true} &form) ~value) '~name))))

(defsyntax defvar "Like defparameter, but a variable that has a value keeps it."
  ([name] `(defvar ~name js/undefined nil))
  ([name value] `(defvar ~name ~value nil))
  ([name value doc]
   (let [binder (variable-definition name doc {:dynamic true} &form)
         {:keys [kind later builtIn]} (resolve-name name "variable")]
     `(do ~@(cond builtIn []
                  (and kind (not later))
                  [`(def* ~binder) `(when (missing? ~name) (set! ~name ~value))]
                  :else [`(def* ~binder ~value)])
          '~name))))

(defsyntax defconstant "Defines a variable that cannot be set or bound."
  ([name value] `(defconstant ~name ~value nil))
  ([name value doc]
   `(do (def* ~(variable-definition name doc {:constant true} &form) ~value) '~name)))

(defn- assignment
  "Sets the variable `name`. As in the older Lisps, that defines it if there is no such variable."
  [name value where]
  (let [{:keys [kind meta builtIn]} (resolve-name name "variable")]
    (cond (or (:constant meta) (and builtIn (not (:dynamic meta))))
          (syntax-error where (str "`" name "` is a constant, and cannot be set"))

          (or kind (.test #"^js/|.\.." (.-name name))) `(set! ~name ~value)
          :else `(def* ~(variable-binder name) ~value))))

;;; Places

(defn- expander-text
  "The name of the macro that says how to set (text …), which defsetf defines."
  [text]
  (str "place-" (capitalised text)))

(defn- held-operands
  "Gives [bindings forms], where the forms stand for `operands` once the bindings are made."
  [operands]
  (let [bindings []
        forms (mapv (fn [operand]
                      (if (or (symbol? operand)
                              (and (seq? operand) (not (call-to? 'quote operand))))
                        (let [held (fresh (if (symbol? operand) operand "value"))]
                          (.push bindings held operand)
                          held)
                        operand))
                    operands)]
    [bindings forms]))

(defn- call-place [[head & operands :as form] write]
  (let [[bindings forms] (held-operands operands)]
    {:bindings bindings
     :read (placed-as form `(~head ~@forms))
     :write (fn [value] (placed-as form (write value forms)))}))

(defn- inner-place
  "A place within the value of `owner`, to which `change` gives a whole new value."
  [[head owner & operands] change]
  (let [outer (place-of owner)
        held (fresh "value")
        [bindings forms] (held-operands operands)]
    {:bindings (concat (:bindings outer) bindings)
     :read `(~head ~(:read outer) ~@forms)
     :write (fn [value]
              `(let* [~held ~value]
                 ~((:write outer) `(~change ~(:read outer) ~(first forms) ~held))
                 ~held))}))

(defn- values-place [forms]
  (let [places (mapv place-of forms)
        names (mapv (fn [_] (fresh "value")) forms)]
    {:bindings (mapcat :bindings places)
     :read `(values ~@(map :read places))
     :write (fn [value]
              `(multiple-value-bind ~(array->list names) ~value
                 (values ~@(map (fn [place name] ((:write place) name)) places names))))}))

(defn- own-variable?
  "Whether `form` is a variable that this module could set."
  [form]
  (let [{:keys [kind meta]} (when (symbol? form) (resolve-name form "variable"))]
    (and (= kind "variable") (not (:constant meta)))))

(defn- special-place
  "The places of built-in functions that are not set by a plain call."
  [[head a b :as form]]
  (case head
    getf (inner-place form `with-property)
    (char schar) (if (own-variable? a)
                   (inner-place form `with-character)
                   (call-place form (fn [value forms] `(setf-Char ~value ~@forms))))
    values (values-place (rest form))
    the (place-of b)
    get (call-place form (fn [value [symbol indicator]] `(setf-Get ~value ~symbol ~indicator)))
    subseq (call-place form (fn [value [sequence start end]]
                              `(setf-Subseq ~value ~sequence ~start ~end)))
    symbol-value (call-place form (fn [value [name]] `(cl-set ~name ~value)))
    (symbol-function fdefinition) (call-place form (fn [value [name]] `(set-function ~name ~value)))
    apply (let [[bindings forms] (held-operands (nnext form))]
            {:bindings bindings
             :read `(cl-apply ~a ~@forms)
             :write (fn [value] `(cl-apply (function (setf ~(second a))) ~value ~@forms))})
    nil))

(defn- expanded-place
  "The place that five values describe, as those of get-setf-expansion do."
  [[temporaries forms stores write read]]
  {:bindings (mapcat (fn [name form] [(variable-binder name) form]) (vec temporaries) (vec forms))
   :read read
   :write (fn [value] `(multiple-value-bind ~stores ~value ~write))})

(defn- function-place [[head & operands :as form]]
  (let [{:keys [kind builtIn]} (resolve-name head "function")
        expander (companion head expander-text)]
    (or (when builtIn (special-place form))
        (cond (.startsWith (.-name head) ".-")
              (call-place form (fn [value forms] `(set! (~head ~@forms) ~value)))

              (resolve-name expander "function")
              (expanded-place (expand-once-here (pair-cons expander (array->list (vec operands)))))

              (and (= kind "macro") (not builtIn)) (place-of (expand-once-here form))
              :else (let [setter (setter-of head form)]
                      (call-place form (fn [value forms] `(~setter ~value ~@forms))))))))

(defn- place-of [form]
  (cond (symbol? form)
        (if-let [[expansion] (:expansion (:meta (resolve-name form "variable")))]
          (place-of expansion)
          {:bindings [] :read form :write (fn [value] (assignment form value form))})

        (and (seq? form) (symbol? (first form))) (function-place form)
        :else (syntax-error form (str (form-text form) " is not a place that can be set"))))

(defmacro ^:private once-scanned
  "A top-level form waits until the module's definitions are known, which its places may need."
  [& body]
  `(if (at-top-level?) (list `let* [] ~'&form) (do ~@body)))

(defn- assignment-pairs [forms where]
  (when (odd? (count forms))
    (syntax-error where "expected a value for each place"))
  (in-pairs forms))

(defsyntax setf
  "Stores each value in the place before it, and gives the last."
  [& places-and-values]
  (let [pairs (assignment-pairs places-and-values &form)
        [[form value]] pairs]
    (cond (not= (count pairs) 1) `(do ~@(for [pair pairs] (placed-as &form `(setf ~@pair))))
          (symbol? form) (let [{:keys [bindings write]} (place-of form)]
                           (if (empty? bindings) (write value) `(let* ~bindings ~(write value))))
          :else (once-scanned (let [{:keys [bindings write]} (place-of form)]
                                `(let* ~bindings ~(write value)))))))

(defsyntax setq "Gives each variable the value after it. Setting an unknown name defines it."
  [& names-and-values]
  (doseq [[name] (assignment-pairs names-and-values &form)]
    (check-name name "a variable" &form))
  `(setf ~@names-and-values))

(defn- storing-together
  "Evaluates the subforms of each place and then the form that `value-for` makes of its index, and
  only then stores the values."
  [places value-for]
  (let [held (mapv (fn [_] (fresh "value")) places)]
    `(let* ~(mapcat (fn [place name index] (conj (:bindings place) name (value-for index)))
                    places
                    held
                    (range (count places)))
       ~@(map (fn [place name] ((:write place) name)) places held)
       nil)))

(defsyntax ^{:as [psetf psetq]} psetf "Like setf, but it evaluates all the values first. Gives nil."
  [& places-and-values]
  (let [pairs (assignment-pairs places-and-values &form)]
    (once-scanned (storing-together (map (comp place-of first) pairs)
                                    (fn [index] (second (nth pairs index)))))))

(defn- shifting [forms last-value result]
  (let [places (mapv place-of forms)
        old (fresh "first")]
    `(let* [~@(mapcat :bindings places) ~old ~(:read (first places))]
       ~(storing-together (map (fn [place] (assoc place :bindings [])) places)
                          (fn [index]
                            (if-let [next (get places (inc index))] (:read next) (last-value old))))
       ~(when result old))))

(defsyntax rotatef "Moves the value of each place to the one before, and the first's to the last."
  [& places]
  (when places (once-scanned (shifting places identity false))))

(defsyntax shiftf
  "Like rotatef, but the last form is a value for the last place. Gives the first's."
  [place value & more]
  (let [forms (into [place value] more)]
    (once-scanned (shifting (pop forms) (constantly (peek forms)) true))))

(defsyntax multiple-value-setq "Gives the variables the values of form." [names form]
  `(values (setf (values ~@(form-items names "a list of variables")) ~form)))

;;; Changing a place

(defn- modifying
  "Stores in `place` what `change` makes of the form for its value and the forms for `operands`."
  [place operands change]
  (let [{:keys [bindings read write]} (place-of place)
        [more forms] (held-operands operands)]
    `(let* ~(concat bindings more) ~(write (change read forms)))))

(defsyntax incf "Adds to the number in place, by default 1."
  ([place] `(incf ~place 1))
  ([place amount] (once-scanned (modifying place [amount] (fn [old [n]] `(number-add ~old ~n))))))

(defsyntax decf "Subtracts from the number in place, by default 1."
  ([place] `(decf ~place 1))
  ([place amount]
   (once-scanned (modifying place [amount] (fn [old [n]] `(number-subtract ~old ~n))))))

(defsyntax push "Puts item at the front of the list in place." [item place]
  (let [held (fresh "item")]
    (once-scanned
      `(let* [~held ~item] ~(modifying place [] (fn [old _] `(pair-cons ~held ~old)))))))

(defsyntax pushnew "Like push, unless item is there. It takes the keywords of adjoin."
  [item place & options]
  (let [held (fresh "item")]
    (once-scanned
     `(let* [~held ~item] ~(modifying place [] (fn [old _] `(adjoin ~held ~old ~@options)))))))

(defsyntax cl-pop "Removes the first item of the list in place, and gives it." [place]
  (once-scanned
   (let [{:keys [bindings read write]} (place-of place)
         old (fresh "list")]
     `(let* [~@bindings ~old ~read] ~(write `(cdr ~old)) (car ~old)))))

(defsyntax remf
  "Removes a property from the list in place. True if there was one."
  [place indicator]
  (once-scanned
   (let [{:keys [bindings read write]} (place-of place)
         [old key] (map fresh ["plist" "indicator"])]
     `(let* [~@bindings ~key ~indicator ~old ~read]
        ~(write `(without-property ~old ~key))
        (truth (property-cell ~old ~key))))))

;;; New places

(defn- expansion-list
  "The five values of get-setf-expansion."
  [{:keys [bindings read write]}]
  (let [pairs (in-pairs bindings)
        store (cl-gensym "NEW")]
    [(array->list (map first pairs))
     (array->list (map second pairs))
     (list-of store)
     (write store)
     read]))

(defbuiltin get-setf-expansion
  "In a macro, five values for a place: temporaries, their forms, a list of the variable for a new
  value, the form that stores that, and the form that reads the place."
  [place &optional environment]
  (values (spread* (expansion-list (place-of place)))))

(defsyntax define-setf-expander
  "Says how to set (name …), with a body that gives five values as get-setf-expansion does."
  [name lambda-list & body]
  (let [expander (symbols/symbol (expander-text (.-name (check-name name "a function" &form))))]
    `(do (cl-defmacro ~expander ~lambda-list
           (multiple-value-list (block ~name ~@(body-forms body))))
         '~name)))

(defn- simple-expansion
  "The five values for a place (name . operands) that the form made by `write` sets."
  [name operands write]
  (let [place (call-place (pair-cons name operands)
                          (fn [value forms] (write value (array->list forms))))]
    (values (spread* (expansion-list place)))))

(defsyntax defsetf
  "Says how to set (name …): with (defsetf name function), where the function takes the new value
  last, or with (defsetf name lambda-list (new) form…), whose body makes the form."
  [name update & more]
  (let [[operands value] (map fresh ["operands" "value"])
        [store] (when (listp update) (sized-items (first more) 1 1 "a list of one variable"))]
    `(define-setf-expander ~name ~(list-of '&rest operands)
       (simple-expansion '~name
                         ~operands
                         (fn* [~(or store value) ~operands]
                           ~(if store
                              `(destructuring-bind ~update ~operands ~@(rest more))
                              `(pair-cons '~update (list-append ~operands (list-of ~value)))))))))

(defsyntax define-modify-macro
  "Defines a macro like incf, which stores in a place what the function makes of its value and the
  arguments."
  [name lambda-list f & doc]
  (let [sections (parse-lambda-list lambda-list false)
        place (fresh "place")]
    `(cl-defmacro ~name ~(pair-cons place lambda-list)
       ~@doc
       (modifying ~place
                  (list-with-tail ~@(get sections "required")
                                  ~@(for [parameter (get sections "&optional" [])]
                                      (:target (parse-parameter parameter false)))
                                  ~(first (get sections "&rest")))
                  (fn* [old# operands#] (list-with-tail '~f old# (array->list operands#)))))))
