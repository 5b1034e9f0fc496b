;; Ordering. Every sort is stable.

(ns core.sorting
  (:require ["osier/runtime/compare.js" :as order]
            ["osier/runtime/seqs.js" :refer [toArray]]))

(defn compare
  "Negative if a comes before b, positive if after, and otherwise zero. nil comes first, and vectors
  go by length and then item by item."
  {:pure true :returns number :inline true}
  [a b]
  (order/compare a b))

(defn comparator
  "A function that orders as compare does, made from a test such as < or from such a function."
  {:pure true :returns function}
  [before?]
  (let [before? (as-function before? "comparator")]
    (fn [a b]
      (let [answer (before? a b)]
        (cond (number? answer) answer
              answer -1
              (before? b a) 1
              :else 0)))))

(defn- like-input {:inline true} [input array]
  (if (lazy-input? input) (op* "??" (seq array) ()) array))

(defn- sorted-by
  {:returns "array|seq" :signatures [[any any eager any] array]}
  [keyfn order coll caller]
  (let [keyfn (as-function keyfn caller)
        keyed (.map (toArray coll caller) (fn [item] {:rank (keyfn item) :item item}))]
    (.sort keyed (fn [a b] (order (.-rank a) (.-rank b))))
    (like-input coll (.map keyed (fn [pair] (.-item pair))))))

(defn sort-by
  "The items of coll in the order of (keyfn item), by compare or by the comparator or test comp."
  {:inline true :returns "array|seq" :signatures [[any eager] array, [any any eager] array]}
  ([keyfn coll] (sorted-by keyfn order/compare coll "sort-by"))
  ([keyfn comp coll] (sorted-by keyfn (comparator comp) coll "sort-by")))

(defn- sorted [order coll]
  (let [array (toArray coll "sort")]
    ;; JavaScript's sort puts undefined last without asking.
    (if (.includes array js/undefined)
      (like-input coll (sorted-by identity order array "sort"))
      (like-input coll (.toSorted array order)))))

(defn sort
  "The items of coll in order, by compare or by the comparator or test comp."
  {:returns "array|seq" :signatures [[eager] array, [any eager] array]}
  ([coll]
   (cond (not (array? coll)) (sorted order/compare coll)
         (every? number? coll) (.toSorted coll (fn [a b] (- a b)))
         (every? string? coll) (.toSorted coll)
         :else (sorted order/compare coll)))
  ([comp coll] (sorted (comparator comp) coll)))

(defn- best-by {:inline true} [better? k x more]
  (loop [i 0 best x best-rank (when (pos? (alength more)) (k x))]
    (if (< i (alength more))
      (let [item (aget more i)
            rank (k item)]
        (if (better? rank best-rank)
          (recur (inc i) item rank)
          (recur (inc i) best best-rank)))
      best)))

(defmacro ^:private choosing
  "The template for applying max-key or min-key. As in those, a lone item is not ranked."
  [better? caller]
  `(fn [k coll]
     (let [best nil
           best-rank 0
           seen 0]
       (each* ^{:caller "apply"} [item coll]
         (set! seen (inc seen))
         (if (== seen 1)
           (set! best item)
           (do (when (== seen 2) (set! best-rank ((as-function k ~caller) best)))
               (let [rank ((as-function k ~caller) item)]
                 (when (~better? rank best-rank)
                   (set! best item)
                   (set! best-rank rank))))))
       best)))

(defn max-key
  "The argument for which k gives the greatest number. Of several, it is the last."
  {:calls 0 :applied (choosing >= "max-key")}
  [k x & more]
  (best-by (fn [a b] (>= a b)) (as-function k "max-key") x more))

(defn min-key
  "The argument for which k gives the least number. Of several, it is the last."
  {:calls 0 :applied (choosing <= "min-key")}
  [k x & more]
  (best-by (fn [a b] (<= a b)) (as-function k "min-key") x more))
