;; Updating collections. Each update has a counterpart for a collection that nothing else can see,
;; which the compiler uses where it can prove that.

(ns core.updates
  (:require ["osier/runtime/drafts.js" :as drafts]
            ["osier/runtime/owned.js" :as owned]
            ["osier/runtime/symbols.js" :as symbols]
            ["osier/runtime/update.js" :as update]))

(defn- assoc-each [set-one coll keys-and-values]
  (when (odd? (.-length keys-and-values))
    (throw (js/TypeError. "assoc expects a value after each key")))
  (loop* [result coll index 0]
    (if (< index (.-length keys-and-values))
      (recur (set-one result (member* keys-and-values index) (member* keys-and-values (inc index)))
             (+ index 2))
      result)))

(defmacro ^:private setting-fields
  "A template for `size` keys that are all fields, which sets them on the draft that `start` makes."
  [start size]
  (let [named (fn [stem index] (symbols/symbol (op* "+" stem index)))
        entries (js/Array.from {:length size}
                               (fn [_ index]
                                 [(annotate (named "key" index) {:tag "property"})
                                  (named "value" index)]))]
    `(fn [map ~@(.flat entries)]
       (let [draft (~start map)]
         ~@(.map entries (fn [entry] `(set! (member* draft ~(first entry)) ~(second entry))))
         (drafts/finish draft)))))

(def ^{:private true
       :per-key (fn set [map key value]
                  (if (op* "!==" (optional-member* map "constructor") js/Object)
                    (owned/assocOwned map key value)
                    (do (set! (member* map key) value) map)))}
  assoc-field-owned
  owned/assocFieldOwned)

(defn- assoc-owned
  {:fold 2
   :late true
   :returns collection
   :signatures [[array any any] array
                ["object|null" string any] object
                ["object|hash-map|null" any any] "object|hash-map"
                ["object|null" string any string any] object
                ["object|null" string any string any string any] object
                ["object|null" string any string any string any string any] object]
   :inline [(fn [^object m ^property key value] (set! (member* m key) value) m)
            (fn [^array v index value] (owned/assocIndex v index value))
            (fn [coll ^property key value] (assoc-field-owned coll key value))
            (fn [coll key value] (owned/assocOwned coll key value))
            (setting-fields drafts/draftOfOwned 2)
            (setting-fields drafts/draftOfOwned 3)
            (setting-fields drafts/draftOfOwned 4)]}
  [coll & keys-and-values]
  (assoc-each owned/assocOwned coll keys-and-values))

(defn assoc
  "A map or vector like coll, with each key set to the value after it."
  {:pure true
   :fold 2
   :returns collection
   :signatures [[array any any] array
                ["object|null" string any] object
                ["object|hash-map|null" any any] "object|hash-map"
                ["object|null" string any string any] object
                ["object|null" string any string any string any] object
                ["object|null" string any string any string any string any] object]
   :in-place assoc-owned
   :inline [(fn [coll ^string key value] (update/assocField coll key value))
            (fn [coll key value] (update/assoc coll key value))
            (setting-fields drafts/draftOf 2)
            (setting-fields drafts/draftOf 3)
            (setting-fields drafts/draftOf 4)]}
  ([coll key value] (update/assoc coll key value))
  ([coll key value & more] (assoc-each update/assoc (update/assoc coll key value) more)))

(defn- conj-owned
  {:fold 1
   :late true
   :returns "collection|null"
   :signatures [[array any] array, [hash-set any] hash-set, ["seq|null" any] seq
                ["object|hash-map" any] "object|hash-map", [any any] collection]
   :inline [(fn [^array coll item] (.push coll item) coll)
            (fn [coll item] (owned/conjOwned coll item))]}
  [coll & items]
  (fold-left owned/conjOwned coll items))

(defn conj
  "coll with the items added: at the end of a vector, at the front of a seq."
  {:pure true
   :fold 1
   :returns "collection|null"
   :signatures [[array any] array, [hash-set any] hash-set, ["seq|null" any] seq
                ["object|hash-map" any] "object|hash-map", [any any] collection]
   :in-place conj-owned
   :path ^{:given 2} (fn [^"object|hash-map" m key value] (assoc m key value))
   :inline (fn [coll item] (update/conj coll item))}
  ([] [])
  ([coll] coll)
  ([coll item] (update/conj coll item))
  ([coll item & more] (fold-left update/conj (update/conj coll item) more)))

(defn- dissoc-owned
  {:fold 1 :inline (fn [m key] (owned/dissocOwned m key))}
  [m & keys]
  (fold-left owned/dissocOwned m keys))

(defn dissoc
  "A map like m without the keys."
  {:pure true :fold 1 :returns "collection|null" :in-place dissoc-owned
   :inline (fn [m key] (update/dissoc m key))}
  [m & keys]
  (fold-left update/dissoc m keys))

(defn- disj-owned
  {:fold 1 :inline (fn [s item] (owned/disjOwned s item))}
  [s & items]
  (fold-left owned/disjOwned s items))

(defn disj
  "A set like s without the items."
  {:pure true :fold 1 :returns "collection|null" :in-place disj-owned
   :inline (fn [s item] (update/disj s item))}
  [s & items]
  (fold-left update/disj s items))

(def ^{:private true :signatures [[array] array]} pop-owned owned/popOwned)

(def ^{:arglists ([coll]) :pure true :returns "collection|null"
       :signatures [[array] array, [seq] seq]
       :in-place pop-owned} pop
  "A vector without its last item, or a list without its first."
  update/pop)

(defn update
  "coll with the value at key replaced by (f value & args)."
  {:calls 2
   :returns collection
   :inline (fn
             ([coll key f] (assoc coll key ((as-function f) (get coll key))))
             ([coll key f a] (assoc coll key ((as-function f) (get coll key) a)))
             ([coll key f a b] (assoc coll key ((as-function f) (get coll key) a b))))}
  [coll key f & args]
  (assoc coll key ((as-function f "update") (get coll key) (spread* args))))
