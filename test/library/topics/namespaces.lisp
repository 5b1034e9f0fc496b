;; clojure.set, clojure.walk, clojure.math and clojure.pprint

(ns topics.namespaces
  (:require [clojure.math :as math]
            [clojure.pprint :as pp]
            [clojure.set :as set]
            [clojure.test :refer [deftest]]
            [clojure.walk :as walk]
            ["../support.lisp" :refer [gives throws]]))

(deftest namespaces-results
  (gives
    (set/union)                 #{}
    (set/union nil #{1})        #{1}
    (set/union #{1} nil)        #{1}
    (set/union nil nil)         nil
    (set/union #{1} #{2} #{3})  #{1 2 3}

    (set/intersection #{1 2} #{2 3})      #{2}
    (set/intersection #{1} nil)           nil
    (set/intersection #{[1]} #{[1]} #{})  #{}

    (set/difference #{1 2 3} #{1})  #{2 3}
    (set/difference #{1 2} #{2 3})  #{1}
    (set/difference nil #{1})       nil
    (set/difference #{1} nil)       #{1}

    (set/subset? #{1} #{1 2})  true
    (set/subset? #{3} #{1})    false
    (set/superset? #{1} #{})   true
    (set/select odd? #{1 2})   #{1}

    (set/map-invert {:a 1})                      {1 "a"}
    (set/rename-keys {:a 1 :b 2} {:a :b :b :a})  {:b 1, :a 2}
    (set/rename #{{:a 1}} {:a :b})               #{{:b 1}}

    (set/project #{{:a 1 :b 1} {:a 1 :b 2}} [:a])  #{{:a 1}}
    (set/index #{{:a 1 :b 2}} [:a])                {{:a 1} #{{:a 1, :b 2}}}

    (set/join #{{:a 1 :b 2}} #{{:a 1 :c 3} {:a 2 :c 4}})  #{{:a 1, :b 2, :c 3}}
    (set/join #{{:a 1}} #{{:b 1 :c 2}} {:a :b})           #{{:a 1, :b 1, :c 2}}

    (walk/postwalk #(if (number? %) (inc %) %) {1 '(2 #{3}) :a [4 ()]})  {2 (3 #{4}), :a [5 ()]}

    (walk/prewalk #(if (vector? %) (first %) %) '([1 2] [(3)]))  (1 (3))

    (walk/prewalk-replace {1 [2] 2 3} [1])   [[3]]
    (walk/postwalk-replace {1 [2] 2 3} [1])  [[2]]

    (walk/keywordize-keys {"a" [{"b" 1}]})  {:a [{:b 1}]}

    (math/sqrt 9)      3
    (math/pow 2 10)    1024
    (math/floor -1.5)  -2
    (math/ceil 1.2)    2
    (math/round 2.5)   3
    (math/rint 2.5)    2
    (math/rint 3.5)    4

    (math/floor-div -7 2)      -4
    (math/floor-mod -7 2)      1
    (math/signum -3)           -1
    (math/copy-sign 2 -1)      -2
    (math/to-degrees math/PI)  180

    (with-out-str (pp/print-table [1 2] [{1 "one" 2 2} {1 3}]))
    "\n|   1 | 2 |\n|-----+---|\n| one | 2 |\n|   3 |   |\n"

    (walk/macroexpand-all '(f [(-> a (g (-> b h)))]))  (f [(g a (h b))])))

(deftest namespaces-errors
  (throws
    (set/union [1 2] [3])  "union expects a set, but got [1 2]"
    (math/sqrt "9")        "sqrt expects a number, but got \"9\""))
