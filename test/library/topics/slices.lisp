;; Taking parts of a sequence.

(ns topics.slices
  (:require [clojure.test :refer [deftest]]
            ["../support.lisp" :refer [gives throws]]))

(deftest slices-results
  (gives
    (take 2 [1 2 3])    [1 2]
    (take 2 '(1 2 3))   (1 2)
    (take 2 "abc")      ["a" "b"]
    (take 2 nil)        []
    (take -1 [1])       []
    (take 1.5 [1 2 3])  [1 2]

    (take 1 {:a 1 :b 2})  [["a" 1]]
    (take 1 #{7})         [7]
    (take 3 (range))      (0 1 2)

    (drop 2 [1 2 3])   [3]
    (drop 2 '(1 2 3))  (3)
    (drop 9 '(1))      ()
    (drop -1 [1])      [1]
    (drop 1 nil)       []

    (first (drop 100000 (iterate inc 0)))  100000

    (nthrest [1 2 3] 0)  [1 2 3]
    (nthrest [1 2 3] 2)  (3)
    (nthrest nil 0)      nil

    (take-while neg? [-1 0 -2])    [-1]
    (take-while #(< % 3) (range))  (0 1 2)
    (take-while :a [{:a 1} {}])    [{:a 1}]

    (drop-while neg? [-1 0 -2])             [0 -2]
    (take 2 (drop-while #(< % 3) (range)))  (3 4)
    (drop-while any? '(1))                  ()

    (take-nth 2 [1 2 3])           [1 3]
    (take 3 (take-nth 5 (range)))  (0 5 10)

    (take-last 2 [1 2 3])   [2 3]
    (take-last 2 '(1 2 3))  (2 3)
    (take-last 0 [1])       nil
    (take-last 2 [])        nil
    (take-last 5 [1])       [1]

    (drop-last [1 2])             [1]
    (drop-last 5 [1 2])           []
    (drop-last 0 [1 2])           [1 2]
    (take 2 (drop-last (range)))  (0 1)

    (butlast [1 2])   [1]
    (butlast '(1 2))  (1)
    (butlast [1])     nil
    (butlast nil)     nil

    (last [1 2])   2
    (last '(1 2))  2
    (last "ab")    "b"
    (last nil)     nil
    (last {:a 1})  ["a" 1]

    (split-at 1 [1 2])          [[1] [2]]
    (split-with odd? '(1 2 3))  [(1) (2 3)]

    (subvec [1 2 3] 1)    [2 3]
    (subvec [1 2 3] 3)    []
    (subvec [1 2 3] 0 1)  [1]

    (ffirst [[1 2]])  1
    (nfirst [[1 2]])  (2)
    (fnext [1 2])     2
    (nnext [1 2 3])   (3)
    (nnext [1])       nil))

(deftest slices-errors
  (throws
    (take "2" [1])      "take expects a number, but got \"2\""
    (take 2 5)          "take expects a collection, but got 5"
    (subvec [1] 0 2)    "subvec: index 2 is out of bounds for 1 items"
    (take-while 5 [1])  "take-while expects a function, but got 5"))
