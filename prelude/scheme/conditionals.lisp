;; Conditionals. Only #f is false, while the kernel counts the empty list as false too, so each test
;; goes through `true-value?`.

(ns scheme.conditionals)

(export* quote set! [do begin] [pair-template* quasiquote] unquote unquote-splicing
         new await import-async)

(defmacro ^:private as-test
  "`form` as a test for the kernel. The value of an `and` or an `or` need not be kept there."
  [form]
  (let [tests (fn [] (map (fn [part] `(as-test ~part)) (.slice (parts-in form "a list") 1)))]
    (cond (starts-with? form `scheme-and) `(and ~@(tests))
          (starts-with? form `scheme-or) `(or ~@(tests))
          :else `(true-value? ~form))))

(defsyntax scheme-if "(if test then else?)"
  "Evaluates then unless test is #f, and otherwise else."
  ([test then] `(if (as-test ~test) ~then (unspecified)))
  ([test then else] `(if (as-test ~test) ~then ~else)))

(defsyntax scheme-when "(when test body…)"
  "Evaluates the body unless test is #f."
  [test form & forms]
  `(if (as-test ~test) (body* ~form ~@forms) (unspecified)))

(defsyntax scheme-unless "(unless test body…)"
  "Evaluates the body if test is #f."
  [test form & forms]
  `(if (not (as-test ~test)) (body* ~form ~@forms) (unspecified)))

(defsyntax scheme-and "(and test…)"
  "Gives #f if a test does, and otherwise the value of the last. (and) is #t."
  [& tests]
  (if tests
    (connective (fn [a b] `(if (as-test ~a) ~b false)) (vec tests))
    true))

(defsyntax scheme-or "(or test…)"
  "Gives the first value that is not #f. (or) is #f."
  [& tests]
  (if tests
    (connective (fn [a b] `(let* [value# ~a] (if (true-value? value#) value# ~b))) (vec tests))
    false))

(defn- clauses-in
  "The parts of each clause of a `cond` or the like, of which only the last may start with else."
  [clauses what least]
  (let [all (vec clauses)]
    (doseq [clause (butlast all)]
      (when (starts-with? clause `else)
        (syntax-error clause "an else clause must come last")))
    (mapv (fn [clause] (parts-in clause what least ##Inf)) all)))

(defn- receiver-in
  "The receiver of a clause such as (test => receiver), in a vector, or nil."
  [[_ arrow & more :as clause]]
  (when (means? arrow `=>)
    (if (= (count more) 1)
      (vec more)
      (syntax-error arrow "expected one procedure after =>"))))

(defn- cond-form
  "A chain of tests for the clauses of a `cond`. `result` wraps the form that a clause gives."
  [clauses result otherwise]
  (let [add-clause
        (fn [chain [test & body :as clause]]
          (let [receiver (receiver-in clause)
                value (gensym "value")]
            (cond (means? test `else) (list (result (body-of body)))
                  (and body (not receiver)) (list* `(as-test ~test) (result `(body* ~@body)) chain)
                  :else (list `(let* [~value ~test]
                                 (if* (true-value? ~value)
                                      ~(result (if receiver `(~@receiver ~value) value))
                                      ~@chain))))))]
    `(if* ~@(.reduceRight (clauses-in clauses "a clause such as (test result…)" 1)
                          (fn [chain clause] (add-clause chain clause))
                          (list otherwise)))))

(defsyntax scheme-cond "(cond (test result…)… (test => receiver)… (else result…)?)"
  "Evaluates the first clause whose test is not #f."
  [clause & clauses]
  (cond-form (cons clause clauses) identity `(unspecified)))

(defsyntax scheme-case "(case key ((datum…) result…)… (else result…)?)"
  "Evaluates the first clause that lists a datum that is eqv? to key."
  [key clause & more]
  (let [value (gensym "key")
        clauses (clauses-in (cons clause more) "a clause such as ((datum…) result…)" 2)
        arm (fn [[data & body :as clause]]
              (let [receiver (receiver-in clause)
                    result (if receiver `(~@receiver ~value) `(body* ~@body))]
                (if (means? data `else)
                  [result]
                  [(parts-in data "a list of data") result])))]
    `(let* [~value ~key]
       (case* ~value
         ~@(mapcat arm clauses)
         ~@(when-not (means? (first (peek clauses)) `else) [`(unspecified)])))))

(defsyntax scheme-assert "(assert test)"
  "Raises an error that shows test if its value is #f."
  [test & irritants]
  `(scheme-or ~test (error "assertion failed:" (quote ~test) ~@irritants)))
