;; `ns` and `require`, which expand into the kernel's `import*`.

(import* "osier/runtime/lookup.js" {:as lookup})
(import* "osier/runtime/seqs.js" {:as seqs})
(import* "osier/runtime/symbols.js" {:as symbols})
(import* "osier/runtime/update.js" {:as update})

(def ^:private require-options
  ["as" "as-alias" "refer" "refer-macros" "include-macros" "default" "rename" "with"])

(defn- options-of [parts]
  (check (op* "===" (op* "%" (.-length parts) 2) 0) (.at parts -1) "this option needs a value")
  (update/mapOf
   (.map parts
         (fn [part index]
           (if* (op* "===" (op* "%" index 2) 1) part
                (.includes require-options (symbols/plain part)) (symbols/plain part)
                (check false part "expected :as, :refer, :default, :rename or :with"))))))

(defn- names-in [form]
  (check (op* "||" (op* "==" form nil) (op* "||" (js/Array.isArray form) (seqs/isSeq form)))
         form
         "expected a vector of names")
  (seqs/toArray form))

(defn- import-form
  "The import for `source` or `[source & options]`."
  [specification]
  (let [parts (if (js/Array.isArray specification) specification [specification])
        options (options-of (.slice parts 1))
        all? (op* "same" (.-refer options) "all")
        renames (.-rename options)
        renamed (.map (seqs/toArray renames) seqs/first)
        kept (.filter (.concat (if all? [] (names-in (.-refer options)))
                               (names-in (member* options "refer-macros")))
                      (fn [name] (op* "!" (lookup/contains renames name))))]
    `(import* ~(seqs/first parts)
              ~{:as (op* "??" (.-as options) (member* options "as-alias"))
                :default (.-default options)
                :refer (.concat kept (seqs/toArray renames))
                :all (if all? true)
                :except renamed
                :with (.-with options)})))

(defn- unquoted [form]
  (if (op* "&&" (seqs/isSeq form) (op* "same" (seqs/first form) 'quote))
    (lookup/nth form 1 nil)
    form))

(defmacro require
  "Imports modules at top level or in the REPL: (require '[\"node:fs\" :as fs])."
  [& specifications]
  (let [wanted (.filter (seqs/toArray specifications)
                        (fn [form] (op* "!" (op* "instanceof" form symbols/KeywordForm))))]
    `(do ~@(.map (.map wanted unquoted) import-form))))

(defn- clause-forms [clause]
  (if (seqs/isSeq clause)
    (case* (seqs/first clause)
      ["require" "require-macros"] [`(require ~@(seqs/rest clause))]
      ["refer-clojure" "gen-class"] []
      (check false clause "expected a (:require …) clause"))
    (do (check (op* "||" (op* "===" (op* "typeof" clause) "string") (lookup/isMap clause))
               clause
               "expected a (:require …) clause")
        [])))

(defmacro ns
  "Names the module and imports others:
  (ns app.main (:require [\"./util.lisp\" :as util :refer [helper]]))"
  [name & clauses]
  `(do (namespace* ~(check (name-form? name) name "expected the module's name"))
       ~@(.flatMap (seqs/toArray clauses) clause-forms)))
