;; How the rest of this prelude defines Scheme's names.
;;
;; These files are written in the default language, and must not hide its names from each other. So
;; where Scheme has the same name, the definition is `scheme-map`, and programs see it as `map`.

(ns scheme.defining)

(defn- public-name [name]
  (.replace (.-name name) #"^scheme-" ""))

(defmacro ^:private defsyntax
  "Defines a macro. `shapes` is how to write it, or a vector of ways, which errors show."
  [name shapes doc & definition]
  (let [operands (fn [shape] (.replace shape #"^\(\S+ ?" "("))]
    `(defmacro ~(vary-meta name assoc
                           :as (:as (meta name) (public-name name))
                           :arglists (mapv operands (if (string? shapes) [shapes] shapes)))
       ~doc
       ~@definition)))

(defmacro ^:private defprocedure
  "Like defn. Parameters after :optional may be left out, and are then undefined."
  [name doc & definition]
  (let [[facts parameters & body] (if (map? (first definition)) definition (cons {} definition))
        named (vary-meta name assoc :as (:as facts (public-name name)))
        least (if (vector? parameters) (.findIndex parameters keyword?) -1)]
    (if (neg? least)
      `(defn ~named ~doc ~facts ~parameters ~@body)
      (let [names (remove keyword? parameters)
            arglists (mapv (fn [size] (.slice names 0 size)) (range least (inc (count names))))]
        `(defn ~(vary-meta named assoc :arglists arglists)
           ~doc
           ~facts
           ~(with-meta names {:arity [least (count names)]})
           ~@body)))))

(defmacro ^:private unspecified
  "The value of what is done for its effect."
  []
  'js/undefined)

(defmacro ^:private or-else
  "An optional parameter's value, or `fallback` if it was left out. Nil is the empty list here."
  [parameter fallback]
  `(if (op* "===" ~parameter js/undefined) ~fallback ~parameter))
