;; Values that hold another: atoms, volatiles and delays. `deref` reads anything that has a `$deref`
;; method, so it names none of the other classes and a bundle holds only those that are used.

(ns core.atoms
  (:require ["osier/runtime/errors.js" :refer [wrongKind]]
            ["osier/runtime/meta.js" :as metadata]
            ["osier/runtime/owned.js" :as owned]))

;;; Atoms

(defclass Atom
  "The class of atoms."
  (constructor [this state]
    (set! (.-state this) state)
    (set! (.-unseen this) false)
    (set! (.-$parts this) nil)
    (set! (.-validator this) nil)
    (set! (.-watches this) nil))
  ($print [this print] (str "#<atom " (print (.-state this)) ">")))

(defn- checked-atom [x caller]
  (if (instance? Atom x) x (throw (wrongKind caller "an atom" x))))

(defn- validate [validator value]
  (when (and validator (not (validator value)))
    (throw (js/Error. "Validator rejected reference state"))))

(defn set-validator!
  "Makes the atom refuse any value for which f is false. nil removes the validator."
  [a f]
  (let [validator (when (some? f) (as-function f "set-validator!"))]
    (validate validator (deref (checked-atom a "set-validator!")))
    (set! (.-validator a) validator)
    nil))

(defn get-validator
  "The atom's validator, or nil."
  [a]
  (.-validator (checked-atom a "get-validator")))

(defn atom
  "A place for a value that changes. Read it with @ and change it with swap! or reset!. The options
  are :validator and :meta."
  {:returns other}
  [value & options]
  (let [a (Atom. value)]
    (when (pos? (alength options))
      (let [{:keys [validator meta]} (keyword-arguments options)]
        (metadata/setMeta a meta)
        (set-validator! a validator)))
    a))

(defn- deref-other [x]
  (cond (fn? (optional-member* x "$deref")) (.$deref x)
        (reduced? x) (.-value x)
        (instance? js/Promise x) (throw (js/TypeError. "deref cannot wait: await the promise"))
        :else (throw (wrongKind "deref" "an atom, a volatile or a delay" x))))

(defn- glance [x]
  (if (instance? Atom x)
    (do (set! (.-$parts x) nil) (.-state x))
    (deref-other x)))

(defn deref
  "The value that an atom, a volatile, a delay or a reduced holds. @x is short for (deref x)."
  {:unkept glance}
  [x]
  (if (instance? Atom x)
    (do (set! (.-unseen x) false) (.-state x))
    (deref-other x)))

(defn- observed? [a]
  (or (some? (.-validator a)) (some? (.-watches a))))

(defn- reset-observed! [a value]
  (let [old (.-state a)]
    (validate (.-validator a) value)
    (set! (.-state a) value)
    (doseq [[key watch] (.-watches a)]
      (watch key a old value))))

(defn reset!
  "Sets the atom to value, and gives value."
  [a value]
  (set! (.-unseen (checked-atom a "reset!")) false)
  (if (observed? a)
    (reset-observed! a value)
    (set! (.-state a) value))
  value)

(defn- state-of [a]
  (deref (checked-atom a "swap!")))

;; To copy an array or an object at each step would make filling an atom take quadratic time. So an
;; atom remembers when it holds a copy that nobody has seen yet, and changes that one in place. Its
;; `$parts` are the collections within that copy that nobody has seen either.

(defn- unseen-state [a]
  (if (true? (.-unseen (checked-atom a "swap!")))
    (.-state a)
    (do (set! (.-$parts a) nil)
        (owned/own (.-state a)))))

(defn- store-unseen! [a changed]
  (if (observed? a)
    (reset-observed! a changed)
    (do (set! (.-state a) changed)
        (set! (.-unseen a) true)))
  changed)

(defn- seen [a state]
  (set! (.-unseen a) false)
  state)

(defn- change-whole! [a change x y]
  (store-unseen! a (change (unseen-state a) x y)))

(defn- change-unseen!
  "For a result that is looked into, after which any of its parts may have been seen."
  [a change x y]
  (let [changed (change-whole! a change x y)]
    (set! (.-$parts a) nil)
    changed))

