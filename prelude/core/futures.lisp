;; Work that finishes later. A future is a promise that can be asked about and cancelled.

(ns core.futures
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/errors.js" :refer [wrongKind]]))

(defn sleep
  "A promise that resolves after so many milliseconds: (await (sleep 100))."
  [milliseconds]
  (checks/number milliseconds "sleep")
  (js/Promise. (fn [resolve] (js/setTimeout resolve milliseconds nil))))

(defn future-call
  "Calls f once the code now running has finished, and gives a future of its result."
  [f]
  (let [f (as-function f "future-call")
        state {:status :pending :reject nil}
        pending? (fn [] (= (.-status state) :pending))
        promise (js/Promise.
                 (fn [resolve reject]
                   (let [finish (fn [settle]
                                  (fn [outcome]
                                    (when (pending?)
                                      (set! (.-status state) :done)
                                      (settle outcome))))]
                     (set! (.-reject state) reject)
                     (-> (js/Promise.resolve)
                         (.then (fn [] (when (pending?) (f))))
                         (.then (finish resolve) (finish reject))))))]
    (js/Object.defineProperties promise {"$future" {:value state}
                                         "$realized" {:value (fn [] (not (pending?)))}})))

(defmacro future
  "A promise of the body's value. The body may use await, and starts once the code now running has
  finished. There is no second thread."
  [& body]
  `(future-call (^:async fn [] ~@body)))

(defn future?
  "Whether x was made by future."
  {:pure true :returns boolean}
  [x]
  (some? (optional-member* x "$future")))

(defn- future-state [x caller]
  (if (future? x) (.-$future x) (throw (wrongKind caller "a future" x))))

(defn future-done?
  "Whether the future has given its value, failed or been cancelled."
  {:returns boolean}
  [f]
  (not= (.-status (future-state f "future-done?")) :pending))

(defn future-cancelled?
  "Whether the future was cancelled."
  {:returns boolean}
  [f]
  (= (.-status (future-state f "future-cancelled?")) :cancelled))

(defn future-cancel
  "Makes an unfinished future reject, and gives whether it was unfinished. A body that has not
  started never does; one that has runs on, and its outcome is ignored."
  {:returns boolean}
  [f]
  (let [state (future-state f "future-cancel")
        pending? (= (.-status state) :pending)]
    (when pending?
      (set! (.-status state) :cancelled)
      ;; Nobody need await what they have cancelled.
      (.catch f identity)
      (.reject state (js/Error. "the future was cancelled")))
    pending?))
