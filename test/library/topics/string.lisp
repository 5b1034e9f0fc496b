;; clojure.string

(ns topics.string
  (:require [clojure.string :as str]
            [clojure.test :refer [deftest]]
            ["../support.lisp" :refer [gives throws]]))

(deftest string-results
  (gives
    (str/join [1 nil 2])    "12"
    (str/join ", " '(1 2))  "1, 2"
    (str/join "," {:a 1})   "[\"a\" 1]"
    (str/join \- "ab")      "a-b"

    (str/split "a b  c" #" ")  ["a" "b" "" "c"]
    (str/split "a,b" ",")      ["a" "b"]
    (str/split "a.b" ".")      ["a" "b"]
    (str/split ",," #",")      []

    (str/split "abc" #"")    ["a" "b" "c"]
    (str/split "abc" #"" 2)  ["a" "bc"]

    (str/split "a1b2c" #"\d" 2)  ["a" "b2c"]
    (str/split "a.b.c" "." 2)    ["a" "b.c"]
    (str/split "a,," #"," 5)     ["a" "" ""]
    (str/split "a,b" #"," 1)     ["a,b"]

    (str/split-lines "")            [""]
    (str/split-lines "a\n\nb\n\n")  ["a" "" "b"]

    (str/replace "a.a" "a" "$&")            "$&.$&"
    (str/replace "ab" #"(?i)(A)" "<$1>")    "<a>b"
    (str/replace "ab" #"." str/upper-case)  "AB"

    (str/replace "ab" #"(a)|(b)" (fn [[_ a]] (if a 1 2)))  "12"
    (str/replace "ab" #"." {"a" "x" "b" "y"})              "xy"

    (str/replace-first "aa" #"a" "b")  "ba"
    (str/replace-first "aa" "a" "b")   "ba"

    (str/replace "a" #"a" (str/re-quote-replacement "$&"))  "$&"

    (str/capitalize "")    ""
    (str/capitalize "aB")  "Ab"
    (str/lower-case "A")   "a"
    (str/reverse "a😀")    "😀a"

    (str/trim " a ")              "a"
    (str/triml " a ")             "a "
    (str/trimr " a ")             " a"
    (str/trim-newline "a\n\r\n")  "a"
    (str/blank? nil)              true

    (str/index-of "aba" "a" 1)       2
    (str/index-of "a" "b")           nil
    (str/last-index-of "aba" "a" 1)  0

    (str/starts-with? "ab" "a")  true
    (str/ends-with? "ab" "a")    false
    (str/includes? "ab" "")      true

    (str/escape "a<" {\< "&lt;"})  "a&lt;"))

(deftest string-errors
  (throws
    (str/upper-case nil)  "upper-case expects a string, but got nil"
    (str/split 5 #",")  "split expects a string, but got 5"
    (str/replace "a" 1 "b")
    "replace expects a string or a regular expression to look for, but got 1"))
