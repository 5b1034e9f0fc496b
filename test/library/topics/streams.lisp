;; Endless and lazy sequences.

(ns topics.streams
  (:require [clojure.test :refer [deftest]]
            ["../support.lisp" :refer [gives throws]]))

(deftest streams-results
  (gives
    (repeat 2 "a")       ["a" "a"]
    (repeat -1 "a")      []
    (take 2 (repeat 0))  (0 0)

    (repeatedly 2 (constantly 1))         [1 1]
    (take 2 (repeatedly (constantly 1)))  (1 1)

    (take 4 (iterate #(* 2 %) 1))  (1 2 4 8)

    (let [calls (array)] (first (iterate #(.push calls %) 0)) (count calls))  0

    (take 5 (cycle [1 2]))    (1 2 1 2 1)
    (cycle [])                ()
    (take 3 (cycle "ab"))     ("a" "b" "a")
    (take 3 (cycle #{1}))     (1 1 1)
    (take 2 (cycle (range)))  (0 1)

    (take 3 (cycle (hash-map 1 2)))  ([1 2] [1 2] [1 2])

    (tree-seq vector? seq [1 [2 3]])  ([1 [2 3]] 1 [2 3] 2 3)

    (count (tree-seq vector? seq (reduce (fn [tree _] [tree]) 0 (range 20000))))  20001

    (take 3 (lazy-cat [1 2] [3] (throw (js/Error. "not needed"))))  (1 2 3)

    (let [seen (array)
          odds (filter odd? (map #(do (.push seen %) %) (iterate inc 0)))]
      [(realized? odds) (first odds) (realized? odds) (second odds) (first odds) (vec seen)])
    [false 1 true 3 1 [0 1 2 3]]

    (let [fails (atom true)
          xs (map #(if @fails (throw (js/Error. "once")) %) '(1 2))]
      (try (first xs) (catch :default _ (reset! fails false)))
      xs)
    (1 2)

    [(map identity '(nil false)) (remove some? '(1 nil 2)) (seq (filter odd? '(2)))]
    [(nil false) (nil) nil]

    (take 4 (apply concat [0] (map (fn [n] [n n]) (iterate inc 1))))  (0 1 1 2)

    (sequence [])   ()
    (sequence [1])  (1)
    (sequence nil)  ()

    (let [seen (array)] [(dorun (map #(.push seen %) '(1 2))) (vec seen)])  [nil [1 2]]

    (let [seen (array)] (doall (map #(.push seen %) '(1 2))) (vec seen))  [1 2]

    (let [seen (array)] [(run! #(.push seen %) #{1}) (vec seen)])  [nil [1]]

    (iteration (fn [k] {:n k :next (when (< k 2) (inc k))}) :initk 0 :vf :n :kf :next)  (0 1 2)))

(deftest streams-errors
  (throws
    (repeat nil 1)  "repeat expects a number, but got nil"))
