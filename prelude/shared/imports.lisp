;; R7RS's `import`, which expands into the kernel's `import*`.
;;
;; An import set is worked out as a map. :source is the module. :names pairs each export that is
;; wanted with its local name. Unless :closed, all other exports come too, but for those in :except,
;; and with :prefix before their names.

(ns shared.imports
  (:require ["osier/runtime/symbols.js" :as symbols]))

(def ^:private import-shape
  "write \"./file\", (library name), (only set name…), (except …), (prefix …) or (rename …)")

(defn- import-name [form]
  (cond (symbol? form) (.-name form)
        (string? form) form
        :else (syntax-error form "expected a name to import" import-shape)))

(defn library-symbol
  "The symbol that names the module of a library such as (app util), which is app.util."
  [form]
  (cond (symbol? form) form
        (and (seq? form) (seq form) (every? (fn [part] (or (symbol? part) (number? part))) form))
        (symbol (.join (mapv str form) "."))
        :else (syntax-error form "expected a library's name, such as (app util)")))

(defn standard-library?
  "True if form names a library whose definitions are always there, as (scheme base) does."
  [form]
  (and (seq? form)
       (symbol? (first form))
       (.includes ["scheme" "srfi" "rnrs"] (.-name (first form)))))

(defn- take-name
  "The export that is called `form` in `imports`, and the set without it."
  [imports form]
  (let [{:keys [names closed except prefix]} imports
        local (import-name form)
        listed (.find names (fn [[_ name]] (= name local)))
        remote (.slice local (count prefix))]
    (cond listed [(first listed) (assoc imports :names (remove #(identical? % listed) names))]
          (or closed (not (.startsWith local prefix)) (.includes except remote))
          (syntax-error form (str "`" local "` is not among the names that this set imports"))
          :else [remote (assoc imports :except (conj except remote))])))

(defn- import-renaming [imports form]
  (when-not (and (seq? form) (= (count form) 2))
    (syntax-error form "expected an old name and a new one" import-shape))
  [(first (take-name imports (first form))) (import-name (second form))])

(defn- without-names [imports forms]
  (reduce (fn [imports form] (second (take-name imports form))) imports forms))

(defn- import-set [form]
  (let [[head inner & operands] (when (seq? form) form)
        nested? (and (symbol? head) (or (string? inner) (seq? inner) (symbol? inner)))
        keyword (when nested? (.toLowerCase (.-name head)))]
    (case keyword
      "only" (let [imports (import-set inner)]
               (assoc imports
                      :closed true
                      :names (mapv (fn [name] (import-renaming imports (list name name)))
                                   operands)))
      "except" (without-names (import-set inner) operands)
      "rename" (let [imports (import-set inner)
                     renamed (mapv (fn [pair] (import-renaming imports pair)) operands)]
                 (update (without-names imports (map first operands)) :names into renamed))
      "prefix" (let [imports (import-set inner)
                     added (if (= (count operands) 1)
                             (import-name (first operands))
                             (syntax-error form "expected (prefix set p-)"))]
                 (assoc imports
                        :prefix (str added (:prefix imports))
                        :names (mapv (fn [[remote local]] [remote (str added local)])
                                     (:names imports))))
      {:source (cond (string? form) form
                     (standard-library? form) nil
                     (or (seq? form) (symbol? form)) (library-symbol form)
                     :else (syntax-error form "expected something to import" import-shape))
       :names []
       :except []
       :prefix ""})))

(defn- import-set-form [form]
  (let [{:keys [source names closed except prefix]} (import-set form)
        ;; A standard library's names need importing only under other names.
        wanted (if source names (remove (fn [[remote local]] (= remote local)) names))
        all? (and (not closed) (or source (not= prefix "")))]
    (when (or source all? (seq wanted))
      [(placed-as form
                  `(import* ~(or source 'osier.core)
                            ~{:refer (mapv (fn [pair] (mapv symbols/symbol pair)) wanted)
                              :all (when all? true)
                              :prefix prefix
                              :except except}))])))

(defmacro import-sets
  "Imports modules and libraries: (import \"./util.lisp\" (only (app model) save)
  (prefix \"node:path\" path-) (rename (except \"pkg\" a) (b c))). The standard libraries are
  always there."
  {:arglists ([& import-sets])}
  [& sets]
  `(do ~@(mapcat import-set-form sets)))
