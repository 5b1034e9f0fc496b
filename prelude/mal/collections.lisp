;; mal's lists, vectors and maps. They are the default language's, but results are lists.

(ns mal.collections
  (:require ["osier/runtime/pairs.js" :as pairs]
            ["osier/runtime/seqs.js" :as seqs]))

(export* list [seq? list?] vector vector? vec sequential? empty? count first rest nth cons conj seq
         hash-map map? assoc dissoc get contains?)

(defn mal-concat
  "A list of the items of all the lists and vectors."
  {:as concat :returns seq}
  [& colls]
  (pairs/listOf (.flatMap colls (fn [coll] (seqs/toArray coll "concat")))))

(defn mal-map
  "A list of what f gives for each item of coll."
  {:as map :returns seq}
  [f coll]
  (let [f (function-of f "map")]
    (pairs/listOf (.map (seqs/toArray coll "map") (fn [item] (f item))))))

(defn mal-keys
  "A list of the keys of a map."
  {:as keys :returns seq}
  [m]
  (pairs/listOf (keys m)))

(defn mal-vals
  "A list of the values of a map, in the order of its keys."
  {:as vals :returns seq}
  [m]
  (pairs/listOf (vals m)))
