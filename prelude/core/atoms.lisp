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
  (if (instance? Atom x) (.-state x) (deref-other x)))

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
;; atom remembers when it holds a copy that nobody has seen yet, and changes that one in place.

(defn- change-unseen! [a change x y]
  (let [changed (change (if (.-unseen (checked-atom a "swap!")) (.-state a) (owned/own (.-state a)))
                        x
                        y)]
    (if (observed? a)
      (reset-observed! a changed)
      (do (set! (.-state a) changed)
          (set! (.-unseen a) true)))
    changed))

(defn- change! {:unkept change-unseen!} [a change x y]
  (let [changed (change-unseen! a change x y)]
    (set! (.-unseen a) false)
    changed))

(defn- entry-in [a key]
  (get (.-state (checked-atom a "swap!")) key))

(defn swap!
  "Sets the atom to (f its-value args…), and gives the new value."
  {:inline [(fn
              ([a ^built-in f x]
               (cond (identical? f conj) (change! a owned/conjOwned x nil)
                     (identical? f dissoc) (change! a owned/dissocOwned x nil)
                     :else (reset! a (f (state-of a) x))))
              ([a ^built-in f key x]
               (cond (identical? f assoc) (change! a owned/assocOwned key x)
                     (identical? f update)
                     (change! a owned/assocOwned key ((as-function x "update") (entry-in a key)))

                     :else (reset! a (f (state-of a) key x))))
              ([a ^built-in f key g x]
               (if (identical? f update)
                 (change! a owned/assocOwned key ((as-function g "update") (entry-in a key) x))
                 (reset! a (f (state-of a) key g x)))))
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
