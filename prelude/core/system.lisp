;; Files, standard input and the environment. They need Node, whose modules are asked for at each
;; call and not imported, so that this file still loads in a browser.

(ns core.system
  (:require ["osier/runtime/checks.js" :as checks]))

(defn- node-process [caller]
  (let [process (.-process js/globalThis)]
    (if (optional-member* process "getBuiltinModule")
      process
      (throw (js/Error. (str caller " needs Node"))))))

(defn- file-system [caller]
  (.getBuiltinModule (node-process caller) "node:fs"))

(defn- checked-path [path caller]
  (if (instance? js/URL path) path (checks/string path caller)))

(defn slurp
  "The text of the file at path, which is a string or a file URL. :encoding is UTF-8 by default."
  {:system true :returns string}
  [path & {:keys [encoding] :or {encoding "utf8"}}]
  (.readFileSync (file-system "slurp") (checked-path path "slurp") encoding))

(defn spit
  "Writes (str content) to the file at path. With :append true, adds it to the end."
  {:system true}
  [path content & {:keys [append encoding] :or {encoding "utf8"}}]
  (.writeFileSync (file-system "spit")
                  (checked-path path "spit")
                  (str content)
                  {:encoding encoding :flag (if append "a" "w")})
  nil)

;; What has been read from standard input beyond the last line given.
(def ^:private unread "")
(def ^:private input-decoder nil)

(defn- read-input
  "Waits for more of standard input, and gives its bytes: none at the end."
  []
  (let [bytes (js/Uint8Array. 65536)]
    (loop []
      (if-let [size (try (.readSync (file-system "read-line") 0 bytes)
                         (catch :default error
                           (case (.-code error) "EAGAIN" nil "EOF" 0 (throw error))))]
        (.subarray bytes 0 size)
        ;; The input does not block, and has nothing yet.
        (do (js/Atomics.wait (js/Int32Array. (js/SharedArrayBuffer. 4)) 0 0 10)
            (recur))))))

(defn- take-line [length]
  (let [line (.slice unread 0 length)]
    (set! unread (.slice unread (inc length)))
    (if (.endsWith line "\r") (.slice line 0 -1) line)))

(defn read-line
  "Waits for the next line of standard input, and gives it without its ending, or nil at the end."
  {:system true :returns "string|null"}
  []
  (set! input-decoder (or input-decoder (js/TextDecoder.)))
  (loop []
    (let [end (.indexOf unread "\n")
          bytes (when (neg? end) (read-input))]
      (cond (nil? bytes) (take-line end)
            (seq bytes) (do (set! unread (str unread (.decode input-decoder bytes {:stream true})))
                            (recur))
            (seq unread) (take-line (count unread))))))

(defn getenv
  "The value of an environment variable, or nil. Without a name, a map of them all."
  {:system true}
  ([] (js/Object.assign {} (.-env (node-process "getenv"))))
  ([name]
   (let [value (aget (.-env (node-process "getenv")) (checks/string name "getenv"))]
     (when (string? value) value))))

(defn setenv
  "Sets an environment variable to (str value), also for child processes. nil unsets it."
  {:system true}
  [name value]
  (let [variables (.-env (node-process "setenv"))]
    (if (nil? value)
      (js-delete variables (checks/string name "setenv"))
      (aset variables (checks/string name "setenv") (str value)))
    nil))

(defn exit
  "Ends the process at once with a status, which is 0 by default."
  {:system true}
  ([] (exit 0))
  ([status] (.exit (node-process "exit") (checks/number status "exit"))))
