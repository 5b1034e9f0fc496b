;; Characters: interned objects, each of which stands for one Unicode code point.

(ns shared.characters
  (:require ["osier/runtime/characters.js" :as characters]))

(defn character?
  "True if x is a character."
  {:as is-character :pure true :returns boolean}
  [x]
  (instance? characters/Char x))

(defn character-code
  "The code point of char, which is an operand of operator."
  {:returns number}
  [char operator]
  (if (character? char) (.-code char) (wrong-type operator "a character" char)))

(defn character-text
  "A string of just char, which is an operand of operator."
  {:returns string}
  [char operator]
  (js/String.fromCodePoint (character-code char operator)))

(defn code->character
  "The character with a code point, which is an operand of operator."
  {:returns interned}
  [code operator]
  (if (and (js/Number.isInteger code) (<= 0 code 0x10ffff))
    (characters/character code)
    (wrong-type operator "a code point" code)))

(defn text->character
  "The first character of a string that is not empty."
  {:pure true :returns interned}
  [text]
  (characters/character (.codePointAt text 0)))

(defn- recased
  "The character of `text`, or `char` where changing its case gave several, as it does for ß."
  [char text]
  (let [changed (text->character text)]
    (if (identical? (.toString changed) text) changed char)))

(defn character-upcase
  "The upper-case form of char, or char itself."
  {:as char-upcase :returns interned}
  [char]
  (recased char (.toUpperCase (character-text char "char-upcase"))))

(defn character-downcase
  "The lower-case form of char, or char itself."
  {:as char-downcase :returns interned}
  [char]
  (recased char (.toLowerCase (character-text char "char-downcase"))))

(defn character-matches?
  "True if the regular expression matches char, which is an operand of operator."
  {:returns boolean}
  [pattern char operator]
  (.test pattern (character-text char operator)))
