;; Raising and handling exceptions, and escaping.
;;
;; A handler runs where the object is raised, so the handlers are kept in a chain of frames. Only
;; the way to a `guard`, or out of the program, is a JavaScript throw. What JavaScript itself throws
;; is raised as soon as it reaches a frame.

(ns scheme.exceptions
  (:require ["osier/runtime/calls.js" :as calls]
            ["osier/runtime/datum-printing.js" :as printing]
            ["osier/runtime/tail-calls.js" :as tail-calls]))

;;; Error objects

;; What `error` was given, by the Error that it made. As properties they would clutter a report.
(def ^:private error-parts (js/WeakMap.))

(defn- make-error [kind message irritants]
  (let [words (mapv (fn [irritant] (printing/printDatum irritant)) irritants)
        made (js/Error. (.join (into [(printing/printDatum message false)] words) " "))]
    (.set error-parts made {:kind kind :message message :irritants (array->list irritants)})
    made))

(defprocedure error-object? "True if x was made by error, or is any JavaScript error."
  {:as [error-object? error?] :returns boolean}
  [x]
  ;; Unlike instanceof, this knows the errors of other realms.
  (or (instance? js/Error x) (= (.call js/Object.prototype.toString x) "[object Error]")))

(defn- parts-of-error [value operator]
  (cond (.has error-parts value) (.get error-parts value)
        (error-object? value) {:message (.-message value) :irritants nil}
        :else (wrong-type operator "an error object" value)))

(defprocedure error-object-message "The message of an error object." [object]
  (:message (parts-of-error object "error-object-message")))

(defprocedure error-object-irritants "A list of the irritants of an error object." [object]
  (:irritants (parts-of-error object "error-object-irritants")))

(defprocedure report-string "The message and the irritants of an error object, as one string."
  {:as "condition/report-string"}
  [object]
  (parts-of-error object "condition/report-string")
  (.-message object))

(defprocedure read-error? "True if x was raised by read." {:returns boolean} [x]
  (= (:kind (.get error-parts x)) :read))

(defprocedure file-error? "True if x was raised for a file that could not be used."
  {:returns boolean}
  [x]
  (= (:kind (.get error-parts x)) :file))

;;; Handlers

;; The innermost frame. It has the :outer one, and a :handler or else the :choose of a guard.
(def ^:private handlers nil)

;; What was last :thrown from here, the :frame that is to catch it, and any :clause chosen already.
(def ^:private in-flight nil)

(defn- throw-to {:returns never} [frame thrown clause]
  (set! in-flight {:frame frame :thrown thrown :clause clause})
  (throw thrown))

(defn- in-flight? [thrown]
  (and (some? in-flight) (js/Object.is thrown (.-thrown in-flight))))

(defn- with-handlers [frame action]
  (let [before handlers]
    (set! handlers frame)
    (set! in-flight nil)
    (try (action)
         (catch :default thrown
           (when (or (instance? calls/BlockExit thrown) (in-flight? thrown))
             (throw thrown))
           (tail-calls/abandonTailCall)
           (raise thrown))
         (finally (set! handlers before)))))

(defn- uncaught [object]
  (if (error-object? object) object (make-error nil "uncaught exception:" [object])))

(defprocedure raise "Passes object to the current handler, which must not return." {:returns never}
  [object]
  (let [frame handlers]
    (cond (nil? frame) (throw-to nil (uncaught object) nil)
          (.-choose frame) (throw-to frame object nil)
          :else (with-handlers (.-outer frame)
                  (fn []
                    (.handler frame object)
                    (error "the handler returned, but raise cannot continue:" object))))))

(defprocedure raise-continuable "Passes object to the current handler, and gives what that returns."
  [object]
  (let [frame handlers]
    (if (nil? frame)
      (raise object)
      (with-handlers (.-outer frame)
        (fn []
          (if (.-handler frame)
            (.handler frame object)
            ;; There is no way back from a guard, so it chooses before the stack unwinds.
            (if-let [clause (.choose frame object)]
              (throw-to frame object clause)
              (raise-continuable object))))))))

(defprocedure error "Raises a new error object." {:returns never} [message & irritants]
  (raise (make-error nil message irritants)))

(defprocedure with-exception-handler "Calls thunk, with handler to receive what it raises."
  [handler thunk]
  (with-handlers {:outer handlers
                  :handler (check-procedure handler "with-exception-handler")
                  :choose nil}
    (check-procedure thunk "with-exception-handler")))

(defclass ^:private Caught
  (constructor [this clause] (set! (.-clause this) clause)))

(defn- run-guarded
  "The value of `body`, or if it raises, a Caught with the thunk that `choose` gives."
  [body choose]
  (let [frame {:outer handlers :handler nil :choose choose}]
    (try (with-handlers frame body)
         (catch :default thrown
           (if (and (in-flight? thrown) (op* "===" (.-frame in-flight) frame))
             (Caught. (or (.-clause in-flight) (choose thrown) (raise thrown)))
             (throw thrown))))))

;;; Escapes

(defn- call-with-escape {:as call-cc} [receiver]
  (let [signal (calls/BlockExit.)
        returned false
        continuation (fn [& results]
                       (when returned
                         (error "cannot re-enter a continuation: call/cc can only escape"))
                       (throw (.with signal (values (spread* results)))))]
    (try ((check-procedure receiver "call/cc") continuation)
         (catch :default thrown
           (if (op* "===" thrown signal) (.-value signal) (throw thrown)))
         (finally (set! returned true)))))

;; The after thunks of the calls of `dynamic-wind` that are under way, outermost first.
(def ^:private pending-afters [])

(defprocedure dynamic-wind "Calls before, thunk and after. after runs however thunk is left."
  [before thunk after]
  (doseq [procedure [before thunk after]] (check-procedure procedure "dynamic-wind"))
  (before)
  (let [depth (dec (.push pending-afters after))]
    ;; This lets a handler see a JavaScript error before `after` runs.
    (try (with-handlers handlers thunk)
         (finally (let [passing in-flight]
                    (.splice pending-afters depth)
                    (after)
                    (set! in-flight passing))))))

(defn- unwind-all! []
  (while (pos? (.-length pending-afters))
    ((.pop pending-afters))))
