;; Building a collection in place. Always go on with the value that an update returns.

(ns core.transients
  (:require ["osier/runtime/errors.js" :refer [wrongKind]]
            ["osier/runtime/owned.js" :as owned]))

(defn transient
  "A copy of a vector, map or set for conj!, assoc!, dissoc!, disj! and pop! to change."
  [coll]
  (if (or (associative? coll) (set? coll))
    (owned/own coll)
    (throw (wrongKind "transient" "a vector, a map or a set" coll))))

(defn persistent!
  "The collection that a transient has become. Do not change the transient afterwards."
  [coll]
  coll)

(defn conj!
  "Adds items to a transient, and returns the transient to use from now on."
  ([] [])
  ([coll] coll)
  ([coll x] (owned/conjOwned coll x))
  ([coll x & more] (reduce owned/conjOwned (conj! coll x) more)))

(defn assoc!
  "Sets keys of a transient map or vector, and returns the transient to use from now on."
  ([coll k v] (owned/assocOwned coll k v))
  ([coll k v & more]
   (when (odd? (count more))
     (throw (wrongKind "assoc!" "a value for each key" more)))
   (reduce (fn [out [k v]] (assoc! out k v)) (assoc! coll k v) (partition 2 more))))

(defn dissoc!
  "Removes keys from a transient map, and returns the transient to use from now on."
  [m & ks]
  (reduce owned/dissocOwned m ks))

(defn disj!
  "Removes items from a transient set, and returns the transient to use from now on."
  [s & xs]
  (reduce owned/disjOwned s xs))

(defn pop!
  "Removes the last item of a transient vector, and returns the transient to use from now on."
  [v]
  (owned/popOwned v))
