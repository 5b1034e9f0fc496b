;; Characters.

(ns classic.characters
  (:require ["osier/runtime/characters.js" :as characters]))

(export* [character-upcase char-upcase] [character-downcase char-downcase])

(def char-code-limit "One more than the greatest code of a character." 0x110000)

(defbuiltin ^{:as [char-code char-int]} char-code "The code point of char." {:inline true} [char]
  (character-code char "char-code"))

(defbuiltin code-char "The character with a code point." {:inline true} [code]
  (code->character code "code-char"))

(defbuiltin character "The character that x is, or is a string or symbol of." [x]
  (let [text (designated-text x "character")]
    (if (== (count (js/Array.from text)) 1)
      (text->character text)
      (wrong-type "character" "one character" x))))

(defmacro ^:private defcharacter-class [name doc pattern]
  `(defbuiltin ~name ~doc {:returns "boolean|null"} [~'char]
     (truth (character-matches? ~pattern ~'char ~(.-name name)))))

(defcharacter-class alpha-char-p "True if char is a letter." #"(?u)\p{L}")
(defcharacter-class alphanumericp "True if char is a letter or a digit." #"(?u)[\p{L}\p{Nd}]")
(defcharacter-class upper-case-p "True if char is a capital letter." #"(?u)\p{Lu}")
(defcharacter-class lower-case-p "True if char is a small letter." #"(?u)\p{Ll}")
(defcharacter-class both-case-p "True if char is a letter with two cases." #"(?u)[\p{Lu}\p{Ll}]")
(defcharacter-class graphic-char-p "True if char prints as something, or is a space." #"(?u)\P{Cc}")
(defcharacter-class standard-char-p "True if char is a newline or graphic ASCII." #"[\n -~]")

(defbuiltin digit-char-p
  "The weight of char as a digit in radix, or nil."
  [char &optional (radix 10)]
  (let [weight (js/parseInt (character-text char "digit-char-p") 36)]
    (when (< weight radix) weight)))

(defbuiltin digit-char "The digit with a weight in radix, or nil." [weight &optional (radix 10)]
  (when (< (check-index weight "digit-char") radix)
    (text->character (.toUpperCase (.toString weight 36)))))

(defbuiltin char-name "The name of char, if it has one." [char]
  (case (character-code char "char-name")
    0 "Nul"
    8 "Backspace"
    9 "Tab"
    10 "Newline"
    12 "Page"
    13 "Return"
    27 "Esc"
    32 "Space"
    127 "Rubout"
    nil))

(defn- folded-code [char operator]
  (character-code char operator)
  (.-code (character-downcase char)))

(defmacro ^:private defcharacter-order [exact folded holds? relation]
  (let [definition (fn [name code doc]
                     (let [code-of (fn [char] `(~code ~char ~(.-name name)))]
                       `(defn ~name
                          ~doc
                          {:returns "boolean|null"
                           :inline (fn [~'a ~'b] (truth (~holds? ~(code-of 'a) ~(code-of 'b))))}
                          [~'char & ~'more]
                          (truth (~holds? ~(code-of 'char)
                                          (spread* (.map ~'more (fn [~'a] ~(code-of 'a)))))))))]
    `(do ~(definition exact 'character-code (str "True if the characters " relation "."))
         ~(definition folded
                      'folded-code
                      (str "True if the characters " relation ", case aside.")))))

(defcharacter-order char= char-equal == "are the same")
(defcharacter-order char/= char-not-equal all-different "all differ")
(defcharacter-order char< char-lessp < "increase")
(defcharacter-order char> char-greaterp > "decrease")
(defcharacter-order char<= char-not-greaterp <= "never decrease")
(defcharacter-order char>= char-not-lessp >= "never increase")
