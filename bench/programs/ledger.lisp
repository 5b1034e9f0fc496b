;; A reducer over nested state: a step function with update-in and get-in.
(def events
  (mapv (fn [i]
          {:type (nth [:deposit :withdraw :transfer] (rem i 3))
           :from (str "a" (rem i 50))
           :to (str "a" (rem (* i 7) 50))
           :amount (rem i 100)})
        (range 100000)))

(def start {:accounts (into {} (for [i (range 50)] [(str "a" i) 1000])) :refused 0})

(defn step [state {:keys [type from to amount]}]
  (case type
    :deposit (update-in state [:accounts from] + amount)
    :withdraw (if (>= (get-in state [:accounts from]) amount)
                (update-in state [:accounts from] - amount)
                (update state :refused inc))
    :transfer (-> state
                  (update-in [:accounts from] - amount)
                  (update-in [:accounts to] + amount))))

(defn run []
  (let [{:keys [accounts refused]} (reduce step start events)]
    (reduce + refused (vals accounts))))
