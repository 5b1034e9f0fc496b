;; A tokeniser, and a recursive-descent parser whose functions return [value position].
(defn digit? [c] (and (>= c "0") (<= c "9")))

(defn number-end [text i]
  (if (and (< i (count text)) (digit? (nth text i))) (recur text (inc i)) i))

(defn tokenise [text]
  (loop [i 0 tokens []]
    (if (>= i (count text))
      (conj tokens {:type :end :value nil})
      (let [c (nth text i)]
        (cond (= c " ") (recur (inc i) tokens)
              (digit? c) (let [end (number-end text i)
                               value (js/Number (subs text i end))]
                           (recur end (conj tokens {:type :number :value value})))
              :else (recur (inc i) (conj tokens {:type :sign :value c})))))))

(declare parse-sum)

(defn parse-factor [tokens at]
  (let [{:keys [type value]} (nth tokens at)]
    (if (= type :number)
      [value (inc at)]
      (let [[inner after] (parse-sum tokens (inc at))]
        [inner (inc after)]))))

(defn parse-product [tokens at]
  (loop [[left at] (parse-factor tokens at)]
    (if (= "*" (:value (nth tokens at)))
      (let [[right after] (parse-factor tokens (inc at))]
        (recur [(rem (* left right) 10007) after]))
      [left at])))

(defn parse-sum [tokens at]
  (loop [[left at] (parse-product tokens at)]
    (let [sign (:value (nth tokens at))]
      (if (#{"+" "-"} sign)
        (let [[right after] (parse-product tokens (inc at))]
          (recur [(if (= sign "+") (+ left right) (- left right)) after]))
        [left at]))))

(def source (apply str "1" (for [i (range 400)] (str " + (" i " * 37 - 12) * (5 + " (* i i) ")"))))

(defn run []
  (reduce + (for [_ (range 100)] (first (parse-sum (tokenise source) 0)))))
