;; The pairs and lists of R7RS.

(ns scheme.lists)

(export* pair? [pair-cons cons] [pair-car car] [pair-cdr cdr]
         [pair-set-car! set-car!] [pair-set-cdr! set-cdr!]
         [list-of list] [proper-list? list?] [list-length length] [list-append append]
         [list-reverse reverse] list-copy)

(defmacro ^:private export-accessors []
  `(export* ~@(for [path (accessor-paths)]
                [(symbol (str "pair-c" path "r")) (symbol (str "c" path "r"))])))

(export-accessors)

(defprocedure null? "True if x is the empty list." {:inline true :pure true :returns boolean} [x]
  (op* "===" x nil))

(defn- check-size {:returns number} [value operator]
  (if (and (js/Number.isInteger value) (>= value 0))
    value
    (wrong-type operator "an integer that is not negative" value)))

(defn- too-short {:returns never} [items size operator]
  (wrong-type operator (str "a list of at least " size (if (== size 1) " item" " items")) items))

(defn- tail-after [items size operator]
  (loop [more items left (check-size size operator)]
    (cond (zero? left) more
          (pair? more) (recur (.-cdr more) (dec left))
          :else (too-short items size operator))))

(defn- pair-at [items index operator]
  (loop [more items left (check-size index operator)]
    (cond (not (pair? more)) (too-short items (inc index) operator)
          (zero? left) more
          :else (recur (.-cdr more) (dec left)))))

(defprocedure make-list "A list of size items, each of which is fill." [size :optional fill]
  (building-list end
    (dotimes [_ (check-size size "make-list")] (add-item! end fill))))

(defprocedure list-tail "What follows the first size items of a list." [items size]
  (tail-after items size "list-tail"))

(defprocedure list-ref "The item of a list at index." [items index]
  (.-car (pair-at items index "list-ref")))

(defprocedure list-set! "Makes value the item of a list at index." [items index value]
  (set! (.-car (pair-at items index "list-set!")) value)
  (unspecified))

;;; Searching

(defmacro ^:private first-pair
  "The first pair of a list for whose item `test` is true, or #f."
  [[name items operator] test]
  `(block* search#
     (do-pairs [pair# ~items ~operator]
       (let [~name (.-car pair#)]
         (when (true-value? ~test) (exit* search# pair#))))
     false))

(defmacro ^:private first-entry
  "The first pair in a list of them for whose key `test` is true, or #f."
  [[name entries operator] test]
  `(block* search#
     (do-list [entry# ~entries ~operator]
       (let [~name (.-car (check-pair entry# ~operator))]
         (when (true-value? ~test) (exit* search# entry#))))
     false))

(defprocedure memq "The first tail of a list that starts with x, by eq?, or #f." [x items]
  (first-pair [item items "memq"] (eq? x item)))

(defprocedure memv "The first tail of a list that starts with x, by eqv?, or #f." [x items]
  (first-pair [item items "memv"] (eqv? x item)))

(defprocedure member "The first tail of a list that starts with x, by same? or equal?, or #f."
  ([x items] (first-pair [item items "member"] (scheme-equal? x item)))
  ([x items same?] (first-pair [item items "member"] (same? x item))))

(defprocedure assq "The first of the pairs whose car is key, by eq?, or #f." [key entries]
  (first-entry [other entries "assq"] (eq? key other)))

(defprocedure assv "The first of the pairs whose car is key, by eqv?, or #f." [key entries]
  (first-entry [other entries "assv"] (eqv? key other)))

(defprocedure scheme-assoc "The first of the pairs whose car is key, by same? or equal?, or #f."
  ([key entries] (first-entry [other entries "assoc"] (scheme-equal? key other)))
  ([key entries same?] (first-entry [other entries "assoc"] (same? key other))))

;;; Mapping

(defn- next-row!
  "The first items of the lists in the array `tails`, which it moves on, or nil at the end of any."
  [tails operator]
  (if (.every tails (fn [tail] (pair? tail)))
    (.map tails (fn [tail index] (aset tails index (.-cdr tail)) (.-car tail)))
    (doseq [tail tails]
      (when-not (or (pair? tail) (null? tail)) (wrong-type operator "a list" tail)))))

(defmacro ^:private do-rows
  "Evaluates the body with `name` bound to an array of the lists' first items, then of their second
  items, and so on until the shortest ends."
  [[name items others operator] & body]
  `(let [tails# [~items (spread* ~others)]]
     (loop []
       (when-some [~name (next-row! tails# ~operator)]
         ~@body
         (recur)))))

(defmacro ^:private do-results
  "Evaluates the body with `name` bound to what `procedure` gives for each row of the lists."
  [[name procedure items others operator] & body]
  `(do (check-procedure ~procedure ~operator)
       (if (zero? (.-length ~others))
         (do-list [item# ~items ~operator]
           (let [~name (~procedure item#)] ~@body))
         (do-rows [row# ~items ~others ~operator]
           (let [~name (~procedure (spread* row#))] ~@body)))))

(defprocedure scheme-map
  "A list of what procedure gives for the first items of the lists, then the second, and so on."
  {:as [map map-in-order]}
  [procedure items & others]
  (building-list end
    (do-results [result procedure items others "map"] (add-item! end result))))

(defprocedure for-each
  "Calls procedure on the first items of the lists, then the second, and so on."
  [procedure items & others]
  (do-results [_ procedure items others "for-each"])
  (unspecified))
