;; Reading characters and bytes from ports.

(ns scheme.reading)

(def ^:private end-of-file {:$print (fn [] "#<eof>")})

(defprocedure eof-object "What reading gives at the end of a port." [] end-of-file)

(defprocedure eof-object? "True if x is what reading gives at the end of a port." {:returns boolean}
  [x]
  (op* "===" x end-of-file))

(defn- source-port [port textual? operator]
  (open-port (or-else port (current-input-port)) InputPort textual? operator))

(defn- refill!
  "Waits for more of the port's text. False if there is none."
  [port]
  (let [text (when (.-more port) (.more port))]
    (when text
      (set! (.-data port) (+ (.slice (.-data port) (.-position port)) text))
      (set! (.-position port) 0))
    (some? text)))

(defn- unread? [port]
  (< (.-position port) (.-length (.-data port))))

(defn- exhausted? [port]
  (and (not (unread? port))
       (or (not (refill! port)) (recur port))))

(defn- consume!
  "The next `size` units of the port's data, or as many as there are."
  [port size]
  (let [start (.-position port)
        part (.slice (.-data port) start (+ start size))]
    (set! (.-position port) (+ start (.-length part)))
    part))

;;; Characters

(defn- next-character [port]
  (if (exhausted? port)
    end-of-file
    (integer->char (.codePointAt (.-data port) (.-position port)))))

(defprocedure peek-char "The next character, which stays unread." [:optional port]
  (next-character (source-port port true "peek-char")))

(defprocedure read-char "Reads a character." [:optional port]
  (let [source (source-port port true "read-char")
        char (next-character source)]
    (when (character? char)
      (consume! source (if (> (.-code char) 0xffff) 2 1)))
    char))

(defprocedure read-line "Reads a line, and gives it without its ending." [:optional port]
  (let [source (source-port port true "read-line")]
    (loop []
      (let [end (.indexOf (.-data source) "\n" (.-position source))]
        (cond (>= end 0) (.replace (consume! source (- (inc end) (.-position source))) #"\r?\n$" "")
              (refill! source) (recur)
              (unread? source) (consume! source ##Inf)
              :else end-of-file)))))

(defprocedure scheme-read-string "Reads a string of at most size characters." [size :optional port]
  (let [source (source-port port true "read-string")]
    (loop [text "" left (check-size size "read-string")]
      (cond (zero? left) text
            (exhausted? source) (if (= text "") end-of-file text)
            :else (recur (str text (read-char source)) (dec left))))))

(defprocedure char-ready? "True if reading a character would not wait." [:optional port]
  (let [source (source-port port true "char-ready?")]
    (or (unread? source) (nil? (.-more source)))))

;;; Bytes

(defprocedure peek-u8 "The next byte, which stays unread." [:optional port]
  (let [source (source-port port false "peek-u8")]
    (if (unread? source) (aget (.-data source) (.-position source)) end-of-file)))

(defprocedure read-u8 "Reads a byte." [:optional port]
  (let [source (source-port port false "read-u8")]
    (if (unread? source) (aget (consume! source 1) 0) end-of-file)))

(defprocedure u8-ready? "True, since reading a byte never waits." [:optional port]
  (some? (source-port port false "u8-ready?")))

(defprocedure read-bytevector "Reads a bytevector of at most size bytes." [size :optional port]
  (let [source (source-port port false "read-bytevector")]
    (if (or (zero? (check-size size "read-bytevector")) (unread? source))
      (consume! source size)
      end-of-file)))

(defprocedure read-bytevector! "Reads bytes into target from start to end, and gives their number."
  [target :optional port start end]
  (let [size (.-length (check-bytes target "read-bytevector!"))
        [from to] (check-range start end size "read-bytevector!")
        bytes (read-bytevector (- to from) port)]
    (if (eof-object? bytes)
      bytes
      (do (.set target bytes from) (.-length bytes)))))
