;; Regular expressions, formatting and pretty printing.

(ns topics.text
  (:require [clojure.string :as str]
            [clojure.test :refer [deftest]]
            ["../support.lisp" :refer [gives throws]]))

(deftest text-results
  (gives
    (subs "abc" 1)    "bc"
    (subs "abc" 1 2)  "b"
    (subs "abc" 3)    ""

    (re-find #"b+" "abbc")    "bb"
    (re-find #"(a)|(b)" "b")  ["b" nil "b"]
    (re-find #"x" "a")        nil

    (re-matches #"a+" "aa")         "aa"
    (re-matches #"a" "ab")          nil
    (re-matches #"(?m)^a$" "a\nb")  nil
    (re-matches #"(?i)(a)b" "AB")   ["AB" "A"]

    (re-matches #"a|ab" "ab")  "ab"

    (let [re (js/RegExp. "a" "g")] [(re-find re "a") (re-find re "a")])  ["a" "a"]

    (re-seq #"\d" "1a2")      ["1" "2"]
    (re-seq #"(\d)(x)?" "1")  [["1" "1" nil]]
    (re-seq #"x" "a")         nil
    (re-seq #"a*" "ab")       ["a" "" ""]

    (re-find (re-pattern "(?i)a+") "bAA")  "AA"

    (with-out-str (pr "a") (newline) (print "b"))  "\"a\"\nb"
    (print-str "a" 1)                              "a 1"
    (println-str 1)                                "1\n"
    (prn-str "a")                                  "\"a\"\n"

    (format "%s|%5s|%-5s|%.2s|%S|%s" "a" "b" "c" "def" "g" nil)  "a|    b|c    |de|G|null"

    (format "%d|%05d|%+d|%,d|%x|%o|%3d" 1 -42 7 1234567 255 8 5)  "1|-0042|+7|1,234,567|ff|10|  5"

    (format "%f|%.2f|%8.1f|%,.2f|%.1e|%.0f" 1.5 1.005 -2.25 1234.5 1234 2.5)
    "1.500000|1.01|    -2.3|1,234.50|1.2e+03|3"

    (format "%2$s %1$s %s%%%n" "a" "b")  "b a a%\n"

    (with-out-str (printf "%b %c" nil 97))  "false a"

    (with-out-str (pprint {:a [1 2]}))  "{:a [1 2]}\n"

    (str/split-lines (with-out-str (pprint {:name "x" :rows [(range 12) (range 12) (range 12)]})))
    ["{:name \"x\","
     " :rows"
     " [[0 1 2 3 4 5 6 7 8 9 10 11]"
     "  [0 1 2 3 4 5 6 7 8 9 10 11]"
     "  [0 1 2 3 4 5 6 7 8 9 10 11]]}"]

    (map #(format "%.2f" %) [0 0.004 0.005 0.0004 9.995 1e21 ##Inf])
    ["0.00" "0.00" "0.01" "0.00" "10.00" "1000000000000000000000.00" "Infinity"]))

(deftest text-errors
  (throws
    (format "%d" 1.5)   "format expects a whole number for %d, but got 1.5"
    (format "%s %s" 1)  "format expects more arguments for \"%s %s\", but got [1]"
    (re-find "a" "a")   "re-find expects a regular expression, but got \"a\""
    (subs nil 1)        "subs expects a string, but got nil"))
