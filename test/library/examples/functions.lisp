;; Functions that make functions.

[((comp) 1) ((comp :a first) [{:a 1}]) ((comp - +) 1 2) ((comp #{1}) 1)]
;=> [1 1 -3 1]

[((partial + 1 2) 3) ((partial :a) {:a 1}) ((constantly 1) 2 3) ((complement #{1}) 1)]
;=> [6 1 1 false]

((juxt :a count keys) {:a 1})
;=> [1 1 ["a"]]

[((fnil + 1 2) nil nil 3) ((fnil inc 0) 5) ((fnil not true) false)]
;=> [6 6 true]

[((every-pred odd? pos?) 1 3) ((every-pred odd?) 1 2) ((every-pred odd?))]
;=> [true false true]

[((some-fn :a :b) {:b 1}) ((some-fn odd? neg?) 2) ((some-fn :a) {})]
;=> [1 false nil]

(let [calls (array) f (memoize #(.push calls %&))] [(f [1 2]) (f '(1 2)) (f 1 2) (f) (f 1 2)])
;=> [1 1 2 3 2]

(letfn [(down [n] (if (pos? n) #(down (dec n)) "done"))] (trampoline down 100000))
;=> "done"

(comp inc 5)
;=> throws comp expects a function, but got 5

[(some #{2} [1 2]) (mapv :a [{:a 1}]) (:b {} 2) (update {} :n (fnil inc 0)) ((memfn repeat n) "a" 2)]
;=> [2 [1] 2 {:n 1} "aa"]
