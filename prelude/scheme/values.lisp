;; Several values at once, parameters, and promises.

(ns scheme.values)

(defclass ^:private Values
  (constructor [this items] (set! (.-items this) items))
  ($print [this print] (.join (mapv (fn [item] (print item)) (.-items this)) " ")))

(defprocedure values "Gives all its arguments to the receiver of call-with-values or let-values."
  {:pure true :inline (fn [value] value)}
  [& items]
  (if (== (.-length items) 1) (aget items 0) (Values. items)))

(defn- values->array {:returns array} [result]
  (if (instance? Values result) (.-items result) [result]))

(defn- receive-values
  "An array of the values of `result`, which must number `size`, or at least that if `more?`."
  {:returns array}
  [result size more?]
  (let [items (values->array result)
        given (.-length items)]
    (if (if more? (>= given size) (== given size))
      items
      (throw (js/TypeError. (str "expected " (when more? "at least ") size
                                 (if (== size 1) " value" " values") ", but got " given))))))

;;; Parameters

(defn- parameter-of
  "A procedure that gives the :value of `cell`, which `with-parameters` changes."
  [cell]
  (let [parameter (fn [] (.-value cell))]
    (set! (.-cell parameter) cell)
    parameter))

(defprocedure make-parameter
  "A procedure that gives value, or what parameterize has put in its place. Each value goes through
  convert first."
  [value :optional convert]
  (let [convert (check-procedure (or-else convert identity) "make-parameter")]
    (parameter-of {:value (convert value) :convert convert})))

(defn- with-parameters [parameters new-values body]
  (let [cells (mapv (fn [parameter]
                      (or (and (fn? parameter) (.-cell parameter))
                          (wrong-type "parameterize" "a parameter" parameter)))
                    parameters)
        inner (.map cells (fn [cell index] (.convert cell (aget new-values index))))
        outer (.map cells (fn [cell] (.-value cell)))
        install! (fn [all]
                   (.forEach cells (fn [cell index] (set! (.-value cell) (aget all index)))))]
    (install! inner)
    (try (body)
         (finally (install! outer)))))

;;; Promises

;; Its state has the :value, or until then a :thunk that gives another promise. Promises that must
;; have the same value come to share one state.
(defclass ^:private Delayed
  (constructor [this thunk value] (set! (.-state this) {:thunk thunk :value value}))
  ($print [_] "#<promise>"))

(defn- lazy-promise {:pure true} [thunk] (Delayed. thunk nil))
(defn- kept-promise {:pure true} [value] (Delayed. nil value))

(defprocedure scheme-promise? "True if x is a promise." {:pure true :returns boolean} [x]
  (instance? Delayed x))

(defprocedure make-promise "A promise of value, or value itself if it is a promise." [value]
  (if (scheme-promise? value) value (kept-promise value)))

(defprocedure scheme-force "The value of a promise, which is computed only once." [promise]
  (cond (not (scheme-promise? promise)) promise
        (nil? (.-thunk (.-state promise))) (.-value (.-state promise))
        :else (let [following (make-promise (.thunk (.-state promise)))
                    state (.-state promise)]
                ;; The thunk may have forced this very promise.
                (when (.-thunk state)
                  (set! (.-thunk state) (.-thunk (.-state following)))
                  (set! (.-value state) (.-value (.-state following)))
                  (set! (.-state following) state))
                (recur promise))))

(defprocedure stream-pair? "True if x is a stream that is not empty." {:returns boolean} [x]
  (and (pair? x) (scheme-promise? (.-cdr x))))

(defprocedure stream-null? "True if x is the empty stream." {:as [stream-null? empty-stream?]} [x]
  (op* "===" x nil))

(defn- check-stream [value operator]
  (if (stream-pair? value) value (wrong-type operator "a stream that is not empty" value)))

(defprocedure stream-car "The first item of a stream." [stream]
  (.-car (check-stream stream "stream-car")))

(defprocedure stream-cdr "The stream of the items after the first." [stream]
  (scheme-force (.-cdr (check-stream stream "stream-cdr"))))
