;; Functions that make functions.

(ns core.functions
  (:require ["osier/runtime/hash-table.js" :refer [HashTable]]
            ["osier/runtime/lookup.js" :refer [NOT_FOUND]]
            ["osier/runtime/owned.js" :as owned]))

(defn- as-functions [fs caller]
  (.map fs (fn [f] (as-function f caller))))

(defn constantly
  "A function that takes any arguments and returns x."
  {:pure true :returns function}
  [x]
  (fn [& _] x))

(defn complement
  "A function that returns the opposite truth value to f."
  {:pure true
   :returns function
   :called (fn [f x] (not ((as-function f "complement") x)))}
  [f]
  (let [f (as-function f "complement")]
    (fn [& args] (not (f (spread* args))))))

(defn comp
  "A function that calls the last of fs on its arguments, and each earlier one on the result."
  {:pure true
   :returns function
   :called [^{:given 2} (fn [f g x] ((as-function f "comp") ((as-function g "comp") x)))
            ^{:given 3} (fn [f g h x] ((comp f g) ((as-function h "comp") x)))]}
  [& fs]
  (if (empty? fs)
    identity
    (.reduce (as-functions fs "comp")
             (fn [outer inner]
               (fn [& args] (outer (inner (spread* args))))))))

(defn partial
  "A function that calls f with args and then its own arguments."
  {:pure true
   :returns function
   :called [^{:given 2} (fn ([^function f a b] (f a b)) ([^function f a b c] (f a b c)))
            ^{:given 3} (fn ([^function f a b c] (f a b c)) ([^function f a b c d] (f a b c d)))]}
  [f & args]
  (.bind (as-function f "partial") nil (spread* args)))

(defn juxt
  "A function that returns a vector of what each of fs gives for its arguments."
  {:pure true
   :returns function
   :called [^{:given 2} (fn [f g x] [((as-function f "juxt") x) ((as-function g "juxt") x)])
            ^{:given 3} (fn [f g h x]
                          [((as-function f "juxt") x)
                           ((as-function g "juxt") x)
                           ((as-function h "juxt") x)])]}
  [& fs]
  (let [fs (as-functions fs "juxt")]
    (fn [& args] (.map fs (fn [f] (f (spread* args)))))))

(defn fnil
  "A function that calls f, with the defaults in place of leading arguments that are nil."
  {:pure true
   :returns function
   :called ^{:given 2} (fn
                         ([^function f default x] (f (op* "??" x default)))
                         ([^function f default x y] (f (op* "??" x default) y)))}
  [f & defaults]
  (let [f (as-function f "fnil")]
    (fn [& args]
      (dotimes [i (min (alength defaults) (alength args))]
        (when (nil? (aget args i))
          (aset args i (aget defaults i))))
      (f (spread* args)))))

(defn every-pred
  "A function that tells whether all its arguments satisfy all of preds."
  {:pure true :returns function}
  [& preds]
  (let [preds (as-functions preds "every-pred")]
    (fn [& args] (every? (fn [pred] (every? pred args)) preds))))

(defn some-fn
  "A function that returns the first true value that any of preds gives for any of its arguments."
  {:pure true :returns function}
  [& preds]
  (let [preds (as-functions preds "some-fn")]
    (fn [& args]
      (reduce (fn [found pred] (or found (reduce (fn [hit x] (or hit (pred x))) nil args)))
              nil
              preds))))

(defn memoize
  "A function like f that remembers its result for each list of arguments, compared by value."
  {:returns function}
  [f]
  (let [f (as-function f "memoize")
        ;; A lone argument is its own key, which is much faster than hashing a vector.
        by-argument (new HashTable)
        by-arguments (new HashTable)]
    (fn [& args]
      (let [lone? (== 1 (alength args))
            k (if lone? (aget args 0) args)
            known (get (if lone? by-argument by-arguments) k NOT_FOUND)]
        (if (== known NOT_FOUND)
          (let [result (f (spread* args))]
            (if lone?
              (set! by-argument (owned/assocOwned by-argument k result))
              (set! by-arguments (owned/assocOwned by-arguments k result)))
            result)
          known)))))

(defn trampoline
  "Calls f with args, and then calls the result for as long as it is a function."
  [f & args]
  (loop [result (apply (as-function f "trampoline") args)]
    (if (fn? result) (recur (result)) result)))

(defmacro memfn
  "A function that calls the named method of its first argument, with the others as params."
  [method & params]
  `(fn [object# ~@params] (. object# ~method ~@params)))
