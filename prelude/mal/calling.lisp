#lang osier tail-calls=all
;; The functions of mal whose calls must be proper tail calls.

(ns mal.calling
  (:require ["osier/runtime/meta.js" :as metadata]
            ["osier/runtime/seqs.js" :as seqs]))

(defn mal-apply
  "Calls f with the arguments, of which the last is a list or a vector of further ones."
  {:as apply}
  [f & args]
  (let [f (function-of f "apply")
        all (.concat (.slice args 0 -1) (seqs/toArray (.at args -1) "apply"))]
    ;; Too many arguments for the stack need more than a spread.
    (if (< (alength all) most-arguments) (f (spread* all)) (apply f all))))

(defn mal-with-meta
  "A copy of the collection or function x whose metadata is data."
  {:as with-meta}
  [x data]
  (cond (fn? x) (metadata/setMeta (fn [& args] (x (spread* args))) data)
        (macro? x) (metadata/setMeta (macro-of x) data)
        :else (with-meta x data)))
