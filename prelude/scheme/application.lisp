#lang osier tail-calls=all
;; The procedures that end in a proper tail call.

(ns scheme.application)

(defn- apply-in-parts
  "Calls the procedures that are commonly given long lists without filling the stack."
  [procedure arguments]
  (cond (identical? procedure list-of) (array->list arguments)
        (identical? procedure vector) arguments
        (.includes [number-add number-multiply number-max number-min list-append string-append
                    vector-append]
                   procedure)
        (procedure (spread* (mapv (fn [part] (procedure (spread* (vec part))))
                                  (partition-all most-arguments arguments))))
        :else (procedure (spread* arguments))))

(defprocedure scheme-apply
  "Calls procedure with the arguments, the last of which is a list of more."
  [procedure & arguments]
  (check-procedure procedure "apply")
  (do-list [argument (.pop arguments) "apply"] (.push arguments argument))
  (if (> (.-length arguments) most-arguments)
    (apply-in-parts procedure arguments)
    (procedure (spread* arguments))))

(defprocedure call-with-values "Calls consumer with the values that producer gives."
  [producer consumer]
  (check-procedure consumer "call-with-values")
  (consumer (spread* (values->array ((check-procedure producer "call-with-values"))))))

(defn- call-with-guard [body choose]
  (let [outcome (run-guarded body choose)]
    (if (instance? Caught outcome)
      (let [clause (.-clause outcome)] (clause))
      outcome)))
