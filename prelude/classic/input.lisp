;; Streams that give text: from a string, a file or standard input.

(ns classic.input)

(defn- next-input-line []
  (when-let [line (read-line)]
    (str line "\n")))

(def ^:private keyboard (new InputStream "" next-input-line))

(def ^:dynamic *standard-input* "Where text is read from." keyboard)

(defn- input-stream [designator operator]
  (let [stream (cond (true? designator) *terminal-io* designator designator :else *standard-input*)]
    (cond (identical? stream terminal) keyboard
          (instance? InputStream stream) stream
          :else (wrong-type operator "an input stream" stream))))

(defn- fetch-more
  "Adds to the text of `stream`. False if there is no more."
  [stream]
  (when-let [more (when (.-source stream) (.source stream))]
    (set! (.-text stream) (str (.slice (.-text stream) (.-position stream)) more))
    (set! (.-position stream) 0)
    true))

(defn- upcoming
  "The next character of `stream`, or nil at its end."
  [stream]
  (when (or (< (.-position stream) (alength (.-text stream))) (fetch-more stream))
    (vector-item (.-text stream) (.-position stream))))

(defn- advance [stream distance]
  (set! (.-position stream) (+ (.-position stream) distance))
  nil)

(defn- at-end [eof-error-p eof-value]
  (if eof-error-p (signal-simply 'end-of-file "end of file") eof-value))

(defbuiltin make-string-input-stream "A stream that reads string." [string &optional (start 0) end]
  (new InputStream
       (text-between (check-text string "make-string-input-stream")
                     start
                     end
                     "make-string-input-stream")
       nil))

(defbuiltin read-char
  "The next character of stream."
  [&optional stream (eof-error-p true) eof-value]
  (let [stream (input-stream stream "read-char")]
    (if-let [char (upcoming stream)]
      (do (advance stream 1) char)
      (at-end eof-error-p eof-value))))

(defbuiltin unread-char "Puts back the character that was last read." [char &optional stream]
  (advance (input-stream stream "unread-char") -1))

(defbuiltin peek-char
  "The next character of stream, left unread. It first skips to until, or with t past white space."
  [&optional until stream (eof-error-p true) eof-value]
  (let [stream (input-stream stream "peek-char")]
    (loop []
      (let [char (upcoming stream)]
        (cond (nil? char) (at-end eof-error-p eof-value)
              (if (true? until) (.test #"\s" (str char)) (and until (not (identical? char until))))
              (do (advance stream 1) (recur))

              :else char)))))

(defbuiltin cl-read-line "The next line of stream. The second value is true if it had no newline."
  [&optional stream (eof-error-p true) eof-value]
  (let [stream (input-stream stream "read-line")]
    (if (upcoming stream)
      (let [text (.-text stream)
            position (.-position stream)
            end (.indexOf text "\n" position)
            line (.slice text position (if (< end 0) js/undefined end))]
        (advance stream (+ (alength line) (if (< end 0) 0 1)))
        (values line (truth (< end 0))))
      (values (at-end eof-error-p eof-value) true))))

(defbuiltin read-sequence
  "Fills sequence with characters of stream. Gives the index after the last."
  [sequence stream &key (start 0) end]
  (let [end (end-within (length sequence) start end "read-sequence")
        stream (input-stream stream "read-sequence")
        items []]
    (while (and (< (+ start (alength items)) end) (upcoming stream))
      (.push items (read-char stream)))
    (store-items sequence items start "read-sequence")
    (+ start (alength items))))

(defn- confirmed [yes no control arguments]
  (loop []
    (fresh-line *query-io*)
    (when control (cl-format *query-io* "~? " control (array->list arguments)))
    (cl-format *query-io* "(~a or ~a) " yes no)
    (let [answer (.toLowerCase (.trim (cl-read-line *query-io*)))]
      (cond (.startsWith answer yes) true
            (not (.startsWith answer no)) (recur)))))

(defbuiltin y-or-n-p "Asks a question, until the answer is y or n." [&optional control & arguments]
  (confirmed "y" "n" control arguments))

(defbuiltin yes-or-no-p
  "Asks a question, until the answer is yes or no."
  [&optional control & arguments]
  (confirmed "yes" "no" control arguments))

;;; Files

(defbuiltin ^:system probe-file "The full path of a file if it exists, and otherwise nil." [path]
  (let [files (file-system "probe-file")
        path (check-text path "probe-file")]
    (when (.existsSync files path) (.realpathSync files path))))

(defbuiltin ^:system delete-file "Removes a file." [path]
  (.unlinkSync (file-system "delete-file") (check-text path "delete-file"))
  true)

(defn- open-for-writing [path if-exists]
  (let [files (file-system "open")
        flags (case (when if-exists (.-name if-exists)) "append" "a" ("error" nil) "wx" "w")]
    (when (or if-exists (not (probe-file path)))
      (let [descriptor (.openSync files path flags)
            stream (new OutputStream (fn [text] (.writeFileSync files descriptor text)) 0)]
        (set! (.-close stream) (fn [] (.closeSync files descriptor)))
        stream))))

(defbuiltin ^:system open "A stream that reads a text file or, with :direction :output, writes one."
  [path &key direction (if-exists (key-named error)) (if-does-not-exist true) element-type
   external-format]
  (let [path (check-text path "open")]
    (when (and element-type (not (character-type? element-type)))
      (wrong-type "open" "the element type character" element-type))
    (cond (identical? direction (key-named output)) (open-for-writing path if-exists)
          (and direction (not (identical? direction (key-named input))))
          (wrong-type "open" "the direction :input or :output" direction)

          (or if-does-not-exist (probe-file path)) (new InputStream (slurp path) nil))))

(defbuiltin file-length "How many characters the file that stream reads has." [stream]
  (alength (.-text (input-stream stream "file-length"))))

(defbuiltin close "Closes stream." [stream &key abort]
  (when-not (streamp stream) (wrong-type "close" "a stream" stream))
  (when (.-close stream)
    (.close stream)
    (set! (.-close stream) nil)
    (set! (.-sink stream) (fn [_] (signal-simply 'stream-error "the stream is closed"))))
  true)

(defbuiltin ^{:as [exit quit] :system true} end-program
  "Ends the program. Write (exit 1) or (exit :code 1)."
  [& arguments]
  (exit (if (== (alength arguments) 1)
          (first arguments)
          (or (key-value arguments (key-named code) 0) 0))))
