;; Reads web server logs in the Common Log Format, or the combined format that extends it.

(ns log
  (:require [clojure.string :as str]
            ["./patterns.lisp" :refer [defparser]]))

(defn- without-query [target]
  (first (str/split target #"\?")))

(defn- byte-count [text]
  (or (parse-long text) 0))

(defparser parse-request
  "The request that a line records, or nil."
  [:client #"\S+"] " " [:identity #"\S+"] " " [:user #"\S+"]
  " [" [:day #"[^:]+"] ":" [:hour #"\d\d"] [:clock #"[^\]]*"] "] \""
  [:method #"[A-Z]+"] " " [:path #"\S+" without-query] " " [:protocol #"[^\x22]+"] "\" "
  [:status #"\d{3}" parse-long] " " [:bytes #"\d+|-" byte-count])

(defn parse-log
  "The :requests in text, and the numbers of the lines that are :unreadable."
  [text]
  (let [lines (for [[index line] (map-indexed vector (str/split-lines text))
                    :when (not (str/blank? line))]
                {:number (inc index) :request (parse-request line)})]
    {:requests (keep :request lines)
     :unreadable (map :number (remove :request lines))}))
