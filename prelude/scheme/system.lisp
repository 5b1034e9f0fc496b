;; Files, the process and the clock. Files and the process need Node.

(ns scheme.system)

;;; Files

(defn- with-file
  "Calls `action` with Node's fs module, and raises a file error if it fails."
  [path operator action]
  (let [fs (file-system operator)]
    (check-string path operator)
    (try (action fs)
         (catch :default problem
           (let [reason (.replace (.-message problem) #"^\w+: ([^,]*).*" "$1")]
             (raise (make-error :file (str operator ": " reason ":") [path])))))))

(defprocedure ^:system file-exists? "True if there is a file at path." {:returns boolean} [path]
  (with-file path "file-exists?" (fn [fs] (.existsSync fs path))))

(defprocedure ^:system delete-file "Deletes the file at path." [path]
  (with-file path "delete-file" (fn [fs] (.unlinkSync fs path))))

(defprocedure ^:system open-input-file "A port that reads the characters of a file." [path]
  (open-input-string (with-file path "open-input-file" (fn [fs] (.readFileSync fs path "utf8")))))

(defprocedure ^:system open-binary-input-file "A port that reads the bytes of a file." [path]
  (let [bytes (with-file path "open-binary-input-file" (fn [fs] (.readFileSync fs path)))]
    (InputPort. (js/Uint8Array. bytes) nil)))

(defn- file-port [path textual? operator]
  (with-file path operator
    (fn [fs]
      (let [file (.openSync fs path "w")]
        (OutputPort. textual?
                     (fn [chunk] (.writeFileSync fs file chunk))
                     nil
                     (fn [] (.closeSync fs file)))))))

(defprocedure ^:system open-output-file "A port that writes characters to a new or emptied file."
  [path]
  (file-port path true "open-output-file"))

(defprocedure ^:system open-binary-output-file "A port that writes bytes to a new or emptied file."
  [path]
  (file-port path false "open-binary-output-file"))

(defprocedure ^:system call-with-input-file "Calls procedure with a port that reads a file."
  [path procedure]
  (call-with-port (open-input-file path) procedure))

(defprocedure ^:system call-with-output-file "Calls procedure with a port that writes a file."
  [path procedure]
  (call-with-port (open-output-file path) procedure))

(defprocedure ^:system with-input-from-file "Calls thunk while the current input port reads a file."
  [path thunk]
  (call-with-input-file path (fn [port] (with-parameters [current-input-port] [port] thunk))))

(defprocedure ^:system with-output-to-file
  "Calls thunk while the current output port writes a file."
  [path thunk]
  (call-with-output-file path (fn [port] (with-parameters [current-output-port] [port] thunk))))

;;; The process

(defprocedure ^:system command-line "A list of the program's path and its arguments." []
  (array->list (.slice js/process.argv 1)))

(defprocedure ^:system emergency-exit "Ends the process at once. status is a number, #t or #f."
  [:optional status]
  (exit (cond (number? status) status (false? status) 1 :else 0)))

(defprocedure ^:system scheme-exit
  "Runs the pending after thunks of dynamic-wind, and ends the process."
  [:optional status]
  (unwind-all!)
  (emergency-exit status))

(defprocedure ^:system get-environment-variable "The value of an environment variable, or #f."
  [name]
  (let [value (aget js/process.env (check-string name "get-environment-variable"))]
    (and (string? value) value)))

(defprocedure ^:system get-environment-variables "A list of the environment variables, as pairs." []
  (array->list (mapv (fn [[name value]] (pair-cons name value))
                     (js/Object.entries js/process.env))))

(def ^:private feature-names
  ["r7rs" "osier" "ieee-float" "full-unicode" "srfi-0" "srfi-1" "srfi-6" "srfi-8" "srfi-9" "srfi-11"
   "srfi-16" "srfi-23" "srfi-28" "srfi-39" "srfi-69"])

(defprocedure features "A list of the features that cond-expand knows." []
  (array->list (mapv string->symbol feature-names)))

;;; The clock

(defprocedure current-second "The seconds since the start of 1970." {:returns number} []
  (/ (js/Date.now) 1000))

(defprocedure current-jiffy "The microseconds since the program started." {:returns number} []
  (js/Math.round (* (js/performance.now) 1000)))

(defprocedure jiffies-per-second "A million." {:returns number} []
  1000000)

(defprocedure runtime "The seconds since the program started." {:returns number} []
  (/ (js/performance.now) 1000))

;;; Environments for eval

(def ^{:as [system-global-environment user-initial-environment]} top-environment
  "Stands for the top level of the module that calls eval, which is the only environment."
  {:$print (fn [] "#<environment>")})

(defprocedure environment "Stands for the top level of the module that calls eval."
  {:as [environment interaction-environment scheme-report-environment null-environment]}
  [& _]
  top-environment)
