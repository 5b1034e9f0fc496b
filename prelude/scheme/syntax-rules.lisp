;; The templates of `syntax-rules`, and the forms that define macros.
;;
;; A template becomes a function from the slots that its pattern filled to a form. Its other names
;; are renamed, as those of the default language's templates are, which makes it hygienic.
;;
;; `levels` lists the ellipses that a template is under, innermost first. Each is a Map from a slot
;; that holds an array to the slot that holds each of its items in turn.

(ns scheme.syntax-rules
  (:require ["osier/runtime/templates.js" :as templates]))

(defn- slot-within
  "The slot for a variable that `depth` ellipses matched. The innermost of `levels` take it apart."
  [rule name slot depth levels]
  (cond (zero? depth) slot
        (empty? levels) (syntax-error name (str "`" name "` needs an ellipsis after it here"))
        :else (let [outer (slot-within rule name slot (dec depth) (rest levels))
                    level (first levels)]
                (when-not (.has level outer)
                  (.set level outer (new-slot! rule)))
                (.get level outer))))

(defn- name-builder [rule name levels]
  (if-let [{:keys [slot depth]} (.get (:variables rule) name)]
    (let [own (slot-within rule name slot depth levels)]
      (fn [slots] (aget slots own)))
    (fn [_] (templates/rename name (:home rule)))))

(defn- repeated
  "Makes `build`, which gives an array of forms, do so for each item that `level` takes apart."
  [build level]
  (let [pairs (js/Array.from level)]
    (fn [slots]
      (let [size (count (aget slots (ffirst pairs)))]
        (when-not (every? (fn [[outer]] (= (count (aget slots outer)) size)) pairs)
          (syntax-error nil "the parts that one ellipsis repeats differ in number"))
        (mapcat (fn [index]
                  (doseq [[outer inner] pairs] (aset slots inner (aget slots outer index)))
                  (build slots))
                (range size))))))

(defn- repetition-builder
  "Builds (item ... . after), where `after` may start with further ellipses."
  [rule template levels]
  (loop [more template own []]
    (if (before-ellipsis? rule more)
      (recur (.-cdr more) (conj own (js/Map.)))
      (let [build-item (template-builder rule (.-car template) (concat own levels))
            build-after (template-builder rule (.-cdr more) levels)
            build-items (reduce repeated (fn [slots] [(build-item slots)]) own)]
        (when (some (fn [level] (zero? (.-size level))) own)
          (syntax-error (.-car template) "nothing here is repeated in the pattern this many times"))
        (fn [slots] (array->list (build-items slots) (build-after slots)))))))

(defn- template-builder [rule template levels]
  (cond (ellipsis? rule template) (syntax-error template "an ellipsis must follow a template")
        (symbol? template) (name-builder rule template levels)

        (array? template)
        (let [build-items (template-builder rule (array->list template) levels)]
          (fn [slots] (placed-as template (list->array (build-items slots) "syntax-rules"))))

        (not (pair? template)) (fn [_] template)

        ;; In (... template), an ellipsis is a name like any other.
        (and (ellipsis? rule (.-car template)) (= (proper-length template) 2))
        (template-builder (assoc rule :ellipsis :none) (second template) levels)

        (before-ellipsis? rule template) (repetition-builder rule template levels)

        :else (let [build-car (template-builder rule (.-car template) levels)
                    build-cdr (template-builder rule (.-cdr template) levels)]
                (fn [slots] (pair-cons (build-car slots) (build-cdr slots))))))

(defn- rules-in
  "The :pattern, :match and :build of each rule, given the operands of `syntax-rules`."
  [operands home]
  (let [ellipsis (when (symbol? (first operands)) (first operands))
        [literals & rules] (if ellipsis (rest operands) operands)
        macro {:ellipsis ellipsis :home home
               :literals (mapv name-in (parts-in literals "a list of literals"))}]
    (mapv (fn [form]
            (let [[pattern template] (parts-in form "a rule such as (pattern template)" 2 2)
                  rule (assoc macro :variables (js/Map.) :slots [])]
              (when-not (pair? pattern)
                (expected-form pattern "a pattern such as (_ operand…)"))
              {:pattern pattern
               :match (pattern-matcher rule (.-cdr pattern) 0)
               :build (template-builder rule template [])}))
          (vec rules))))

