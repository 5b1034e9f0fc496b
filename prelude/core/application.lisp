#lang osier tail-calls=all
;; `apply`, which makes a proper tail call of its function.

(ns core.application
  (:require ["osier/runtime/pairs.js" :as pairs]
            ["osier/runtime/seqs.js" :as seqs]))

;; JavaScript passes arguments on the stack, which has room for about 100,000.
(def ^:private most-arguments 16384)

(defn- apply-to-many
  "Calls the functions that are commonly given long collections without filling the stack."
  [f arguments]
  (cond (identical? f vector) (.slice arguments)
        (identical? f list) (pairs/listOf arguments)
        (identical? f hash-set) (set arguments)
        (identical? f concat) (if (.some arguments lazy-input?)
                                (join-lazily nil (pairs/pairsOf arguments))
                                (join-eagerly arguments "concat"))
        (.includes [+ - * max min str conj] f) (fold-left f (first arguments) (.slice arguments 1))
        (.includes [= == < <= > >=] f) (ordered? f arguments)
        :else (f (spread* arguments))))

(defn apply
  "Calls f with the given arguments, the last of which is a collection of further ones."
  {:calls 0 :applies true}
  [f & arguments]
  (let [coll (.pop arguments)]
    ;; So many collections may be an endless number of them.
    (if (and (identical? f concat) (seq? coll) (nthnext coll most-arguments))
      (join-lazily nil (pairs/pairsOf arguments coll))
      (let [trailing (seqs/toArray coll "apply")
            all (if (empty? arguments) trailing (.concat arguments trailing))]
        (if (> (.-length all) most-arguments)
          (apply-to-many (as-function f "apply") all)
          ((as-function f "apply") (spread* all)))))))
