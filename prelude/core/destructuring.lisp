;; Patterns in `let`, `fn` and `loop`. Each becomes a run of plain names and values.

(ns core.destructuring
  (:require ["osier/runtime/expansion.js" :as expansion]
            ["osier/runtime/seqs.js" :as seqs]
            ["osier/runtime/update.js" :as update]))

(defn- keyword-arguments
  "The map that `& {:keys […]}` takes apart: keys and values in turn, and perhaps a final map."
  [arguments]
  (let [items (seqs/toArray (if (map? arguments) [arguments] arguments))]
    (cond (empty? items) nil
          (even? (count items)) (update/mapOf items)
          (map? (peek items)) (into (update/mapOf (pop items)) (peek items))
          :else (throw (js/TypeError. (str "the key " (pr-str (peek items)) " has no value"))))))

(defn- name-for
  "A name to hold what `pattern` takes apart."
  [pattern]
  (cond (symbol? pattern) pattern
        (map? pattern) (gensym "map")
        :else (gensym "items")))

(defn- rest-pattern [pattern]
  (if (symbol? pattern) (annotate pattern {:rest true}) pattern))

(defn- rest-value [pattern value]
  (if (map? pattern) `(keyword-arguments ~value) value))

(defn- bind-vector [out pattern whole]
  ;; With `&` anything that seq takes will do, as in Clojure; without it, anything that nth takes.
  (let [walks? (some (fn [part] (= part '&)) pattern)
        after (fn [n]
                (cond (= n 0) `(seq ~whole) (= n 1) `(next ~whole) :else `(nthnext ~whole ~n)))
        item (fn [n]
               (cond (not walks?) `(nth ~whole ~n nil)
                     (= n 0) `(first ~whole)
                     (= n 1) `(second ~whole)
                     :else `(first ~(after n))))]
    (loop* [index 0 finished? false]
      (when (< index (count pattern))
        (let [part (nth pattern index)
              following (nth pattern (inc index) nil)]
          (cond (and (or (= part '&) (= part :as)) (nil? following))
                (syntax-error pattern (str "expected a name after `" (pr-str part) "`"))

                (= part :as) (do (.push out following whole)
                                 (recur (+ index 2) true))
                finished? (syntax-error part "only :as can follow the pattern after `&`")
                (= part '&) (do (bind out
                                      (rest-pattern following)
                                      (rest-value following (after index)))
                                (recur (+ index 2) true))
                :else (do (bind out part (item index))
                          (recur (inc index) false))))))))

(defn- local-name [form]
  (when-not (or (symbol? form) (keyword? form))
    (syntax-error form "expected a name"))
  (if (and (symbol? form) (= (name form) (str form))) form (symbol (name form))))

(defn- bind-map [out pattern whole]
  (let [defaults (get pattern :or)
        bind-key (fn [target key]
                   (bind out target (if (contains? defaults target)
                                      `(get ~whole ~key ~(get defaults target))
                                      `(get ~whole ~key))))]
    (when (contains? pattern :as)
      (.push out (get pattern :as) whole))
    (each* [entry pattern]
      (let [target (first entry)
            source (second entry)
            kind (when (or (keyword? target) (string? target)) (str target))]
        (cond (nil? kind) (bind-key target source)
              (or (= kind "as") (= kind "or")) nil
              (not (.test #"^(.+/)?(keys|strs|syms)$" kind))
              (syntax-error target "expected :keys, :strs, :syms, :as, :or or a pattern")

              (not (vector? source)) (syntax-error source "expected a vector of names")
              :else (each* [form source]
                      (let [key (str (.slice kind 0 -4) form)]
                        (bind-key (local-name form)
                                  (if (.endsWith kind "syms") `(quote ~(symbol key)) key)))))))))

(defn- rest-name?
  "Whether the form `value` names what a `&` has collected, in `out` or further out."
  [out value]
  (when (and (symbol? value) (expansion/currentExpansion))
    (let [binder (.findLast out (fn [form index] (and (even? index) (= form value))))]
      (:rest (if binder (meta binder) (resolve-name value))))))

(defn- bind
  "Adds to `out` the names and values that bind `pattern` to the form `value`."
  [out pattern value]
  (cond (symbol? pattern) (.push out pattern value)
        (or (vector? pattern) (map? pattern))
        (let [whole (name-for pattern)]
          (.push out whole (if (rest-name? out value) (rest-value pattern value) value))
          ((if (map? pattern) bind-map bind-vector) out pattern whole))

        :else (syntax-error pattern "expected a name, or a vector or map to take apart")))

(defn destructure
  "The bindings of a let, with each pattern replaced by plain names."
  [bindings]
  (collecting out
    (each* [pair (binding-pairs bindings)]
      (bind out (first pair) (second pair)))))

(defmacro ^:private destructuring-let [bindings & body]
  `(let* ~(destructure bindings) ~@body))

(defn- with-conditions
  "Checks the `{:pre […] :post […]}` that may start a function's body."
  [body]
  (let [conditions (first body)
        asserted (fn [key] (map (fn [test] `(assert ~test)) (get conditions key)))]
    (cond (not (and (map? conditions) (next body))) body
          (contains? conditions :post)
          `(~@(asserted :pre) (let [~'% (do ~@(rest body))] ~@(asserted :post) ~'%))

          :else `(~@(asserted :pre) ~@(rest body)))))

(defn- plain-clause [clause]
  (let [parameters (first clause)
        names (mapv (fn [pattern]
                      (if (symbol? pattern) pattern (annotate (name-for pattern) (meta pattern))))
                    parameters)
        bindings (mapcat (fn [index]
                           (let [pattern (nth parameters index)
                                 name (nth names index)]
                             (cond (symbol? pattern) nil
                                   (= (get parameters (dec index)) '&)
                                   [pattern (rest-value pattern name)]

                                   :else [pattern name])))
                         (range (count parameters)))]
    `(~(annotate names (meta parameters))
      (let* ~(destructure bindings) ~@(with-conditions (rest clause))))))

(defmacro ^:private destructuring-fn [head name & clauses]
  `(~head ~@name ~@(map plain-clause clauses)))

(defn- symbols-in
  "The names in `form`, as text. A keyword in `:keys` is one too."
  [form]
  (cond (or (symbol? form) (keyword? form)) [(.replace (name form) #"[.].*" "")]
        (or (seq? form) (vector? form) (map? form) (set? form)) (mapcat symbols-in (vec form))
        :else []))

(defmacro loop
  "Like let, but recur in tail position starts the body again with new values."
  [bindings & body]
  (let [pairs (binding-pairs bindings)]
    (if (every? (fn [pair] (symbol? (first pair))) pairs)
      `(loop* ~bindings ~@body)
      (let [names (mapv (fn [pair] (name-for (first pair))) pairs)
            joined (fn [f]
                     (mapcat (fn [name pair] (f name (first pair) (second pair))) names pairs))
            unpacking (fn [name pattern] (when-not (symbol? pattern) [pattern name]))
            ;; A later value may use the names of an earlier pattern.
            needed-early? (fn [name pattern]
                            (let [later (.slice pairs (inc (.indexOf names name)))]
                              (some (set (symbols-in pattern)) (symbols-in (map second later)))))]
        `(let ~(joined (fn [name pattern value]
                         (concat [name value]
                                 (when (needed-early? name pattern) (unpacking name pattern)))))
           (loop* ~(joined (fn [name _ _] [name name]))
             (let ~(joined (fn [name pattern _] (unpacking name pattern)))
               ~@body)))))))
