;; What functions need at run time to take their arguments apart, and to call what they are given.

(ns classic.arguments
  (:require ["osier/runtime/expansion.js" :as expansion]
            ["osier/runtime/multiple-values.js" :as multiple]
            ["osier/runtime/named-functions.js" :as named]
            ["osier/runtime/operands.js" :as operands]
            ["osier/runtime/symbols.js" :as symbols]))

(defclass ^:private ProgramError
  (extends js/TypeError))

(defclass ^:private UndefinedFunction
  (extends js/ReferenceError)
  (constructor [this name]
    (super (str "the function " name " is not defined"))
    (set! (.-symbol this) name)))

;;; Keyword arguments

(defn- key-value
  "The first value that follows `key` in the array `options`, or else `default`."
  [options key default]
  (loop [index 0]
    (cond (>= index (alength options)) default
          (identical? (aget options index) key) (aget options (inc index))
          :else (recur (+ index 2)))))

(defn- check-keys
  "Throws unless `options` are keys and values in turn. If `known` is nil, any key will do."
  [options known operator]
  (when (odd? (alength options))
    (throw (new ProgramError (str operator " expects a value after each keyword"))))
  (loop [index 0]
    (when (and known (< index (alength options)))
      (let [key (aget options index)]
        (when-not (or (.includes known key)
                      (identical? key (key-named allow-other-keys))
                      (key-value options (key-named allow-other-keys) nil))
          (throw (new ProgramError (str operator " does not take the keyword "
                                        (operands/shown key))))))
      (recur (+ index 2)))))

(defn- check-shape
  "`value`, if it is a list of `least` to `most` items, as the destructuring `pattern` needs."
  [value least most pattern]
  (loop [more value size 0]
    (cond (and (nil? most) (>= size least)) value
          (and (pair? more) (not (identical? size most))) (recur (.-cdr more) (inc size))
          (and (nil? more) (>= size least)) value
          :else (throw (new ProgramError
                            (str (operands/shown value) " does not match " pattern))))))

;;; Function designators

(defn- evaluated-function [form]
  (let [evaluator (named/offeredTopLevel)
        quoted (list-of 'function form)]
    (cond (expansion/currentExpansion) (.evaluate (expansion/currentExpansion) quoted)
          evaluator (.eval evaluator quoted)
          :else (throw (js/TypeError. (str "to call " (operands/shown form)
                                           ", pass it to eval first"))))))

(defn- designated-function [designator]
  (cond (symbol? designator)
        (let [found (named/namedFunction (.-base designator))]
          (if (fn? found) found (throw (new UndefinedFunction designator))))

        (and (pair? designator) (or (= (.-car designator) 'lambda) (= (.-car designator) 'label)))
        (evaluated-function designator)

        :else (wrong-type "funcall" "a function" designator)))

(defn- as-callable
  "The function that `designator` is, or names, or is the quoted text of."
  {:designators "0" :returns function}
  [designator]
  (if (fn? designator) designator (designated-function designator)))

(defbuiltin call-function "The value of #'funcall." {:private true} [f & arguments]
  (f (spread* arguments)))

(defbuiltin apply-function "The value of #'apply." {:private true} [f argument & more]
  (f (spread* (list->array (list-with-tail argument (spread* more)) "apply"))))

(defbuiltin cl-complement "A function that gives the opposite truth value to f."
  {:returns function}
  [f]
  (fn [& arguments] (truth (not (f (spread* arguments))))))

(export* identity constantly)

;;; Multiple values

(def ^{:arglists ([& values])
       :values packs
       :inline [(fn [] nil) (fn [a] a) (fn [a b] a) (fn [a b c] a)]} values
  "Gives all its arguments as multiple values. Most callers see only the first."
  multiple/values)

(def ^{:private true :arglists ([form]) :values receives :returns array} all-values
  multiple/unpack)

(defbuiltin values-list "Gives the items of list as multiple values." [list]
  (values (spread* (list->array list "values-list"))))
