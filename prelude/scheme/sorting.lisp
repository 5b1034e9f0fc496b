;; Stable sorting and merging, under the names of SRFI 95 and SRFI 132.

(ns scheme.sorting)

(defn- sort-items [items less? operator]
  (check-procedure less? operator)
  (let [order (fn [a b] (cond (true-value? (less? a b)) -1 (true-value? (less? b a)) 1 :else 0))]
    (if (array? items)
      (.toSorted items order)
      (array->list (.sort (list->array items operator) order)))))

(defprocedure scheme-sort "A list or a vector of the items in order. less? may also come first."
  [items less?]
  (if (fn? items) (sort-items less? items "sort") (sort-items items less? "sort")))

(defprocedure sort! "Puts the items of a list or a vector in order, and gives it." [items less?]
  (let [ordered (sort-items items less? "sort!")]
    (cond (array? items) (copy-into! items 0 ordered "sort!")
          (pair? items) (do (pair-set-car! items (.-car ordered))
                            (pair-set-cdr! items (.-cdr ordered))))
    items))

(defprocedure list-sort "A list or a vector of the items in order." {:as [list-sort vector-sort]}
  [less? items]
  (sort-items items less? "list-sort"))

(defprocedure scheme-merge "The items of two sorted lists, in order." [items others less?]
  (sort-items (list-append items others) less? "merge"))
