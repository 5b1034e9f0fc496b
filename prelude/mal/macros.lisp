;; mal's macros are values: they may depend on the running program, or come from a file that it
;; loads. So a call that may be of a macro is compiled when it is first run, and again if the macro
;; changes. Only a macro that depends on nothing but its operands is expanded ahead of time.

(ns mal.macros
  (:require ["osier/runtime/seqs.js" :as seqs]))

(defn- expand-with [macro form]
  (apply (.-expander macro) (seqs/toArray (rest form))))

;;; Calls that wait until run time

(defn- late-code
  "The form to run for `call`, whose head has the value `callee`."
  [call callee]
  (if (macro? callee)
    (expand-with callee call)
    ;; A head that is no bare name is called without more ado.
    (cons (list 'do (first call)) (rest call))))

(def ^:private compiled-sites (js/WeakMap.))

(defn- site-function
  "The code of a call site, as a function of the local variables that are around it."
  [top-level site callee]
  (let [macro (when (macro? callee) callee)
        known (.get compiled-sites site)]
    (if (and known (identical? (.-macro known) macro))
      (.-code known)
      (let [[locals call] site
            code (.eval top-level (list 'fn* locals (late-code call callee)))]
        (.set compiled-sites site {:macro macro :code code})
        code))))

(defmacro ^:private late-call
  "The expander hands this each call of a name that is unknown, or that may hold a macro."
  [& _]
  (let [[head operand] &form]
    ;; Libraries wrap `load-file`, as in (load-once "lists.mal").
    (when (and (string? operand) (.endsWith operand ".mal"))
      (.willLoad (current-expansion "late-call") operand))
    (if-let [names (bound-locally)]
      (let [visible? (fn [name] (if-let [inner (name-in-box name)] (boxed? inner) true))
            locals (filterv #(and (visible? %) (not (boxed? %))) names)]
        `((site-function (top-level*) '~(list locals &form) ~head) ~@locals))
      `(.eval (top-level*) (late-code '~&form ~head)))))

;;; Macros that can run ahead of time

(defn- unquoted-forms [template]
  (cond (or (call-to? 'unquote template) (call-to? 'splice-unquote template)) [(second template)]
        (sequential? template) (mapcat unquoted-forms (vec template))))

(defn- timeless? [name]
  (let [known (resolve-name name)]
    (and (:builtIn known) (not (:run-time (:meta known))))))

(defn- self-contained?
  "Whether `form` uses only the names in `bound`, and built-ins that act alike at any time. A
  built-in may only be called, since a function in an expansion could not be written out."
  [form bound]
  (let [[head operand body] (when (seq? form) form)
        all? (fn [forms bound] (every? #(self-contained? % bound) forms))
        callable? (fn [f] (or (self-contained? f bound) (and (symbol? f) (timeless? f))))]
    (cond (symbol? form) (contains? bound form)
          (map? form) (all? (mapcat identity form) bound)
          (or (nil? head) (contains? bound head)) (all? (subforms form) bound)
          (not (callable? head)) false
          (= head 'quote) true
          (= head 'quasiquote) (all? (unquoted-forms operand) bound)
          (= head 'fn*) (and (sequential? operand) (all? [body] (into bound operand)))
          (= head 'let*) (and (sequential? operand)
                              (loop [bound bound [name value & more] operand]
                                (if (nil? name)
                                  (all? [body] bound)
                                  (and (all? [value] bound) (recur (conj bound name) more)))))
          (or (= head 'map) (= head 'apply)) (and (callable? operand) (all? (drop 2 form) bound))
          :else (all? (rest form) bound))))

(defmacro ^:run-time defmacro!
  "Defines name as a macro, given a function from forms to a form. Gives the macro."
  [name function]
  (let [at-run-time (defining name `(macro-of ~function) true)
        macro (gensym (str name "-macro"))]
    (if (and (call-to? 'fn* function)
             (self-contained? function #{})
             (not= (:kind (resolve-name name)) "variable"))
      `(ahead-of-time*
         (do (def* ~macro (macro-of ~function))
             (defmacro* ~(with-meta name {:identifier true :maybe-macro true})
               (fn* [form# ~'& _]
                 (if (symbol? form#) (quote-syntax* ~macro) (expand-with ~macro form#)))))
         ~at-run-time)
      at-run-time)))

(defn- fully-expanded [top-level form]
  (let [head (when (seq? form) (first form))
        special? (some #(= head %) '[def! let* do if fn* quote quasiquote defmacro! try*
                                     macroexpand import new])
        callee (when (and (symbol? head) (not special?)) (global-or-nil top-level head))]
    (if (macro? callee) (recur top-level (expand-with callee form)) form)))

(defmacro mal-macroexpand
  "Expands form, which is not evaluated, until it is no call of a top-level macro."
  {:as macroexpand :run-time true}
  [form]
  `(fully-expanded (top-level*) '~form))
