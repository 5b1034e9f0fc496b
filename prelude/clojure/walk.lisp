;; clojure.walk: rebuilding nested data, with every collection keeping its kind.

(ns clojure.walk
  (:require ["osier/runtime/meta-table.js" :refer [keepMeta]]
            ["osier/runtime/pairs.js" :refer [listOf]]
            ["osier/runtime/records.js" :refer [Rec]]
            ["osier/runtime/symbols.js" :refer [plain]]))

(defn walk
  "Calls inner on each item of form, builds the same kind of collection, and calls outer on that."
  [inner outer form]
  (let [inner (as-function inner "walk")
        outer (as-function outer "walk")]
    (outer (cond (not (coll? form)) form
                 (js/ArrayBuffer.isView form) form
                 (seq? form) (if (empty? form) form (keepMeta form (listOf (mapv inner form))))
                 (instance? Rec form) (into form (mapv inner form))
                 :else (into (empty form) (mapv inner form))))))

(defn postwalk
  "form with each part replaced by (f part), from the inside out."
  [f form]
  (walk (fn [part] (postwalk f part)) (as-function f "postwalk") form))

(defn prewalk
  "form with each part replaced by (f part), from the outside in."
  [f form]
  (let [f (as-function f "prewalk")]
    (walk (fn [part] (prewalk f part)) identity (f form))))

(defn postwalk-replace
  "form with each part that is a key of replacements changed to its value, from the inside out."
  [replacements form]
  (postwalk (fn [part] (get replacements part part)) form))

(defn prewalk-replace
  "form with each part that is a key of replacements changed to its value, from the outside in."
  [replacements form]
  (prewalk (fn [part] (get replacements part part)) form))

(defn stringify-keys
  "form with every map whose keys are all keywords or strings made a plain object."
  [form]
  (postwalk (fn [part] (if (map? part) (update-keys part plain) part)) form))

(defn keywordize-keys
  "The same as stringify-keys, since a keyword is a string."
  [form]
  (stringify-keys form))

(defn- expand-all [expander form]
  (prewalk (fn [part] (if (seq? part) (expand-repeatedly expander part) part)) form))

(defmacro ^{:identifier true :arglists ([form])} macroexpand-all
  "form with every macro call in it expanded."
  [& _]
  (expanding &form expand-all `expand-all))
