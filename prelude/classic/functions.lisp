;; Making functions and macros, and calling functions.

(ns classic.functions)

(defsyntax lambda "A function. Its parameters may include &optional, &rest, &key and &aux."
  [lambda-list & body]
  (function-form nil lambda-list (parse-body body true)))

(defsyntax function "The function that a name or a lambda form stands for. #'f is (function f)."
  [name]
  (cond (setter-name? name) `(function* ~(setter-of (second name) &form))
        (or (symbol? name) (call-to? 'lambda name) (call-to? 'label name)) `(function* ~name)
        :else (syntax-error &form "expected the name of a function, or a lambda form")))

(defn- setter-of
  "The function (setf name)."
  [name where]
  (let [setter (companion name setter-text)]
    (if (resolve-name setter "function")
      setter
      (syntax-error where
                    (str "`" name "` is not a place that can be set")
                    (str "define how with (defun (setf " name ") (value …) …) or with defsetf")))))

(defsyntax defun "Defines a function. Its name may be (setf name)."
  [name lambda-list & body]
  (let [body (parse-body body true)]
    `(do (def* ~(documented (function-binder name &form) lambda-list body)
           ~(placed-as &form (function-form name lambda-list body)))
         '~name)))

(defsyntax cl-defmacro "Defines a macro. Its lambda list may be nested, and have &body and &whole."
  [name lambda-list & body]
  (let [body (parse-body body true)
        binder (function-binder (check-name name "a macro" &form) &form)]
    `(do (defmacro* ~(documented binder lambda-list body) ~(transformer-form name lambda-list body))
         '~name)))

(defn- local-definitions [definitions make]
  (mapcat (fn [definition]
            (let [[name lambda-list & body]
                  (sized-items definition 2 js/Infinity "(name (parameter…) form…)")]
              [(function-binder name definition)
               (placed-as definition (make name lambda-list (parse-body body true)))]))
          (form-items definitions "a list of definitions")))

(defsyntax flet "Binds local functions, each (name lambda-list form…), which do not see each other."
  [definitions & body]
  (let [pairs (in-parallel (in-pairs (local-definitions definitions function-form)))]
    `(let* ~(mapcat identity pairs) ~@(body-forms body))))

(defsyntax labels "Like flet, but the functions see themselves and each other."
  [definitions & body]
  `(letrec* ~(local-definitions definitions function-form) (do ~@(body-forms body))))

(defsyntax macrolet "Binds local macros, each (name lambda-list form…)."
  [definitions & body]
  `(macrolet* ~(local-definitions definitions transformer-form) ~@(body-forms body)))

(defn- symbol-macro
  "The name and the function of a symbol macro. setf finds the expansion in the name's metadata."
  [name expansion where]
  [(annotate (check-name name "a symbol macro" where)
             {:variable true :identifier "only" :expansion [expansion]})
   `(fn* [& _#] (quote-syntax* ~expansion))])

(defsyntax symbol-macrolet "Makes each name of (name form) stand for its form."
  [definitions & body]
  `(macrolet* ~(mapcat (fn [definition]
                         (let [[name expansion] (sized-items definition 2 2 "(name form)")]
                           (symbol-macro name expansion definition)))
                       (form-items definitions "a list of definitions"))
     ~@(body-forms body)))

(defsyntax define-symbol-macro "Makes name stand for form." [name form]
  `(do (defmacro* ~@(symbol-macro name form &form)) '~name))

;;; Calling. These are macros so that a tail call through them is still one.

(defn- callee-form
  "The head of a call to the function that `form` designates."
  [form]
  (let [quoted (quoted-symbol form)
        name (if (call-to? 'function form) (second form) quoted)
        {:keys [kind local]} (when (symbol? name) (resolve-name name "function"))]
    (cond (and (= kind "variable") (not (and quoted local))) name
          (call-to? 'lambda form) form
          (call-to? 'lambda name) name
          :else `(as-callable ~form))))

(defmacro ^:private defcallable
  "Defines a macro that can also be a value: the function that `value` is the form for."
  [name doc value parameters & body]
  (let [required (count (before-marker parameters))
        most (if (= required (count parameters)) required js/Infinity)]
    `(defsyntax ~(annotate name {:identifier true :arglists [(pr-str parameters)]})
       ~doc
       [& operands#]
       (cond (symbol? ~'&form) ~value
             (<= ~required (count operands#) ~most) (let [~parameters operands#] ~@body)
             :else (syntax-error ~'&form
                                 (str "`" (first ~'&form) "` cannot take " (count operands#)
                                      (if (== (count operands#) 1) " argument" " arguments")))))))

(defcallable funcall "Calls the function that f designates with the arguments."
  `call-function
  [f & arguments]
  `(~(callee-form f) ~@arguments))

(defcallable cl-apply "Like funcall, but the last argument is a list of further ones."
  `apply-function
  [f argument & more]
  (let [arguments (vec (cons argument more))]
    `(~(callee-form f) ~@(pop arguments) (spread* (list->array ~(peek arguments) "apply")))))

(defn- written-as-float?
  "Whether the number in the cons `cell` of a form has a point, which reading 1.0 as 1 has lost."
  [cell]
  (when-let [span (and (number? (.-car cell)) (.-itemSpan cell))]
    (.test #"(?i)\.\d|\d[esfdl]" (.slice (.-text (.-source span)) (.-start span) (.-end span)))))

(defcallable cl-random
  "A random number from zero up to limit. It is an integer if limit is one, and is not written 1.0."
  `random-below
  [limit & state]
  (if (written-as-float? (.-cdr &form))
    `(* (js/Math.random) ~limit)
    `(random-below ~limit ~@state)))

;;; Multiple values

(defsyntax multiple-value-list "A list of all the values of form." [form]
  `(array->list (all-values ~form)))

(defn- value-at [items index]
  `(op* "??" (member* ~items ~index) nil))

(defsyntax multiple-value-bind "Binds the names to the values of form, and those left over to nil."
  [names form & body]
  (let [items (fresh "values")]
    (bind-in-turn (concat [[items `(all-values ~form)]]
                          (map-indexed (fn [index name]
                                         [(check-name name "a variable" names)
                                          (value-at items index)])
                                       (form-items names "a list of variables")))
                  (parse-body body))))

(defsyntax nth-value "The value of form at index, counting from zero." [index form]
  `(let* [index# ~index] (op* "??" (member* (all-values ~form) index#) nil)))

(defsyntax multiple-value-call "Calls f with all the values of all the forms." [f & forms]
  `(~(callee-form f) ~@(map (fn [form] `(spread* (all-values ~form))) forms)))

(defsyntax multiple-value-prog1 "Like prog1, but gives all the values of the first form."
  [form & body]
  `(let* [items# (all-values ~form)] ~@body (values (spread* items#))))
