;; Strings.

(ns classic.strings
  (:require ["osier/runtime/letter-case.js" :as letter-case]
            ["osier/runtime/number-syntax.js" :as number-syntax]))

(defbuiltin string "The text of a string, a symbol or a character." [x]
  (if (text? x) x (designated-text x "string")))

(defbuiltin make-string "A string of size characters, which can be changed."
  [size &key (initial-element (code-char 0)) element-type]
  (character-code initial-element "make-string")
  (character-vector (.fill (js/Array. (check-index size "make-string")) initial-element)))

(defbuiltin ^{:as [char schar]} character-at "The character of string at index." [string index]
  (when-not (text? string) (wrong-type "char" "a string" string))
  (vector-item string (check-within index (alength string) "char")))

(defn- with-character
  "`string` with `char` at `index`: itself if it can be changed, and otherwise a copy that can."
  [string index char]
  (character-at string index)
  (character-code char "(setf char)")
  (let [changed (if (string? string) (copy-seq string) string)]
    (aset changed index char)
    changed))

(defsetter char [char string index]
  (with-character (check-changeable string "(setf char)") index char))

(defn- text-between {:returns string} [x start end operator]
  (let [text (designated-text x operator)]
    (if (and (identical? start 0) (not end))
      text
      (.slice text start (end-within (alength text) start end operator)))))

;;; Case

(defn- capitalised-words [text]
  (.replace (letter-case/lowerCase text)
            #"(?gu)(?<![\p{L}\p{Nd}])\p{L}"
            (fn [letter] (letter-case/upperCase letter))))

(defmacro ^:private defrecasing [name recase doc]
  `(do (defbuiltin ~name ~doc {:returns string} ~'[string &key (start 0) end]
         (let [text# (designated-text ~'string ~(.-name name))
               part# (text-between text# ~'start ~'end ~(.-name name))]
           (str (.slice text# 0 ~'start)
                (~recase part#)
                (.slice text# (+ ~'start (alength part#))))))
       (defbuiltin ~(symbol (str "n" name)) ~(str "Like " name ", but it may change string.")
         ~'[string & options]
         (let [text# (~name ~'string (spread* ~'options))]
           (if (array? ~'string) (cl-replace ~'string text#) text#)))))

(defrecasing string-upcase letter-case/upperCase "string in capital letters.")
(defrecasing string-downcase letter-case/lowerCase "string in small letters.")
(defrecasing string-capitalize capitalised-words "string with a capital at the start of each word.")

;;; Trimming

(defn- trimmed [bag string left right operator]
  (let [text (designated-text string operator)
        unwanted (characters->text (items-of bag operator) operator)
        start 0
        end (alength text)]
    (while (and left (< start end) (.includes unwanted (aget text start)))
      (set! start (inc start)))
    (while (and right (< start end) (.includes unwanted (aget text (dec end))))
      (set! end (dec end)))
    (.slice text start end)))

(defbuiltin string-trim "string without the characters of bag at either end." [bag string]
  (trimmed bag string true true "string-trim"))

(defbuiltin string-left-trim "string without the characters of bag at its start." [bag string]
  (trimmed bag string true false "string-left-trim"))

(defbuiltin string-right-trim "string without the characters of bag at its end." [bag string]
  (trimmed bag string false true "string-right-trim"))

;;; Comparison

(defn- common-length [a b]
  (loop [index 0]
    (if (and (< index (alength a)) (== (.charCodeAt a index) (.charCodeAt b index)))
      (recur (inc index))
      index)))

(defmacro ^:private defstring-order [exact folded operator relation]
  (let [equality? (= operator "===")
        definition
        (fn [name fold aside]
          `(defbuiltin ~name
             ~(if equality?
                (str "True if the strings are the same" aside ".")
                (str "If a " relation " b" aside ", the index where they part, and otherwise nil."))
             ~'[a b &key (start1 0) end1 (start2 0) end2]
             (let [~'a (~fold (text-between ~'a ~'start1 ~'end1 ~(.-name name)))
                   ~'b (~fold (text-between ~'b ~'start2 ~'end2 ~(.-name name)))]
               (when (op* ~operator ~'a ~'b)
                 ~(or equality? '(+ start1 (common-length a b)))))))]
    `(do ~(definition exact 'identity "")
         ~(definition folded 'letter-case/lowerCase ", case aside"))))

(defstring-order string= string-equal "===" nil)
(defstring-order string/= string-not-equal "!==" "differs from")
(defstring-order string< string-lessp "<" "comes before")
(defstring-order string> string-greaterp ">" "comes after")
(defstring-order string<= string-not-greaterp "<=" "does not come after")
(defstring-order string>= string-not-lessp ">=" "does not come before")

;;; Parsing

(defclass ^:private ParseError
  (extends js/SyntaxError))

(defbuiltin parse-integer "The integer that string spells. The second value is where it ends."
  [string &key (start 0) end (radix 10) junk-allowed]
  (let [text (text-between (check-text string "parse-integer") start end "parse-integer")
        digits (.slice "0123456789abcdefghijklmnopqrstuvwxyz" 0 radix)
        [found number] (.exec (js/RegExp. (str "^\\s*([+-]?[" digits "]*)") "i") text)
        value (or (number-syntax/parseInteger number radix) nil)]
    (cond junk-allowed (values value (+ start (alength found)))
          (and value (= (.trim text) number)) (values value (+ start (alength text)))
          :else (throw (new ParseError (str "junk in string " (js/JSON.stringify text)))))))
