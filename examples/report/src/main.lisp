;; Summarises the web server logs that the command line names.

(ns main
  (:require ["node:fs" :as fs]
            [clojure.string :as str]
            ["./log.lisp" :refer [parse-log]]
            ["./summary.lisp" :refer [busiest totals totals-by]]
            ["./text.lisp" :refer [bar size table]]))

(defn- warn [& parts]
  (js/console.error (str/join parts)))

(defn- fail [& parts]
  (apply warn parts)
  (js/process.exit 1))

(defn- requests-in [file]
  (let [text (try (fs/readFileSync file "utf8")
                  (catch js/Error error (fail "cannot read " file ": " (.-message error))))
        {:keys [requests unreadable]} (parse-log text)]
    (doseq [line unreadable]
      (warn file ":" line ": skipped, since it records no request"))
    requests))

(defn- section [title groups]
  (let [most (reduce max 0 (map :requests groups))]
    (table [{:title title :value :key :left? true}
            {:title "Requests" :value :requests}
            {:title "Failed" :value :failures}
            {:title "Sent" :value (comp size :bytes)}
            {:title "" :value #(bar (:requests %) most 20) :left? true}]
           groups)))

(defn- report [all]
  (let [{:keys [requests clients failures bytes]} (totals all)]
    (str/join "\n\n"
              [(format "%d requests from %d clients: %d failed, %s sent"
                       requests clients failures (size bytes))
               (section "Path" (busiest 5 (totals-by :path all)))
               (section "Status" (totals-by :status all))
               (section "Hour" (totals-by #(str (:hour %) ":00") all))])))

(if (empty? *command-line-args*)
  (fail "usage: report LOG…")
  (println (report (mapcat requests-in *command-line-args*))))
