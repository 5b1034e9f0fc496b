;; JSON, Base64 and UUIDs, with nothing that a browser lacks.

(ns core.encodings
  (:require ["osier/runtime/checks.js" :as checks]
            ["osier/runtime/errors.js" :refer [wrongKind]]))

(defn- json-value
  "What JSON.stringify should see, where it would lose `value` without a word."
  [_ value]
  (cond (instance? js/Map value) (js/Object.fromEntries (map (fn [[k v]] [(str k) v]) value))
        (and (not (array? value)) (not (string? value)) (optional-member* value js/Symbol.iterator))
        (js/Array.from value)

        (or (fn? value)
            (= (js-typeof value) "bigint")
            (and (number? value) (not (js/Number.isFinite value))))
        (throw (wrongKind "json-encode" "data that JSON can hold" value))

        :else (op* "??" value nil)))

(defn json-encode
  "The value as JSON text. Sets and seqs become arrays, and the keys of maps become text. With
  :indent and a number of spaces, it is laid out over several lines."
  {:returns string}
  [value & {:keys [indent]}]
  (js/JSON.stringify value json-value indent))

(defn json-decode
  "The value that JSON text stands for, as arrays and plain maps."
  [text]
  (checks/string text "json-decode")
  (try (js/JSON.parse text)
       (catch :default error
         (throw (js/SyntaxError. (str "json-decode: " (.-message error)) {:cause error})))))

(defn base64-encode
  "Base64 text for a string, taken as UTF-8, or for a Uint8Array."
  {:returns string}
  [data]
  (let [bytes (cond (string? data) (.encode (js/TextEncoder.) data)
                    (= (optional-member* data js/Symbol.toStringTag) "Uint8Array") data
                    :else (throw (wrongKind "base64-encode" "a string or a Uint8Array" data)))]
    (js/btoa (.join (js/Array.from bytes (fn [byte] (js/String.fromCharCode byte))) ""))))

(defn base64-decode
  "The string whose UTF-8 the Base64 text stands for. With :bytes true, gives a Uint8Array."
  [text & {:keys [bytes]}]
  (checks/string text "base64-decode")
  (let [decoded (try (js/Uint8Array.from (js/atob text) (fn [char] (.charCodeAt char 0)))
                     (catch :default _ (throw (wrongKind "base64-decode" "Base64 text" text))))]
    (if bytes
      decoded
      (try (.decode (js/TextDecoder. "utf-8" {:fatal true :ignoreBOM true}) decoded)
           (catch :default _
             (throw (wrongKind "base64-decode" "encoded UTF-8, or else :bytes true" text)))))))

(defn random-uuid
  "A random version 4 UUID, as a string."
  {:returns string}
  []
  ;; Browsers offer `crypto.randomUUID` to secure pages only.
  (let [bytes (js/crypto.getRandomValues (js/Uint8Array. 16))]
    (aset bytes 6 (bit-or 0x40 (bit-and (aget bytes 6) 0x0f)))
    (aset bytes 8 (bit-or 0x80 (bit-and (aget bytes 8) 0x3f)))
    (-> (js/Array.from bytes (fn [byte] (.padStart (.toString byte 16) 2 "0")))
        (.join "")
        (.replace #"^(.{8})(.{4})(.{4})(.{4})" "$1-$2-$3-$4-"))))

(defn uuid?
  "Whether x is a string that spells a UUID."
  {:pure true :returns boolean}
  [x]
  (and (string? x) (.test #"(?i)^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$" x)))

(defn parse-uuid
  "The text in lower case if it spells a UUID, or else nil."
  {:pure true :returns "string|null"}
  [text]
  (when (uuid? (checks/string text "parse-uuid")) (.toLowerCase text)))
