;; The macros that the rest of this prelude defines its functions with.
;;
;; The files are written in the default language. Where Common Lisp has one of that language's
;; names, the definition is called cl-NAME here and programs see it as NAME.
;;
;; A predicate gives t or nil and never JavaScript's false, so no list or table can come to hold a
;; second kind of nil. Where the result is only tested, the conversion compiles away.

(ns classic.defining
  (:require ["osier/runtime/symbols.js" :as symbols]))

(defn- published
  "`name` with the metadata that gives it its public spelling."
  [name]
  (if (:as (meta name)) name (annotate name {:as (public-text name)})))

(defn- public-text [name]
  (.replace (.-name name) #"^cl-" ""))

(defn- capitalised
  "The reader folds case, so a name with a capital in it cannot clash with a program's own."
  [text]
  (let [initial (.toUpperCase (.charAt text 0))]
    (if (.startsWith text initial) (str "The" text) (str initial (.slice text 1)))))

(defn- setter-text
  "The name of the function (setf text)."
  [text]
  (str "setf-" (capitalised text)))

(defmacro ^:private truth [test]
  `(if ~test true nil))

(defmacro ^:private missing? [argument]
  `(op* "===" ~argument js/undefined))

(defmacro ^:private key-named
  "The keyword of a classic program that is spelled like `name`."
  [name]
  (symbols/keyword (.-name name)))

(defn- after-marker
  "The parameters that follow `marker`, up to the next marker."
  [parameters marker]
  (let [start (.findIndex parameters (fn [parameter] (= parameter marker)))]
    (if (< start 0) [] (before-marker (.slice parameters (inc start))))))

(defn- before-marker [parameters]
  (take-while (fn [parameter] (not (and (symbol? parameter) (.startsWith (.-name parameter) "&"))))
              parameters))

(defn- with-default [parameter]
  (if (symbol? parameter) [parameter nil] (vec parameter)))

(defn- function-parameter? [name]
  (or (= name 'f) (= name 'predicate)))

(defn- designators-text [required keys]
  (.join (concat (keep (fn [index] (when (function-parameter? (nth required index)) index))
                       (range (count required)))
                 (keep (fn [[name]] (when (.includes ["key" "test" "test-not"] (.-name name))
                                      (str ":" name)))
                       keys))
         " "))

(defmacro ^:private defbuiltin
  "Like defn, for a function that programs see. Its parameters may include &optional and &key, each
  a name or (name default). One called f or predicate takes anything that designates a function."
  [name doc & parts]
  (let [facts (if (map? (first parts)) (first parts) {})
        [parameters & body] (if (map? (first parts)) (rest parts) parts)
        required (before-marker parameters)
        optional (map with-default (after-marker parameters '&optional))
        keys (map with-default (after-marker parameters '&key))
        [more] (if (empty? keys) (after-marker parameters '&) ['options])
        positional (concat required (map first optional))
        designators (designators-text required keys)
        vector (annotate (if more (conj positional '& more) positional)
                         (when (seq optional)
                           {:arity [(count required) (when-not more (count positional))]}))
        keywords (map (fn [[name]] (symbols/keyword (.-name name))) keys)]
    `(defn ~(annotate (published name) {:arglists [(pr-str parameters)]})
       ~doc
       ~(if (= designators "") facts (assoc facts :designators designators))
       ~vector
       ~@(when (seq keys)
           [`(when (pos? (alength ~more)) (check-keys ~more ~keywords ~(public-text name)))])
       (let [~@(mapcat (fn [name] [name (list 'as-callable name)])
                       (filter function-parameter? required))
             ~@(mapcat (fn [[name default]] [name `(if (missing? ~name) ~default ~name)]) optional)
             ~@(mapcat (fn [[name default] keyword]
                         [name
                          `(key-value ~more ~keyword ~(if (= default '?) 'js/undefined default))])
                       keys
                       keywords)]
         ~@body))))

(defmacro ^:private defpredicate
  "Defines a function that gives t or nil, and whose body stands in for its calls."
  [name doc parameters test]
  `(defn ~(published name) ~doc {:inline true :returns "boolean|null"} ~parameters (truth ~test)))

(defmacro ^:private defsetter
  "Defines what (setf (name …) value) calls. Its first parameter is the value, which it gives."
  [name parameters & body]
  `(defn- ~(symbol (setter-text (.-name name))) ~parameters ~@body ~(first parameters)))

(defmacro ^:private defsyntax
  "Like defmacro, for a macro that programs see."
  [name & parts]
  `(defmacro ~(published name) ~@parts))
