;; A stack machine with peek, pop and conj.
(def program
  [[:push 0] [:store :sum]
   [:load :sum] [:load :n] [:dup] [:multiply] [:add] [:push 9973] [:remainder] [:store :sum]
   [:load :n] [:push -1] [:add] [:dup] [:store :n] [:jump-if 2]
   [:load :sum] [:halt]])

(defn binary [stack f]
  (let [b (peek stack)
        stack (pop stack)]
    (conj (pop stack) (f (peek stack) b))))

(defn execute [program variables]
  (loop [at 0 stack [] variables variables]
    (let [[op operand] (nth program at)]
      (case op
        :push (recur (inc at) (conj stack operand) variables)
        :dup (recur (inc at) (conj stack (peek stack)) variables)
        :load (recur (inc at) (conj stack (get variables operand)) variables)
        :store (recur (inc at) (pop stack) (assoc variables operand (peek stack)))
        :add (recur (inc at) (binary stack +) variables)
        :multiply (recur (inc at) (binary stack *) variables)
        :remainder (recur (inc at) (binary stack rem) variables)
        :jump-if (recur (if (zero? (peek stack)) (inc at) operand) (pop stack) variables)
        :halt (peek stack)))))

(defn run []
  (reduce + (for [n (range 10000 10015)] (execute program {:n n}))))
