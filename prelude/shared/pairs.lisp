;; Mutable pairs with checked access. A list of them ends in nil.

(ns shared.pairs
  (:require ["osier/runtime/pairs.js" :as pairs]))

(def ^{:as Pair :hot true} Pair pairs/Cons)

(defn pair?
  "True if x is a pair."
  {:as is-pair :inline true :pure true :returns boolean}
  [x]
  (instance? Pair x))

(defn- link-pair! {:inline true} [pair more]
  (set! (.-cdr pair) more))

(defn pair-cons
  "A new pair of the two values."
  {:as cons :hot true :pure true :returns seq :pair link-pair!}
  [head tail]
  (new Pair head tail))

(defn pair-car
  "The first part of pair."
  {:as car :hot true}
  [pair]
  (if (pair? pair) (.-car pair) (wrong-type "car" "a pair" pair)))

(defn pair-cdr
  "The second part of pair."
  {:as cdr :hot true}
  [pair]
  (if (pair? pair) (.-cdr pair) (wrong-type "cdr" "a pair" pair)))

(defn check-pair
  "value, which must be a pair."
  [value operator]
  (if (pair? value) value (wrong-type operator "a pair" value)))

(defn pair-set-car!
  "Makes value the first part of pair."
  {:as set-car}
  [pair value]
  (set! (.-car (check-pair pair "set-car!")) value)
  js/undefined)

(defn pair-set-cdr!
  "Makes value the second part of pair."
  {:as set-cdr}
  [pair value]
  (set! (.-cdr (check-pair pair "set-cdr!")) value)
  js/undefined)

(defn- accessor-paths
  "The letters between c and r of caar, cadr and so on up to cddddr."
  []
  (let [longer (fn [paths] (for [letter ["a" "d"] path paths] (str letter path)))
        two (longer ["a" "d"])]
    (concat two (longer two) (longer (longer two)))))

(defmacro ^:private define-accessors
  "Defines pair-caar to pair-cddddr."
  []
  `(do ~@(for [path (accessor-paths)]
           (let [name (str "c" path "r")
                 steps (map (fn [letter] (str "c" letter "r")) path)]
             `(defn ~(symbol (str "pair-" name))
                ~(str "The " (.join steps " of the ") " of pair.")
                {:as ~(symbol name)}
                [~'pair]
                ~((reduce (fn [use step]
                            (fn [part]
                              `(if (pair? ~part)
                                 (let [~'part (member* ~part ~step)] ~(use 'part))
                                 (wrong-type ~name ~(str "a pair that has a " name) ~'pair))))
                          identity
                          steps)
                  'pair))))))

(define-accessors)
