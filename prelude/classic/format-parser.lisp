;; Takes the control string of format apart. The result is an array of strings and directives.
;;
;; A directive is a map of :letter, :parameters, :colon and :at. One that opens a bracket also has
;; the :clauses inside it, the :separators between those, and its :closer.

(ns classic.format-parser)

(defn- format-error {:returns never} [control message]
  (throw (js/Error. (str "format: " message " in " (js/JSON.stringify control)))))

(def ^:private directive-pattern
  #"(?gsu)~((?:[+-]?\d+|'.|[vV#]|,)*)([:@]*)(\n[ \t]*|.?)")

(defn- parameters-in
  "Each is a number, a character, \"v\", \"#\" or nil."
  [text]
  (mapv (fn [[_ written]]
          (cond (nil? written) nil
                (.startsWith written "'") (text->character (.slice written 1))
                (.test #"\d" written) (js/Number written)
                :else (.toLowerCase written)))
        (if (= text "") [] (js/Array.from (.matchAll (str text ",") #"(?gsu)('.|[^,]+)?,")))))

(defn- control-tokens [control]
  (let [tokens []
        position 0]
    (each* [match (js/Array.from (.matchAll control directive-pattern))]
      (let [[whole parameters flags letter] match
            colon (.includes flags ":")
            at (.includes flags "@")]
        (.push tokens
               (.slice control position (.-index match))
               (cond (= letter "") (format-error control "a directive is unfinished")
                     (.startsWith letter "\n") (str (when at "\n") (when colon (.slice letter 1)))
                     :else {:letter (.toLowerCase letter)
                            :parameters (parameters-in parameters)
                            :colon colon
                            :at at}))
        (set! position (+ (.-index match) (alength whole)))))
    (.push tokens (.slice control position))
    (remove (fn [token] (= token "")) tokens)))

(defn- take-clauses
  "Removes the tokens up to the bracket `closer`, or with nil all of them."
  [tokens closer control]
  (let [clauses [[]]
        separators []]
    (loop []
      (let [token (.shift tokens)
            letter (when-not (string? token) (:letter token))
            opened (when letter (.indexOf "([{<" letter))]
        (cond (and (nil? token) closer) (format-error control (str "~" closer " is missing"))
              (or (nil? token) (and closer (= letter closer)))
              {:clauses clauses :separators separators :closer token}

              (and (= letter ";") (or (= closer "]") (= closer ">")))
              (do (.push separators token) (.push clauses []) (recur))

              (and letter (.includes ")]}>;" letter))
              (format-error control (str "~" letter " is out of place"))

              :else (do (.push (peek clauses)
                               (if (and opened (>= opened 0))
                                 (merge token (take-clauses tokens (aget ")]}>" opened) control))
                                 token))
                        (recur)))))))

(def ^:private parsed-controls (js/Map.))

(def ^:private most-parsed-controls
  "A program could make control strings without end."
  1000)

(defn- parsed-control [control]
  (or (.get parsed-controls control)
      (let [[parsed] (:clauses (take-clauses (control-tokens control) nil control))]
        (when (>= (.-size parsed-controls) most-parsed-controls) (.clear parsed-controls))
        (.set parsed-controls control parsed)
        parsed)))
