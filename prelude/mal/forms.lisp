;; mal's other special forms.

(ns mal.forms
  (:require ["osier/runtime/pairs.js" :as pairs]
            ["osier/runtime/seqs.js" :as seqs]
            ["osier/runtime/tail-calls.js" :as tail-calls]))

(export* do if quote new [import-sets import])

(defn- marked-operand [form]
  (when-not (= (count form) 2)
    (syntax-error form (str "`" (first form) "` takes one form")))
  (second form))

(defn- template-code [template]
  (let [items (fn []
                (mapv (fn [item]
                        (if (call-to? 'splice-unquote item)
                          `(spread* (seqs/items ~(marked-operand item) "splice-unquote"))
                          (template-code item)))
                      template))]
    (cond (call-to? 'unquote template) (marked-operand template)
          (seq? template) `(pairs/listOf ~(items))
          (vector? template) (items)
          :else `'~template)))

(defmacro mal-quasiquote
  "Gives template as data, but with the value of each ~form, and the items of each ~@form."
  {:as quasiquote}
  [template]
  (template-code template))

(defn- cond-step [& clauses]
  (let [[test result & more] clauses]
    (when (odd? (count clauses))
      (throw "odd number of forms to cond"))
    (when (seq clauses)
      (list 'if test result (cons 'cond more)))))

(def ^:private cond-macro (macro-of cond-step))

(defmacro mal-cond
  "Takes tests and results in turn, and gives the result after the first true test, or nil."
  {:as cond :identifier true :maybe-macro true}
  [& clauses]
  (cond (symbol? &form) `cond-macro
        (odd? (count clauses)) (syntax-error (last clauses) "this test needs a result")
        :else `(if* ~@clauses)))

(defn- caught-value
  "What a handler sees: the message of a JavaScript error, and anything else as it was thrown."
  [thrown]
  (tail-calls/abandonTailCall)
  (if (instance? js/Error thrown) (.-message thrown) thrown))

(defmacro mal-try
  "(try* form (catch* name handler)) gives the value of form, or if that throws, the value of
  handler with name bound to what was thrown."
  {:as try*}
  ([form] form)
  ([form clause]
   (when-not (and (call-to? 'catch* clause) (= (count clause) 3) (symbol? (second clause)))
     (syntax-error clause "expected (catch* name handler)"))
   (let [[_ name handler] clause]
     `(try* ~form [thrown# (let* [~name (caught-value thrown#)] (environment [] ~handler))]))))
