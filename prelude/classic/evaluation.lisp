;; Code as data at run time. What needs the live top level makes its module open, so whatever can be
;; settled while compiling, as for a quoted name, is settled then.

(ns classic.evaluation)

(defn- reflective-call [worker operands]
  `(~worker (top-level*) ~@operands))

(defn- reflective-function [worker]
  `(fn* [& operands#] (~worker (top-level*) (spread* operands#))))

(defmacro ^:private defreflective
  "Defines a macro whose calls, and whose value as a function, go to `worker` with the live top
  level as a first argument. For a call, `shortcut` may give a form that does without it."
  [name doc parameters worker & shortcut]
  `(defcallable ~(annotate name {:opens true})
     ~doc
     (reflective-function ~worker)
     ~parameters
     (or (do ~@shortcut) (reflective-call ~worker (rest ~'&form)))))

(defn- evaluate-in [top-level form]
  (cond (or (symbol? form) (pair? form)) (op* "??" (.eval top-level form) nil)
        :else form))

(defreflective cl-eval
  "Compiles and runs form at the top level of this module."
  [form] `evaluate-in)

(defn- load-in [top-level path & _options]
  (let [path (check-text path "load")]
    (.loadFile top-level (if (.test #"\.\w+$" path) path (str path ".lisp")))
    true))

(defreflective ^:system load
  "Evaluates the forms of a file at the top level of this module."
  [path & options]
  `load-in)

(defn- compile-in [top-level name definition]
  (let [f (evaluate-in top-level (list-of 'function (or definition name)))]
    (when name (.set top-level name f "function"))
    (or name f)))

(defreflective compile
  "The function for a lambda form, which becomes that of name unless it is nil."
  [name & definition]
  `compile-in)

;;; Symbols' values and functions

(defn- quoted-global
  "The x of a form 'x, if that is a global variable or function that no local one hides."
  [form namespace]
  (when-let [name (quoted-symbol form)]
    (let [{:keys [kind local]} (resolve-name name namespace)]
      (when (and (= kind "variable") (not local)) name))))

(defn- bound-in [top-level name]
  (truth (or (not (symbol? (check-symbol name "boundp")))
             (and (.has top-level name "variable")
                  (not (missing? (.get top-level name "variable")))))))

(defreflective boundp "True if symbol has a global value." [symbol] `bound-in
  (when-let [name (quoted-global symbol "variable")]
    (when-not (:later (resolve-name name "variable"))
      `(truth (not (missing? ~name))))))

(defn- value-in [top-level name]
  (cond (not (bound-in top-level name))
        (throw (js/Object.assign (js/ReferenceError. (str name " is not defined")) {:symbol name}))

        (symbol? name) (.get top-level name "variable")
        :else name))

(defreflective symbol-value "The global or dynamic value of symbol." [symbol] `value-in
  (quoted-global symbol "variable"))

(defn- set-in [top-level name value]
  (when-not (symbol? name) (wrong-type "set" "the name of a variable" name))
  (.set top-level name value "variable"))

(defreflective cl-set "Gives symbol a global or dynamic value." [symbol value] `set-in
  (when-let [name (quoted-symbol symbol)]
    (when-not (:local (resolve-name name "variable"))
      `(setq ~name ~value))))

(defn- unbind-in [top-level name]
  (set-in top-level name js/undefined)
  name)

(defreflective makunbound "Takes away the global value of symbol." [symbol] `unbind-in)

(defn- function-bound-in [top-level name]
  (truth (and (symbol? (check-symbol name "fboundp")) (.has top-level name "function"))))

(defreflective fboundp
  "True if symbol names a global function or a macro."
  [symbol] `function-bound-in
  (when (quoted-global symbol "function") true))

(defn- function-in [top-level name]
  (if (function-bound-in top-level name)
    (.get top-level name "function")
    (throw (new UndefinedFunction name))))

(defreflective ^{:as [symbol-function fdefinition]} symbol-function
  "The global function that symbol names."
  [symbol]
  `function-in
  (when-let [name (quoted-global symbol "function")] `(function* ~name)))

(defn- set-function-in [top-level name f]
  (when-not (symbol? name) (wrong-type "(setf symbol-function)" "the name of a function" name))
  (.set top-level name f "function"))

(defmacro ^:private set-function [symbol f]
  (let [name (quoted-symbol symbol)]
    (if (and name (not (:local (resolve-name name "function"))))
      `(def* ~(function-binder name symbol) ~f)
      `(set-function-in (top-level*) ~symbol ~f))))

;;; Expansion

(defn- special-form? [form]
  (case (first form)
    (block catch eval-when flet function go labels let let* load-time-value locally macrolet
     multiple-value-call multiple-value-prog1 progn return-from setq symbol-macrolet tagbody the
     throw unwind-protect lambda
     ;; These are functions in Common Lisp.
     funcall apply random typep coerce eval load compile boundp symbol-value set makunbound fboundp
     symbol-function fdefinition macroexpand macroexpand-1)
    true
    false))

(defn- as-classic-data
  "A built-in macro's expansion may have kinds of list that this dialect lacks."
  [form]
  (cond (or (not (seq? form)) (.-span form)) form
        (dotted? form) (pair-cons (as-classic-data (.-car form)) (as-classic-data (.-cdr form)))
        :else (array->list (mapv as-classic-data form))))

(defn- expand-once-in [expander form & _environment]
  (let [expanded (if (and (pair? form) (not (special-form? form)))
                   (.expandOnce expander form)
                   form)]
    (if (identical? expanded form) (values form nil) (values (as-classic-data expanded) true))))

(defn- expand-fully-in [expander form & _environment]
  (loop [current form steps 0]
    (let [[expanded changed] (all-values (expand-once-in expander current))]
      (cond (not changed) (values current (truth (pos? steps)))
            (< steps 10000) (recur expanded (inc steps))
            :else (throw (js/Error. "macroexpand: the form keeps expanding"))))))

(defn- expanded-now [expand form]
  (when (call-to? 'quote form)
    (let [[expanded changed] (all-values (expand (current-expansion "macroexpand") (second form)))]
      `(values '~expanded ~changed))))

(defreflective cl-macroexpand-1
  "Expands form once. The second value is true if it was a macro call."
  [form & environment]
  `expand-once-in
  (expanded-now expand-once-in form))

(defreflective cl-macroexpand
  "Like macroexpand-1, until form is no macro call."
  [form & environment]
  `expand-fully-in
  (expanded-now expand-fully-in form))

(defbuiltin constantp "True if form is quoted, or evaluates to itself." [form &optional environment]
  (truth (if (pair? form) (call-to? 'quote form) (not (symbol? form)))))
