;; Tests. In a module they are handed to node:test. In a live top level, and where there is no Node,
;; they wait for `run-tests`.

(ns clojure.test
  (:require ["osier/runtime/printing.js" :as printing]
            ["osier/runtime/test-runner.js" :as runner]))

;;; Running one test

;; The test that is running: its failures so far, and the `testing` descriptions around it.
(def ^:private running nil)

(defn- new-suite
  "Fixtures, and the tests that wait for `run-tests`, each of which gives its failures."
  []
  {:each [] :once [] :waiting (js/Map.)})

;; Evaluators share no tests, so each live top level has a suite. Modules have one between them.
(def ^:private suites (js/WeakMap.))

(defn- suite-of [top-level]
  (let [owner (or top-level suites)]
    (when-not (.has suites owner)
      (.set suites owner (new-suite)))
    (.get suites owner)))

(defn- suite-form [call]
  `(suite-of ~(when (.-live (.site (current-expansion "clojure.test") call)) `(top-level*))))

(defn- promise? [x]
  (fn? (optional-member* x "then")))

(defn- attempt
  "Calls f and then done, with what f threw in a vector or else with nil. Waits if f's result must."
  [f done]
  (let [outcome (try {:value (f)} (catch :default e {:thrown [e]}))
        value (:value outcome)]
    (if (promise? value)
      (.then value (fn [_] (done nil)) (fn [e] (done [e])))
      (done (:thrown outcome)))))

(defn- and-then [value f]
  (if (promise? value) (.then value f) (f value)))

(defn- rethrowing
  "Like try and finally, for an f and a cleanup that may give promises."
  [f cleanup]
  (attempt f (fn [thrown] (and-then (cleanup) (fn [_] (when thrown (throw (first thrown))))))))

(defn- call-hook [fixture key]
  (when-let [hook (get fixture key)]
    (hook)))

