;; The clauses of loop that do something in each round, and the macro itself.

(ns classic.loop)

(def ^:private rounds-block (symbol "loop rounds"))

(defn- take-compound-forms [plan word]
  (let [forms (collecting forms
                (while (seq? (first (:tokens plan)))
                  (.push forms (.shift (:tokens plan)))))]
    (if (empty? forms) (unexpected plan (str "a compound form after `" word "`")) forms)))

;;; Accumulation

(defn- accumulator
  "The variables that gather into `name`, or with nil into the loop's own value. `kind` is :list,
  :total or :extreme. A list is built at its :end, behind a dummy :head."
  [plan name kind]
  (let [known (first (filter (fn [one] (= (:name one) name)) (:accumulators plan)))]
    (cond (nil? known)
          (let [head (when (= kind :list) (bind! plan (fresh "head") `(new Pair nil nil)))
                end (when head (bind! plan (fresh "end") head))
                variable (when (or name (not head))
                           (bind! plan (or name (fresh kind)) (when (= kind :total) 0)))
                made {:name name :kind kind :head head :end end :variable variable}]
            (.push (:accumulators plan) made)
            (when-not name (set! (.-result plan) (or variable `(.-cdr ~head))))
            made)

          (= (:kind known) kind) known
          :else (loop-error plan "cannot gather different kinds of result in one place"))))

(defn- attach
  "Puts `list` after the cons `end`, and gives the last cons."
  [end list]
  (set! (.-cdr end) list)
  (cl-last end))

(defn- list-accumulation [plan name verb value]
  (let [{:keys [head end variable]} (accumulator plan name :list)]
    `(do ~(case verb
            "collect" `(add-item! ~end ~value)
            "append" `(let* [list# (copy-list ~value)] (set! ~end (attach ~end list#)))
            "nconc" `(let* [list# ~value] (set! ~end (attach ~end list#))))
         ~@(when variable [`(set! ~variable (.-cdr ~head))]))))

(defn- accumulation [plan verb value]
  (let [name (when (take-word plan "into")
               (check-name (take-form plan "into") "a variable" (:form plan)))]
    (skip-type plan)
    (case verb
      ("collect" "append" "nconc") (list-accumulation plan name verb value)
      "sum" (let [total (:variable (accumulator plan name :total))]
              `(set! ~total (number-add ~total ~value)))
      "count" (let [total (:variable (accumulator plan name :total))]
                `(when ~value (set! ~total (number-add ~total 1))))
      (let [{:keys [variable]} (accumulator plan name :extreme)
            best (if (= verb "maximize") `number-max `number-min)]
        (when-not name (set! (.-result plan) `(or ~variable 0)))
        `(let* [value# ~value]
           (set! ~variable (~best (or ~variable value#) value#)))))))

;;; Clauses

(defn- leaving [plan value]
  `(return-from ~(:name plan) ~value))

(defn- take-conditional [plan word]
  (let [test (take-form plan word)
        it (when (some (fn [token] (named? token "it")) (:tokens plan)) (fresh "it"))
        branch (fn []
                 `(do ~@(collecting forms
                          (loop []
                            (.push forms (take-action plan it))
                            (when (take-word plan "and") (recur))))))
        then (branch)
        else (when (take-word plan "else") (branch))]
    (take-word plan "end")
    `(let* ~(if it [it test] [])
       (if ~(or it test) ~@(if (= word "unless") [else then] [then else])))))

(defn- take-action
  "The form for a clause that may follow a conditional, whose test is in the variable `it`."
  [plan it]
  (let [word (next-word plan)
        operand (fn [] (if (and it (take-word plan "it")) it (take-form plan word)))
        verb (case word
               ("collect" "collecting") "collect"
               ("append" "appending") "append"
               ("nconc" "nconcing") "nconc"
               ("sum" "summing") "sum"
               ("count" "counting") "count"
               ("maximize" "maximizing") "maximize"
               ("minimize" "minimizing") "minimize"
               nil)]
    (cond verb (do (take-word plan word) (accumulation plan verb (operand)))
          (take-word plan "do" "doing") `(do ~@(take-compound-forms plan word))
          (take-word plan "return") (leaving plan (operand))
          (take-word plan "if" "when" "unless") (take-conditional plan word)
          :else (unexpected plan "a clause, such as `for`, `do` or `collect`"))))

(defn- test-form [plan word]
  (let [test (take-form plan word)]
    (when (or (= word "always") (= word "never"))
      (set! (.-result plan) true))
    (case word
      "while" (finish-unless test)
      "until" (finish-unless `(not ~test))
      "always" `(if ~test nil ~(leaving plan nil))
      "never" `(when ~test ~(leaving plan nil))
      "thereis" (let [found (fresh "found")]
                  `(let* [~found ~test] (when ~found ~(leaving plan found)))))))

(defn- take-clause! [plan]
  (let [word (take-word plan "for" "as" "with" "repeat" "initially" "finally"
                        "while" "until" "always" "never" "thereis")]
    (case word
      ("for" "as") (add-for! plan word)
      "with" (add-with! plan)
      "repeat" (add-repeat! plan)
      ("initially" "finally") (.push (get plan word) `(do ~@(take-compound-forms plan word)))
      nil (.push (:body plan) (take-action plan nil))
      (.push (:body plan) (test-form plan word)))))

(defn- round-form
  "The `parts` of a round, each inside the tests before it."
  [parts]
  (.reduceRight parts
                (fn [later part]
                  (if (object? part)
                    `(if ~(:test part) ~later ~(:otherwise part))
                    `(do ~part ~later)))
                `(recur)))

(defn- extended-loop [form tokens]
  (let [plan {:form form :tokens tokens :name nil :first nil :result nil
              :bindings [] :body [] :steps [] :initially [] :finally [] :accumulators []}]
    (when (take-word plan "named")
      (set! (.-name plan) (take-form plan "named")))
    (while (seq tokens)
      (take-clause! plan))
    (let [{:keys [name bindings initially body steps first finally result]} plan
          parts (concat body steps (when first [`(set! ~first false)]))
          rounds `(block* ~rounds-block (loop* [] ~(round-form parts)))]
      `(block ~name
         ~(bind-in-turn bindings {:forms (concat initially [rounds] finally [result])})))))

(defsyntax cl-loop
  "Repeats its forms until one leaves, or follows clauses: named, with, for (in, on, across, =,
  then, from, to, below, above, downto, by, being the hash-keys), repeat, while, until, always,
  never, thereis, do, return, collect, append, nconc, sum, count, maximize, minimize, into, if,
  when, unless, else, end, and, it, initially and finally."
  [& clauses]
  (if (every? seq? clauses)
    `(block nil (loop* [] ~@clauses (recur)))
    (extended-loop &form (vec clauses))))

(defsyntax loop-finish "Ends the innermost loop, as if it had run out." []
  `(exit* ~rounds-block nil))
