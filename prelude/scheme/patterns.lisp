;; The patterns of `syntax-rules`.
;;
;; A pattern becomes a function of a form and an array of slots. It says whether the form matches,
;; and leaves what each pattern variable matched in its slot: under an ellipsis, an array.
;;
;; `rule` holds the macro's :literals, :ellipsis and :home, a Map of the pattern's :variables, and
;; the array of the :slots that have been given out.

(ns scheme.patterns
  (:require ["osier/runtime/templates.js" :as templates]))

(defn- literal? [rule form]
  (.includes (:literals rule) form))

(defn- ellipsis? [rule form]
  (and (symbol? form)
       (not (literal? rule form))
       (if (:ellipsis rule) (op* "===" form (:ellipsis rule)) (= (.-name form) "..."))))

(defn- before-ellipsis? [rule pair]
  (and (pair? (.-cdr pair)) (ellipsis? rule (.-car (.-cdr pair)))))

(defn- new-slot! [rule]
  (dec (.push (:slots rule) nil)))

(defn- as-pairs
  "`form`, as pairs if it is another kind of seq, such as a macro of the default language makes."
  [form]
  (if (and (seq? form) (not (pair? form))) (array->list (vec form)) form))

(defn- pair-count [form]
  (loop [more form size 0]
    (if (pair? more) (recur (as-pairs (.-cdr more)) (inc size)) size)))

(defn- name-matcher [rule name depth]
  (cond (literal? rule name) (fn [form _] (means? form (templates/rename name (:home rule))))
        (ellipsis? rule name) (syntax-error name "an ellipsis must follow a pattern in a list")
        (= (.-name name) "_") (fn [_ _] true)
        (.has (:variables rule) name) (syntax-error name (str "`" name "` is in the pattern twice"))
        :else (let [slot (new-slot! rule)]
                (.set (:variables rule) name {:slot slot :depth depth})
                (fn [form slots] (aset slots slot form) true))))

(defn- repetition-matcher
  "Matches (item ... . after)."
  [rule item after depth]
  (loop [more after]
    (when (pair? more)
      (when (ellipsis? rule (.-car more))
        (syntax-error (.-car more) "a list in a pattern can have only one ellipsis"))
      (recur (.-cdr more))))
  (let [first-slot (count (:slots rule))
        match-item (pattern-matcher rule item (inc depth))
        own-slots (range first-slot (count (:slots rule)))
        match-after (pattern-matcher rule after depth)]
    (fn [form slots]
      (let [matched (mapv (fn [_] []) own-slots)]
        (loop [more (as-pairs form)
               left (- (pair-count more) (pair-count after))]
          (cond (<= left 0)
                (do (.forEach own-slots (fn [slot index] (aset slots slot (aget matched index))))
                    (match-after more slots))

                (match-item (.-car more) slots)
                (do (.forEach own-slots
                              (fn [slot index] (.push (aget matched index) (aget slots slot))))
                    (recur (as-pairs (.-cdr more)) (dec left)))

                :else false))))))

(defn- pattern-matcher
  "`depth` counts the ellipses that `pattern` is under."
  [rule pattern depth]
  (cond (symbol? pattern) (name-matcher rule pattern depth)

        (array? pattern)
        (let [match-items (pattern-matcher rule (array->list pattern) depth)]
          (fn [form slots] (and (array? form) (match-items (array->list form) slots))))

        (not (pair? pattern)) (fn [form _] (scheme-equal? pattern (as-pairs form)))

        (before-ellipsis? rule pattern)
        (repetition-matcher rule (.-car pattern) (.-cdr (.-cdr pattern)) depth)

        :else
        (let [match-car (pattern-matcher rule (.-car pattern) depth)
              match-cdr (pattern-matcher rule (.-cdr pattern) depth)]
          (fn [form slots]
            (let [pair (as-pairs form)]
              (and (pair? pair) (match-car (.-car pair) slots) (match-cdr (.-cdr pair) slots)))))))
