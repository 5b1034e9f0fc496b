;; Errors that carry data.

(ns core.exceptions
  (:require ["osier/runtime/checks.js" :as checks]))

(defclass ExceptionInfo
  "The class of the errors that ex-info makes."
  (extends js/Error)
  (constructor [this message data cause]
    (super message (when (some? cause) {:cause cause}))
    (set! (.-data this) data))
  ($print [this print]
    (str "#error "
         (print (cond-> {:message (.-message this)}
                  (.-data this) (assoc :data (.-data this))
                  (.-cause this) (assoc :cause (.-cause this)))))))

(defn ex-info
  "An error with a message, a map of data and perhaps the error that caused it."
  {:returns other}
  ([message data] (ex-info message data nil))
  ([message data cause]
   (let [error (ExceptionInfo. (str message) (checks/map data "ex-info") cause)]
     ;; The stack starts where the program made the error.
     (when-let [capture (.-captureStackTrace js/Error)]
       (capture error ex-info))
     error)))

(defn ex-data
  "The data of an error made by ex-info, or else nil."
  {:pure true}
  [error]
  (when (instance? ExceptionInfo error) (.-data error)))

(defn- error? [x]
  ;; The tag also finds the errors of other realms.
  (or (instance? js/Error x) (= (.call js/Object.prototype.toString x) "[object Error]")))

(defn ex-message
  "The message of any error, or nil if it is not one."
  {:pure true}
  [error]
  (when (error? error) (.-message error)))

(defn ex-cause
  "The error that caused this one, or nil."
  {:pure true}
  [error]
  (when (error? error) (op* "??" (.-cause error) nil)))
