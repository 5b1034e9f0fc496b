;; The iteration forms other than loop.

(ns classic.iteration)

(defn- statements-form
  "The body of a loop, in which atoms are tags for go."
  [forms]
  (if (some tag? forms) `(tagbody ~@forms) `(do ~@forms)))

(defsyntax dolist "Evaluates the body for each item of a list: (dolist (name list result?) form…)."
  [specification & body]
  (let [[name items result] (sized-items specification 2 3 "(name list result?)")
        name (check-name name "a variable" specification)
        body (parse-body body)
        more (fresh "rest")]
    `(block nil
       (loop* [~more ~items]
         (if (pair? ~more)
           (do ~(bind-in-turn [[name `(.-car ~more)]]
                              (assoc body :forms [(statements-form (:forms body))]))
               (recur (.-cdr ~more)))
           (end-of-list ~more "dolist")))
       ~(when result (bind-in-turn [[name nil]] {:forms [result]})))))

(defsyntax cl-dotimes
  "Evaluates the body for 0 up to a count: (dotimes (name count result?) form…)."
  [specification & body]
  (let [[name count result] (sized-items specification 2 3 "(name count result?)")
        body (parse-body body)
        limit (fresh "limit")]
    `(block nil
       ~(bind-in-turn [[limit `(check-number ~count "dotimes")]
                       [(check-name name "a variable" specification) 0]]
                      (assoc body
                             :forms [`(while (number<? ~name ~limit)
                                        ~(statements-form (:forms body))
                                        (set! ~name (+ ~name 1)))
                                     result])))))

(defn- do-form [specifications ending body arrange assign]
  (let [variables (for [specification (form-items specifications "a list of variables")]
                    (if (seq? specification)
                      (sized-items specification 1 3 "(name initial step)")
                      [specification]))
        [test & results] (sized-items ending 1 js/Infinity "(test result…)")
        body (parse-body body)
        steps (mapcat (fn [[name _ step :as parts]] (when (== (count parts) 3) [name step]))
                      variables)]
    `(block nil
       ~(bind-in-turn (arrange (for [[name initial] variables]
                                 [(check-name name "a variable" specifications) initial]))
                      (assoc body
                             :forms [`(while (not ~test)
                                        ~(statements-form (:forms body))
                                        (~assign ~@steps))
                                     `(do ~@results)])))))

(defsyntax cl-do
  "Binds each (name initial step), and until the test of (test result…) holds, evaluates the body
  and then gives all the variables their next values at once."
  [variables ending & body]
  (do-form variables ending body in-parallel `psetf))

(defsyntax do* "Like do, but the variables get their values in turn." [variables ending & body]
  (do-form variables ending body identity `setf))

(defn- prog-form [pairs body]
  (let [body (parse-body body)]
    `(block nil ~(bind-in-turn pairs (assoc body :forms [`(tagbody ~@(:forms body))])))))

(defsyntax prog "A let around a tagbody, inside a block called nil." [bindings & body]
  (prog-form (in-parallel (parse-bindings bindings)) body))

(defsyntax prog* "Like prog, with let*." [bindings & body]
  (prog-form (parse-bindings bindings) body))

(defsyntax cl-while "Evaluates the body as long as test is true." [test & body]
  `(block nil (while ~test ~@body)))
