;; A macro that turns a description of a line into a parser for it.

(ns patterns
  (:require [clojure.string :as str]))

(defn- escaped [text]
  (str/replace text #"[.*+?^${}()|[\]\\]" (fn [mark] (str "\\" mark))))

(defn- source-of
  "The regular expression for one part of a line."
  [part]
  (cond (string? part) (escaped part)
        (and (vector? part) (regexp? (second part))) (str "(" (.-source (second part)) ")")
        :else (syntax-error part "expected text, or [key regex convert?]")))

(defmacro defparser
  "Defines a function from a line to a map, or to nil if the line does not fit. Each part is text
  that must appear as it is, or [key regex convert?] for a field, whose regex has no groups. The
  parts are joined into one regular expression while the program is compiled."
  [name doc & parts]
  (let [pattern (re-pattern (str "^" (str/join (map source-of parts))))
        groups (gensym "groups")
        entries (map-indexed (fn [index [key _ convert]]
                               (let [text `(nth ~groups ~(inc index))]
                                 [key (if convert `(~convert ~text) text)]))
                             (filter vector? parts))]
    `(defn ~name ~doc [~'line]
       (when-let [~groups (re-find ~pattern ~'line)]
         ~(into {} entries)))))
