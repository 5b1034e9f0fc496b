;; Writing to ports.

(ns scheme.writing
  (:require ["osier/runtime/datum-printing.js" :as printing]))

(defn- put! [port chunk operator]
  (let [target (or-else port (current-output-port))]
    (.write (open-port target OutputPort (string? chunk) operator) chunk)
    (unspecified)))

(defn- write-to-string
  "How the REPL prints value: as `write` does, and not at all if it is unspecified."
  [value]
  (if (undefined? value) "" (printing/printDatum value)))

(defn- record-text [label record print]
  (let [fields (mapv (fn [[key value]] (str " " key ": " (print value)))
                     (js/Object.entries record))]
    (str "#<" label (.join fields "") ">")))

(defprocedure display "Writes value for people: strings and characters as they are."
  [value :optional port]
  (put! port (if (string? value) value (printing/printDatum value false)) "display"))

(defprocedure write "Writes value as read would read it, with labels for cycles."
  [value :optional port]
  (put! port (printing/printDatum value) "write"))

(defprocedure write-shared "Like write, with labels for all that occurs twice."
  [value :optional port]
  (put! port (printing/printDatum value true "shared") "write-shared"))

(defprocedure write-simple "Like write, without labels, so value must have no cycle."
  [value :optional port]
  (put! port (printing/printDatum value true "none") "write-simple"))

(defprocedure scheme-newline "Ends the line." [:optional port]
  (put! port "\n" "newline"))

(defprocedure write-char "Writes a character." [char :optional port]
  (put! port (character-text char "write-char") "write-char"))

(defprocedure write-string "Writes the characters of text." [text :optional port start end]
  (put! port (string-part text start end "write-string") "write-string"))

(defprocedure write-u8 "Writes a byte." [value :optional port]
  (put! port (js/Uint8Array.of (check-byte value "write-u8")) "write-u8"))

(defprocedure write-bytevector "Writes the bytes." [bytes :optional port start end]
  (put! port (bytes-part bytes start end "write-bytevector") "write-bytevector"))

(defprocedure flush-output-port "Does nothing, since no port holds back what it is given."
  {:as [flush-output-port flush-output force-output]}
  [:optional port]
  (check-port (or-else port (current-output-port)) "flush-output-port")
  (unspecified))

(defn- formatted [template arguments]
  (let [next-argument (fn []
                        (if (empty? arguments)
                          (error "format: too few arguments for" template)
                          (.shift arguments)))
        directive (fn [written letter]
                    (case (.toLowerCase letter)
                      "a" (printing/printDatum (next-argument) false)
                      "s" (printing/printDatum (next-argument))
                      "d" (number->string (next-argument))
                      "b" (number->string (next-argument) 2)
                      "o" (number->string (next-argument) 8)
                      "x" (number->string (next-argument) 16)
                      ("%" "n") "\n"
                      "~" "~"
                      (error "format: unknown directive" written)))
        text (.replaceAll (check-string template "format") (js/RegExp. "~(.?)" "gs") directive)]
    (if (empty? arguments) text (error "format: too many arguments for" template))))

(defprocedure scheme-format
  "A string of template with the arguments in place of ~a (display), ~s (write), ~d, ~b, ~o and ~x.
  ~% ends a line. Given a port or #t before the template, it writes there instead."
  {:arglists ([template & arguments] [destination template & arguments])}
  [destination & arguments]
  (cond (string? destination) (formatted destination arguments)
        (false? destination) (formatted (.shift arguments) arguments)
        :else (put! (if (true? destination) js/undefined destination)
                    (formatted (.shift arguments) arguments)
                    "format")))
