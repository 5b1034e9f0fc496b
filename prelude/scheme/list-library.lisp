;; The common procedures of SRFI 1. Those whose names end in ! may reuse their argument's pairs, and
;; here only append! does.

(ns scheme.list-library)

(export* [list-with-tail cons*] [list-last-pair last-pair] [list-reverse-onto append-reverse]
         [list-reverse reverse!] proper-list?)

;;; Making

(defprocedure iota "A list of size numbers from start, or 0, that go up by step, or 1."
  [size :optional start step]
  (building-list end
    (dotimes [index (check-size size "iota")]
      (add-item! end (number-add (or-else start 0) (number-multiply index (or-else step 1)))))))

(defprocedure list-tabulate "A list of what procedure gives for each index below size."
  [size procedure]
  (scheme-map procedure (iota size)))

(defprocedure circular-list "An endless list that repeats the items." [item & more]
  (let [items (pair-cons item (array->list more))]
    (set! (.-cdr (list-last-pair items)) items)))

(defprocedure unfold "A list of (item seed), (item (step seed)) and so on until stop? is true."
  [stop? item step seed :optional make-tail]
  (building-list end
    (loop [seed seed]
      (cond (scheme-not (stop? seed)) (do (add-item! end (item seed)) (recur (step seed)))
            make-tail (set! (.-cdr end) (make-tail seed))))))

(defprocedure concatenate "The items of a list of lists, in one list." [lists]
  (.reduceRight (list->array lists "concatenate")
                (fn [joined items] (if (null? joined) items (list-append items joined)))
                nil))

(defprocedure append! "Joins the lists by changing their last pairs." [& lists]
  (.reduceRight (.slice lists 0 -1)
                (fn [joined items]
                  (if (null? items)
                    joined
                    (do (pair-set-cdr! (list-last-pair items) joined) items)))
                (or-else (.at lists -1) nil)))

(defprocedure zip "A list of lists: of the first items, of the second, and so on." [items & others]
  (scheme-map list-of items (spread* others)))

;;; Parts

