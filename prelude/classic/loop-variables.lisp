;; The clauses of loop that bind variables and step them.
;;
;; A plan is what is known of a loop so far. It holds the :tokens still to read, the :bindings to
;; make, the :body of each round, the :steps that end a round, and the forms that run :initially
;; and :finally.

(ns classic.loop-variables)

(defn- loop-error {:returns never} [plan message]
  (syntax-error (:form plan) (str "loop " message) "`osier doc loop` lists the clauses"))

(defn- next-word
  "The text of the next token, if that is a symbol or a keyword."
  [{:keys [tokens]}]
  (let [token (first tokens)]
    (when (or (symbol? token) (keywordp token)) (.-name token))))

(defn- take-word
  "Removes the next token and gives its text, if it is one of the `words`."
  [plan & words]
  (when (.includes words (next-word plan))
    (.-name (.shift (:tokens plan)))))

(defn- take-form [plan after]
  (when (empty? (:tokens plan))
    (loop-error plan (str "expects a form after `" after "`")))
  (.shift (:tokens plan)))

(defn- unexpected {:returns never} [plan wanted]
  (loop-error plan (str "expects " wanted ", but "
                        (if (empty? (:tokens plan))
                          "ends"
                          (str "found " (form-text (first (:tokens plan))))))))

(defn- skip-type
  "Removes a declaration of type. True if there was one for numbers."
  [plan]
  (let [type (if (take-word plan "of-type")
               (str (take-form plan "of-type"))
               (take-word plan "fixnum" "float"))]
    (and type (.test #"fixnum|float|integer|number" type))))

(defn- bind! [plan name value]
  (.push (:bindings plan) [name value])
  name)

(defn- hold!
  "A form for the value that `form` has before the loop starts."
  [plan stem form]
  (if (numeric? form) form (bind! plan (fresh stem) form)))

(defn- pattern-parts
  "Gives [name form] for each variable of `pattern`, where the form takes its part of `value`."
  [plan pattern value]
  (cond (nil? pattern) []
        (pair? pattern) (concat (pattern-parts plan (.-car pattern) `(car ~value))
                                (pattern-parts plan (.-cdr pattern) `(cdr ~value)))
        :else [[(check-name pattern "a variable" (:form plan)) value]]))

(defn- destructuring!
  "Binds the variables of `pattern`, and gives the form that sets them from `value`."
  [plan pattern value]
  (let [held (fresh "item")
        parts (pattern-parts plan pattern held)]
    (doseq [[name] parts] (bind! plan name nil))
    `(let* [~held ~value] ~@(for [[name part] parts] `(set! ~name ~part)))))

(defn- finish-unless
  "A part of a round that lets the rest run only if `test` holds. If not, `last-words` end the
  loop."
  ([test] (finish-unless test nil))
  ([test last-words] {:test test :otherwise last-words}))

;;; Each driver gives a map: the form for its :step between rounds, and the parts that :enter one.

(defn- list-driver [plan pattern word]
  (let [more (bind! plan (fresh "rest") (take-form plan word))
        by (when (take-word plan "by") (take-form plan "by"))
        by (if (or (nil? by) (call-to? 'function by)) by (hold! plan "step" by))]
    {:step `(set! ~more ~(if by `(funcall ~by ~more) `(.-cdr ~more)))
     :enter (cond (= word "in") [(finish-unless `(pair? ~more) `(end-of-list ~more "loop"))
                                 (destructuring! plan pattern `(.-car ~more))]
                  (symbol? pattern) [(destructuring! plan pattern more)
                                     (finish-unless `(pair? ~more))]
                  :else [(finish-unless `(pair? ~more)) (destructuring! plan pattern more)])}))

(defn- vector-driver [plan pattern]
  (let [vector (hold! plan "vector" (take-form plan "across"))
        limit (hold! plan "limit" `(length ~vector))
        index (bind! plan (fresh "index") 0)]
    {:step `(set! ~index (+ ~index 1))
     :enter [(finish-unless `(< ~index ~limit))
             (destructuring! plan pattern `(vector-item ~vector ~index))]}))

(defn- table-driver [plan pattern]
  (when-not (take-word plan "the" "each") (unexpected plan "`the` or `each`"))
  (let [kind (or (take-word plan "hash-key" "hash-keys" "hash-value" "hash-values")
                 (unexpected plan "`hash-keys` or `hash-values`"))
        table (take-form plan (or (take-word plan "of" "in") (unexpected plan "`of`")))
        [_ other] (when (take-word plan "using")
                    (sized-items (take-form plan "using")
                                 2
                                 2
                                 "(hash-value name) or (hash-key name)"))
        [key value] (if (.startsWith kind "hash-key") [pattern other] [other pattern])
        entries (hold! plan "entries" `(.entries (entries-of ~table "loop")))
        entry (bind! plan (fresh "entry") nil)]
    {:enter [`(set! ~entry (.-value (.next ~entries)))
             (finish-unless `(some? ~entry))
             (destructuring! plan key `(member* ~entry 0))
             (destructuring! plan value `(member* ~entry 1))]}))

(defn- counting-driver [plan pattern]
  (let [name (if pattern (check-name pattern "a variable" (:form plan)) (fresh "index"))
        given {}
        words []]
    (loop []
      (when-let [word (take-word plan "from" "upfrom" "downfrom" "to" "upto" "downto" "below"
                                 "above" "by")]
        (let [form (take-form plan word)
              role (cond (.endsWith word "from") "start" (= word "by") "step" :else "limit")]
          (when (get given role) (loop-error plan (str "has a second " role " in `" word "`")))
          (aset given role (hold! plan role (if (numeric? form) form `(check-number ~form "loop"))))
          (.push words word)
          (recur))))
    (when (empty? words)
      (unexpected plan "`in`, `on`, `across`, `=`, `being`, `from` or the like"))
    (let [{:keys [start limit step] :or {start 0 step 1}} given
          said? (fn [& some-words] (.some some-words (fn [word] (.includes words word))))
          down (said? "downfrom" "downto" "above")
          within (if (said? "below" "above")
                   (if down `number>? `number<?)
                   (if down `number>=? `number<=?))
          ;; Counting in small steps from a small number never gets as far as bigints.
          small (every? (fn [n] (and (number? n) (< (abs n) 1000))) [start step])]
      (when (and (number? step) (<= step 0)) (loop-error plan "expects a positive step after `by`"))
      (bind! plan name start)
      {:step `(set! ~name (~(if down
                              (if small `- `number-subtract)
                              (if small `+ `number-add)) ~name ~step))
       :enter (when limit [(finish-unless `(~within ~name ~limit))])})))

