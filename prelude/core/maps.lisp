;; Maps: their parts, nested updates, merging and grouping.

(ns core.maps
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/errors.js" :refer [wrongKind]]
            ["osier/runtime/hash-table.js" :refer [HashTable setOwned]]
            ["osier/runtime/lookup.js" :refer [NOT_FOUND]]
            ["osier/runtime/meta-table.js" :refer [keepMeta]]
            ["osier/runtime/owned.js" :refer [assocOwned mergeOwned own]]
            ["osier/runtime/persistent-vector.js" :refer [persistentVectorOf]]
            ["osier/runtime/seqs.js" :refer [items toArray]]
            ["osier/runtime/symbols.js" :refer [plain]]
            ["osier/runtime/update.js" :refer [mapOf]]))

(defn- entry-part [entry index caller]
  (if (map-entry? entry)
    (nth entry index)
    (throw (wrongKind caller "a map entry" entry))))

(defn key
  "The key of a map entry."
  {:pure true :reads true}
  [entry]
  (entry-part entry 0 "key"))

(defn val
  "The value of a map entry."
  {:pure true :reads true}
  [entry]
  (entry-part entry 1 "val"))

(defn keys
  "An array of the keys of a map, or of a sequence of entries."
  {:pure true :reads true :fresh true :returns array}
  [m]
  (if (object? m)
    (js/Object.keys m)
    (.map (toArray m "keys") (fn [entry] (entry-part entry 0 "keys")))))

(defn vals
  "An array of the values of a map, or of a sequence of entries."
  {:pure true :reads true :fresh true :returns array}
  [m]
  (if (object? m)
    (.map (js/Object.keys m) (fn [k] (aget m k)))
    (.map (toArray m "vals") (fn [entry] (entry-part entry 1 "vals")))))

(defn find
  "The [key value] entry for k, or nil."
  {:pure true :reads true}
  [m k]
  (when (contains? m k)
    [k (get m k)]))

(defn array-map
  "A map of alternating keys and values, like the one that a literal makes."
  [& keyvals]
  (when (odd? (count keyvals))
    (throw (wrongKind "array-map" "a value for each key" keyvals)))
  (mapOf keyvals))

(defn persistent-vector
  "A vector that shares structure with its updates, so conj, assoc and pop are always O(log n)."
  [& xs]
  (persistentVectorOf xs))

(defn empty
  "An empty collection of the same kind as coll, or nil if it is no collection."
  {:pure true}
  [coll]
  (when (coll? coll)
    (keepMeta coll (cond (array? coll) []
                         (seq? coll) (if (meta coll) (with-meta () nil) ())
                         (vector? coll) (persistent-vector)
                         (instance? js/Map coll) (js/Map.)
                         (instance? js/Set coll) (js/Set.)
                         (set? coll) (hash-set)
                         (object? coll) {}
                         :else (hash-map)))))

(defn not-empty
  "coll, or nil if it is empty."
  {:pure true}
  [coll]
  (when-not (empty? coll) coll))

(defn vary-meta
  "A value equal to x whose metadata is (apply f (meta x) args)."
  [x f & args]
  (with-meta x (apply (as-function f "vary-meta") (meta x) args)))

(defn get-in
  "The value at the path ks in nested collections, or else not-found or nil."
  {:pure true
   :path [(fn ([m a] (get m a)) ([m a missing] (get m a missing)))
          ^{:given 2} (fn ([m a b] (get (get m a) b)) ([m a b missing] (get (get m a) b missing)))
          ^{:given 3} (fn
                        ([m a b c] (get (get (get m a) b) c))
                        ([m a b c missing] (get (get (get m a) b) c missing)))]}
  ([m ks] (get-in m ks nil))
  ([m ks not-found]
   (let [path (toArray ks "get-in")]
     (loop [i 0 found m]
       (cond (== found NOT_FOUND) not-found
             (< i (alength path)) (recur (inc i) (get found (aget path i) NOT_FOUND))
             :else found)))))

(defn- update-path [m path i f]
  (let [k (nth path i nil)]
    (assoc m k (if (< (inc i) (alength path))
                 (update-path (get m k) path (inc i) f)
                 (f (get m k))))))

(defn assoc-in
  "m with v at the path ks. Missing levels become maps."
  {:pure true
   :returns collection
   :path [(fn [m a v] (assoc m a v))
          ^{:given 2} (fn [m a b v] (assoc m a (assoc (get m a) b v)))
          ^{:given 3} (fn [m a b c v] (assoc m a (assoc-in (get m a) [b c] v)))
          ^{:given 4} (fn [m a b c d v] (assoc m a (assoc-in (get m a) [b c d] v)))]}
  [m ks v]
  (update-path m (toArray ks "assoc-in") 0 (fn [_] v)))

(defn update-in
  "m with the value at the path ks changed to (apply f value args). Missing levels become maps."
  {:calls 2
   :returns collection
   :path [(fn
            ([m a f] (update m a f))
            ([m a f x] (update m a f x))
            ([m a f x y] (update m a f x y)))
          ^{:given 2} (fn
                        ([m a b f] (assoc m a (update (get m a) b f)))
                        ([m a b f x] (assoc m a (update (get m a) b f x)))
                        ([m a b f x y] (assoc m a (update (get m a) b f x y))))
          ^{:given 3} (fn
                        ([m a b c f] (assoc m a (update-in (get m a) [b c] f)))
                        ([m a b c f x] (assoc m a (update-in (get m a) [b c] f x)))
                        ([m a b c f x y] (assoc m a (update-in (get m a) [b c] f x y))))
          ^{:given 4} (fn
                        ([m a b c d f] (assoc m a (update-in (get m a) [b c d] f)))
                        ([m a b c d f x] (assoc m a (update-in (get m a) [b c d] f x))))]}
  [m ks f & args]
  (let [f (as-function f "update-in")]
    (update-path m (toArray ks "update-in") 0 (fn [old] (f old (spread* args))))))

