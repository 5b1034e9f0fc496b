;; Making sequences, most of them endless, and forcing lazy ones.

(ns core.streams
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/seqs.js" :refer [items]]))

(defn repeat
  "An array of n times x, or without n an endless seq of x."
  {:pure true :fresh true :returns "array|seq" :signatures [[any any] array]}
  ([x] (lazy-seq (cons x (repeat x))))
  ([n x]
   ;; A long array is quicker made at its full length, and a short one quicker to use if it is not.
   (if (< 1000 (checks/number n "repeat") 1e8)
     (.fill (js/Array. (js/Math.ceil n)) x)
     (collecting out (dotimes [_ n] (push! out x))))))

(defn repeatedly
  "An array of the results of n calls of f, or without n an endless seq of them."
  {:calls 0 :returns "array|seq"}
  ([f]
   (let [f (as-function f "repeatedly")]
     (lazy-seq (cons (f) (repeatedly f)))))
  ([n f]
   (let [f (as-function f "repeatedly")
         out []]
     (dotimes [_ (checks/number n "repeatedly")]
       (.push out (f)))
     out)))

(defn iterate
  "The endless seq of x, (f x), (f (f x)) and so on."
  {:calls 0
   :returns seq
   :each (fn [f x visit]
           (loop* [item x]
             (visit item)
             (recur ((as-function f "iterate") item))))}
  [f x]
  (successors (as-function f "iterate") x))

(defn iteration
  "A lazy seq of (vf page) for each page of a source, until one fails somef. The first page is
  (step initk), and each later one is (step (kf previous)) unless kf gives nil."
  {:returns seq}
  [step & {:keys [somef vf kf initk] :or {somef some? vf identity kf identity}}]
  (let [[step somef vf kf] (as-functions [step somef vf kf] "iteration")
        pages (fn pages [k]
                (lazy-seq
                  (let [page (step k)]
                    (when (somef page)
                      (cons (vf page) (some-> (kf page) pages))))))]
    (pages initk)))

(defn- cycle-from [remaining whole]
  (lazy-seq
    (when-let [s (or (seq remaining) (seq whole))]
      (cons (first s) (cycle-from (rest s) whole)))))

(defn cycle
  "The endless seq of the items of coll, over and over."
  {:returns seq}
  [coll]
  (cycle-from nil (checked coll "cycle")))

(defn- walk-tree
  "The nodes under a stack of seqs of siblings. The stack keeps each step O(1) in a deep tree."
  [branch? children stack]
  (lazy-seq
    (when (seq stack)
      (if-let [siblings (seq (first stack))]
        (let [node (first siblings)
              later (cons (rest siblings) (rest stack))]
          (cons node (walk-tree branch? children
                                (if (branch? node) (cons (children node) later) later))))
        (walk-tree branch? children (rest stack))))))

(defn tree-seq
  "A lazy seq of the nodes of a tree, depth first. children is called on nodes that are branch?."
  {:returns seq}
  [branch? children root]
  (walk-tree (as-function branch? "tree-seq") (as-function children "tree-seq") (list [root])))

(defmacro lazy-cat
  "A lazy seq of the items of each of colls, none of which is evaluated until it is needed."
  [& colls]
  `(concat () ~@(map (fn [coll] `(lazy-seq ~coll)) colls)))

(defn sequence
  "The items of coll as a seq, which is () when there are none."
  {:returns seq}
  [coll]
  (if (seq? coll) coll (or (seq coll) ())))

(defn dorun
  "Computes all of a lazy seq, or its first n items, for the side effects. Returns nil."
  ([coll] (dorun ##Inf coll))
  ([n coll]
   (nthnext coll n)
   nil))

(defn doall
  "Computes all of a lazy seq, or its first n items, and returns it."
  ([coll] (doall ##Inf coll))
  ([n coll]
   (dorun n coll)
   coll))

(defn run!
  "Calls f on each item of coll, for the side effects. Returns nil."
  [f coll]
  (let [f (as-function f "run!")]
    (reduce (fn [_ x] (f x)) nil (items coll "run!"))
    nil))
