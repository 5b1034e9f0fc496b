;; Maps and transients.

(ns topics.maps
  (:require [clojure.test :refer [deftest]]
            ["../support.lisp" :refer [gives throws]]))

(deftest maps-results
  (gives
    (keys {:a 1})                                ["a"]
    (vals {:a 1})                                [1]
    (keys {1 2})                                 [1]
    (vals (filter (comp odd? val) {:a 1 :b 2}))  [1]

    (keys nil)  []
    (vals {})   []

    (find {:a nil} :a)   ["a" nil]
    (find {} :a)         nil
    (find [5] 0)         [0 5]
    (key (first {1 2}))  1
    (val (first {1 2}))  2

    (array-map :a 1)     {:a 1}
    (array-map 2 1 1 2)  {2 1, 1 2}
    (array-map)          {}

    (empty [1])     []
    (empty '(1))    ()
    (empty {:a 1})  {}
    (empty {1 2})   {}
    (empty #{1})    #{}
    (empty "a")     nil
    (empty nil)     nil

    (not-empty "")    nil
    (not-empty "a")   "a"
    (not-empty {})    nil
    (not-empty '(1))  (1)

    (meta (vary-meta [1] assoc :a 1))      {:a 1}
    (meta (empty (with-meta [1] {:a 1})))  {:a 1}

    (get-in {:a [1]} [:a 0])  1
    (get-in {:a nil} [:a] 0)  nil
    (get-in {} [:a :b] 0)     0
    (get-in 5 [])             5
    (get-in nil [:a])         nil

    (assoc-in {} [:a 0] 1)    {:a {0 1}}
    (assoc-in [[1]] [0 0] 2)  [[2]]
    (assoc-in nil '(:a) 1)    {:a 1}

    (update-in {:a {:b 1}} [:a :b] + 1 2)  {:a {:b 4}}
    (update-in [{:a 1}] [0] :a)            [1]

    (reduce-kv #(conj %1 %2 %3) [] {:a 1})  ["a" 1]
    (reduce-kv #(reduced %3) 0 [7 8])       7
    (reduce-kv + 0 nil)                     0

    (select-keys {:a 1 :b 2} [:b :c])  {:b 2}
    (select-keys [5 6] [1])            {1 6}
    (select-keys nil [:a])             {}

    (update-vals {:a 1} inc)  {:a 2}
    (update-keys {1 2} inc)   {2 2}
    (update-keys {1 2} str)   {"1" 2}
    (update-vals nil inc)     {}

    (merge)                        nil
    (merge nil)                    nil
    (merge nil {:a 1})             {:a 1}
    (merge {:a 1} nil {:a 2 1 3})  {:a 2, 1 3}
    (merge {} [:a 1])              {:a 1}

    (let [m {:a 1}] (merge m {:b 2}) (merge-with + m m) m)  {:a 1}

    (merge-with + {:a 1} {:a 2 :b 3} nil)  {:a 3, :b 3}
    (merge-with into {1 [1]} {1 [2]})      {1 [1 2]}
    (merge-with + nil)                     nil

    (zipmap [:a :b] (range))  {:a 0, :b 1}
    (zipmap (range) "ab")     {0 "a", 1 "b"}
    (zipmap nil [1])          {}

    (frequencies "aba")           {:a 2, :b 1}
    (frequencies [[1] '(1) nil])  {[1] 2, nil 1}
    (frequencies nil)             {}

    (group-by count ["a" "bb" "c"])  {1 ["a" "c"], 2 ["bb"]}
    (group-by :k [{:k "x"} {}])      {:x [{:k "x"}], nil [{}]}
    (group-by odd? nil)              {}

    (let [v [1]] [(persistent! (pop! (conj! (transient v) 2 3))) v])  [[1 2] [1]]

    (persistent! (dissoc! (assoc! (transient {:a 1}) :b 2 3 4) :a))  {:b 2, 3 4}

    (let [s (set (range 20)) t (transient s)]
      (conj! t 20)
      (disj! t 0 1)
      [(count s) (count (persistent! t))])
    [20 19]

    (let [v (persistent-vector 1 2)] [(conj v 3) (assoc v 0 0) (pop v) v (vector? v) (empty v)])
    [[1 2 3] [0 2] [1] [1 2] true []]

    (let [m {:a {:b [5]}} path [:a :b 0]]
      [(get-in m [:a :b 0]) (get-in m path) (get-in m [:a :x :y] 0)])
    [5 5 0]

    (let [m {:a {:b [5]}} path [:a :b 0]] [(update-in m [:a :b 0] + 1) (assoc-in m path 7) m])
    [{:a {:b [6]}} {:a {:b [7]}} {:a {:b [5]}}]

    (let [counts (frequencies ["__proto__" "a" "__proto__"])] [(object? counts) counts])
    [true {:__proto__ 2, :a 1}]))

(deftest maps-errors
  (throws
    (keys [1])        "keys expects a map entry, but got 1"
    (merge 1 {})      "merge expects a map, but got 1"
    (transient '(1))  "transient expects a vector, a map or a set, but got (1)"))
