;; clojure.string: functions on strings.

(ns clojure.string
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/errors.js" :refer [wrongKind]]
            ["osier/runtime/regexes.js" :as regexes]
            ["osier/runtime/seqs.js" :refer [toArray]]))

(defn blank?
  "Whether s is nil, empty, or only white space."
  {:pure true :returns boolean}
  [s]
  (or (nil? s) (== "" (.trim (checks/string s "blank?")))))

(defn join
  "The items of coll as one string, with separator between them."
  {:pure true :returns string}
  ([coll] (join "" coll))
  ([separator coll]
   (let [between (str separator)]
     (or (reduce (fn [text x] (if text (str text between x) (str x))) nil (toArray coll "join"))
         ""))))

(defn upper-case
  "s in upper case."
  {:pure true :returns string}
  [s]
  (.toUpperCase (checks/string s "upper-case")))

(defn lower-case
  "s in lower case."
  {:pure true :returns string}
  [s]
  (.toLowerCase (checks/string s "lower-case")))

(defn capitalize
  "s with its first character in upper case and the others in lower case."
  {:pure true :returns string}
  [s]
  (let [s (checks/string s "capitalize")]
    (str (upper-case (subs s 0 1)) (lower-case (subs s 1)))))

(defn reverse
  "s with its code points in the opposite order."
  {:pure true :returns string}
  [s]
  (.join (.reverse (js/Array.from (checks/string s "reverse"))) ""))

(defn trim
  "s without white space at either end."
  {:pure true :returns string}
  [s]
  (.trim (checks/string s "trim")))

(defn triml
  "s without white space at its start."
  {:pure true :returns string}
  [s]
  (.trimStart (checks/string s "triml")))

(defn trimr
  "s without white space at its end."
  {:pure true :returns string}
  [s]
  (.trimEnd (checks/string s "trimr")))

(defn trim-newline
  "s without line breaks at its end."
  {:pure true :returns string}
  [s]
  (loop [s (checks/string s "trim-newline")]
    (if (or (.endsWith s "\n") (.endsWith s "\r"))
      (recur (.slice s 0 -1))
      s)))

(defn starts-with?
  "Whether s starts with part."
  {:pure true :returns boolean}
  [s part]
  (.startsWith (checks/string s "starts-with?") (checks/string part "starts-with?")))

(defn ends-with?
  "Whether s ends with part."
  {:pure true :returns boolean}
  [s part]
  (.endsWith (checks/string s "ends-with?") (checks/string part "ends-with?")))

(defn includes?
  "Whether part appears in s."
  {:pure true :returns boolean}
  [s part]
  (.includes (checks/string s "includes?") (checks/string part "includes?")))

(defn- found [index]
  (when-not (neg? index) index))

(defn index-of
  "Where part first appears in s, at or after from, or nil."
  {:pure true :returns "number|null"}
  ([s part] (index-of s part 0))
  ([s part from]
   (found (.indexOf (checks/string s "index-of") (checks/string part "index-of") from))))

(defn last-index-of
  "Where part last appears in s, at or before from, or nil."
  {:pure true :returns "number|null"}
  ([s part] (last-index-of s part ##Inf))
  ([s part from]
   (found (.lastIndexOf (checks/string s "last-index-of")
                        (checks/string part "last-index-of")
                        from))))

(defn- pattern [match caller]
  (if (or (string? match) (regexp? match))
    match
    (throw (wrongKind caller "a string or a regular expression to look for" match))))

(defn- replacer
  "replacement as JavaScript's replace takes it."
  [match replacement caller]
  (cond
    (not (string? replacement))
    (let [f (as-function replacement caller)]
      ;; The match and its groups come before the first number, which is the offset.
      (fn [& args] (str (f (regexes/matchValue (.slice args 0 (.findIndex args number?)))))))

    (or (regexp? match) (not (.includes replacement "$"))) replacement
    :else (fn [] replacement)))

(defn replace
  "s with every match replaced. match is a string or a regular expression. replacement is a string,
  in which $1 stands for a regular expression's group, or a function of what re-find would give."
  {:calls 2 :returns string}
  [s match replacement]
  (.replaceAll (checks/string s "replace")
               (if (regexp? match) (regexes/everywhere match) (pattern match "replace"))
               (replacer match replacement "replace")))

(defn replace-first
  "Like replace, for the first match only."
  {:calls 2 :returns string}
  [s match replacement]
  (.replace (checks/string s "replace-first")
            (if (regexp? match) (regexes/firstOnly match) (pattern match "replace-first"))
            (replacer match replacement "replace-first")))

(defn re-quote-replacement
  "s as a replacement in which $ stands for itself."
  {:pure true :returns string}
  [s]
  (.replaceAll (checks/string s "re-quote-replacement") "$" "$$$$"))

(defn escape
  "s with each character for which replacements gives a value changed to that value."
  {:calls 1 :returns string}
  [s replacements]
  (let [replacement-for (as-function replacements "escape")]
    (join (map (fn [c] (if-some [other (replacement-for c)] other c)) (checks/string s "escape")))))

(defn- split-up-to
  "At most limit parts of s. JavaScript's own limit would drop the remainder."
  [s separator limit]
  (let [re (if (regexp? separator)
             separator
             (js/RegExp. (replace separator #"[\\^$.*+?()[\]{}|]" "\\$&")))
        inside? (fn [match] (or (seq (aget match 0)) (< 0 (.-index match) (count s))))
        parts []]
    (loop [start 0
           matches (take (dec limit) (filter inside? (.matchAll s (regexes/everywhere re))))]
      (if-let [match (first matches)]
        (do (.push parts (subs s start (.-index match)))
            (recur (+ (.-index match) (count (aget match 0))) (rest matches)))
        (conj parts (subs s start))))))

(defn split
  "A vector of the parts of s between matches of separator, a regular expression or a string. Empty
  parts at the end are dropped, unless there is a limit: the most to make, or -1 for all."
  {:pure true :fresh true :returns array}
  ([s separator] (split s separator 0))
  ([s separator limit]
   (let [s (checks/string s "split")
         separator (regexes/simplest (pattern separator "split"))]
     (cond (== s "") [""]
           (pos? limit) (split-up-to s separator limit)
           (neg? limit) (.split s separator)
           :else (let [parts (.split s separator)]
                   (while (== "" (peek parts))
                     (.pop parts))
                   parts)))))

(defn split-lines
  "A vector of the lines of s."
  {:pure true :fresh true :returns array}
  [s]
  (split (checks/string s "split-lines") #"\r?\n"))
