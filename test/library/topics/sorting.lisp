;; Ordering.

(ns topics.sorting
  (:require [clojure.test :refer [deftest]]
            ["../support.lisp" :refer [gives throws]]))

(deftest sorting-results
  (gives
    (sort [10 9 1])          [1 9 10]
    (sort '(2 1))            (1 2)
    (sort "ba")              ["a" "b"]
    (sort #{2 1})            [1 2]
    (sort nil)               []
    (sort [1 nil 0])         [nil 0 1]
    (sort [1 js/undefined])  [nil 1]

    (sort > [1 3 2])                   [3 2 1]
    (sort #(compare %2 %1) ["a" "b"])  ["b" "a"]
    (sort (comparator <) [2 1])        [1 2]

    (sort {:b 1 :a 2})  [["a" 2] ["b" 1]]

    (sort-by - [1 2])                 [2 1]
    (sort-by val > {:a 1 :b 2})       [["b" 2] ["a" 1]]
    (sort-by :n '({:n 2} {} {:n 1}))  ({} {:n 1} {:n 2})

    (sort-by (juxt (comp - count) identity) ["b" "cc" "a"])  ["cc" "a" "b"]

    (compare false true)                 -1
    (compare 'b 'a)                      1
    (compare (js/Date. 1) (js/Date. 2))  -1
    (compare [1 2] [1 3])                -1

    (max-key count "ab" "c" "de")    "de"
    (min-key count "a" "b")          "b"
    (apply max-key val {:a 2 :b 1})  ["a" 2]
    (max-key :x 1)                   1))

(deftest sorting-errors
  (throws
    (sort [1 "a"])     "compare expects values with an order, but got [\"a\" 1]"
    (sort-by nil [1])  "sort-by expects a function, but got nil"))
