;; Hierarchies of tags, by which multimethods dispatch. A hierarchy is a map whose :parents maps
;; each tag to the set of its parents; the rest is worked out from that.

(ns core.hierarchies
  (:require ["osier/runtime/errors.js" :refer [wrongKind]]))

(defn make-hierarchy
  "An empty hierarchy, for the functions that take one in place of the global hierarchy."
  {:pure true}
  []
  {:parents (hash-map)})

(def ^:private derivations nil)

(defn- global-hierarchy []
  (or derivations (set! derivations (make-hierarchy))))

(defn- parent-table [hierarchy caller]
  (or (:parents hierarchy) (throw (wrongKind caller "a hierarchy" hierarchy))))

(defn- superclass [tag]
  (when-let [prototype (and (fn? tag) (.-prototype tag))]
    (some-> (js/Object.getPrototypeOf prototype) .-constructor)))

(defn parents
  "The set of tags that tag derives from directly, or nil. A class has its superclass among them."
  ([tag] (parents (global-hierarchy) tag))
  ([hierarchy tag]
   (let [derived (get (parent-table hierarchy "parents") tag)]
     (if-let [class (superclass tag)]
       (conj (or derived #{}) class)
       derived))))

(defn ancestors
  "The set of tags that tag derives from, directly or not, or nil."
  ([tag] (ancestors (global-hierarchy) tag))
  ([hierarchy tag]
   (when-let [direct (parents hierarchy tag)]
     (reduce (fn [found parent] (into found (ancestors hierarchy parent))) direct direct))))

(defn descendants
  "The set of tags that derive from tag, directly or not, or nil."
  ([tag] (descendants (global-hierarchy) tag))
  ([hierarchy tag]
   (->> (keys (parent-table hierarchy "descendants"))
        (filter (fn [child] (contains? (ancestors hierarchy child) tag)))
        (set)
        (not-empty))))

(defn isa?
  "Whether child equals parent, derives from it or is a subclass of it. Vectors go item by item."
  {:returns boolean}
  ([child parent] (isa? (global-hierarchy) child parent))
  ([hierarchy child parent]
   (or (= child parent)
       (contains? (ancestors hierarchy child) parent)
       (and (vector? child)
            (vector? parent)
            (= (count child) (count parent))
            (every? identity (map (fn [a b] (isa? hierarchy a b)) child parent))))))

(defn derive
  "Makes tag a child of parent in the global hierarchy. Given a hierarchy, gives a new one."
  ([tag parent]
   (set! derivations (derive (global-hierarchy) tag parent))
   nil)
  ([hierarchy tag parent]
   (let [table (parent-table hierarchy "derive")]
     (when (isa? hierarchy parent tag)
       (throw (js/Error. (str "derive: " (pr-str tag) " would be its own ancestor"))))
     (assoc hierarchy :parents (update table tag (fnil conj #{}) parent)))))

(defn underive
  "Undoes derive."
  ([tag parent]
   (set! derivations (underive (global-hierarchy) tag parent))
   nil)
  ([hierarchy tag parent]
   (let [table (parent-table hierarchy "underive")
         remaining (not-empty (disj (get table tag) parent))]
     (assoc hierarchy :parents (if remaining (assoc table tag remaining) (dissoc table tag))))))