(defn- wrap-in-fixture [body fixture]
  (if (fn? fixture)
    (fn []
      ;; A fixture need not return the test's promise, so it is kept here.
      (let [started []]
        (and-then (fixture (fn [] (.push started (body)) (peek started)))
                  (fn [_] (peek started)))))
    (fn []
      (and-then (call-hook fixture :before)
                (fn [_] (rethrowing body #(call-hook fixture :after)))))))

(defn- describe-thrown [e]
  (if (instance? js/Error e)
    (let [frames (.filter (.split (str (.-stack e)) "\n")
                          #(re-find #"(?i)^ +at .*\.(lisp|cl|scm|sld|mal):\d" %))]
      (.join (.concat [(str e)] (.slice frames 0 8)) "\n"))
    (pr-str e)))

(defn- run-test
  "Runs body inside the fixtures. Gives the texts of its failures, or a promise of them."
  [suite place body]
  (let [test {:failures [] :contexts []}]
    (set! running test)
    (attempt (reduce wrap-in-fixture body (reverse (:each suite)))
             (fn [thrown]
               (set! running nil)
               (when thrown
                 (.push (:failures test)
                        (str place ": the test threw\n  " (describe-thrown (first thrown)))))
               (:failures test)))))

;;; Handing tests over

(defn- place-text [url file line]
  (str (runner/pathOf url file) ":" line))

(defn- site-operands
  "Code for the module's URL, and then the file and the line where form was written."
  [form]
  (let [{:keys [file line live]} (.site (current-expansion "clojure.test") form)]
    [(when-not live `(member* import-meta "url")) file line]))

(defn- report-failures
  "Runs a test and prints its failures. Gives whether it passed, or a promise of that."
  [name run]
  (and-then (run)
            (fn [failures]
              (doseq [failure failures]
                (println (str "FAIL in " name "\n" failure "\n")))
              (empty? failures))))

(defn- add-test
  "Gives a function that runs the test by itself."
  [suite name url file line body]
  (let [run #(run-test suite (place-text url file line) body)]
    (if (and url (runner/testRunner))
      (runner/addTest name (runner/pathOf url file) line run)
      (.set (:waiting suite) name run))
    #(report-failures name run)))

(defn- awaits? [body]
  (some #(or (= % 'await) (= % 'js-await) (= % 'for-await)) (tree-seq coll? seq body)))

(defmacro deftest
  "Defines a test, which fails if an `is` in it does or if it throws. Its body may await.
  name becomes a function that runs it."
  [name & body]
  (when-not (symbol? name)
    (syntax-error name "expected the test's name"))
  (let [head (if (or (:async (meta name)) (awaits? body)) (annotate `fn {:async true}) `fn)]
    `(do (def ~(vary-meta name dissoc :async)
           (add-test ~(suite-form &form) ~(str name) ~@(site-operands &form) (~head [] ~@body)))
         nil)))

(defmacro async
  "As the last form of a test, makes it last until the function bound to done has been called."
  [done & body]
  `(js/Promise. (fn [~done] ~@body)))

(defn- set-fixtures [suite kind added]
  (cond (not (or (= kind :each) (= kind :once)))
        (throw (js/TypeError. "use-fixtures expects :each or :once"))

        (and (= kind :once) (some fn? added))
        (throw (js/TypeError. "a :once fixture is a map of :before and :after")))
  (aset suite kind added)
  (when (and (= kind :once) (runner/isUnderRunner))
    (doseq [fixture added]
      (.before (runner/testRunner) #(call-hook fixture :before))
      (.after (runner/testRunner) #(call-hook fixture :after))))
  nil)

(defmacro use-fixtures
  "Runs code around :each test, or :once around them all. A fixture is a map of :before and :after
  functions, or for :each a function that is given the test to call."
  [kind & fixtures]
  `(set-fixtures ~(suite-form &form) ~kind ~(vec fixtures)))

(defn- run-waiting [tests failed]
  (if-let [[name run] (first tests)]
    (and-then (report-failures name run)
              (fn [passed?] (run-waiting (rest tests) (if passed? failed (inc failed)))))
    failed))

(defn- run-suite [suite]
  (let [tests (vec (:waiting suite))
        counts {:test (count tests) :fail 0}
        run-all #(and-then (run-waiting tests 0) (fn [failed] (aset counts :fail failed)))]
    (when (seq tests)
      (and-then ((reduce wrap-in-fixture run-all (reverse (:once suite))))
                (fn [_] counts)))))

(defmacro run-tests
  "In the REPL, runs the tests defined so far and gives {:test n, :fail n}, or a promise of that if
  one awaits. In a file it is not needed, since node:test runs them."
  [& _]
  `(run-suite ~(suite-form &form)))

;;; Assertions

(defn- enter-context [description]
  (some-> running :contexts (.push description)))

(defn- leave-context []
  (some-> running :contexts .pop))

(defmacro testing
  "Evaluates the body, and adds description to the report of any failure in it."
  [description & body]
  `(do (enter-context ~description)
       (try ~@body (finally (leave-context)))))

(defn- fail-check
  "Records a failure and gives false. Outside any test it is printed, and fails a run of tests."
  [place text message expected actual]
  (let [heading (remove nil? [(some-> running :contexts not-empty (.join " ")) message])
        report (str place ": " text
                    (apply str (map #(str "\n  " %) heading))
                    "\n  expected: " expected
                    "\n    actual: " actual)]
    (cond running (.push (:failures running) report)
          (runner/isUnderRunner) (throw (js/Error. report))
          :else (println report))
    false))

(defn- show [value]
  (printing/printValue value true 100))

(defn- check-equal [fail values]
  (or (apply = values)
      (fail (show (first values)) (.join (mapv show (rest values)) " "))))

(defn- check-call [fail name result values]
  (or result
      (fail "a true value" (str (show result) " from " (show (cons name values))))))

(defn- check-thrown [fail class pattern e]
  (let [message (if (instance? js/Error e) (.-message e) (str e))]
    (if (and (or (nil? class) (instance? class e)) (or (nil? pattern) (re-find pattern message)))
      e
      (fail (describe-thrown e)))))

(defn- function-call? [form]
  (and (seq? form)
       (symbol? (first form))
       (= (some-> (resolve-name (first form)) .-kind) "variable")))

(defn- thrown-check [fail form]
  (let [[head class & more] form
        [pattern body] (if (= head 'thrown?) [nil more] [(first more) (rest more)])
        expected (str (if (= class :default) "anything" class) " to be thrown")]
    (when (empty? body)
      (syntax-error form (str "expected an error class, or :default, and then the forms to try")))
    `(let [pattern# ~pattern
           missed# (partial ~fail (str ~expected (some->> pattern# show (str ", matching "))))
           outcome# (try {:value (do ~@body)} (catch :default e# {:thrown [e#]}))]
       (if-let [[e#] (:thrown outcome#)]
         (check-thrown missed# ~(when-not (= class :default) class) pattern# e#)
         (missed# (str "nothing was thrown, and the value was " (show (:value outcome#))))))))

(defn- check-form [fail form]
  (let [head (when (seq? form) (first form))]
    (cond (or (= head 'thrown?) (= head 'thrown-with-msg?)) (thrown-check fail form)
          (and (= head '=) (> (count form) 2)) `(check-equal ~fail ~(vec (rest form)))
          (function-call? form) (let [names (mapv (fn [_] (gensym "value")) (rest form))]
                                  `(let ~(vec (interleave names (rest form)))
                                     (check-call ~fail '~head (~head ~@names) ~names)))
          :else `(let [value# ~form] (or value# (~fail "a true value" (show value#)))))))

(defn- assertion [where form message]
  (let [fail (gensym "fail")]
    `(let [~fail (partial fail-check
                          (place-text ~@(site-operands where))
                          ~(pr-str form)
                          ~message)]
       (try ~(check-form fail form)
            (catch :default e# (~fail "no error" (describe-thrown e#)))))))

(defmacro is
  "Checks that form is true, and if not records a failure and goes on. It knows (= expected actual),
  (thrown? class & body) and (thrown-with-msg? class pattern & body)."
  ([form] (assertion &form form nil))
  ([form message] (assertion &form form message)))

(defn- substitute [values form]
  (cond (symbol? form) (get values form form)
        (seq? form) (apply list (map #(substitute values %) form))
        (map? form) (into (empty form) (map #(substitute values %) (vec form)))
        (coll? form) (into (empty form) (map #(substitute values %) form))
        :else form))

(defmacro are
  "Checks expression for each row of values: (are [x y] (= x y) 2 (+ 1 1) 4 (* 2 2))."
  [names expression & values]
  (when-not (and (vector? names) (seq names) (zero? (mod (count values) (count names))))
    (syntax-error &form "expected a vector of names, a form, and whole rows of values"))
  `(do ~@(for [row (partition (count names) values)]
           (assertion (or (some #(when (coll? %) %) row) &form)
                      (substitute (zipmap names row) expression)
                      nil))))
