;; Values as text.

(ns classic.printer
  (:require ["osier/runtime/letter-case.js" :as letter-case]
            ["osier/runtime/number-syntax.js" :as number-syntax]
            ["osier/runtime/pairs.js" :as pairs]
            ["osier/runtime/printing.js" :as printing]
            ["osier/runtime/symbols.js" :as symbols]))

(def ^:dynamic *print-pretty* "Whether long lists are broken into lines, and (quote x) is 'x." true)
(def ^:dynamic *print-right-margin* "The width that the pretty printer keeps to; nil is 80." nil)
(def ^:dynamic *print-escape* "Whether write prints so that the reader could read it back." true)
(def ^:dynamic *print-case*
  "How symbols print: :upcase, :downcase or :capitalize."
  (key-named upcase))
(def ^:dynamic *print-length* "The most items to print of each list, or nil." nil)
(def ^:dynamic *print-level* "How deep to print nested lists, or nil." nil)
(def ^:dynamic *print-base* "The radix that integers print in." 10)
(def ^:dynamic *print-circle* "Whether shared and circular structure prints with labels." nil)

(def ^:dynamic *read-default-float-format* "Accepted, and ignored: there is one kind of float."
  'double-float)

;;; Atoms

(defn- integer-text {:returns string} [n radix]
  (.toUpperCase (.toString n radix)))

(defn- number-text {:returns string} [n]
  (cond (exact-integer? n) (integer-text n *print-base*)
        (not (js/Number.isFinite n)) (js/String n)
        (and (<= 1e-3 (abs n)) (< (abs n) 1e7)) (js/String n)
        :else (.replace (.replace (.toExponential n) "+" "") #"^(-?\d)e" "$1.0e")))

(defn- name-text [name escape]
  (let [text (letter-case/invertCase name)]
    (cond (and escape
               (or (not (identical? (letter-case/lowerCase name) name))
                   (.test #"^\.*$|^#|[\s()\"'`,;|\\:]" name)
                   (some? (number-syntax/parseReal name))))
          (str "|" (.replace text #"(?g)[|\\]" "\\$&") "|")

          (identical? *print-case* (key-named downcase)) (letter-case/lowerCase text)
          (identical? *print-case* (key-named capitalize)) (capitalised-words text)
          :else text)))

(defn- escaped-character [char]
  (str "#\\" (if (== (.-code char) 32) " " (or (char-name char) char))))

(defn- atom-text {:returns string} [x escape]
  (cond (not x) (name-text "nil" false)
        (true? x) (name-text "t" false)
        (numeric? x) (number-text x)
        (symbol? x) (str (when (and escape (not (interned? x))) "#:") (name-text (.-name x) escape))
        (keywordp x) (str (when escape ":") (name-text (.-name x) escape))
        (text? x) (if escape
                    (str "\"" (.replace (js/String x) #"(?g)[\"\\]" "\\$&") "\"")
                    (js/String x))
        (character? x) (if escape (escaped-character x) (js/String x))
        (fn? x) (str "#<FUNCTION " (.toUpperCase (or (not-empty (.-name x)) "lambda")) ">")
        (instance? Table x)
        (str "#<HASH-TABLE :TEST " (.toUpperCase (.-test x)) " :COUNT " (hash-table-count x) ">")

        (instance? OutputStream x) "#<STREAM>"
        (fn? (.-$write x)) (text-from [stream] (.$write x stream escape))
        :else (printing/printValue x escape)))

;;; Containers

(defn- abbreviation
  "The prefix that the pretty printer writes for `list`, as it does ' for (quote x)."
  [list]
  (when (and *print-pretty* (symbol? (.-car list)) (pair? (.-cdr list)) (not (.-cdr (.-cdr list))))
    (case (.-car list)
      quote "'"
      function "#'"
      quasiquote "`"
      unquote ","
      unquote-splicing ",@"
      nil)))

(defn- code-style
  "How the pretty printer breaks `list`, if that looks like one of the commonest forms of code."
  [list]
  (let [size (if (and *print-pretty* (symbol? (.-car list))) (proper-length list) 0)]
    (when (> size 2)
      (case (.-car list)
        if {:kept 2 :indent 3 :breaks :always}
        (let let*) (when (listp (cl-cadr list)) {:kept 2 :indent 1 :breaks :always})
        (defun defmacro) {:kept 3 :indent 1 :breaks :linear}
        (lambda when unless dolist dotimes case block) {:kept 2 :indent 1 :breaks :linear}
        cond {:kept 2 :indent 5 :breaks :linear}
        progn {:breaks :linear}
        nil))))

(defn- container? [x]
  (or (pair? x) (instance? Structure x) (instance? Grid x) (simple-vector-p x)))

(defn- shared-parts
  "A map whose keys are the containers that `root` holds more than once."
  [root]
  (let [seen (js/Set.)
        shared (js/Map.)
        pending [root]]
    (while (seq pending)
      (let [x (.pop pending)]
        (cond (not (container? x)) nil
              (.has seen x) (.set shared x nil)
              :else (do (.add seen x)
                        (each* [part (if (pair? x) [(.-car x) (.-cdr x)] (js/Object.values x))]
                          (.push pending part))))))
    shared))

(defn- layout-of
  "The layout of `root`; see layout.lisp."
  [root escape]
  (let [shared (when *print-circle* (shared-parts root))
        labels 0]
    (letfn [(group [open parts] {:open open :parts parts :close ")"})
            (prefixed [prefix layout]
              (if (string? layout)
                (str prefix layout)
                (update layout :open (fn [open] (str prefix open)))))
            (limited [items layout-item]
              (if (and *print-length* (> (alength items) *print-length*))
                (conj (mapv layout-item (.slice items 0 *print-length*)) "...")
                (mapv layout-item items)))
            (list-parts [list level]
              (let [parts []]
                (loop [more list behind list]
                  (cond (not more) parts
                        (or (not (pair? more)) (and shared (seq parts) (.has shared more)))
                        (conj parts "." (layout more level))

                        (identical? (alength parts) *print-length*) (conj parts "...")
                        (and (> (alength parts) 1) (identical? more behind) (not *print-length*))
                        (throw (js/RangeError. "a circular list needs *print-circle* to print"))

                        :else (do (.push parts (layout (.-car more) level))
                                  (recur (.-cdr more)
                                         (if (even? (alength parts)) (.-cdr behind) behind)))))))
            (rows [items sizes level]
              (if (empty? sizes)
                (layout (first items) level)
                (let [inner (.slice sizes 1)
                      stride (reduce * 1 inner)
                      row (fn [index] (rows (.slice items (* index stride) (* (inc index) stride))
                                            inner
                                            (inc level)))]
                  (assoc (group "(" (limited (range (first sizes)) row))
                         :breaks
                         (when (seq inner) :linear)))))
            (structure [x level]
              (let [{:keys [name slots printer]} (description-of x)
                    slot (fn [slot value]
                           (prefixed (str ":" (atom-text slot true) " ") (layout value level)))]
                (if printer
                  (text-from [stream] (printer x stream (dec level)))
                  (assoc (group "#S(" (into [(atom-text name true)]
                                            (map slot slots (js/Object.values x))))
                         :breaks :linear))))
            (container [x level]
              (cond (and (pair? x)
                         (abbreviation x)) (prefixed (abbreviation x) (layout (cl-cadr x) level))
                    (and *print-level* (>= level *print-level*)) "#"
                    (pair? x) (merge (group "(" (list-parts x (inc level))) (code-style x))
                    (array? x) (group "#(" (limited x (fn [item] (layout item (inc level)))))
                    (instance? Grid x) (prefixed (str "#" (alength (.-dimensions x)) "A")
                                                 (rows (.-items x) (.-dimensions x) level))
                    :else (structure x (inc level))))
            (layout [x level]
              (cond (and (instance? pairs/Seq x)
                         (not (pair? x))) (layout (array->list (vec x)) level)
                    (not (container? x)) (atom-text x escape)
                    (not (and shared (.has shared x))) (container x level)
                    (.get shared x) (str "#" (.get shared x) "#")
                    :else (let [label (set! labels (inc labels))]
                            (.set shared x label)
                            (prefixed (str "#" label "=") (container x level)))))]
      (layout root 0))))

(defn- printed
  "The text of `x`, for a place that is at `column`."
  {:returns string}
  [x escape column]
  (cond (and (not (container? x)) (not (instance? pairs/Seq x))) (atom-text x escape)
        *print-pretty* (laid-out (layout-of x escape) column 0 (or *print-right-margin* 80))
        :else (flat-text (layout-of x escape))))

(defn- print-around [before x after escape designator operator]
  (let [stream (output-stream designator operator)]
    (put stream (str before (printed x escape (column-after (.-column stream) before)) after))
    x))

(defbuiltin prin1
  "Prints x so that the reader could read it back, and gives x."
  [x &optional stream]
  (print-around "" x "" true stream "prin1"))

(defbuiltin princ "Prints x for people to read, and gives x." [x &optional stream]
  (print-around "" x "" false stream "princ"))

(defbuiltin cl-print "Like prin1, with a newline before and a space after." [x &optional stream]
  (print-around "\n" x " " true stream "print"))

(defbuiltin cl-println "Like princ, with a newline after." [x &optional stream]
  (print-around "" x "\n" false stream "println"))

(defbuiltin cl-pprint
  "Like prin1, with a newline before, and in lines that fit."
  [x &optional stream]
  (binding [*print-pretty* true]
    (print-around "\n" x "" true stream "pprint"))
  (values))

(defbuiltin prin1-to-string "What prin1 prints for x." [x] (printed x true 0))
(defbuiltin princ-to-string "What princ prints for x." [x] (printed x false 0))

(defbuiltin write "Prints x. The keywords stand in for the variables such as *print-escape*."
  [x &key stream (escape *print-escape*) readably (pretty *print-pretty*) (case *print-case*)
   (length *print-length*) (level *print-level*) (base *print-base*) (circle *print-circle*)
   (right-margin *print-right-margin*)]
  (binding [*print-pretty* pretty
            *print-case* case
            *print-length* length
            *print-level* level
            *print-base* base
            *print-circle* circle
            *print-right-margin* right-margin]
    (print-around "" x "" (or escape readably) stream "write")))

(defbuiltin write-to-string "What write prints for x." [x & options]
  (text-from [stream] (write x (key-named stream) stream (spread* options))))