(defmacro ^:private defordinals [& names]
  `(do ~@(map-indexed (fn [index name]
                        `(defprocedure ~(symbol (str "scheme-" name))
                           ~(str "The " name " item of a list.")
                           [~'items]
                           (.-car (pair-at ~'items ~index ~(str name)))))
                      names)))

(defordinals first second third fourth fifth sixth seventh eighth ninth tenth)

(defprocedure scheme-last "The last item of a list." [items]
  (.-car (list-last-pair (check-pair items "last"))))

(defprocedure scheme-take "The first size items of a list." {:as [take list-head]} [items size]
  (tail-after items size "take")
  (building-list end
    (loop [more items left size]
      (when (pos? left)
        (add-item! end (.-car more))
        (recur (.-cdr more) (dec left))))))

(defprocedure scheme-drop "What follows the first size items of a list." [items size]
  (tail-after items size "drop"))

(defprocedure take-right "The last size items of a list." [items size]
  (scheme-drop items (list-length (tail-after items size "take-right"))))

(defprocedure drop-right "All but the last size items of a list." [items size]
  (scheme-take items (list-length (tail-after items size "drop-right"))))

(defprocedure scheme-split-at "Two values: the first size items of a list, and the rest."
  [items size]
  (values (scheme-take items size) (scheme-drop items size)))

(defprocedure scheme-take-while "The items before the first that fails test." [test items]
  (building-list end
    (first-pair [item items "take-while"]
      (or (scheme-not (test item)) (do (add-item! end item) false)))))

(defprocedure scheme-drop-while "The tail from the first item that fails test." [test items]
  (or (first-pair [item items "drop-while"] (scheme-not (test item))) nil))

(defprocedure span "Two values: the items before the first that fails test, and the rest."
  [test items]
  (let [leading (scheme-take-while test items)]
    (values leading (scheme-drop items (list-length leading)))))

(defprocedure scheme-break "Two values: the items before the first that passes test, and the rest."
  [test items]
  (span (fn [item] (scheme-not (test item))) items))

;;; Folding

(defprocedure fold "Combines the items from the left, as (combine item… result)."
  [combine initial items & others]
  (let [result initial]
    (if (zero? (.-length others))
      (do-list [item items "fold"] (set! result (combine item result)))
      (do-rows [row items others "fold"] (set! result (combine (spread* row) result))))
    result))

(defprocedure scheme-fold-left "Combines the items from the left, as (combine result item…)."
  [combine initial items & others]
  (let [result initial]
    (if (zero? (.-length others))
      (do-list [item items "fold-left"] (set! result (combine result item)))
      (do-rows [row items others "fold-left"] (set! result (combine result (spread* row)))))
    result))

(defprocedure fold-right "Combines the items from the right, as (combine item… result)."
  [combine initial items & others]
  (if (zero? (.-length others))
    (.reduceRight (list->array items "fold-right") (fn [result item] (combine item result)) initial)
    (let [rows []]
      (do-rows [row items others "fold-right"] (.push rows row))
      (.reduceRight rows (fn [result row] (combine (spread* row) result)) initial))))

(defprocedure scheme-reduce "Like fold, starting with the first item. With no items it is missing."
  [combine missing items]
  (if (null? items) missing (fold combine (.-car (check-pair items "reduce")) (.-cdr items))))

(defprocedure reduce-left "Like fold-left, starting with the first item, or else missing."
  [combine missing items]
  (scheme-reduce (fn [item result] (combine result item)) missing items))

(defprocedure reduce-right "Like fold-right, starting with the last item, or else missing."
  [combine missing items]
  (scheme-reduce combine missing (list-reverse items)))

(defprocedure append-map "Like map, and appends the resulting lists." [procedure items & others]
  (concatenate (scheme-map procedure items (spread* others))))

(defprocedure filter-map "Like map, without the results that are #f." [procedure items & others]
  (building-list end
    (do-results [result procedure items others "filter-map"]
      (when (true-value? result) (add-item! end result)))))

;;; Filtering

(defprocedure scheme-filter "The items that pass test." {:as [filter filter!]} [test items]
  (check-procedure test "filter")
  (building-list end
    (do-list [item items "filter"]
      (when (true-value? (test item)) (add-item! end item)))))

(defprocedure scheme-remove "The items that fail test." {:as [remove remove!]} [test items]
  (check-procedure test "remove")
  (building-list end
    (do-list [item items "remove"]
      (when (scheme-not (test item)) (add-item! end item)))))

(defprocedure scheme-partition "Two values: the items that pass test, and the others." [test items]
  (let [passed [] failed []]
    (do-list [item items "partition"] (.push (if (true-value? (test item)) passed failed) item))
    (values (array->list passed) (array->list failed))))

(defprocedure scheme-delete "The items other than x, by same? or equal?." {:as [delete delete!]}
  [x items :optional same?]
  (scheme-remove (fn [item] ((or-else same? scheme-equal?) x item)) items))

(defprocedure delete-duplicates "The items without their repetitions, by same? or equal?."
  [items :optional same?]
  (let [kept []
        same? (or-else same? scheme-equal?)]
    (do-list [item items "delete-duplicates"]
      (when-not (.some kept (fn [earlier] (true-value? (same? earlier item))))
        (.push kept item)))
    (array->list kept)))

;;; Searching

(defprocedure find-tail "The first tail whose item passes test, or #f." [test items]
  (first-pair [item items "find-tail"] (test item)))

(defprocedure scheme-find "The first item that passes test, or #f." [test items]
  (let [pair (first-pair [item items "find"] (test item))]
    (and pair (.-car pair))))

(defprocedure any "The first result of test on the items that is not #f, or #f."
  [test items & others]
  (block* search
    (do-results [result test items others "any"]
      (when (true-value? result) (exit* search result)))
    false))

(defprocedure every "#f if an item fails test, and otherwise the last result." [test items & others]
  (let [latest true]
    (block* search
      (do-results [result test items others "every"]
        (if (true-value? result) (set! latest result) (exit* search false)))
      latest)))

(defprocedure list-index "The index of the first item that passes test, or #f."
  [test items & others]
  (let [index 0]
    (block* search
      (do-results [result test items others "list-index"]
        (if (true-value? result) (exit* search index) (set! index (inc index))))
      false)))

(defprocedure scheme-count "How many items pass test." {:returns number} [test items & others]
  (let [total 0]
    (do-results [result test items others "count"]
      (when (true-value? result) (set! total (inc total))))
    total))

;;; Lists of pairs, and lists as sets

(defprocedure alist-cons "The entries with one for key and value in front." [key value entries]
  (pair-cons (pair-cons key value) entries))

(defprocedure alist-copy "A copy of a list of pairs, and of each pair." [entries]
  (scheme-map (fn [entry] (pair-cons (pair-car entry) (pair-cdr entry))) entries))

(defprocedure alist-delete "The entries whose car is not key, by same? or equal?."
  [key entries :optional same?]
  (scheme-remove (fn [entry] ((or-else same? scheme-equal?) key (pair-car entry))) entries))

(defprocedure lset-adjoin "A list with those of the additions that it lacks."
  [same? items & additions]
  (fold-left (fn [all x] (if (member x all (fn [a b] (same? b a))) all (pair-cons x all)))
             items
             additions))

(defprocedure lset-union "The items that are in any of the lists." [same? & lists]
  (fold-left (fn [all items]
               (if (null? all) items (fold (fn [x all] (lset-adjoin same? all x)) all items)))
             nil
             lists))

(defprocedure lset-intersection "The items that all the others have too." [same? items & others]
  (scheme-filter (fn [x] (every? (fn [other] (member x other same?)) others)) items))

(defprocedure lset-difference "The items that none of the others has." [same? items & others]
  (scheme-filter (fn [x] (not-any? (fn [other] (member x other same?)) others)) items))