(defn- change! {:dropped change-whole! :unkept change-unseen!} [a change x y]
  (seen a (change-whole! a change x y)))

(defn- changed-within [whole parts path depth change x y]
  (if (== depth (alength path))
    (change whole x y)
    (let [key (aget path depth)
          part (.own parts (get whole key))
          changed (changed-within part (.inner parts) path (inc depth) change x y)]
      (owned/assocOwned whole key changed))))

(defn- change-unseen-part! [a path change x y]
  (let [whole (unseen-state a)]
    (when (nil? (.-$parts a))
      (set! (.-$parts a) (owned/OwnedParts.)))
    (store-unseen! a (changed-within whole (.-$parts a) path 0 change x y))))

(defn- change-part! {:dropped change-unseen-part!} [a path change x y]
  (seen a (change-unseen-part! a path change x y)))

(defn- put-unseen! [a path value]
  (change-unseen-part! a (.slice path 0 -1) owned/assocOwned (peek path) value))

(defn- put! {:dropped put-unseen!} [a path value]
  (seen a (put-unseen! a path value)))

;; The user's function may itself swap the atom, and the outer swap! must then still start from the
;; value it found. So that value is only lent while the function runs, and others must copy it.

(defn- lend! [a]
  (set! (.-unseen a) (if (true? (.-unseen (checked-atom a "swap!"))) :lent false))
  (.-state a))

(defn- take-back! [a lent result]
  (set! (.-unseen a) (and (identical? (.-unseen a) :lent) (identical? (.-state a) lent)))
  (set! (.-state a) lent)
  result)

(defn- entry-in [a key]
  ;; Modules compiled by 0.1.0 call this without lend!, so it checks the atom too.
  (let [entry (get (.-state (checked-atom a "swap!")) key)]
    (when (some? (.-$parts a)) (.release (.-$parts a) entry))
    entry))

(defn- entry-at [a path]
  (let [entry (get-in (.-state a) path)]
    (when (some? (.-$parts a)) (.forgetUnlessPrimitive (.-$parts a) entry))
    entry))

(defn- path-of
  "The keys of a path as an array. As in assoc-in, an empty path stands for the key nil."
  {:pure true :returns array}
  [keys caller]
  (let [path (array-of keys caller)]
    (if (empty? path) [nil] path)))

(defn- update-entry! {:inline true} [a key f]
  (change! a owned/assocOwned key (take-back! a (lend! a) (f (entry-in a key)))))

(defn- update-at! {:inline true} [a keys f]
  (let [path (path-of keys "update-in")]
    (put! a path (take-back! a (lend! a) (f (entry-at a path))))))

(defn- swap-three! {:inline true} [a f key g x]
  (cond (identical? f update)
        (update-entry! a key (fn [old] ((as-function g "update") old x)))

        (identical? f update-in)
        (update-at! a key (fn [old] ((as-function g "update-in") old x)))

        :else (reset! a (f (state-of a) key g x))))

(defn swap!
  "Sets the atom to (f its-value args…), and gives the new value."
  {:inline [(fn [a ^built-in f key ^built-in g x]
              (cond (and (identical? f update) (identical? g conj))
                    (change-part! a [key] owned/conjOwned x nil)

                    (and (identical? f update-in) (identical? g conj))
                    (change-part! a (path-of key "update-in") owned/conjOwned x nil)

                    :else (swap-three! a f key g x)))
            (fn
              ([a ^built-in f x]
               (cond (identical? f conj) (change! a owned/conjOwned x nil)
                     (identical? f dissoc) (change! a owned/dissocOwned x nil)
                     :else (reset! a (f (state-of a) x))))
              ([a ^built-in f key x]
               (cond (identical? f assoc) (change! a owned/assocOwned key x)
                     (identical? f assoc-in) (put! a (path-of key "assoc-in") x)
                     (identical? f update)
                     (update-entry! a key (fn [old] ((as-function x "update") old)))

                     (identical? f update-in)
                     (update-at! a key (fn [old] ((as-function x "update-in") old)))

                     :else (reset! a (f (state-of a) key x))))
              ([a ^built-in f key g x] (swap-three! a f key g x)))
            (fn
              ([a f] (reset! a ((as-function f "swap!") (state-of a))))
              ([a ^function f x] (reset! a (f (state-of a) x)))
              ([a ^function f x y] (reset! a (f (state-of a) x y))))]}
  [a f & args]
  (reset! a ((as-function f "swap!") (state-of a) (spread* args))))

