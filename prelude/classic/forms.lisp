;; What the macros of this prelude use to take a classic program's forms apart.

(ns classic.forms
  (:require ["osier/runtime/symbols.js" :as symbols]
            ["osier/runtime/templates.js" :as templates]))

(export* if quote new [pair-template* quasiquote] unquote unquote-splicing [import-sets import])

(defn- dotted? [form]
  (and (pair? form) (let [end (.-cdr (cl-last form))] (and end (not (seq? end))))))

(defn- form-items
  "The items of `form`, which must be a proper list. `what` reads like \"a list of bindings\"."
  [form what]
  (cond (proper-list? form) (list->array form what)
        (and (or (seq? form) (array? form)) (not (dotted? form))) (vec form)
        :else (syntax-error form (str "expected " what ", but found " (form-text form)))))

(defn- form-text [form]
  (binding [*print-case* (key-named downcase) *print-length* 6 *print-level* 3]
    (str "`" (.replace (printed form true 0) #"(?g)\n *" " ") "`")))

(defn- sized-items
  "The items of `form`, a list of `least` to `most` items, which should look like `shape`."
  [form least most shape]
  (let [items (form-items form shape)]
    (if (<= least (count items) most) items (syntax-error form (str "expected " shape)))))

(defn- named?
  "Whether `form` is the symbol or the keyword spelled `text`."
  [form text]
  (and (or (symbol? form) (keywordp form)) (= (.-name form) text)))

(defn- quoted-symbol
  "The x of a form 'x, or nil."
  [form]
  (when (and (call-to? 'quote form) (symbol? (second form))) (second form)))

(defn- fresh
  "A new variable that shows in JavaScript as `stem`, a string or a symbol."
  [stem]
  (gensym (str stem "__")))

(defn- check-name
  "`name`, which must be a symbol. `where` is the list that it stands in."
  [name what where]
  (if (symbol? name)
    name
    (syntax-error (if (pair? name) name where)
                  (str "expected the name of " what ", but found " (form-text name)
                       (when (any-symbol? name) ", which is a constant")))))

(defn- variable-binder [name]
  (annotate name {:variable true}))

(defn- companion
  "The name that `derive` makes of the text of `name`, which finds what is defined along with that."
  [name derive]
  (if (:builtIn (resolve-name name "function"))
    (templates/rename (derive (.-name name)) (home*))
    (.companion (current-expansion "companion") name derive)))

(defn- setter-name? [form]
  (and (call-to? 'setf form) (== (count form) 2) (symbol? (second form))))

(defn- function-binder
  "The symbol that binds the function `name`, which may be (setf name)."
  [name where]
  (annotate (if (setter-name? name)
              (symbols/symbol (setter-text (.-name (second name))))
              (check-name name "a function" where))
            {:function true}))

(defn- block-name [name]
  (cond (symbol? name) name
        (any-symbol? name) (symbols/symbol (pr-str name))
        (setter-name? name) (second name)
        :else (syntax-error name
                            (str "expected the name of a block, but found " (form-text name)))))

(defn- parse-body
  "Gives the :forms of `body`, the names that it declares special, and its :doc if it may have one."
  ([body] (parse-body body false))
  ([body documented]
   (let [forms (vec body)
         specials []
         doc nil]
     (loop []
       (cond (call-to? 'declare (first forms))
             (do (doseq [declaration (rest (.shift forms))
                         :when (call-to? 'special declaration)
                         name (rest declaration)]
                   (.push specials (check-name name "a variable" declaration)))
                 (recur))

             (and documented (nil? doc) (string? (first forms)) (next forms))
             (do (set! doc (.shift forms)) (recur))))
     {:forms forms :specials specials :doc doc})))

(defn- body-forms [body]
  (:forms (parse-body body)))

(defn- expand-once-here [form]
  (.expandOnce (current-expansion "macroexpand") form))

(defn- at-top-level? []
  (.atTopLevel (current-expansion "at-top-level?")))
