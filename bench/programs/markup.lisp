;; Building strings: rendering nested vectors as HTML.
(ns markup
  (:require [clojure.string :as str]))

(defn attributes [pairs]
  (apply str (for [[k v] pairs] (str " " (name k) "=\"" v "\""))))

(defn render [node]
  (if (vector? node)
    (let [[tag attrs & children] node]
      (str "<" (name tag) (attributes attrs) ">"
           (str/join (map render children))
           "</" (name tag) ">"))
    (str/replace (str node) "&" "&amp;")))

(defn row [i]
  [:tr {:id (str "row-" i) :class (if (even? i) "even" "odd")}
   [:td {} i]
   [:td {:class "name"} (str/upper-case (str "salt & pepper " i))]
   [:td {} (str/join ", " (range (rem i 5)))]])

(defn run []
  (reduce + (for [_ (range 10)] (count (render (into [:table {}] (map row (range 1000))))))))
