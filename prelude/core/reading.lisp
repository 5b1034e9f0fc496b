;; Reading data from text. It has a module of its own because it brings in the reader.

(ns core.reading
  (:require ["osier/evaluate/read-string.js" :as reader]))

(def ^{:arglists ([text])} read-string
  "The first datum in text, unevaluated, or nil if there is none."
  reader/readString)
