;; The forms that bind a stream while their body runs.

(ns classic.streams)

(defn- binding-stream [specification stream body]
  (bind-in-turn [[(check-name (first specification) "a variable" specification) stream]]
                (parse-body body)))

(defsyntax with-output-to-string
  "Gives what the body writes to the stream in (name). With (name string), adds it to that string."
  [specification & body]
  (let [[_ string] (sized-items specification 1 4 "(name)")
        stream (fresh "stream")]
    (if string
      (binding-stream specification `(stream-into ~string) body)
      `(let* [~stream (make-string-output-stream)]
         ~(binding-stream specification stream body)
         (get-output-stream-string ~stream)))))

(defsyntax with-input-from-string
  "Evaluates the body with the stream in (name string) reading string."
  [specification & body]
  (let [[_ string & options] (sized-items specification 2 6 "(name string)")
        options (vec options)]
    (when (key-value options (key-named index) nil)
      (syntax-error specification "the option :index is not supported"))
    (binding-stream specification
                    `(make-string-input-stream ~string
                                               ~(key-value options (key-named start) 0)
                                               ~(key-value options (key-named end) nil))
                    body)))

(defsyntax with-open-stream
  "Evaluates the body with (name stream) bound, and then closes the stream."
  [specification & body]
  (let [[_ form] (sized-items specification 2 2 "(name stream)")
        stream (fresh "stream")]
    `(let* [~stream ~form]
       (try* ~(binding-stream specification stream body) [] (when ~stream (close ~stream))))))

(defsyntax with-open-file "Like with-open-stream, for (name path option…), which go to open."
  [specification & body]
  (let [[name & arguments] (sized-items specification 2 js/Infinity "(name path option…)")]
    `(with-open-stream (~name (open ~@arguments)) ~@body)))

(defsyntax with-standard-io-syntax
  "Evaluates the body with the printer's variables at their defaults."
  [& body]
  `(binding [*print-pretty* nil
             *print-escape* true
             *print-case* (key-named upcase)
             *print-length* nil
             *print-level* nil
             *print-base* 10
             *print-circle* nil]
     ~@body))

(defsyntax print-unreadable-object
  "For (object stream :type t), writes #<, the type, the body and >."
  [specification & body]
  (let [[object stream & options] (sized-items specification 2 6 "(object stream option…)")]
    `(let* [object# ~object stream# ~stream]
       (write-string "#<" stream#)
       (when ~(key-value (vec options) (key-named type) nil)
         (prin1 (type-of object#) stream#)
         (write-string " " stream#))
       ~@body
       (write-string ">" stream#)
       nil)))

(defsyntax cl-time
  "Gives the values of form, and reports on *trace-output* how long it took."
  [form]
  `(let* [start# (js/performance.now)]
     (multiple-value-prog1 ~form
       (cl-format *trace-output* "~&Evaluation took ~,3f seconds of real time~%"
                  (/ (- (js/performance.now) start#) 1000)))))
