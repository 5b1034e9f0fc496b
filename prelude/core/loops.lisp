;; Looping for effects, and list comprehensions.

(ns core.loops)

(defmacro while
  "Evaluates the body as long as test is true."
  [test & body]
  `(loop* [] (when ~test ~@body (recur))))

(defmacro dotimes
  "Evaluates the body with the name bound to 0, 1, and so on up to but not including n."
  [bindings & body]
  (let [[name n] (only-pair bindings)]
    `(let [limit# ~n]
       (loop* [index# 0]
         (when (< index# limit#)
           (let [~name index#] ~@body)
           (recur (inc index#)))))))

(defn- levels-of
  "The bindings of `for` or `doseq` as [pattern collection modifiers], the outermost first."
  [bindings]
  (collecting levels
    (each* [pair (binding-pairs bindings)]
      (let [[key value] pair]
        (cond (not (keyword? key)) (.push levels [key value []])
              (empty? levels) (syntax-error key "a name and a collection must come first")
              (contains? #{:let :when :while} key) (.push (peek (peek levels)) pair)
              :else (syntax-error key "expected :let, :when or :while"))))))

(defn- modified
  "Wraps `form` in the modifiers of one level. `stop` is the form that ends the level."
  [form modifiers stop]
  (.reduceRight modifiers
                (fn [inner [key value]]
                  (case key
                    :let `(let ~value ~inner)
                    :when `(when ~value ~inner)
                    :while `(if ~value ~inner ~stop)))
                form))

(defmacro doseq
  "Evaluates the body for each item of each collection, the last varying fastest, and gives nil.
  The bindings may include :let, :when and :while."
  [bindings & body]
  (.reduceRight (levels-of bindings)
                (fn [inner [pattern coll modifiers]]
                  (let [done (gensym "done")
                        item (if (symbol? pattern) pattern (gensym "item"))
                        step (modified inner modifiers `(exit* ~done nil))]
                    `(block* ~done
                       (each* [~item ~coll]
                         ~(if (symbol? pattern) step `(let [~pattern ~item] ~step))))))
                `(do ~@body nil)))

(defn- comprehension [[[pattern coll modifiers] & inner] body]
  (let [callback (fn [result] `(fn ^:callback [~pattern] ~result))]
    (if (and (nil? inner) (empty? modifiers))
      `(map ~(callback body) ~coll)
      `(comprehend ~(callback (modified (if inner (comprehension inner body) [body])
                                        modifiers
                                        `(reduced nil)))
                   ~coll))))

(defmacro for
  "The values of body for each item of each collection, the last varying fastest. The bindings may
  include :let, :when and :while. It gives an array, or a lazy seq if a collection is a seq."
  [bindings body]
  (when (empty? (levels-of bindings))
    (syntax-error bindings "expected a name and a collection"))
  `(unless-suspending* ~(comprehension (levels-of bindings) body)
                       (collecting results# (doseq ~bindings (.push results# ~body)))))

(defmacro for-await
  "Evaluates the body for each item of an async iterable."
  [bindings & body]
  (let [[pattern iterable] (only-pair bindings)]
    `(each-await* [item# ~iterable]
       (let [~pattern item#] ~@body))))
