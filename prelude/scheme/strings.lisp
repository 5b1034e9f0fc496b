;; Strings. They are JavaScript's, and so immutable, but their indices count characters.

(ns scheme.strings)

;;; Characters beyond U+FFFF take two of JavaScript's indices

;; A loop asks about the same few strings again and again, so the latest answers are kept.
(def ^:private recent-texts ["" "" "" ""])
(def ^:private recent-units ["" "" "" ""])
(def ^:private newest 0)

(defn- units-of
  "Something with an index for each character: `text` itself, or else an array of short strings."
  [text operator]
  (check-string text operator)
  (loop [slot 0]
    (cond (== slot (.-length recent-texts))
          (do (set! newest (rem (inc newest) slot))
              (aset recent-texts newest text)
              (aset recent-units newest
                    (if (.test #"[\ud800-\udbff]" text) (js/Array.from text) text)))

          (op* "===" (aget recent-texts slot) text) (aget recent-units slot)
          :else (recur (inc slot)))))

(defn- string-part {:returns string} [text start end operator]
  (let [part (part-of (units-of text operator) start end operator)]
    (if (string? part) part (.join part ""))))

(defn- characters-of [text]
  (js/Array.from text (fn [unit] (text->character unit))))

(defn- joined-characters {:returns string} [chars operator]
  (.join (mapv (fn [char] (character-text char operator)) chars) ""))

;;; R7RS

(export* string?)

(defprocedure scheme-string "A string of the characters." {:returns string} [& chars]
  (joined-characters chars "string"))

(defprocedure make-string "A string of size characters, each of which is fill." {:returns string}
  [size :optional fill]
  (.repeat (if (undefined? fill) " " (character-text fill "make-string"))
           (check-size size "make-string")))

(defprocedure string-length "The number of characters in text." {:returns number} [text]
  (.-length (units-of text "string-length")))

(defprocedure string-ref "The character of text at index." {:returns interned} [text index]
  (let [units (units-of text "string-ref")]
    (if (index-below? index (.-length units))
      (text->character (aget units index))
      (bad-index index (.-length units) "string-ref"))))

(defprocedure substring "The characters of text from start to end." {:returns string}
  [text start :optional end]
  (string-part text start end "substring"))

(defprocedure string-copy "The characters of text from start to end." {:returns string}
  [text :optional start end]
  (string-part text start end "string-copy"))

(defprocedure string-append "The strings joined together." {:returns string} [& texts]
  (let [joined ""]
    (doseq [text texts] (set! joined (+ joined (check-string text "string-append"))))
    joined))

(defprocedure string->list "A list of the characters of text." [text :optional start end]
  (array->list (characters-of (string-part text start end "string->list"))))

(defprocedure list->string "A string of a list of characters." {:returns string} [chars]
  (joined-characters (list->array chars "list->string") "list->string"))

(defprocedure string->vector "A vector of the characters of text." [text :optional start end]
  (characters-of (string-part text start end "string->vector")))

(defprocedure vector->string "A string of a vector of characters." [chars :optional start end]
  (joined-characters (vector-part chars start end "vector->string") "vector->string"))

(defprocedure string->utf8 "A bytevector of text in UTF-8." [text :optional start end]
  (js/Uint8Array.from (.encode (js/TextEncoder.) (string-part text start end "string->utf8"))))

(defprocedure string-upcase "text in upper case." {:returns string} [text]
  (.toUpperCase (check-string text "string-upcase")))

(defprocedure string-downcase "text in lower case." {:returns string} [text]
  (.toLowerCase (check-string text "string-downcase")))

(defn- folded-string [text operator]
  (.replaceAll (.toLowerCase (.toUpperCase (check-string text operator))) "ς" "σ"))

(defprocedure string-foldcase "text without its case, for comparing." {:returns string} [text]
  (folded-string text "string-foldcase"))

(defcomparisons "string" "strings" check-string)
(defcomparisons "string-ci" "strings, whatever their case," folded-string)

(defn- map-strings [procedure texts operator]
  (map-rows procedure
            (mapv (fn [text] (characters-of (check-string text operator))) texts)
            operator))

(defprocedure string-map "Like map, for strings." {:returns string} [procedure text & others]
  (joined-characters (map-strings procedure [text (spread* others)] "string-map") "string-map"))

(defprocedure string-for-each "Like for-each, for strings." [procedure text & others]
  (map-strings procedure [text (spread* others)] "string-for-each")
  (unspecified))

;;; The common procedures of SRFI 13

(defprocedure string-null? "True if text is empty." {:returns boolean} [text]
  (= (check-string text "string-null?") ""))

(defprocedure string-prefix? "True if text starts with prefix." {:returns boolean} [prefix text]
  (.startsWith (check-string text "string-prefix?") (check-string prefix "string-prefix?")))

(defprocedure string-suffix? "True if text ends with suffix." {:returns boolean} [suffix text]
  (.endsWith (check-string text "string-suffix?") (check-string suffix "string-suffix?")))

(defprocedure string-index "The index of the first character that is wanted, or passes it, or #f."
  [text wanted :optional start end]
  (let [index (.findIndex (characters-of (string-part text start end "string-index"))
                          (if (character? wanted)
                            (fn [char] (eq? char wanted))
                            (fn [char] (true-value? (wanted char)))))]
    (and (>= index 0) (+ index (or-else start 0)))))

(defprocedure string-contains "The index at which text first has part, or #f."
  [text part :optional start]
  (let [searched (string-part text start js/undefined "string-contains")
        at (.indexOf searched (check-string part "string-contains"))]
    (and (>= at 0) (+ (or-else start 0) (string-length (.slice searched 0 at))))))

(defprocedure string-join "A list of strings as one, with separator, or a space, between them."
  [texts :optional separator]
  (.join (mapv (fn [text] (check-string text "string-join")) (list->array texts "string-join"))
         (check-string (or-else separator " ") "string-join")))

(defprocedure string-split "A list of the parts of text between each separator, a character."
  [text separator]
  (array->list (.split (check-string text "string-split")
                       (character-text separator "string-split"))))

(defprocedure string-reverse "The characters of text in reverse order." {:returns string} [text]
  (.join (.reverse (js/Array.from (check-string text "string-reverse"))) ""))

(defprocedure string-trim "text without the white space at its start." {:returns string} [text]
  (.trimStart (check-string text "string-trim")))

(defprocedure string-trim-right "text without the white space at its end." {:returns string} [text]
  (.trimEnd (check-string text "string-trim-right")))

(defprocedure string-trim-both "text without the white space at its ends." {:returns string} [text]
  (.trim (check-string text "string-trim-both")))

(defprocedure string-pad "text, cut or filled at its start to be size characters long."
  {:as [string-pad string-pad-left]}
  [text size :optional fill]
  (let [excess (- (string-length text) (check-size size "string-pad"))]
    (if (pos? excess) (substring text excess) (str (make-string (abs excess) fill) text))))

(defprocedure string-pad-right "text, cut or filled at its end to be size characters long."
  [text size :optional fill]
  (let [excess (- (string-length text) (check-size size "string-pad-right"))]
    (if (pos? excess) (substring text 0 size) (str text (make-string (abs excess) fill)))))
