;; Macros that see the calls of a function first; see :rewrite. Most calls they leave as they are.

(ns core.rewrites
  (:require ["osier/runtime/meta-table.js" :as metadata]))

(def ^:private endless-ends
  '#{##Inf ##-Inf js/Infinity js/Number.MAX_SAFE_INTEGER js/Number.MAX_VALUE})

(defmacro ^:private endless-range
  "A range is an array, unless its end is plainly infinite."
  [& operands]
  (let [parts (vec operands)
        alone? (= (count parts) 1)
        end (nth parts (if alone? 0 1) nil)]
    (if (and (<= (count parts) 3) (contains? endless-ends end))
      `(lazy-range ~(if alone? 0 (first parts)) ~end ~(nth parts 2 1))
      &form)))

(defmacro ^:private meta-of-definition
  "There are no vars, but what `(meta #'f)` asks for is known at compile time."
  [& operands]
  (let [name (first operands)
        known (when (and (symbol? name) (get (metadata/meta name) :var)) (resolve-name name))]
    (if known
      `(quote ~(assoc (.-meta known) :name (symbol (.-name name))))
      &form)))