(defn- first-round
  "The variable that is true during the first round."
  [plan]
  (or (:first plan) (set! (.-first plan) (bind! plan (fresh "first") true))))

(defn- assigning-driver [plan pattern joined]
  (let [initial (take-form plan "=")
        value (if (take-word plan "then")
                `(if ~(first-round plan) ~initial ~(take-form plan "then"))
                initial)
        held (when (or joined (= (next-word plan) "and")) (bind! plan (fresh "next") nil))]
    {:early (when held `(set! ~held ~value))
     :enter [(destructuring! plan pattern (or held value))]}))

(defn- take-driver [plan word joined]
  (let [pattern (take-form plan word)
        _ (skip-type plan)
        preposition (take-word plan "in" "on" "across" "=" "being")]
    (case preposition
      ("in" "on") (list-driver plan pattern preposition)
      "across" (vector-driver plan pattern)
      "=" (assigning-driver plan pattern joined)
      "being" (table-driver plan pattern)
      (counting-driver plan pattern))))

(defn- add-drivers!
  "Adds drivers that were joined by `and`. Their new values are all found before any is given."
  [plan drivers]
  (let [early (keep :early drivers)
        steps (keep :step drivers)
        ;; Nothing comes between the end of a round and the first clause of the next.
        leads (and (empty? (:body plan)) (empty? early))]
    (when leads (set! (.-steps plan) (concat (:steps plan) steps)))
    (.push (:body plan)
           (spread* (concat early
                            (when (and (seq steps) (not leads))
                              [`(if ~(first-round plan) nil (do ~@steps))])
                            (mapcat :enter drivers))))))

(defn- add-for! [plan word]
  (add-drivers! plan (collecting drivers
                       (loop []
                         (.push drivers (take-driver plan word (seq drivers)))
                         (when (take-word plan "and") (recur))))))

(defn- add-repeat! [plan]
  (let [left (bind! plan (fresh "remaining") `(check-number ~(take-form plan "repeat") "loop"))]
    (.push (:body plan) (finish-unless `(> ~left 0)) `(set! ~left (number-subtract ~left 1)))))

(defn- add-with! [plan]
  (let [parts []]
    (loop []
      (let [pattern (take-form plan "with")
            initial (when (skip-type plan) 0)
            value (if (take-word plan "=") (take-form plan "=") initial)]
        (each* [part (pattern-parts plan pattern (hold! plan "value" value))] (.push parts part))
        (when (take-word plan "and") (recur))))
    (doseq [[name value] parts] (bind! plan name value))))
