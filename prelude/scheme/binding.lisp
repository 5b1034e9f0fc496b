;; Procedures, definitions, local variables and loops.

(ns scheme.binding)

(defn- lambda-clause
  "The parameters and body of a clause of `fn*`."
  [formals body]
  (let [{:keys [required rest]} (formals-in formals)
        ;; To the kernel, & marks the rest parameter.
        parameters (mapv (fn [name] (if (= (.-name name) "&") (gensym) name)) required)
        renamed (mapcat (fn [name parameter] (when-not (= name parameter) [name parameter]))
                        required
                        parameters)
        more (gensym "items")]
    `([~@parameters ~@(when rest ['& more])]
      (let* [~@renamed ~@(when rest [rest `(array->list ~more)])]
        ~(body-of body)))))

(defsyntax scheme-lambda ["(lambda (parameter…) body…)" "(lambda (parameter… . rest) body…)"]
  "A procedure. A name after a dot, or in place of the list, gets a list of further arguments."
  [formals & body]
  `(fn* ~@(lambda-clause formals body)))

(defn- reachable-clauses
  "The clauses of a `case-lambda` that no earlier one hides, since the kernel prefers exact fits."
  [clauses]
  (let [counts (js/Set.)
        least-variadic ##Inf
        reachable []]
    (doseq [clause clauses]
      (let [[formals & body] (parts-in clause "a clause such as ((parameter…) body…)" 2 ##Inf)
            {:keys [required rest]} (formals-in formals)
            size (count required)]
        (when (and (< size least-variadic) (or rest (not (.has counts size))))
          (.push reachable (lambda-clause formals body))
          (if rest (set! least-variadic size) (.add counts size)))))
    reachable))

(defsyntax scheme-case-lambda "(case-lambda ((parameter…) body…)…)"
  "A procedure that runs the first clause that fits the number of its arguments."
  [clause & clauses]
  `(fn* ~@(reachable-clauses (cons clause clauses))))

(defsyntax scheme-define ["(define name value)" "(define (name parameter…) body…)"]
  "Defines a variable or a procedure. A string that starts a longer body is its docstring."
  [target & body]
  (let [doc (when (and (string? (first body)) (next body)) (first body))]
    (cond (not (pair? target))
          (if (next body)
            (syntax-error &form (str "expected one value for `" (name-in target) "`"))
            `(define* ~(name-in target) ~(if body (first body) `(unspecified))))

          (pair? (.-car target))
          `(scheme-define ~(.-car target) (scheme-lambda ~(.-cdr target) ~@body))

          :else
          `(define* ~(annotate (name-in (.-car target)) (when doc {:doc doc}))
             (fn* ~@(lambda-clause (.-cdr target) (if doc (rest body) body)))))))

(defn- distinct-bindings [form]
  (let [bindings (bindings-in form)]
    (distinct-names (mapv first bindings))
    bindings))

(defsyntax scheme-let ["(let ((name value)…) body…)" "(let loop ((name value)…) body…)"]
  "Binds the names to the values, all at once, around the body. With a name of its own, the body
  can call that to start again."
  [bindings form & forms]
  (if (symbol? bindings)
    (let [pairs (distinct-bindings form)]
      `((letrec* [~bindings (fn* ~@(lambda-clause (array->list (mapv first pairs)) forms))]
          ~bindings)
        ~@(map second pairs)))
    (let [[held bound] (in-parallel (distinct-bindings bindings))]
      `(let* [~@held ~@bound] (body* ~form ~@forms)))))

(defsyntax scheme-let* "(let* ((name value)…) body…)"
  "Binds each name to its value in turn, around the body."
  [bindings & body]
  `(let* ~(.flat (bindings-in bindings)) ~(body-of body)))

(defsyntax ^{:as [letrec letrec*]} scheme-letrec "(letrec ((name value)…) body…)"
  "Binds each name to its value in turn. The values can refer to all the names."
  [bindings & body]
  `(letrec* ~(.flat (distinct-bindings bindings)) ~(body-of body)))

(defsyntax scheme-do "(do ((name start step?)…) (test result…) body…)"
  "Repeats the body and steps the variables until test is true, and then gives the result."
  [variables ending & body]
  (let [specifications (mapv (fn [form] (parts-in form "(name start) or (name start step)" 2 3))
                             (parts-in variables "a list of variables"))
        [test & results] (parts-in ending "(test result…)" 1 ##Inf)
        _ (distinct-names (mapv first specifications))
        [held bound] (in-parallel (mapv (fn [parts] (.slice parts 0 2)) specifications))]
    `(let* ~held
       (loop* ~bound
         (if (as-test ~test)
           ~(if results `(do ~@results) `(unspecified))
           (do (body* ~@body)
               (recur ~@(map (fn [parts] (nth parts 2 (first parts))) specifications))))))))

(defsyntax scheme-fluid-let "(fluid-let ((name value)…) body…)"
  "Assigns the variables while the body runs, and then restores them."
  [bindings & body]
  `(with-redefs ~(.flat (distinct-bindings bindings)) ~(body-of body)))

;;; Several values

(defn- values-bindings
  "Binds the names of `formals` to the values of `form`. Gives the [name value] pair of the array
  that holds them, and then the pairs of the names."
  [formals form]
  (let [{:keys [required rest]} (formals-in formals)
        all (gensym "values")
        size (count required)]
    [[all `(receive-values ~form ~size ~(some? rest))]
     (concat (map-indexed (fn [index name] [name `(member* ~all ~index)]) required)
             (when rest [[rest `(array->list (.slice ~all ~size))]]))]))

(defn- values-bindings-in [form]
  (mapv (fn [binding]
          (let [[formals value] (parts-in binding "a binding such as ((name…) value)" 2 2)]
            (values-bindings formals value)))
        (parts-in form "a list of bindings")))

(defsyntax scheme-let-values "(let-values (((name…) form)…) body…)"
  "Binds each list of names to the values of its form, all at once, around the body."
  [bindings & body]
  (let [groups (values-bindings-in bindings)
        named (mapcat second groups)]
    (distinct-names (mapv first named))
    `(let* [~@(mapcat first groups) ~@(.flat named)] ~(body-of body))))

(defsyntax scheme-let*-values "(let*-values (((name…) form)…) body…)"
  "Binds each list of names to the values of its form in turn, around the body."
  [bindings & body]
  `(let* ~(mapcat (fn [[all named]] (concat all (.flat named))) (values-bindings-in bindings))
     ~(body-of body)))

(defsyntax scheme-receive "(receive (name…) form body…)"
  "Binds the names to the values of form, around the body."
  [formals form & body]
  `(scheme-let-values ((~formals ~form)) ~@body))

(defsyntax scheme-define-values "(define-values (name…) form)"
  "Defines the names as the values of form."
  [formals form]
  (let [[all named] (values-bindings formals form)]
    `(do ~@(map (fn [pair] `(define* ~@pair)) (cons all named)))))