(defn reset-vals!
  "Like reset!, but gives [old new]."
  {:returns array}
  [a value]
  [(deref (checked-atom a "reset-vals!")) (reset! a value)])

(defn swap-vals!
  "Like swap!, but gives [old new]."
  {:returns array}
  [a f & args]
  (let [old (deref (checked-atom a "swap-vals!"))]
    [old (reset! a ((as-function f "swap-vals!") old (spread* args)))]))

(defn compare-and-set!
  "Sets the atom to value if it holds something equal to expected. Gives whether it did."
  {:returns boolean}
  [a expected value]
  (if (= (deref (checked-atom a "compare-and-set!")) expected)
    (do (reset! a value) true)
    false))

(defn add-watch
  "Calls (f key atom old new) after each change to the atom. A key holds one watch. Gives the atom."
  [a key f]
  (set! (.-unseen (checked-atom a "add-watch")) false)
  (set! (.-watches a) (assoc (or (.-watches a) (hash-map)) key (as-function f "add-watch")))
  a)

(defn remove-watch
  "Removes the watch that has this key. Gives the atom."
  [a key]
  (checked-atom a "remove-watch")
  (set! (.-watches a) (not-empty (dissoc (.-watches a) key)))
  a)

(defn reset-meta!
  "Replaces the metadata of an atom, and gives the new metadata."
  [a data]
  (metadata/setMeta (checked-atom a "reset-meta!") data)
  data)

(defn alter-meta!
  "Sets the metadata of an atom to (f its-metadata args…), and gives that."
  [a f & args]
  (reset-meta! a (apply f (meta (checked-atom a "alter-meta!")) args)))

;;; Volatiles

(defclass ^:private Volatile
  (constructor [this state] (set! (.-state this) state))
  ($deref [this] (.-state this))
  ($print [this print] (str "#<volatile " (print (.-state this)) ">")))

(defn volatile!
  "Like an atom without watches or a validator. Change it with vswap! or vreset!."
  {:returns other}
  [value]
  (Volatile. value))

(defn volatile?
  "Whether x was made by volatile!."
  {:pure true :returns boolean}
  [x]
  (instance? Volatile x))

(defn- checked-volatile [x caller]
  (if (volatile? x) x (throw (wrongKind caller "a volatile" x))))

(defn vreset!
  "Sets the volatile to value, and gives value."
  [v value]
  (set! (.-state (checked-volatile v "vreset!")) value))

(defmacro vswap!
  "Sets the volatile to (f its-value args…), and gives the new value."
  [v f & args]
  `(let [v# (checked-volatile ~v "vswap!")]
     (set! (.-state v#) (~f (.-state v#) ~@args))))

;;; Delays

(defclass ^:private Delay
  (constructor [this body]
    (set! (.-body this) body)
    (set! (.-result this) nil))
  ($deref [this]
    (when-let [body (.-body this)]
      (set! (.-result this) (body))
      (set! (.-body this) nil))
    (.-result this))
  ($realized [this] (nil? (.-body this)))
  ($print [this print] (str "#<delay " (if (.-body this) "pending" (print (.-result this))) ">")))

(defmacro delay
  "A value whose body runs the first time that it is read with @ or force."
  [& body]
  `(new Delay (fn* [] ~@body)))

(defn delay?
  "Whether x was made by delay."
  {:pure true :returns boolean}
  [x]
  (instance? Delay x))

(defn force
  "The value of a delay. Anything else is given as it is."
  [x]
  (if (delay? x) (.$deref x) x))

(defn realized?
  "Whether a delay, a future or a lazy seq has its value yet."
  {:returns boolean}
  [x]
  (cond (fn? (optional-member* x "$realized")) (.$realized x)
        (lazy-seq? x) (nil? (.-$body x))
        (seq? x) true
        :else (throw (wrongKind "realized?" "a delay, a future or a lazy seq" x))))
