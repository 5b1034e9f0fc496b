;; Reshaping and partitioning sequences.

(ns topics.transforms
  (:require [clojure.test :refer [deftest]]
            ["../support.lisp" :refer [gives throws]]))

(deftest transforms-results
  (gives
    (reverse [1 2])   [2 1]
    (reverse '(1 2))  (2 1)
    (reverse "ab")    ["b" "a"]
    (reverse nil)     []
    (reverse ())      ()
    (rseq [1 2])      (2 1)
    (rseq [])         nil

    (sort (shuffle (range 5)))  [0 1 2 3 4]

    (random-sample 1 [1 2])  [1 2]
    (random-sample 0 [1 2])  []

    (keep-indexed #(when (odd? %1) %2) [1 false 3 4])  [false 4]
    (take 1 (keep-indexed vector (range)))             ([0 0])

    (replace {1 "a"} [1 2])       ["a" 2]
    (replace ["x" "y"] '(1 0 5))  ("y" "x" 5)

    (interleave [1 2] [3 4 5])     [1 3 2 4]
    (interleave (repeat 0) [1 2])  (0 1 0 2)
    (interleave [1])               [1]
    (interleave)                   []
    (interleave nil [1])           []

    (interpose 0 [1 2])               [1 0 2]
    (interpose 0 [])                  []
    (take 3 (interpose "," (range)))  (0 "," 1)

    (flatten [1 [[2]] {:a [3]} #{4}])  [1 2 {:a [3]} #{4}]
    (flatten '(1 (2)))                 (1 2)
    (flatten 5)                        []
    (flatten nil)                      []
    (flatten {:a 1})                   []

    (distinct [1 [2] 1 '(2)])              [1 [2]]
    (take 3 (distinct (cycle [1 1 2 3])))  (1 2 3)
    (distinct "aba")                       ["a" "b"]
    (distinct nil)                         []

    (distinct? 1 2)       true
    (distinct? [1] '(1))  false

    (dedupe [1 1 [2] [2] 1])           [1 [2] 1]
    (take 2 (dedupe (cycle [1 1 2])))  (1 2)
    (dedupe [nil nil])                 [nil]

    (reductions + [1 2 3])           [1 3 6]
    (reductions + [])                [0]
    (reductions + 5 nil)             [5]
    (take 3 (reductions + (range)))  (0 1 3)

    (reductions #(if (> %2 1) (reduced "stop") %2) 0 [1 2 3])  [0 1 "stop"]
    (reductions #(reduced %2) 0 (range))                       (0 0)

    (not-every? odd? [1 2])  true
    (not-any? odd? [2])      true
    (not-any? odd? nil)      true

    (bounded-count 3 (range))  3
    (bounded-count 1 [1 2])    2

    (partition 2 [1 2 3])    [[1 2]]
    (partition 2 '(1 2 3))   ((1 2))
    (partition 2 1 "abc")    [["a" "b"] ["b" "c"]]
    (partition 1 2 [1 2 3])  [[1] [3]]

    (partition 3 3 [] [1 2 3 4])        [[1 2 3] [4]]
    (partition 3 1 [0] [1 2 3 4])       [[1 2 3] [2 3 4] [3 4 0]]
    (partition 2 2 (repeat 0) [1 2 3])  [[1 2] [3 0]]

    (take 2 (partition 2 (range)))        ((0 1) (2 3))
    (take 2 (partition 2 2 nil (range)))  ((0 1) (2 3))

    (partition-all 2 [1 2 3])     [[1 2] [3]]
    (partition-all 3 1 '(1 2 3))  ((1 2 3) (2 3) (3))
    (partition-all 2 nil)         []

    (partition-by odd? [1 3 2])                  [[1 3] [2]]
    (partition-by identity "aab")                [["a" "a"] ["b"]]
    (take 2 (partition-by #(quot % 2) (range)))  ((0 1) (2 3))

    (count (partition-by identity (take 20000 (range))))  20000

    (count (partition 2 1 (take 20000 (range))))  19999

    (flatten (reduce (fn [tree _] [tree]) [1 [2]] (range 20000)))  [1 2]))

(deftest transforms-errors
  (throws
    (partition 0 [1])  "partition expects a positive number, but got 0"
    (rseq '(1))        "rseq expects a vector, but got (1)"))
