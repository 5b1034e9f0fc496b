;; clojure.set: the algebra of sets, and of relations, which are sets of maps.

(ns clojure.set
  (:require ["osier/runtime/checks.js" :as checks]))

(defn union
  "A set of the items that are in any of sets."
  ([] #{})
  ([s] s)
  ([s1 s2]
   ;; As in Clojure, the smaller is added to the larger.
   (if (and (set? s2) (< (count s1) (count s2)))
     (into s2 s1)
     (into (or (checks/set s1 "union") (when s2 #{})) s2)))
  ([s1 s2 & sets]
   ;; The first branch is spelt out so that it works in place.
   (reduce (fn [all s] (if (and (some? all) (>= (count all) (count s))) (into all s) (union all s)))
           (union s1 s2)
           sets)))

(defn select
  "A set of the items of s that satisfy pred."
  [pred s]
  (let [pred (as-function pred "select")]
    (when (checks/set s "select")
      (into (empty s) (filter pred s)))))

(defn intersection
  "A set of the items that are in all of the sets."
  ([s] s)
  ([s1 s2]
   (if (< (count (checks/set s2 "intersection")) (count (checks/set s1 "intersection")))
     (recur s2 s1)
     (select (fn [x] (contains? s2 x)) s1)))
  ([s1 s2 & sets] (reduce intersection (intersection s1 s2) sets)))

(defn difference
  "A set of the items of the first set that are in none of the others."
  ([s] s)
  ([s1 s2]
   (if (and (set? s2) (<= (count (checks/set s1 "difference")) (* 2 (count s2))))
     (select (fn [x] (not (contains? s2 x))) s1)
     (reduce disj (checks/set s1 "difference") s2)))
  ([s1 s2 & sets] (reduce difference (difference s1 s2) sets)))

(defn subset?
  "Whether every item of s1 is in s2."
  [s1 s2]
  (checks/set s2 "subset?")
  (every? (fn [x] (contains? s2 x)) s1))

(defn superset?
  "Whether every item of s2 is in s1."
  [s1 s2]
  (subset? s2 (checks/set s1 "superset?")))

(defn map-invert
  "A map from the values of m to their keys."
  [m]
  (zipmap (vals m) (keys m)))

(defn rename-keys
  "m with each key that is in renames changed to its value there."
  [m renames]
  (reduce-kv (fn [out old new] (if (contains? m old) (assoc out new (get m old)) out))
             (reduce dissoc m (keys renames))
             renames))

(defn project
  "A set of the maps in relation, each with only the keys ks."
  [relation ks]
  (set (map (fn [row] (select-keys row ks)) relation)))

(defn rename
  "A set of the maps in relation, each with its keys changed by rename-keys."
  [relation renames]
  (set (map (fn [row] (rename-keys row renames)) relation)))

(defn index
  "A map from each distinct selection of the keys ks to the set of the maps that have it."
  [relation ks]
  (update-vals (group-by (fn [row] (select-keys row ks)) relation) set))

(defn join
  "A set of the merged pairs of maps from left and right that agree on their common keys, or on
  the keys that pairs maps from left to right."
  ([left right]
   (let [common (filter (fn [k] (contains? (first right) k)) (keys (first left)))]
     (join left right (zipmap common common))))
  ([left right pairs]
   (let [by-key (index right (vals pairs))]
     (set (for [row left
                match (get by-key (rename-keys (select-keys row (keys pairs)) pairs))]
            (merge row match))))))
