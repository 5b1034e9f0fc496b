;; Reading data from ports. It has a module of its own because it brings in the reader.

(ns scheme.read
  (:require ["osier/evaluate/read-string.js" :as reader]))

(defprocedure scheme-read "Reads a datum." [:optional port]
  (let [source (source-port port true "read")]
    (loop []
      (let [{:keys [found datum end problem unfinished]}
            (reader/readSchemeDatum (.-data source) (.-position source))]
        (if (and unfinished (refill! source))
          (recur)
          (do (set! (.-position source) end)
              (cond problem (raise (make-error :read (str "read: " problem) []))
                    found datum
                    :else end-of-file)))))))
