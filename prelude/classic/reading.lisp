;; Reading data from text. It has a module of its own because it brings in the reader.

(ns classic.reading
  (:require ["osier/evaluate/read-classic.js" :as reader]))

(def ^:dynamic *read-eval* "Accepted, and ignored: the reader never evaluates." nil)

(defn- read-datum [stream eof-error-p eof-value]
  (let [{:keys [kind datum end message]} (reader/readFrom (.-text stream) (.-position stream))]
    (when end (set! (.-position stream) end))
    (cond (= kind "datum") (do (when (.test #"\s" (.charAt (.-text stream) end)) (advance stream 1))
                               (values datum))
          (= kind "mistake") (signal-simply 'reader-error "~a" message)
          (fetch-more stream) (recur stream eof-error-p eof-value)
          :else (do (set! (.-position stream) (alength (.-text stream)))
                    (at-end (or eof-error-p (= kind "unfinished")) eof-value)))))

(defbuiltin read "The next datum of stream, unevaluated." {:interns "any"}
  [&optional stream (eof-error-p true) eof-value]
  (read-datum (input-stream stream "read") eof-error-p eof-value))

(defbuiltin read-from-string "The first datum of string. The second value is the index after it."
  {:interns "any"}
  [string &optional (eof-error-p true) eof-value &key (start 0) end]
  (let [stream (make-string-input-stream string start end)]
    (values (read-datum stream eof-error-p eof-value) (+ start (.-position stream)))))
