;; The syntax of escapes, exceptions, parameters and promises.

(ns scheme.control-syntax)

(defn- only-called?
  "Whether `form` uses the symbol `name` only as in (name value), and seems to make no procedure."
  [name form]
  (let [plain? (fn [part]
                 (not (or (= part name)
                          (own-macro? part)
                          (.test #"lambda|^define|delay|^cons-stream$" (.-name part)))))]
    (loop [more (if (and (pair? form) (= (.-car form) name) (= (proper-length form) 2))
                  (.-cdr form)
                  form)]
      (if (pair? more)
        (and (only-called? name (.-car more)) (recur (.-cdr more)))
        (not (some-symbol? (complement plain?) more))))))

(defn- escape-block
  "A block for (lambda (k) body…) if k is only called, so that each call is a jump. Otherwise nil."
  [receiver]
  (when (and (starts-with? receiver `scheme-lambda) (>= (proper-length receiver) 3))
    (let [[_ formals & body] receiver
          name (when (= (proper-length formals) 1) (.-car formals))]
      (when (and (symbol? name) (every? (fn [form] (only-called? name form)) body))
        `(block* ~name
           (macrolet* [~name (fn* [call# value#] (escape-form call# value#))]
             (body* ~@body)))))))

(defn- escape-form [call value]
  `(exit* ~(.-car call) ~value))

(defsyntax ^{:as [call/cc call-with-current-continuation call-with-escape-continuation call/ec]
             :identifier true}
  scheme-call-cc "(call/cc receiver)"
  "Calls receiver with a procedure that returns its arguments from this call. That works only until
  this call has returned: a continuation can escape, but cannot be re-entered."
  [& operands]
  (cond (symbol? &form) `call-with-escape
        (= (count operands) 1) (or (escape-block (first operands)) `(call-with-escape ~@operands))
        :else (syntax-error &form "expected one procedure")))

(defsyntax scheme-guard "(guard (name clause…) body…)"
  "Evaluates the body. If that raises an object, binds name to it and chooses a clause as cond does.
  If none fits, the object is raised again."
  [handling & body]
  (let [[name & clauses] (parts-in handling "(name clause…)" 1 ##Inf)]
    `(call-with-guard
      (fn* [] ~(body-of body))
      (fn* [~(name-in name)] ~(cond-form clauses (fn [result] `(fn* [] ~result)) false)))))

(defsyntax scheme-parameterize "(parameterize ((parameter value)…) body…)"
  "Gives the parameters new values while the body runs."
  [bindings & body]
  (let [pairs (mapv (fn [binding] (parts-in binding "a binding such as (parameter value)" 2 2))
                    (parts-in bindings "a list of bindings"))]
    `(with-parameters ~(mapv first pairs) ~(mapv second pairs) (fn* [] ~(body-of body)))))

(defsyntax scheme-delay "(delay form)"
  "A promise to evaluate form when it is first forced."
  [form]
  `(lazy-promise (fn* [] (kept-promise ~form))))

(defsyntax ^{:as [delay-force lazy]} scheme-delay-force "(delay-force form)"
  "Like (delay (force form)), but a chain of these takes no stack."
  [form]
  `(lazy-promise (fn* [] ~form)))

(defsyntax scheme-cons-stream "(cons-stream first rest)"
  "A pair of first and a promise of rest."
  [head tail]
  `(pair-cons ~head (scheme-delay ~tail)))
