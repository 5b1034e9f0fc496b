;; Kinds of values, numbers and arrays.

(ns topics.values
  (:require [clojure.test :refer [deftest]]
            ["../support.lisp" :refer [gives throws]]))

(deftest values-results
  (gives
    (map coll? [[] () {} #{} "a" nil])  [true true true true false false]

    (map sequential? [[] () {} "a"])  [true true false false]

    (map associative? [[] () {} #{}])  [true false true false]

    (map seqable? [nil "a" {} 1])  [true true true false]

    (map ifn? [inc :a {} #{} [] 1 nil])  [true true true true true false false]

    (counted? [1])         true
    (counted? (lazy-seq))  false
    (char? \a)             true
    (regexp? #"a")         true
    (inst? (js/Date.))     true

    (= (type 1) js/Number)      true
    (= (type "a") js/String)    true
    (type nil)                  nil
    (= (hash [1]) (hash '(1)))  true

    (integer? 1)    true
    (integer? 1.5)  false
    (int? "1")      false
    (pos-int? 0)    false
    (neg-int? -1)   true
    (nat-int? 0)    true

    (NaN? ##NaN)        true
    (infinite? ##-Inf)  true
    (long -2.7)         -2
    (double 2)          2
    (char 97)           "a"

    (bigint "12345678901234567890")  12345678901234567890N
    (long 5N)                        5
    (integer? 5N)                    true

    (map parse-long ["-12" "+3" "1.0" "" " 1" "99999999999999999999"])  [-12 3 nil nil nil nil]

    (map parse-double ["1e3" ".5" "-Infinity" "x" "" "0x1"])  [1000 0.5 ##-Inf nil nil nil]

    (map parse-boolean ["true" "false" "yes"])  [true false nil]

    (<= 0 (rand) 1)  true
    (rand-int 1)     0
    (rand-nth [7])   7

    (int-array 2)         [0 0]
    (int-array [1 2])     [1 2]
    (long-array 3 [7])    [7 0 0]
    (double-array 2 0.5)  [0.5 0.5]
    (object-array 1)      [nil]

    (make-array 2)        [nil nil]
    (make-array nil 2 1)  [[nil] [nil]]
    (to-array '(1))       [1]
    (to-array-2d ['(1)])  [[1]]

    (let [a (array 1 2)] [(amap a i out (* 2 (aget a i))) (areduce a i sum 0 (+ sum (aget a i))) a])
    [[2 4] 3 [1 2]]

    (js/JSON.stringify (clj->js {1 #{2} :b '(a [nil])}))  "{\"1\":[2],\"b\":[\"a\",[null]]}"

    (js->clj (js/JSON.parse "{\"a\": [1]}") :keywordize-keys true)  {:a [1]}

    (vec (js-keys (js-obj "a" 1 "b" 2)))  ["a" "b"]

    (namespace 'a/b)          "a"
    (namespace :a)            nil
    (qualified-symbol? 'a/b)  true
    (simple-keyword? :a)      true
    (unchecked-inc 1)         2

    (exists? js/Math)           true
    (exists? js/noSuchGlobal)   false
    (keyword-identical? :a :a)  true
    (array-seq (longs [1]))     (1)))

(deftest values-errors
  (throws
    (parse-long nil)  "parse-long expects a string, but got nil"
    (char "ab")       "char expects a number or a character, but got \"ab\""))
