#lang osier tail-calls=all
;; Uses the library, inlined and not, and is open.

(ns sample
  (:require [clojure.string :as str]))

(defprotocol Shape (area [shape]))
(defrecord Square [side] Shape (area [_] (* side side)))

(defmulti sound :kind)
(defmethod sound :dog [_] "woof")

(defmacro twice [form] `(+ ~form ~form))

(def ^:dynamic *unit* "px")
(def visits (atom {}))

(defn tally [words]
  (loop [[word & more] words
         counts {}]
    (if word (recur more (update counts word (fnil inc 0))) counts)))

(defn bounce [f n]
  (if (zero? n) :landed (f f (dec n))))

(swap! visits assoc [0 0] #{1})
(prn (tally (str/split "a b a" #" ")) @visits)
(prn (area (->Square 3)) (sound {:kind :dog}) (binding [*unit* "em"] *unit*))
(prn (take 3 (filter odd? (range))) '(a :b) (bounce bounce 100000))
(prn (try (throw (ex-info "no" {:why 1})) (catch ExceptionInfo error (ex-data error))))
(prn (eval (read-string "(twice (area (->Square 2)))")))
