;; Atoms changed in loops: a seed, counters, a map of balances and a log.
(defn next-random! [seed limit]
  (rem (swap! seed #(rem (* % 16807) 2147483647)) limit))

(def names ["ash" "birch" "cedar" "elm" "fir" "hazel" "oak" "yew"])

(defn simulate [steps]
  (let [seed (atom 42)
        refused (atom 0)
        balances (atom (zipmap names (repeat 500)))
        large (atom [])]
    (dotimes [_ steps]
      (let [from (nth names (next-random! seed 8))
            to (nth names (next-random! seed 8))
            amount (next-random! seed 100)]
        (if (< (get @balances from) amount)
          (swap! refused inc)
          (do (swap! balances update from - amount)
              (swap! balances update to + amount)
              (when (> amount 95) (swap! large conj amount))))))
    (+ @refused (count @large) (get @balances "oak"))))

(defn run [] (simulate 200000))
