;; Truth, the three kinds of sameness, and the simplest types.

(ns scheme.equivalence
  (:require ["osier/runtime/expansion.js" :as expansion]
            ["osier/runtime/operands.js" :as operands]
            ["osier/runtime/symbols.js" :as symbols]))

(def ^:private shown-value operands/shown)

(defn- true-value?
  "Whether x counts as true. A known boolean needs no test."
  {:as is-true :pure true :returns boolean
   :inline [(fn [^boolean x] x) (fn [x] (op* "!==" x false))]}
  [x]
  (op* "!==" x false))

(defprocedure scheme-not "True if x is #f."
  {:pure true :returns boolean
   :inline [(fn [^boolean x] (not x)) (fn [x] (op* "===" x false))]}
  [x]
  (op* "===" x false))

(defprocedure eq? "True if a and b are the same object. Equal numbers and strings are."
  {:inline true :pure true :returns boolean}
  [a b]
  (identical? a b))

(defprocedure eqv? "Like eq?, and true of two NaNs as well."
  {:pure true :returns boolean
   :inline [(fn [^"interned|null|boolean|string" a b] (identical? a b))
            (fn [a ^"interned|null|boolean|string" b] (identical? a b))]}
  [a b]
  (or (identical? a b) (and (js/Number.isNaN a) (js/Number.isNaN b))))

(defn- structure? [x]
  (or (pair? x) (array? x) (instance? js/Uint8Array x)))

;; Past this many steps `equal?` suspects a cycle, and starts to remember what it has compared.
(def ^:private carefree-steps 100000)

(defn- first-meeting!
  "Notes in the Map `met` that a is being compared with b. False if it has been already."
  [met a b]
  (let [others (or (.get met a) (js/Set.))]
    (and (not (.has others b))
         (some? (.set met a (.add others b))))))

(defn- equal-structures? [left right]
  (let [pending []
        met nil]
    (loop [a left b right steps 0]
      (when (== steps carefree-steps)
        (set! met (js/Map.)))
      (cond (or (eqv? a b) (and met (structure? a) (not (first-meeting! met a b))))
            (or (zero? (.-length pending)) (recur (.pop pending) (.pop pending) (inc steps)))

            (and (pair? a) (pair? b))
            (if (op* "===" (.-car a) (.-car b))
              (recur (.-cdr a) (.-cdr b) (inc steps))
              (do (.push pending (.-cdr b) (.-cdr a))
                  (recur (.-car a) (.-car b) (inc steps))))

            (and (if (array? a)
                   (array? b)
                   (and (instance? js/Uint8Array a) (instance? js/Uint8Array b)))
                 (== (.-length a) (.-length b)))
            (do (dotimes [index (.-length a)] (.push pending (aget b index) (aget a index)))
                (recur nil nil (inc steps)))

            :else false))))

(defprocedure scheme-equal? "True if a and b are eqv?, or are pairs or vectors with equal? parts."
  {:pure true :returns boolean
   :inline [(fn [^"interned|null|boolean|string" a b] (identical? a b))
            (fn [a ^"interned|null|boolean|string" b] (identical? a b))]}
  [a b]
  (if (structure? a) (equal-structures? a b) (eqv? a b)))

(defn- all-same?
  "Whether `values` are all the same. Each must pass `test`, for which `expected` is the word."
  [values test expected operator]
  (doseq [value values]
    (when-not (test value) (wrong-type operator expected value)))
  (ordered? eq? values))

;;; Booleans and procedures

(export* boolean? [fn? procedure?] [identity identity])

(def ^{:as "true"} true-constant "#t, as SICP writes it." true)
(def ^{:as "false"} false-constant "#f, as SICP writes it." false)
(def ^{:as ["nil" the-empty-stream stream-nil]} empty-list "The empty list." nil)

(defprocedure boolean=? "True if the booleans are all the same." {:returns boolean} [a b & more]
  (all-same? [a b (spread* more)] boolean? "a boolean" "boolean=?"))

(defprocedure scheme-void "Ignores its arguments, and gives the unspecified value." [& _]
  (unspecified))

(defn- check-procedure [value operator]
  (if (fn? value) value (wrong-type operator "a procedure" value)))

;;; Symbols

(export* symbol?)

(defn- check-string {:returns string} [value operator]
  (if (string? value) value (wrong-type operator "a string" value)))

(defn- symbol-name {:returns string} [value operator]
  (if (symbol? value) (.-name value) (wrong-type operator "a symbol" value)))

(defprocedure symbol=? "True if the symbols are all the same." {:returns boolean} [a b & more]
  (all-same? [a b (spread* more)] symbol? "a symbol" "symbol=?"))

(defprocedure symbol<? "True if the name of a sorts before that of b." {:returns boolean} [a b]
  (< (symbol-name a "symbol<?") (symbol-name b "symbol<?")))

(defprocedure symbol->string "The name of a symbol." {:returns string} [name]
  (symbol-name name "symbol->string"))

(defprocedure string->symbol "The symbol whose name is text." {:returns interned} [text]
  (symbols/symbol (check-string text "string->symbol")))

(defprocedure symbol-append "The symbol whose name is all the symbols' names." [& names]
  (symbols/symbol (.join (mapv (fn [name] (symbol-name name "symbol-append")) names) "")))

(defprocedure scheme-gensym "A symbol unlike any other."
  {:as [gensym generate-uninterned-symbol]}
  [:optional prefix]
  (expansion/gensym (str (or-else prefix "g"))))
