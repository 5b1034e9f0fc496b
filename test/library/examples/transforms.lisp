;; Reshaping and partitioning sequences.

[(reverse [1 2]) (reverse '(1 2)) (reverse "ab") (reverse nil) (reverse ()) (rseq [1 2]) (rseq [])]
;=> [[2 1] (2 1) ["b" "a"] [] () (2 1) nil]

(sort (shuffle (range 5)))
;=> [0 1 2 3 4]

[(random-sample 1 [1 2]) (random-sample 0 [1 2])]
;=> [[1 2] []]

[(keep-indexed #(when (odd? %1) %2) [1 false 3 4]) (take 1 (keep-indexed vector (range)))]
;=> [[false 4] ([0 0])]

[(replace {1 "a"} [1 2]) (replace ["x" "y"] '(1 0 5))]
;=> [["a" 2] ("y" "x" 5)]

[(interleave [1 2] [3 4 5]) (interleave (repeat 0) [1 2]) (interleave [1]) (interleave) (interleave nil [1])]
;=> [[1 3 2 4] (0 1 0 2) [1] [] []]

[(interpose 0 [1 2]) (interpose 0 []) (take 3 (interpose "," (range)))]
;=> [[1 0 2] [] (0 "," 1)]

[(flatten [1 [[2]] {:a [3]} #{4}]) (flatten '(1 (2))) (flatten 5) (flatten nil) (flatten {:a 1})]
;=> [[1 2 {:a [3]} #{4}] (1 2) [] [] []]

[(distinct [1 [2] 1 '(2)]) (take 3 (distinct (cycle [1 1 2 3]))) (distinct "aba") (distinct nil)]
;=> [[1 [2]] (1 2 3) ["a" "b"] []]

[(distinct? 1 2) (distinct? [1] '(1))]
;=> [true false]

[(dedupe [1 1 [2] [2] 1]) (take 2 (dedupe (cycle [1 1 2]))) (dedupe [nil nil])]
;=> [[1 [2] 1] (1 2) [nil]]

[(reductions + [1 2 3]) (reductions + []) (reductions + 5 nil) (take 3 (reductions + (range)))]
;=> [[1 3 6] [0] [5] (0 1 3)]

[(reductions #(if (> %2 1) (reduced "stop") %2) 0 [1 2 3]) (reductions #(reduced %2) 0 (range))]
;=> [[0 1 "stop"] (0 0)]

[(not-every? odd? [1 2]) (not-any? odd? [2]) (not-any? odd? nil)]
;=> [true true true]

[(bounded-count 3 (range)) (bounded-count 1 [1 2])]
;=> [3 2]

[(partition 2 [1 2 3]) (partition 2 '(1 2 3)) (partition 2 1 "abc") (partition 1 2 [1 2 3])]
;=> [[[1 2]] ((1 2)) [["a" "b"] ["b" "c"]] [[1] [3]]]

[(partition 3 3 [] [1 2 3 4]) (partition 3 1 [0] [1 2 3 4]) (partition 2 2 (repeat 0) [1 2 3])]
;=> [[[1 2 3] [4]] [[1 2 3] [2 3 4] [3 4 0]] [[1 2] [3 0]]]

[(take 2 (partition 2 (range))) (take 2 (partition 2 2 nil (range)))]
;=> [((0 1) (2 3)) ((0 1) (2 3))]

[(partition-all 2 [1 2 3]) (partition-all 3 1 '(1 2 3)) (partition-all 2 nil)]
;=> [[[1 2] [3]] ((1 2 3) (2 3) (3)) []]

[(partition-by odd? [1 3 2]) (partition-by identity "aab") (take 2 (partition-by #(quot % 2) (range)))]
;=> [[[1 3] [2]] [["a" "a"] ["b"]] ((0 1) (2 3))]

(count (partition-by identity (take 20000 (range))))
;=> 20000

(count (partition 2 1 (take 20000 (range))))
;=> 19999

(partition 0 [1])
;=> throws partition expects a positive number, but got 0

(rseq '(1))
;=> throws rseq expects a vector, but got (1)

(flatten (reduce (fn [tree _] [tree]) [1 [2]] (range 20000)))
;=> [1 2]
