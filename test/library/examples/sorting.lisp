;; Ordering.

[(sort [10 9 1]) (sort '(2 1)) (sort "ba") (sort #{2 1}) (sort nil) (sort [1 nil 0]) (sort [1 js/undefined])]
;=> [[1 9 10] (1 2) ["a" "b"] [1 2] [] [nil 0 1] [nil 1]]

[(sort > [1 3 2]) (sort #(compare %2 %1) ["a" "b"]) (sort (comparator <) [2 1])]
;=> [[3 2 1] ["b" "a"] [1 2]]

(sort {:b 1 :a 2})
;=> [["a" 2] ["b" 1]]

[(sort-by - [1 2]) (sort-by val > {:a 1 :b 2}) (sort-by :n '({:n 2} {} {:n 1}))]
;=> [[2 1] [["b" 2] ["a" 1]] ({} {:n 1} {:n 2})]

(sort-by (juxt (comp - count) identity) ["b" "cc" "a"])
;=> ["cc" "a" "b"]

[(compare false true) (compare 'b 'a) (compare (js/Date. 1) (js/Date. 2)) (compare [1 2] [1 3])]
;=> [-1 1 -1 -1]

[(max-key count "ab" "c" "de") (min-key count "a" "b") (apply max-key val {:a 2 :b 1}) (max-key :x 1)]
;=> ["de" "b" ["a" 2] 1]

(sort [1 "a"])
;=> throws compare expects values with an order, but got ["a" 1]

(sort-by nil [1])
;=> throws sort-by expects a function, but got nil