(defn- keyed-entries {:pure true :reads true :returns array} [coll]
  (if (vector? coll)
    (map-indexed vector (vec coll))
    (vec (checks/map coll "reduce-kv"))))

(defn reduce-kv
  "Reduces a map with (f result key value), or a vector with (f result index item)."
  {:calls 0 :inline true}
  [f init coll]
  (reduce (fn [result entry] ((as-function f "reduce-kv") result (aget entry 0) (aget entry 1)))
          init
          (keyed-entries coll)))

(defn select-keys
  "A map of the entries of m whose keys are in ks."
  {:pure true :reads true :fresh true :returns "object|hash-map"}
  [m ks]
  (let [selected (reduce (fn [out k]
                           (let [v (get m k NOT_FOUND)]
                             (if (== v NOT_FOUND) out (assocOwned out k v))))
                         {}
                         (items ks "select-keys"))]
    (keepMeta m selected)))

(defn update-vals
  "m with each value changed to (f value)."
  {:calls 1 :reads true :returns collection}
  [m f]
  (let [f (as-function f "update-vals")]
    (keepMeta m (reduce-kv (fn [out k v] (assocOwned out k (f v))) (if (vector? m) [] {}) m))))

(defn update-keys
  "m with each key changed to (f key)."
  {:calls 1 :reads true :returns collection}
  [m f]
  (let [f (as-function f "update-keys")]
    (keepMeta m (reduce-kv (fn [out k v] (assocOwned out (f k) v)) {} m))))

(defn- merge-owned {:returns "collection|null"} [m & maps]
  (when (or m (some identity maps))
    (let [out (checks/map (or m {}) "merge")]
      (each* [other maps] (set! out (mergeOwned out (or other nil))))
      out)))

(defn merge
  "A map of the entries of all of maps. For a key in several, the last value wins."
  {:pure true :returns "collection|null" :in-place merge-owned}
  [& maps]
  (merge-owned (own (first maps)) (spread* (.slice maps 1))))

(defn- combine-entry [m k later f]
  (let [earlier (get m k NOT_FOUND)]
    (assocOwned m k (if (== earlier NOT_FOUND) later (f earlier later)))))

(defn- combine-owned {:returns "collection|null"} [m other f]
  (when (or m other)
    (let [out (checks/map (or m {}) "merge-with")]
      (if (object? other)
        (each* [k (keys other)] (set! out (combine-entry out k (aget other k) f)))
        (each* ^{:caller "merge-with"} [entry other]
          (set! out (combine-entry out (key entry) (val entry) f))))
      out)))

(defn- combine
  "merge-with for two maps, with the one that may be an accumulator first."
  {:calls 2 :returns "collection|null" :in-place combine-owned}
  [m other f]
  (combine-owned (own m) other f))

(defn merge-with
  "A map of the entries of all of maps. For a key in several, (f earlier later) gives the value."
  {:calls 0 :inline (fn [f m other] (combine m other (as-function f "merge-with")))}
  [f & maps]
  (let [f (as-function f "merge-with")]
    (reduce (fn [out m] (combine-owned out m f))
            (combine (first maps) nil f)
            (rest maps))))

(defn- settled
  "A hash map that was filled in place, as a plain object if its keys allow."
  [table]
  (if (every? (fn [entry] (string? (plain (aget entry 0)))) table)
    (js/Object.fromEntries table)
    table))

(defn zipmap
  "A map from each of ks to the item at the same place in vs."
  {:pure true :reads true :fresh true :returns "object|hash-map"}
  [ks vs]
  (let [out {}]
    (if (and (array? ks) (array? vs))
      (dotimes [i (min (alength ks) (alength vs))]
        (set! out (assocOwned out (op* "??" (aget ks i) nil) (op* "??" (aget vs i) nil))))
      (loop [ks (seq (checked ks "zipmap")) vs (seq (checked vs "zipmap"))]
        (when (and ks vs)
          (set! out (assocOwned out (first ks) (first vs)))
          (recur (next ks) (next vs)))))
    out))

(defn frequencies
  "A map from each distinct item of coll to the number of times it appears."
  {:pure true :reads true :fresh true :returns "object|hash-map"}
  [coll]
  (let [counts (HashTable.)]
    (each* ^{:caller "frequencies"} [x coll]
      (set! counts (setOwned counts x (inc (.$get counts x 0)))))
    (settled counts)))

(defn group-by
  "A map from each result of f to a vector of the items of coll that give it."
  {:calls 0
   :fresh true
   :returns "object|hash-map"
   :inline (fn [^field key coll] (group-by (fn [item] (get item key)) coll))}
  [f coll]
  (let [f (as-function f "group-by")
        groups (HashTable.)]
    (each* ^{:caller "group-by"} [x coll]
      (let [k (f x)]
        (if-some [group (.get groups k)]
          (.push group x)
          (set! groups (setOwned groups k [x])))))
    (settled groups)))
