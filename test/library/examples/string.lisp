;; clojure.string

[(str/join [1 nil 2]) (str/join ", " '(1 2)) (str/join "," {:a 1}) (str/join \- "ab")]
;=> ["12" "1, 2" "[\"a\" 1]" "a-b"]

[(str/split "a b  c" #" ") (str/split "a,b" ",") (str/split "a.b" ".") (str/split ",," #",")]
;=> [["a" "b" "" "c"] ["a" "b"] ["a" "b"] []]

[(str/split "abc" #"") (str/split "abc" #"" 2)]
;=> [["a" "b" "c"] ["a" "bc"]]

[(str/split "a1b2c" #"\d" 2) (str/split "a.b.c" "." 2) (str/split "a,," #"," 5) (str/split "a,b" #"," 1)]
;=> [["a" "b2c"] ["a" "b.c"] ["a" "" ""] ["a,b"]]

[(str/split-lines "") (str/split-lines "a\n\nb\n\n")]
;=> [[""] ["a" "" "b"]]

[(str/replace "a.a" "a" "$&") (str/replace "ab" #"(?i)(A)" "<$1>") (str/replace "ab" #"." str/upper-case)]
;=> ["$&.$&" "<a>b" "AB"]

[(str/replace "ab" #"(a)|(b)" (fn [[_ a]] (if a 1 2))) (str/replace "ab" #"." {"a" "x" "b" "y"})]
;=> ["12" "xy"]

[(str/replace-first "aa" #"a" "b") (str/replace-first "aa" "a" "b")]
;=> ["ba" "ba"]

(str/replace "a" #"a" (str/re-quote-replacement "$&"))
;=> "$&"

[(str/capitalize "") (str/capitalize "aB") (str/lower-case "A") (str/reverse "a😀")]
;=> ["" "Ab" "a" "😀a"]

[(str/trim " a ") (str/triml " a ") (str/trimr " a ") (str/trim-newline "a\n\r\n") (str/blank? nil)]
;=> ["a" "a " " a" "a" true]

[(str/index-of "aba" "a" 1) (str/index-of "a" "b") (str/last-index-of "aba" "a" 1)]
;=> [2 nil 0]

[(str/starts-with? "ab" "a") (str/ends-with? "ab" "a") (str/includes? "ab" "")]
;=> [true false true]

(str/escape "a<" {\< "&lt;"})
;=> "a&lt;"

(str/upper-case nil)
;=> throws upper-case expects a string, but got nil

(str/split 5 #",")
;=> throws split expects a string, but got 5

(str/replace "a" 1 "b")
;=> throws replace expects a string or a regular expression to look for, but got 1