(defn- no-rule-matches [form rules]
  (let [name (.-car form)
        shapes (mapv (fn [rule] (shown-value (pair-cons name (.-cdr (:pattern rule))))) rules)]
    (syntax-error form
                  (str "no rule of `" name "` matches this form")
                  (when (seq shapes) (str "write " (.join shapes " or "))))))

(defn- rules-transformer [operands home]
  (let [rules (rules-in operands home)]
    (fn [form]
      (let [slots []
            call (as-pairs form)
            rule (.find rules (fn [rule] ((:match rule) (.-cdr call) slots)))]
        (if rule ((:build rule) slots) (no-rule-matches call rules))))))

(defsyntax scheme-syntax-rules "(syntax-rules ellipsis? (literal…) (pattern template)…)"
  "A hygienic macro, which rewrites a call by the first rule whose pattern matches it."
  [literals & _]
  ;; Mistakes in the rules are reported now, and not when the macro is first used.
  (rules-in (.-cdr &form) nil)
  `(rules-transformer (quote-syntax* ~(.-cdr &form)) (home*)))

;;; Defining macros

(defn- transformer-in
  "`form`, which must be a `syntax-rules`, a macro that gives one, or another macro's name."
  [form]
  (cond (symbol? form)
        `(fn* [call# & _#]
           (pair-cons (templates/rename (quote-syntax* ~form) (home*)) (.-cdr call#)))

        (or (not (pair? form)) (starts-with? form `scheme-lambda))
        (syntax-error form "expected (syntax-rules …)" "for a macro that runs code, use defmacro")

        :else form))

(defn- macro-bindings-in [form]
  (mapv (fn [[name transformer]] [name (transformer-in transformer)]) (distinct-bindings form)))

(defsyntax scheme-define-syntax "(define-syntax name (syntax-rules …))"
  "Defines a macro."
  [name transformer]
  `(define-macro* ~(name-in name) ~(transformer-in transformer)))

(defsyntax scheme-define-syntax-rule "(define-syntax-rule (name pattern…) template)"
  "Defines a macro of one rule."
  [pattern template]
  (when-not (pair? pattern)
    (expected-form pattern "a pattern such as (name operand…)"))
  `(scheme-define-syntax ~(.-car pattern) (scheme-syntax-rules ~nil (~pattern ~template))))

(defsyntax scheme-let-syntax "(let-syntax ((name (syntax-rules …))…) body…)"
  "Binds macros around the body."
  [bindings & body]
  `(macrolet* ~(.flat (macro-bindings-in bindings)) ~(body-of body)))

(defsyntax scheme-letrec-syntax "(letrec-syntax ((name (syntax-rules …))…) body…)"
  "Binds macros around the body. Their templates can use each other."
  [bindings & body]
  `(body* ~@(map (fn [pair] `(define-macro* ~@pair)) (macro-bindings-in bindings))
          ~(body-of body)))

(defsyntax ^:relays scheme-syntax-error "(syntax-error message irritant…)"
  "Stops with a compile error. It is for the templates of rules that match a misuse."
  [message & irritants]
  (syntax-error &form (.join (into [(str message)] (map shown-value irritants)) " ")))

(defn- with-dotted-rest
  "(a . more) for the (a &rest more) or (a &body more) of other Lisps."
  [formals]
  (cond (not (pair? formals)) formals
        (or (headed-by? formals "&rest") (headed-by? formals "&body"))
        (second (parts-in formals "one name after &rest" 2 2))
        :else (pair-cons (.-car formals) (with-dotted-rest (.-cdr formals)))))

(defsyntax scheme-defmacro "(defmacro name (parameter…) body…)"
  "Defines a macro whose body computes a form from the operands. The names that it binds can
  capture those of the call, so make them with gensym."
  [name formals & body]
  `(define-macro* ~(name-in name)
     (fn* ~@(lambda-clause (pair-cons (gensym "form") (with-dotted-rest formals)) body))))

(defsyntax scheme-define-macro
  ["(define-macro (name parameter…) body…)" "(define-macro name procedure)"]
  "Like defmacro, but written as define is."
  [target form & forms]
  (cond (pair? target) `(scheme-defmacro ~(.-car target) ~(.-cdr target) ~form ~@forms)
        forms (syntax-error &form "expected one procedure")
        :else `(define-macro* ~(name-in target)
                 (let* [expand# ~form]
                   (fn* [_# & operands#] (expand# (spread* operands#)))))))

(export* macroexpand macroexpand-1)
