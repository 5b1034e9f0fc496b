;; Taking parts of a sequence.

[(take 2 [1 2 3]) (take 2 '(1 2 3)) (take 2 "abc") (take 2 nil) (take -1 [1]) (take 1.5 [1 2 3])]
;=> [[1 2] (1 2) ["a" "b"] [] [] [1 2]]

[(take 1 {:a 1 :b 2}) (take 1 #{7}) (take 3 (range))]
;=> [[["a" 1]] [7] (0 1 2)]

[(drop 2 [1 2 3]) (drop 2 '(1 2 3)) (drop 9 '(1)) (drop -1 [1]) (drop 1 nil)]
;=> [[3] (3) () [1] []]

(first (drop 100000 (iterate inc 0)))
;=> 100000

[(nthrest [1 2 3] 0) (nthrest [1 2 3] 2) (nthrest nil 0)]
;=> [[1 2 3] (3) nil]

[(take-while neg? [-1 0 -2]) (take-while #(< % 3) (range)) (take-while :a [{:a 1} {}])]
;=> [[-1] (0 1 2) [{:a 1}]]

[(drop-while neg? [-1 0 -2]) (take 2 (drop-while #(< % 3) (range))) (drop-while any? '(1))]
;=> [[0 -2] (3 4) ()]

[(take-nth 2 [1 2 3]) (take 3 (take-nth 5 (range)))]
;=> [[1 3] (0 5 10)]

[(take-last 2 [1 2 3]) (take-last 2 '(1 2 3)) (take-last 0 [1]) (take-last 2 []) (take-last 5 [1])]
;=> [[2 3] (2 3) nil nil [1]]

[(drop-last [1 2]) (drop-last 5 [1 2]) (drop-last 0 [1 2]) (take 2 (drop-last (range)))]
;=> [[1] [] [1 2] (0 1)]

[(butlast [1 2]) (butlast '(1 2)) (butlast [1]) (butlast nil)]
;=> [[1] (1) nil nil]

[(last [1 2]) (last '(1 2)) (last "ab") (last nil) (last {:a 1})]
;=> [2 2 "b" nil ["a" 1]]

[(split-at 1 [1 2]) (split-with odd? '(1 2 3))]
;=> [[[1] [2]] [(1) (2 3)]]

[(subvec [1 2 3] 1) (subvec [1 2 3] 3) (subvec [1 2 3] 0 1)]
;=> [[2 3] [] [1]]

[(ffirst [[1 2]]) (nfirst [[1 2]]) (fnext [1 2]) (nnext [1 2 3]) (nnext [1])]
;=> [1 (2) 2 (3) nil]

(take "2" [1])
;=> throws take expects a number, but got "2"

(take 2 5)
;=> throws take expects a collection, but got 5

(subvec [1] 0 2)
;=> throws subvec: index 2 is out of bounds for 1 items

(take-while 5 [1])
;=> throws take-while expects a function, but got 5
