;; Streams that take text. Each knows its column, for fresh-line, tabs and the pretty printer.

(ns classic.output
  (:require ["osier/runtime/output.js" :as output]))

(defclass ^:private OutputStream
  "It hands its text to the function `sink`, or without one keeps it."
  (constructor [this sink column]
    (set! (.-sink this) sink)
    (set! (.-column this) column)
    (set! (.-text this) "")))

(def ^:private terminal (new OutputStream output/write 0))

(def ^:dynamic *standard-output* "Where printed text goes." terminal)
(def ^:dynamic *terminal-io* "The terminal, for reading and for writing." terminal)
(def ^:dynamic *query-io* "The stream for questions and their answers." terminal)
(def ^:dynamic *debug-io* "The stream for debugging." terminal)

(defn- write-error [text]
  (if-let [stream (some-> js/globalThis .-process .-stderr)]
    (.write stream text)
    (js/console.error text))
  nil)

(def ^:dynamic *error-output* "Where warnings go." (new OutputStream write-error 0))
(def ^:dynamic *trace-output* "Where time reports." *error-output*)

(defn- output-stream [designator operator]
  (let [stream (cond (true? designator) *terminal-io*
                     designator designator
                     :else *standard-output*)]
    (if (instance? OutputStream stream) stream (wrong-type operator "an output stream" stream))))

(defn- column-after {:returns number} [column text]
  (let [break (.lastIndexOf text "\n")]
    (if (< break 0) (+ column (alength text)) (- (alength text) break 1))))

(defn- put [stream text]
  (set! (.-column stream) (column-after (.-column stream) text))
  (if (.-sink stream)
    (.sink stream text)
    (set! (.-text stream) (op* "+" (.-text stream) text)))
  nil)

(defmacro ^:private text-from
  "What the body writes to the stream `name`, which starts at `column`."
  [[name column] & body]
  `(let [~name (new OutputStream nil ~(or column 0))]
     ~@body
     (.-text ~name)))

(defbuiltin make-string-output-stream
  "A stream that keeps what is written to it."
  [&key element-type]
  (new OutputStream nil 0))

(defbuiltin get-output-stream-string "What stream has kept since this was last called." [stream]
  (let [text (.-text (output-stream stream "get-output-stream-string"))]
    (set! (.-text stream) "")
    text))

(defn- stream-into [vector]
  (new OutputStream
       (fn [text] (each* [char (text->characters text)] (vector-push-extend char vector)))
       0))

(defbuiltin write-char "Writes char, and gives it." [char &optional stream]
  (put (output-stream stream "write-char") (character-text char "write-char"))
  char)

(defbuiltin write-string "Writes string, and gives it." [string &optional stream &key (start 0) end]
  (put (output-stream stream "write-string")
       (text-between (check-text string "write-string") start end "write-string"))
  string)

(defbuiltin write-line "Writes string and a newline." [string &optional stream &key (start 0) end]
  (put (output-stream stream "write-line")
       (str (text-between (check-text string "write-line") start end "write-line") "\n"))
  string)

(defbuiltin write-sequence "Writes the characters of sequence, and gives it."
  [sequence stream &key (start 0) end]
  (put (output-stream stream "write-sequence")
       (characters->text (items-between sequence start end "write-sequence") "write-sequence"))
  sequence)

(defbuiltin terpri "Writes a newline." [&optional stream]
  (put (output-stream stream "terpri") "\n"))

(defbuiltin fresh-line "Writes a newline unless at the start of a line. True if it did."
  [&optional stream]
  (when (pos? (.-column (output-stream stream "fresh-line")))
    (terpri stream)
    true))

(defbuiltin ^{:as [finish-output force-output clear-output]} finish-output
  "Does nothing, since no output is held back."
  [&optional stream]
  (output-stream stream "finish-output")
  nil)
