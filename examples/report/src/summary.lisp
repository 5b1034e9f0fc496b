;; What is worth knowing about some requests.

(ns summary)

(defn- failed? [{:keys [status]}]
  (>= status 400))

(defn totals
  "How many :requests, :clients, :failures and :bytes there are."
  [requests]
  {:requests (count requests)
   :clients (count (distinct (map :client requests)))
   :failures (count (filter failed? requests))
   :bytes (reduce + 0 (map :bytes requests))})

(defn totals-by
  "The totals for each value of f, which is their :key, in the order of those values."
  [f requests]
  (->> (group-by f requests)
       (map (fn [[key group]] (assoc (totals group) :key key)))
       (sort-by :key)))

(defn busiest
  "The n groups that have the most requests."
  [n groups]
  (take n (sort-by :requests > groups)))
