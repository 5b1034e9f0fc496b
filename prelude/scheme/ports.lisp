;; Ports, and those over strings, bytevectors and the console.

(ns scheme.ports
  (:require ["osier/runtime/output.js" :as output]))

;; :data is a string or a Uint8Array, read up to :position. :more gives further text, or nil.
(defclass ^:private InputPort
  (constructor [this data more]
    (js/Object.assign this {:textual (string? data) :open true :data data :position 0 :more more}))
  ($print [_] "#<input port>"))

;; :write takes a string or a Uint8Array. A port that writes to memory has its :chunks.
(defclass ^:private OutputPort
  (constructor [this textual write chunks close]
    (js/Object.assign this {:textual textual :open true :write write :chunks chunks :close close}))
  ($print [_] "#<output port>"))

(defprocedure input-port? "True if x is an input port." {:returns boolean} [x]
  (instance? InputPort x))

(defprocedure output-port? "True if x is an output port." {:returns boolean} [x]
  (instance? OutputPort x))

(defprocedure port? "True if x is a port." {:returns boolean} [x]
  (or (input-port? x) (output-port? x)))

(defprocedure textual-port? "True if x is a port of characters." {:returns boolean} [x]
  (and (port? x) (.-textual x)))

(defprocedure binary-port? "True if x is a port of bytes." {:returns boolean} [x]
  (and (port? x) (not (.-textual x))))

(defn- check-port [value operator]
  (if (port? value) value (wrong-type operator "a port" value)))

(defprocedure input-port-open? "True if port can still be read." {:returns boolean} [port]
  (and (input-port? (check-port port "input-port-open?")) (.-open port)))

(defprocedure output-port-open? "True if port can still be written." {:returns boolean} [port]
  (and (output-port? (check-port port "output-port-open?")) (.-open port)))

(defprocedure close-port "Closes port, if it is open."
  {:as [close-port close-input-port close-output-port]}
  [port]
  (when (.-open (check-port port "close-port"))
    (set! (.-open port) false)
    (when (.-close port) (.close port)))
  (unspecified))

(defprocedure call-with-port "Calls procedure with port, and closes the port when that returns."
  [port procedure]
  (let [result (procedure (check-port port "call-with-port"))]
    (close-port port)
    result))

;;; The current ports

(defn- standard-input
  "A function that waits for more of the standard input, and gives nil at its end."
  []
  (let [decoder (js/TextDecoder.)]
    (fn []
      (let [bytes (read-input)]
        (when (pos? (.-length bytes))
          (.decode decoder bytes {:stream true}))))))

(defn- write-error [text]
  (if js/globalThis.process (.write js/process.stderr text) (js/console.error text)))

(defn- port-parameter [port]
  (parameter-of {:value port :convert (fn [value] (check-port value "parameterize"))}))

(def ^{:arglists ([])} current-input-port
  "The parameter for the port that is read when none is given."
  (port-parameter (InputPort. "" (standard-input))))

(def ^{:arglists ([])} current-output-port
  "The parameter for the port that is written when none is given."
  (port-parameter (OutputPort. true output/write nil nil)))

(def ^{:arglists ([])} current-error-port
  "The parameter for the port that takes messages about errors."
  (port-parameter (OutputPort. true write-error nil nil)))

(defn- open-port
  "`port`, which must be open, of the class, and textual or not as `textual?` says."
  [port class textual? operator]
  (cond (not (and (instance? class port) (= (.-textual port) textual?)))
        (wrong-type operator
                    (str (if textual? "a textual " "a binary ")
                         (if (identical? class InputPort) "input port" "output port"))
                    port)
        (.-open port) port
        :else (error (str operator ": the port is closed"))))

;;; Ports in memory

(defprocedure open-input-string "A port that reads the characters of text." [text]
  (InputPort. (check-string text "open-input-string") nil))

(defprocedure open-input-bytevector "A port that reads the bytes." [bytes]
  (InputPort. (bytevector-copy (check-bytes bytes "open-input-bytevector")) nil))

(defn- memory-port [textual?]
  (let [chunks []]
    (OutputPort. textual? (fn [chunk] (.push chunks chunk)) chunks nil)))

(defprocedure open-output-string "A port that collects characters for get-output-string." []
  (memory-port true))

(defprocedure open-output-bytevector "A port that collects bytes for get-output-bytevector." []
  (memory-port false))

(defprocedure get-output-string "What has been written to a port of open-output-string." [port]
  (if (and (textual-port? port) (.-chunks port))
    (.join (.-chunks port) "")
    (wrong-type "get-output-string" "a string port" port)))

(defprocedure get-output-bytevector "What has been written to a port of open-output-bytevector."
  [port]
  (if (and (binary-port? port) (.-chunks port))
    (js/Uint8Array.from (mapcat identity (.-chunks port)))
    (wrong-type "get-output-bytevector" "a bytevector port" port)))

(defprocedure call-with-output-string "What procedure writes to the port that it is given."
  [procedure]
  (let [port (open-output-string)]
    (procedure port)
    (get-output-string port)))

(defprocedure with-output-to-string "What thunk writes to the current output port." [thunk]
  (call-with-output-string (fn [port] (with-parameters [current-output-port] [port] thunk))))
