;; Lists of pairs. Everything here is a loop, so no list is too long for it.

(ns shared.lists
  (:require ["osier/runtime/pairs.js" :as pairs]))

(defmacro do-pairs
  "Evaluates the body with name bound to each pair of a list, which must be a proper one."
  [[name items operator] & body]
  `(let [whole# ~items]
     (loop [~name whole#]
       (cond (pair? ~name) (do ~@body (recur (.-cdr ~name)))
             (some? ~name) (wrong-type ~operator "a list" whole#)))))

(defmacro do-list
  "Evaluates the body with name bound to each item of a list, which must be a proper one."
  [[name items operator] & body]
  `(do-pairs [pair# ~items ~operator]
     (let [~name (.-car pair#)] ~@body)))

(defmacro building-list
  "Evaluates the body, in which (add-item! name item) adds to a new list. Gives the list."
  [name & body]
  `(let [head# (new Pair nil nil)
         ~name head#]
     ~@body
     (.-cdr head#)))

(defmacro add-item!
  "Adds item to the list that building-list is building under name."
  [name item]
  `(let [pair# (new Pair ~item nil)]
     (set! (.-cdr ~name) pair#)
     (set! ~name pair#)))

(def ^{:as list-from :arglists ([items] [items tail]) :pure true} array->list
  "A list of the items of an array, which ends in tail."
  pairs/pairsOf)

(defn list->array
  "An array of the items of a list, which is an operand of operator."
  {:fresh true :returns array}
  [items operator]
  (let [array []]
    (do-list [item items operator] (.push array item))
    array))

(defn list-of
  "A list of the items."
  {:as list :pure true :returns "seq|null"}
  [& items]
  (array->list items))

(defn list-with-tail
  "A list of the items, which ends in the last of them."
  {:as list-with-tail :pure true}
  [item & more]
  (let [items [item (spread* more)]
        tail (.pop items)]
    (array->list items tail)))

(defn proper-length
  "The number of items in x, or -1 if it is circular or no list."
  {:pure true :returns number}
  [x]
  (loop [fast x slow x size 0]
    (cond (identical? fast nil) size
          (not (pair? fast)) -1
          (even? size) (recur (.-cdr fast) slow (inc size))
          (op* "===" (.-cdr fast) (.-cdr slow)) -1
          :else (recur (.-cdr fast) (.-cdr slow) (inc size)))))

(defn proper-list?
  "True if x is a list that ends, and ends in the empty list."
  {:as is-list :pure true :returns boolean}
  [x]
  (>= (proper-length x) 0))

(defn list-length
  "The number of items in a list."
  {:as length :returns number}
  [items]
  (let [size (proper-length items)]
    (if (< size 0) (wrong-type "length" "a list" items) size)))

(defn list-reverse-onto
  "The items of a list in reverse order, followed by tail."
  {:as append-reverse}
  [items tail]
  (let [reversed tail]
    (do-list [item items "reverse"] (set! reversed (new Pair item reversed)))
    reversed))

(defn list-reverse
  "A new list of the items in reverse order."
  {:as reverse}
  [items]
  (list-reverse-onto items nil))

(defn- append-two [items tail]
  (building-list end
    (do-list [item items "append"] (add-item! end item))
    (set! (.-cdr end) tail)))

(defn list-append
  "The items of all the lists in one. The last list is shared, and may be any value."
  {:as append}
  ([] nil)
  ([items] items)
  ([items tail] (append-two items tail))
  ([items tail & more]
   (.reduceRight [items tail (spread* more)] (fn [joined items] (append-two items joined)))))

(defn list-copy
  "A copy of the pairs of a list, with the same items and the same end."
  [items]
  (building-list end
    (loop [more items]
      (if (pair? more)
        (do (add-item! end (.-car more)) (recur (.-cdr more)))
        (set! (.-cdr end) more)))))

(defn list-last-pair
  "The last pair of a list that is not empty."
  {:as last-pair}
  [items]
  (loop [pair (check-pair items "last-pair")]
    (if (pair? (.-cdr pair)) (recur (.-cdr pair)) pair)))
