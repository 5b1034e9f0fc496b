;; Infix notation, read by precedence climbing. An operator of the program's own is a definition
;; with a :precedence in its metadata, so it is imported and shadowed like any other name.

(ns core.infix)

(def ^:private built-in-precedences
  {"or" 1 "and" 2 "=" 3 "==" 3 "not=" 3 "<" 3 "<=" 3 ">" 3 ">=" 3 "+" 5 "-" 5 "*" 6 "/" 6 "mod" 6})

(defn- operator-of
  "A map of :precedence and :right if `form` names an operator."
  [form]
  (when (symbol? form)
    (let [{:keys [precedence right]} (:meta (resolve-name form))]
      (when-let [level (or precedence (get built-in-precedences (str form)))]
        {:precedence level :right right}))))

(defn- ordering? [form]
  (and (symbol? form) (contains? #{"<" "<=" ">" ">="} (str form))))

(defn- read-term [form]
  (if (and (seq? form) (seq form) (not (contains? '#{quote quasiquote fn fn*} (first form))))
    (placed-as form (read-expression (into [] form) ##-Inf))
    form))

(defn- read-operand
  "Takes from `tokens` the terms up to the next operator. Several are a call, and so is an operator
  with something after it: `- x`."
  [tokens]
  (let [head (.shift tokens)]
    (if (and (= head '-) (= (first tokens) '-))
      (list head (read-operand tokens))
      (let [size (count (take-while (complement operator-of) tokens))
            operands (mapv read-term (.splice tokens 0 size))]
        (cond (seq operands) `(~(read-term head) ~@operands)
              (operator-of head) (syntax-error head (str "`" head "` needs an operand after it"))
              :else (read-term head))))))

(defn- read-after
  "Takes an operator from `tokens`, and gives the operand to its right."
  [tokens]
  (let [name (.shift tokens)
        {:keys [precedence right]} (operator-of name)]
    (when (or (empty? tokens) (and (operator-of (first tokens)) (not= (first tokens) '-)))
      (syntax-error name (str "`" name "` needs an operand after it")))
    (read-expression tokens precedence right)))

(defn- read-comparison
  "`a < b <= c` compares each operand with the next, and evaluates each once."
  [tokens left]
  (let [name (first tokens)
        right (read-after tokens)]
    (if (ordering? (first tokens))
      (let [[a b] [(gensym "left") (gensym "middle")]]
        `(let [~a ~left ~b ~right] (and (~name ~a ~b) ~(read-comparison tokens b))))
      (list name left right))))

(defn- read-expression
  "Takes from `tokens` all that binds tighter than `floor`, or as tightly if `right?`."
  [tokens floor & [right?]]
  (loop [left (read-operand tokens)]
    (let [name (first tokens)
          precedence (:precedence (operator-of name))]
      (cond (not (and precedence (if right? (>= precedence floor) (> precedence floor)))) left
            (ordering? name) (recur (read-comparison tokens left))
            :else (recur (list name left (read-after tokens)))))))

(defmacro infix
  "Reads operators by precedence: (infix 1 + 2 * f x) is (+ 1 (* 2 (f x))). Lists are groups, and
  terms side by side are a call. `or` is 1, `and` 2, comparisons 3, + and - 5, and * / mod 6."
  [term & more]
  (read-expression (into [term] more) ##-Inf))

(defmacro defoperator
  "Defines name as an operator for infix, which calls f. The precedence is any number, and it groups
  to the left unless :right follows. It is imported like any other definition."
  ([name precedence f] `(defoperator ~name ~precedence ~f :left))
  ([name precedence f side]
   (cond (not (symbol? name)) (syntax-error name "expected the name of the operator")
         (not (js/Number.isFinite precedence)) (syntax-error precedence "expected a precedence")
         (not (contains? #{:left :right} side)) (syntax-error side "expected :left or :right"))
   (let [marked (annotate name {:precedence precedence :right (= side :right)})
         known (when (symbol? f) (resolve-name f))
         ;; `(defoperator quot 6 quot)` hides the very name that it calls.
         target (if (and (= f name) (:builtIn known)) (symbol "clojure.core" (str f)) f)]
     (cond (and (= f name) (not (:builtIn known)))
           (syntax-error name (str "the operator needs a name other than `" f "`"))

           (= (:kind known) "macro")
           `(defmacro ~marked [& operands#] (cons ~(list 'quasiquote target) operands#))

           (and (symbol? f) (not= f name)) `(defn ~marked [a# b#] (~target a# b#))
           :else `(def ~marked ~target)))))
