;; Substrings, regular expressions, and printing to strings.

(ns core.strings
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/output.js" :as output]
            ["osier/runtime/regexes.js" :as regexes]))

(defn subs
  "The part of s from start up to end, or to its own end."
  {:pure true :returns string}
  ([s start] (.substring (checks/string s "subs") (checks/number start "subs")))
  ([s start end]
   (.substring (checks/string s "subs") (checks/number start "subs") (checks/number end "subs"))))

(defn re-pattern
  "The regular expression that s spells. It may start with flags, as in \"(?i)abc\"."
  [s]
  (if (regexp? s)
    s
    (let [[prefix flags] (.exec #"^(?:\(\?([dimsuv]+)\))?" (checks/string s "re-pattern"))]
      (js/RegExp. (subs s (count prefix)) (or flags "")))))

(defn re-find
  "The first match of re in s, or nil. With groups, it is a vector of the match and the groups."
  {:pure true}
  [re s]
  (regexes/matchValue (.exec (regexes/firstOnly (checks/regex re "re-find"))
                             (checks/string s "re-find"))))

(defn re-matches
  "Like re-find, but the match must be all of s."
  {:pure true}
  [re s]
  (regexes/matchValue (.exec (regexes/anchored (checks/regex re "re-matches"))
                             (checks/string s "re-matches"))))

(defn re-seq
  "An array of every match of re in s, each as re-find gives it, or nil if there is none."
  {:pure true}
  [re s]
  (let [all (regexes/everywhere (checks/regex re "re-seq"))
        s (checks/string s "re-seq")]
    ;; Without groups there is a much faster way.
    (when-some [found (re-find re s)]
      (if (string? found)
        (.match s all)
        (js/Array.from (.matchAll s all) regexes/matchValue)))))

(defn- output-of [action]
  (let [pieces []]
    (output/withOutput (fn [piece] (.push pieces piece)) action)
    (.join pieces "")))

(defmacro with-out-str
  "Evaluates body and returns what it printed."
  [& body]
  `(output-of (fn [] ~@body)))

(defn print-str
  "What print would print."
  [& xs]
  (with-out-str (apply print xs)))

(defn println-str
  "What println would print."
  [& xs]
  (with-out-str (apply println xs)))

(defn prn-str
  "What prn would print."
  [& xs]
  (with-out-str (apply prn xs)))

(defn newline
  "Prints a line break."
  []
  (println))

(defn flush
  "Does nothing: on Node, output is not held back."
  []
  nil)
