;; Keeps track of who owes what in a group.

(ns tab
  (:require ["./money.lisp" :refer [split-evenly]]))

(defn- credit [balances [person cents]]
  (update balances person (fnil + 0) cents))

(defclass Tab
  "The shared expenses of some people."
  (field ^"Record<string, number>" balances {})

  (constructor [this ^"readonly string[]" people]
    (set! (.-people this) people))

  (pay [this ^string payer ^number cents]
    (let [people (.-people this)
          debts (map vector people (map - (split-evenly cents (count people))))]
      (set! (.-balances this) (reduce credit (.-balances this) (conj debts [payer cents])))
      nil)))
