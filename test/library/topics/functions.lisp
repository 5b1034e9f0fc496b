;; Functions that make functions.

(ns topics.functions
  (:require [clojure.test :refer [deftest]]
            ["../support.lisp" :refer [gives throws]]))

(deftest functions-results
  (gives
    ((comp) 1)                  1
    ((comp :a first) [{:a 1}])  1
    ((comp - +) 1 2)            -3
    ((comp #{1}) 1)             1

    ((partial + 1 2) 3)    6
    ((partial :a) {:a 1})  1
    ((constantly 1) 2 3)   1
    ((complement #{1}) 1)  false

    ((juxt :a count keys) {:a 1})  [1 1 ["a"]]

    ((fnil + 1 2) nil nil 3)  6
    ((fnil inc 0) 5)          6
    ((fnil not true) false)   true

    ((every-pred odd? pos?) 1 3)  true
    ((every-pred odd?) 1 2)       false
    ((every-pred odd?))           true

    ((some-fn :a :b) {:b 1})  1
    ((some-fn odd? neg?) 2)   false
    ((some-fn :a) {})         nil

    (let [calls (array) f (memoize #(.push calls %&))] [(f [1 2]) (f '(1 2)) (f 1 2) (f) (f 1 2)])
    [1 1 2 3 2]

    (letfn [(down [n] (if (pos? n) #(down (dec n)) "done"))] (trampoline down 100000))  "done"

    (some #{2} [1 2])            2
    (mapv :a [{:a 1}])           [1]
    (:b {} 2)                    2
    (update {} :n (fnil inc 0))  {:n 1}
    ((memfn repeat n) "a" 2)     "aa"))

(deftest functions-errors
  (throws
    (comp inc 5)  "comp expects a function, but got 5"))
