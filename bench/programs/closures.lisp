;; Closures and higher-order functions: comp, partial and a list of rules.
(defn scale [factor] (fn [x] (* x factor)))

(defn wrap [limit x] (rem x limit))

(defn twice [f] (comp f f))

(defn when-divisible [n f] (fn [x] (if (zero? (rem x n)) (f x) x)))

(def rules
  [(comp (partial wrap 10007) (scale 31) inc)
   (when-divisible 3 (twice (partial + 7)))
   (twice (comp (partial wrap 5003) (scale 17)))
   (when-divisible 2 #(/ % 2))])

(defn apply-rules [x] (reduce (fn [value rule] (rule value)) x rules))

(defn run []
  (reduce + (map apply-rules (range 250000))))
