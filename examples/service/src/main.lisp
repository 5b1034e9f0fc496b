;; Starts the service, for this machine only.

(ns main
  (:require ["@hono/node-server" :refer [serve]]
            ["./routes.lisp" :refer [app]]
            ["./store.lisp" :as store]))

(defn- setting [name default]
  (or (aget js/process.env name) default))

(serve {:fetch (.-fetch (app (store/open (setting "NOTES_FILE" "notes.db"))))
        :hostname "127.0.0.1"
        :port (parse-long (setting "PORT" "3000"))}
       (fn [{:keys [address port]}]
         (println (str "Listening on http://" address ":" port))))
