;; Characters.

(ns scheme.characters)

(export* [character? char?] [character-upcase char-upcase] [character-downcase char-downcase])

(defprocedure char->integer "The code point of char." {:returns number} [char]
  (character-code char "char->integer"))

(defprocedure integer->char "The character with a code point." {:returns interned} [code]
  (code->character code "integer->char"))

(defprocedure char-foldcase "char without its case, for comparing." {:returns interned} [char]
  (character-code char "char-foldcase")
  (character-downcase (character-upcase char)))

(defmacro ^:private defcomparisons
  "Defines prefix=?, prefix<? and the rest. They compare what (key value operator) gives."
  [prefix things key]
  `(do ~@(for [[sign operator meaning] [["=" "===" "are all the same"]
                                        ["<" "<" "increase"]
                                        [">" ">" "decrease"]
                                        ["<=" "<=" "never decrease"]
                                        [">=" ">=" "never increase"]]]
           (let [name (str prefix sign "?")]
             `(defprocedure ~(symbol name)
                ~(str "True if the " things " " meaning ".")
                {:returns boolean :chain true}
                ([~'a] (~key ~'a ~name) true)
                ([~'a ~'b] (op* ~operator (~key ~'a ~name) (~key ~'b ~name)))
                ([~'a ~'b ~'& ~'more] (ordered? ~(symbol name) [~'a ~'b (spread* ~'more)])))))))

(defn- folded-code [char operator]
  (character-code char operator)
  (.-code (char-foldcase char)))

(defcomparisons "char" "characters" character-code)
(defcomparisons "char-ci" "characters, whatever their case," folded-code)

(defmacro ^:private defclassifier [name pattern doc]
  `(defprocedure ~name ~doc {:returns boolean} [~'char]
     (character-matches? ~pattern ~'char ~(str name))))

(defclassifier char-alphabetic? #"(?u)\p{Alphabetic}" "True if char is a letter.")
(defclassifier char-numeric? #"(?u)\p{Nd}" "True if char is a decimal digit.")
(defclassifier char-whitespace? #"(?u)\p{White_Space}" "True if char is white space.")
(defclassifier char-upper-case? #"(?u)\p{Uppercase}" "True if char is an upper-case letter.")
(defclassifier char-lower-case? #"(?u)\p{Lowercase}" "True if char is a lower-case letter.")

(defprocedure digit-value "The value of a decimal digit of any script, or #f." [char]
  (let [code (character-code char "digit-value")]
    (and (char-numeric? char)
         ;; Unicode keeps digits in runs of ten, from zero up.
         (loop [zero code]
           (if (char-numeric? (integer->char (dec zero)))
             (recur (dec zero))
             (rem (- code zero) 10))))))
