;; mal's ways to the world outside: the compiler, files, the terminal and the clock.
;;
;; :run-time marks what a macro cannot use and still be expanded ahead of time.

(ns mal.system
  (:require ["osier/evaluate/read-string.js" :as reader]
            ["osier/runtime/output.js" :as output]
            ["osier/runtime/pairs.js" :as pairs]))

(def *host-language*
  "The name of the language that runs mal."
  "osier")

(defn- program-arguments [top-level]
  (pairs/listOf (if (.-isOfProgram top-level) *command-line-args* [])))

(defmacro ^{:identifier "only" :run-time true} *ARGV*
  "A list of the arguments that follow the program's name."
  []
  `(program-arguments (top-level*)))

(def ^{:as read-string :arglists ([text])} mal-read-string
  "The first form in text, unevaluated, or nil if there is none."
  reader/readMalString)

(defmacro mal-eval
  "Evaluates form at top level."
  {:as eval :identifier true :run-time true :arglists ([form])}
  [& _]
  (top-level-call &form "eval"))

(defn- load-into [top-level path]
  (.loadFile top-level (checked-string path "load-file"))
  nil)

(defmacro mal-load-file
  "Evaluates the forms of a file at top level, and gives nil."
  {:as load-file :identifier true :run-time true :arglists ([path])}
  ([] (if (symbol? &form)
        `(fn [path#] (load-into (top-level*) path#))
        (syntax-error &form "`load-file` takes 1 argument")))
  ([path]
   (when (string? path)
     (.willLoad (current-expansion "load-file") path))
   `(load-into (top-level*) ~path)))

(defn- file-system []
  (js/process.getBuiltinModule "node:fs"))

(defn mal-slurp
  "The text of a file."
  {:as slurp :run-time true :system true}
  [path]
  (.readFileSync (file-system) (checked-string path "slurp") "utf8"))

(defn- pause [milliseconds]
  (js/Atomics.wait (js/Int32Array. (js/SharedArrayBuffer. 4)) 0 0 milliseconds))

(defn- next-input-byte
  "One byte of standard input, or nil at its end. Reading no further leaves the rest to a REPL."
  []
  (let [buffer (js/Uint8Array. 1)
        size (try (.readSync (file-system) 0 buffer)
                  (catch js/Error error
                    (case (.-code error) "EAGAIN" nil "EOF" 0 (throw error))))]
    (cond (nil? size) (do (pause 10) (recur))
          (pos? size) (aget buffer 0))))

(defn readline
  "Prints prompt, and gives the next line of standard input, or nil at its end."
  {:run-time true :system true}
  [prompt]
  (output/write (checked-string prompt "readline"))
  (let [line-feed 10
        bytes []]
    (loop [byte (next-input-byte)]
      (cond (and byte (not= byte line-feed)) (do (.push bytes byte) (recur (next-input-byte)))
            (or byte (seq bytes)) (.replace (.toString (js/Buffer.from bytes)) #"\r$" "")))))

(defn time-ms
  "The number of milliseconds since the start of 1970."
  {:run-time true :returns number}
  []
  (js/Date.now))
