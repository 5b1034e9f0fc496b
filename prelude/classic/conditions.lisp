;; Conditions, and the handlers that wait for them. Every condition is a JavaScript error, and every
;; JavaScript error becomes a condition when a handler meets it.

(ns classic.conditions
  (:require ["osier/runtime/calls.js" :as calls]
            ["osier/runtime/operands.js" :as operands]
            ["osier/runtime/symbols.js" :as symbols]))

;;; Types of condition

(defn- report-simply [condition stream]
  (put stream (formatted (slot-value condition 'format-control)
                         (list->array (slot-value condition 'format-arguments) "format")
                         0)))

(defn- report-type-error [condition stream]
  (put stream (formatted "The value ~s is not of type ~s"
                         [(slot-value condition 'datum) (slot-value condition 'expected-type)]
                         0)))

(defn- standard-condition-types []
  (let [types (js/Map.)]
    (doseq [[name parents slots]
            '[[condition [] []]
              [serious-condition [condition] []]
              [error [serious-condition] []]
              [warning [condition] []]
              [style-warning [warning] []]
              [simple-condition [condition] [format-control format-arguments]]
              [simple-error [simple-condition error] []]
              [simple-warning [simple-condition warning] []]
              [type-error [error] [datum expected-type]]
              [simple-type-error [simple-condition type-error] []]
              [program-error [error] []]
              [control-error [error] []]
              [parse-error [error] []]
              [stream-error [error] [stream]]
              [end-of-file [stream-error] []]
              [reader-error [parse-error stream-error] []]
              [file-error [error] [pathname]]
              [cell-error [error] [name]]
              [unbound-variable [cell-error] []]
              [unbound-slot [cell-error] []]
              [undefined-function [cell-error] []]
              ;; JavaScript does not say which of the two a missing name was meant to be.
              [undefined-name [unbound-variable undefined-function] []]
              [arithmetic-error [error] [operation operands]]
              [division-by-zero [arithmetic-error] []]
              [floating-point-overflow [arithmetic-error] []]
              [storage-condition [serious-condition] []]
              [stack-exhausted [storage-condition error] []]]]
      (add-condition-type types
                          name
                          parents
                          (for [slot slots]
                            {:name slot
                             :initargs [(symbols/keyword (.-name slot))]
                             :readers []
                             :initform (constantly nil)})
                          (case name
                            simple-condition report-simply
                            type-error report-type-error
                            nil)
                          nil))
    types))

(defn- condition-type [types name]
  (or (when (symbol? name) (.get types (.-base name)))
      (wrong-type "make-condition" "the name of a condition type" name)))

(defn- add-condition-type
  "A type's :lineage is itself and its ancestors, each before its own parents."
  [types name parents slots report defaults]
  (let [type {:name name :slots slots :report report :defaults defaults}
        inherited (mapcat (fn [parent] (:lineage (condition-type types parent))) parents)]
    (set! (.-lineage type)
          (concat [type]
                  (.filter inherited (fn [one index] (== (.lastIndexOf inherited one) index)))))
    (.set types name type)
    name))

(def ^:private condition-types (standard-condition-types))

(defclass ^:private Condition
  "`target` is the handler-case that it is thrown to, if any."
  (extends js/Error)
  (constructor [this type]
    (super)
    (js/Object.defineProperties this {:type {:value type}
                                      :name {:value (symbol-name (:name type))}
                                      :slots {:value (js/Map.)}
                                      :target {:value nil :writable true}}))
  ($write [this stream escape]
    (let [name (atom-text (:name (.-type this)) true)
          report (some :report (:lineage (.-type this)))]
      (cond escape (put stream (str "#<" name ">"))
            (.-cause this) (put stream (.-message this))
            (string? report) (put stream report)
            report (report this stream)
            :else (put stream (str "Condition COMMON-LISP-USER::" name " was signalled."))))))

(defn- condition-of-type? {:returns boolean} [x name]
  (and (instance? Condition x)
       (.some (:lineage (.-type x)) (fn [type] (identical? (:name type) name)))))

(defn- untraced-condition
  "Most conditions are handled, and `error` takes the stack trace of those that are not."
  [type]
  (with-redefs [js/Error.stackTraceLimit 0]
    (new Condition type)))

(defn- condition-slots [type]
  (mapcat :slots (:lineage type)))

(defbuiltin make-condition "A condition of a type, whose slots are filled from the initargs."
  [type & initargs]
  (check-keys initargs nil "make-condition")
  (let [type (condition-type condition-types type)
        condition (untraced-condition type)
        given (concat initargs
                      (mapcat (fn [{:keys [defaults]}] (when defaults (defaults))) (:lineage type)))
        filled (.-slots condition)]
    (doseq [{:keys [name initargs]} (condition-slots type)
            initarg initargs
            :let [value (key-value given initarg js/undefined)]
            :when (not (or (missing? value) (.has filled name)))]
      (.set filled name value))
    (doseq [{:keys [name initform]} (condition-slots type)
            :when (and initform (not (.has filled name)))]
      (.set filled name (initform)))
    condition))

;;; Slots

(defn- slot-field [structure name operator]
  (let [index (if (instance? Structure structure)
                (.indexOf (:slots (description-of structure)) name)
                -1)]
    (or (aget (js/Object.keys (or structure {})) index)
        (wrong-type operator (str "a structure or a condition with the slot " name) structure))))

(defbuiltin slot-value "The value of a slot of a condition or a structure." [object name]
  (cond (not (instance? Condition object)) (aget object (slot-field object name "slot-value"))
        (.has (.-slots object) name) (.get (.-slots object) name)
        :else (throw (js/ReferenceError. (str "the slot " (printed name true 0) " is unbound")))))

(defsetter slot-value [value object name]
  (if (instance? Condition object)
    (.set (.-slots object) name value)
    (aset object (slot-field object name "(setf slot-value)") value)))

(defn- slot-read-by
  "The name of the slot of `condition` that has `reader`. Several types may share a reader."
  [condition reader]
  (or (when (instance? Condition condition)
        (some (fn [{:keys [name readers]}] (when (.includes readers reader) name))
              (condition-slots (.-type condition))))
      (wrong-type (str reader) "a condition that has such a slot" condition)))

(defmacro ^:private defreaders [& readers]
  `(do ~@(for [[reader slot] (in-pairs readers)]
           `(defbuiltin ~reader ~(str "The " slot " of condition.") [~'condition]
              (slot-value ~'condition '~slot)))))

(defreaders simple-condition-format-control format-control
  simple-condition-format-arguments format-arguments
  type-error-datum datum
  type-error-expected-type expected-type
  cell-error-name name
  arithmetic-error-operation operation
  arithmetic-error-operands operands
  file-error-pathname pathname
  stream-error-stream stream)

;;; JavaScript's errors

(defn- native-type [error]
  (cond (instance? operands/WrongType error) 'type-error
        (instance? operands/DivisionByZero error) 'division-by-zero
        (instance? ProgramError error) 'program-error
        (instance? UndefinedFunction error) 'undefined-function
        (instance? ParseError error) 'parse-error
        (instance? js/ReferenceError error) 'undefined-name
        (instance? js/TypeError error) 'type-error
        (.includes (str error) "Maximum call stack size") 'stack-exhausted
        (optional-member* error "syscall") 'file-error
        :else 'simple-error))

(defn- native-message [error]
  (cond (instance? operands/WrongType error)
        (binding [*print-length* 20 *print-level* 5 *print-pretty* nil]
          (str (.-operator error) " expects " (.-expected error) ", but got "
               (printed (.-datum error) true 0)))

        :else (str (or (optional-member* error "message") error))))

(defn- native-condition [error]
  (let [message (native-message error)
        part (fn [name] (or (optional-member* error name) nil))
        condition (make-condition (native-type error)
                                  (key-named datum) (part "datum")
                                  (key-named name) (part "symbol")
                                  (key-named pathname) (part "path")
                                  (key-named operation) (some-> (part "operator") symbol)
                                  (key-named format-control) "~a"
                                  (key-named format-arguments) (list-of message))]
    (js/Object.assign condition {:cause (or error message) :message message})))

;;; Handlers

(def ^{:private true :dynamic true} *handlers*
  "The innermost frame of handlers. A frame has its :outer one, and either the :handlers of a
  handler-bind, each [test function], or the one test that a handler-case :catches."
  nil)

(defclass ^:private Transfer
  "What throw throws, and the mark of its catch."
  (constructor [this tag outer]
    (set! (.-tag this) tag)
    (set! (.-outer this) outer)
    (set! (.-values this) nil)))

(defn- run-handlers [frame condition]
  (binding [*handlers* (.-outer frame)]
    (doseq [[applies? handler] (.-handlers frame)]
      (when (applies? condition) (handler condition)))))

(defn- offer
  "Lets each handler see `condition`. Returns only if none takes control."
  [condition]
  (loop [frame *handlers*]
    (when frame
      (cond (.-handlers frame) (run-handlers frame condition)
            ((.-catches frame) condition) (do (set! (.-target condition) frame) (throw condition)))
      (recur (.-outer frame)))))

(defn- enter-handlers [handlers catches]
  (set! *handlers* {:outer *handlers* :handlers handlers :catches catches}))

(defn- leave-handlers [frame]
  (set! *handlers* (.-outer frame)))

(defn- caught-condition
  "The condition that `thrown` brings to `frame`. If there is none, it is thrown further. JavaScript
  gives no notice of its own errors, so handler-bind sees those only now."
  [frame thrown]
  (leave-handlers frame)
  (cond (instance? Condition thrown) (if (identical? (.-target thrown) frame) thrown (throw thrown))
        (or (instance? calls/BlockExit thrown) (instance? Transfer thrown)) (throw thrown)
        :else (let [condition (native-condition thrown)]
                (when (.-handlers frame) (run-handlers frame condition))
                (if (and (.-catches frame) ((.-catches frame) condition))
                  condition
                  (throw thrown)))))

(defn- designated-condition [datum arguments type operator]
  (cond (instance? Condition datum) datum
        (instance? js/Error datum) (native-condition datum)
        (symbol? datum) (make-condition datum (spread* arguments))
        (text? datum) (make-condition type
                                      (key-named format-control) datum
                                      (key-named format-arguments) (array->list arguments))
        :else (wrong-type operator "a string, a condition or a condition's type" datum)))

(defbuiltin signal "Offers a condition to the handlers, and gives nil if none takes control."
  [datum & arguments]
  (offer (designated-condition datum arguments 'simple-condition "signal")))

(defbuiltin error
  "Signals an error: a condition, a type with its initargs, or a format string with its arguments."
  {:returns never}
  [datum & arguments]
  (let [condition (designated-condition datum arguments 'simple-error "error")]
    (offer condition)
    (set! (.-target condition) nil)
    (set! (.-message condition) (printed condition false 0))
    ;; The trace starts with the message, which was not known when the condition was made.
    (when js/Error.captureStackTrace (js/Error.captureStackTrace condition error))
    (throw condition)))

(defn- signal-simply {:returns never} [type control & arguments]
  (let [condition (make-condition type)]
    (error (js/Object.assign condition {:cause type :message (formatted control arguments 0)}))))

(defn- mistyped {:returns never} [datum expected control & arguments]
  (error 'simple-type-error
         (key-named datum) datum
         (key-named expected-type) expected
         (key-named format-control) control
         (key-named format-arguments) (array->list arguments)))

;;; Catch and throw

(def ^{:private true :dynamic true} *catchers* nil)

(defn- enter-catch [tag]
  (set! *catchers* (new Transfer tag *catchers*)))

(defn- leave-catch [catcher]
  (set! *catchers* (.-outer catcher)))

(defn- throw-values {:returns never} [tag items]
  (loop [catcher *catchers*]
    (cond (nil? catcher)
          (signal-simply 'control-error "attempt to THROW to a tag that does not exist: ~s" tag)

          (identical? (.-tag catcher) tag) (do (set! (.-values catcher) items) (throw catcher))
          :else (recur (.-outer catcher)))))

(defbuiltin warn "Offers a warning to the handlers, and then prints it unless one has muffled it."
  [datum & arguments]
  (let [condition (designated-condition datum arguments 'simple-warning "warn")
        catcher (enter-catch Condition)]
    (try (offer condition)
         (cl-format *error-output* "~&WARNING: ~a~%" condition)
         (catch :default thrown (when-not (identical? thrown catcher) (throw thrown)))
         (finally (leave-catch catcher)))))

(defbuiltin muffle-warning
  "In a handler, keeps warn from printing its warning."
  [&optional condition]
  (throw-values Condition []))
