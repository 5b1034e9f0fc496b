;; Kinds of values, numbers and arrays.

(map coll? [[] () {} #{} "a" nil])
;=> [true true true true false false]

(map sequential? [[] () {} "a"])
;=> [true true false false]

(map associative? [[] () {} #{}])
;=> [true false true false]

(map seqable? [nil "a" {} 1])
;=> [true true true false]

(map ifn? [inc :a {} #{} [] 1 nil])
;=> [true true true true true false false]

[(counted? [1]) (counted? (lazy-seq)) (char? \a) (regexp? #"a") (inst? (js/Date.))]
;=> [true false true true true]

[(= (type 1) js/Number) (= (type "a") js/String) (type nil) (= (hash [1]) (hash '(1)))]
;=> [true true nil true]

[(integer? 1) (integer? 1.5) (int? "1") (pos-int? 0) (neg-int? -1) (nat-int? 0)]
;=> [true false false false true true]

[(NaN? ##NaN) (infinite? ##-Inf) (long -2.7) (double 2) (char 97)]
;=> [true true -2 2 "a"]

[(bigint "12345678901234567890") (long 5N) (integer? 5N)]
;=> [12345678901234567890N 5 true]

(map parse-long ["-12" "+3" "1.0" "" " 1" "99999999999999999999"])
;=> [-12 3 nil nil nil nil]

(map parse-double ["1e3" ".5" "-Infinity" "x" "" "0x1"])
;=> [1000 0.5 ##-Inf nil nil nil]

(map parse-boolean ["true" "false" "yes"])
;=> [true false nil]

[(<= 0 (rand) 1) (rand-int 1) (rand-nth [7])]
;=> [true 0 7]

[(int-array 2) (int-array [1 2]) (long-array 3 [7]) (double-array 2 0.5) (object-array 1)]
;=> [[0 0] [1 2] [7 0 0] [0.5 0.5] [nil]]

[(make-array 2) (make-array nil 2 1) (to-array '(1)) (to-array-2d ['(1)])]
;=> [[nil nil] [[nil] [nil]] [1] [[1]]]

(let [a (array 1 2)] [(amap a i out (* 2 (aget a i))) (areduce a i sum 0 (+ sum (aget a i))) a])
;=> [[2 4] 3 [1 2]]

(js/JSON.stringify (clj->js {1 #{2} :b '(a [nil])}))
;=> "{\"1\":[2],\"b\":[\"a\",[null]]}"

(js->clj (js/JSON.parse "{\"a\": [1]}") :keywordize-keys true)
;=> {:a [1]}

(vec (js-keys (js-obj "a" 1 "b" 2)))
;=> ["a" "b"]

(parse-long nil)
;=> throws parse-long expects a string, but got nil

(char "ab")
;=> throws char expects a number or a character, but got "ab"

[(namespace 'a/b) (namespace :a) (qualified-symbol? 'a/b) (simple-keyword? :a) (unchecked-inc 1)]
;=> ["a" nil true true 2]

[(exists? js/Math) (exists? js/noSuchGlobal) (keyword-identical? :a :a) (array-seq (longs [1]))]
;=> [true false true (1)]
