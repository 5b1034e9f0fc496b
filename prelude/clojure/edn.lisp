;; clojure.edn: reading data from text.

(ns clojure.edn)

(export* read-string)
