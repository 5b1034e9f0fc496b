;; Binding variables: lexical ones, special ones, and the parts of lambda lists.

(ns classic.bindings
  (:require ["osier/runtime/symbols.js" :as symbols]))

(defn- special?
  "Whether binding `name` rebinds a global. A defvar does not reach back to the functions before it,
  unless its stars show that it was meant to."
  [name]
  (let [{:keys [meta local later]} (resolve-name name "variable")]
    (and (:dynamic meta) (not local) (or (not later) (.test #"^\*.+\*$" (.-name name))))))

(defn- rebinding [name value inner]
  (let [outer (fresh "outer")
        held (fresh "value")]
    ;; In a live top level, reading a variable that was only declared special throws.
    `(let* [~held ~value ~outer ~(if (special? name) name `(try* ~name [_# js/undefined]))]
       (set! ~name ~held)
       (try* ~inner [] (set! ~name ~outer)))))

(defn- bind-in-turn
  "Binds each [name value] of `pairs` in turn around the forms of a parsed `body`."
  [pairs {:keys [forms specials]}]
  (let [declared? (fn [name] (some (fn [special] (= special name)) specials))
        dynamic? (fn [[name]] (or (declared? name) (special? name)))
        nest (fn nest [pairs]
               (let [lexical (take-while (complement dynamic?) pairs)
                     [[name value] & more] (drop (count lexical) pairs)]
                 (doseq [[name] lexical]
                   (when (:constant (:meta (resolve-name name "variable")))
                     (syntax-error name (str "`" name "` is a constant, and cannot be bound"))))
                 `(let* ~(mapcat (fn [[name value]] [(variable-binder name) value]) lexical)
                    ~@(if name [(rebinding name value (nest (vec more)))] forms))))]
    `(let* []
       ~@(for [name specials :when (not (special? name))] `(def* ~(variable-binder name)))
       ~(nest pairs))))

(defn- parse-bindings [bindings]
  (for [binding (form-items bindings "a list of bindings")]
    (let [[name value] (if (seq? binding) (sized-items binding 1 2 "(name value)") [binding])]
      [(check-name name "a variable" (if (seq? binding) binding bindings)) value])))

(defn- in-parallel
  "`pairs` as bindings to make in turn, such that no value sees any of their names."
  [pairs]
  (if (< (count pairs) 2)
    pairs
    (let [held (map (fn [[name value]] [(fresh name) value]) pairs)]
      (concat held (map (fn [[name] [temporary]] [name temporary]) pairs held)))))

(defsyntax cl-let "Binds variables, each name or (name value), after evaluating all the values."
  [bindings & body]
  (bind-in-turn (in-parallel (parse-bindings bindings)) (parse-body body)))

(defsyntax cl-let* "Like let, but each value sees the variables before it."
  [bindings & body]
  (bind-in-turn (parse-bindings bindings) (parse-body body)))

;;; Lambda lists

(def ^:private lambda-list-sections
  ["required" "&optional" "&rest" "&key" "&allow-other-keys" "&aux"])

(defn- parse-parameter
  "An &optional, &key or &aux parameter, as a map of :target, :default, :supplied and :keyword."
  [parameter keyed]
  (let [[head default supplied] (if (seq? parameter)
                                  (sized-items parameter 1 3 "(name default supplied-p)")
                                  [parameter])
        [keyword target] (cond (not keyed) [nil head]
                               (seq? head) (sized-items head 2 2 "(keyword name)")
                               :else [(symbols/keyword (.-name (check-name head
                                                                           "a parameter"
                                                                           parameter)))
                                      head])]
    {:target target :default default :supplied supplied :keyword keyword}))

(defn- undotted
  "(a . b) as (a &rest b)."
  [form]
  (if (dotted? form)
    (let [end (.-cdr (cl-last form))]
      (list-append (ldiff form end) (list-of '&rest end)))
    form))

(defn- parse-lambda-list
  "A map from each section of `form` that is present to its parameters. `nested` allows what only
  macros and destructuring-bind do."
  [form nested]
  (let [items (form-items (if nested (undotted form) form) "a list of parameters")
        sections {"required" []}
        current "required"]
    (while (seq items)
      (let [item (.shift items)
            text (when (symbol? item) (.-name item))
            marker (if (and nested (= text "&body")) "&rest" text)]
        (cond (and nested (or (= marker "&whole") (= marker "&environment")))
              (aset sections marker [(check-name (.shift items) "a variable" form)])

              (not (and marker (.startsWith marker "&"))) (.push (aget sections current) item)
              (<= (.indexOf lambda-list-sections marker) (.indexOf lambda-list-sections current))
              (syntax-error form (str "`" text "` is out of place in this list of parameters"))

              :else (do (set! current marker) (aset sections marker [])))))
    (when (or (not= (count (get sections "&rest" [nil])) 1)
              (seq (get sections "&allow-other-keys")))
      (syntax-error form "expected one name after `&rest`, and none after `&allow-other-keys`"))
    sections))

(defn- arity-of [sections]
  (let [least (count (get sections "required"))]
    [least (when-not (or (get sections "&rest") (get sections "&key"))
             (+ least (count (get sections "&optional"))))]))

(defn- target-pairs
  "The bindings that give `value` to `target`, a name or, if `nested`, a lambda list."
  [target value nested where]
  (if (and nested (listp target))
    (pattern-pairs target value)
    [[(check-name target "a parameter" where) value]]))

(defn- defaulted-pairs
  "The bindings of a parsed parameter whose argument, if there was one, is in the variable `given`."
  [{:keys [target default supplied]} given nested where]
  (concat (target-pairs target
                        (if default `(if (missing? ~given) ~default ~given) `(op* "??" ~given nil))
                        nested
                        where)
          (when supplied
            [[(check-name supplied "a variable" where) `(if (missing? ~given) nil true)]])))

(defn- key-and-aux-pairs
  "The bindings of the last sections, where the variable `more` is an array of the arguments left."
  [sections more operator nested where]
  (let [keys (for [parameter (get sections "&key" [])] (parse-parameter parameter true))
        known (when-not (get sections "&allow-other-keys") `'~(map :keyword keys))]
    (concat (when (get sections "&key")
              [[(fresh "checked") `(check-keys ~more ~known ~operator)]])
            (mapcat (fn [{:keys [target default supplied keyword] :as key}]
                      (if (and (not supplied) (not (seq? default)) (not (symbol? default)))
                        (target-pairs target `(key-value ~more '~keyword ~default) nested where)
                        (let [given (fresh "given")]
                          (concat [[given `(key-value ~more '~keyword js/undefined)]]
                                  (defaulted-pairs key given nested where)))))
                    keys)
            (parse-bindings (array->list (get sections "&aux" []))))))

(defn- pattern-pairs
  "The bindings that take `value` apart as the lambda list `pattern` says. A macro's &whole takes in
  its name too, so `whole` may differ from `value`."
  ([pattern value] (pattern-pairs pattern value nil))
  ([pattern value whole]
   (let [sections (parse-lambda-list pattern true)
         [least most] (arity-of sections)
         text (.slice (form-text pattern) 1 -1)
         more (fresh "list")
         pairs [[more `(check-shape ~value ~least ~most ~text)]]
         add (fn [added] (each* [pair added] (.push pairs pair)))
         step (fn [form]
                (set! more (fresh "rest"))
                (add [[more form]]))]
     (doseq [name (get sections "&whole")] (add [[name (or whole more)]]))
     (doseq [name (get sections "&environment")] (add [[name nil]]))
     (doseq [target (get sections "required")]
       (add (target-pairs target `(.-car ~more) true pattern))
       (step `(.-cdr ~more)))
     (doseq [parameter (get sections "&optional")]
       (let [given (fresh "given")]
         (add [[given `(if ~more (car ~more) js/undefined)]])
         (add (defaulted-pairs (parse-parameter parameter false) given true pattern))
         (step `(cdr ~more))))
     (doseq [target (get sections "&rest")] (add (target-pairs target more true pattern)))
     (when (get sections "&key") (step `(list->array ~more ~text)))
     (concat pairs (key-and-aux-pairs sections more text true pattern)))))

(defsyntax destructuring-bind "Binds the variables of a lambda list to the parts of value."
  [lambda-list value & body]
  (bind-in-turn (pattern-pairs lambda-list value) (parse-body body)))

(defn- function-form
  "The function with a lambda list and a parsed `body`. Unless `name` is nil, it has a block."
  [name lambda-list body]
  (let [sections (parse-lambda-list lambda-list false)
        required (for [name (get sections "required")] (check-name name "a parameter" lambda-list))
        ;; A parameter that is special gets its value through a lexical one.
        indirect? (fn [name] (or (special? name) (some (fn [one] (= one name)) (:specials body))))
        direct (for [name required] (if (indirect? name) (fresh "value") name))
        optional (for [parameter (get sections "&optional" [])] (parse-parameter parameter false))
        given (for [{:keys [target]} optional]
                (fresh (check-name target "a parameter" lambda-list)))
        [least most] (arity-of sections)
        more (fresh (if (get sections "&key") "options" "arguments"))
        pairs (concat (filter (fn [[name]] (indirect? name)) (map vector required direct))
                      (mapcat (fn [parameter given]
                                (defaulted-pairs parameter given false lambda-list))
                              optional
                              given)
                      (mapcat (fn [target]
                                (target-pairs target `(array->list ~more) false lambda-list))
                              (get sections "&rest" []))
                      (key-and-aux-pairs sections more (str (or name "lambda")) false lambda-list))
        parameters (concat (map variable-binder direct) given (when-not most ['& more]))
        forms (if name [`(block* ~(block-name name) ~@(:forms body))] (:forms body))]
    `(fn* ~(annotate parameters (when (seq optional) {:arity [least most]}))
       ~(bind-in-turn pairs (assoc body :forms forms)))))

(defn- as-form
  "What a macro gave, with the arrays that evaluate to themselves told from the kernel's vectors."
  [result]
  (let [settle (fn settle [form]
                 (loop [cell form]
                   (when (and (pair? cell) (not (.-span cell)))
                     (set! (.-car cell) (settle (.-car cell)))
                     (recur (.-cdr cell))))
                 (if (text? form) (js/String form) form))]
    (if (simple-vector-p result) (list-of `quote result) (settle result))))

(defn- transformer-form
  "The function of a macro with a lambda list and a parsed `body`."
  [name lambda-list body]
  (let [[least most] (arity-of (parse-lambda-list lambda-list true))
        call (fresh "form")]
    `(fn* ~(annotate [call '& (fresh "operands")] {:arity [(inc least) (when most (inc most))]})
       (as-form ~(bind-in-turn (pattern-pairs lambda-list `(cdr ~call) call)
                               (assoc body :forms [`(block* ~name ~@(:forms body))]))))))

(defn- documented [binder lambda-list {:keys [doc]}]
  (annotate binder
            (merge {:arglists [(if lambda-list
                                 (.toLowerCase (flat-text (layout-of lambda-list true)))
                                 "()")]}
                   (when doc {:doc doc}))))
