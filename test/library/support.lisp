;; Tables of examples, for the tests in topics/.

(ns support
  (:require [clojure.test :refer [are]]))

(defmacro gives
  "Checks that each form prints as the datum after it. Unlike =, that tells an array from a seq."
  [& rows]
  `(are [form expected] (= (pr-str 'expected) (pr-str form)) ~@rows))

(defmacro throws
  "Checks that each form throws an error with just the message after it."
  [& rows]
  `(are [form message] (= message (try form nil (catch js/Error error (ex-message error))))
     ~@rows))
