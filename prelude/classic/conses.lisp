;; Conses, and lists taken as chains of them.

(ns classic.conses)

(export* [pair-cons cons] [list-of list] [list-with-tail list*] [list-append append]
         [list-reverse-onto revappend] [list-reverse-onto nreconc])

(defn- end-of-list
  "nil, if `x` is what a list ends in."
  {:returns null}
  [x operator]
  (when x (wrong-type operator "a list" x)))

(defn car "The first part of a cons, or nil for nil." {:hot true} [list]
  (if (pair? list) (.-car list) (end-of-list list "car")))

(defn cdr "The second part of a cons, or nil for nil." {:hot true} [list]
  (if (pair? list) (.-cdr list) (end-of-list list "cdr")))

(defn cl-first "The first item of list, or nil." {:as first :hot true} [list]
  (if (pair? list) (.-car list) (end-of-list list "first")))

(defn cl-rest "All but the first item of list." {:as rest :hot true} [list]
  (if (pair? list) (.-cdr list) (end-of-list list "rest")))

(defn- check-cons [x operator]
  (if (pair? x) x (wrong-type operator "a cons" x)))

(defsetter car [value cell] (set! (.-car (check-cons cell "(setf car)")) value))
(defsetter cdr [value cell] (set! (.-cdr (check-cons cell "(setf cdr)")) value))
(defsetter first [value cell] (set! (.-car (check-cons cell "(setf first)")) value))
(defsetter rest [value cell] (set! (.-cdr (check-cons cell "(setf rest)")) value))

(defbuiltin ^{:as [rplaca setcar]} rplaca
  "Makes value the car of cell, and gives cell."
  [cell value]
  (set! (.-car (check-cons cell "rplaca")) value)
  cell)

(defbuiltin ^{:as [rplacd setcdr]} rplacd
  "Makes value the cdr of cell, and gives cell."
  [cell value]
  (set! (.-cdr (check-cons cell "rplacd")) value)
  cell)

(defn- accessor-definitions
  "An accessor that follows `path`, the letters between c and r, and its setter."
  [name path doc]
  (let [[outer & inner] (map (fn [letter] (str "c" letter "r")) path)
        follow (fn [form field]
                 `(let [~'list ~form]
                    (if (pair? ~'list) (member* ~'list ~field) (end-of-list ~'list ~name))))
        owner (reduce follow 'list (reverse (vec inner)))]
    [`(defbuiltin ~(symbol (str "cl-" name)) ~doc {:hot true} [~'list] ~(follow owner outer))
     `(defsetter ~(symbol name) [~'value ~'list]
        (set! (member* (check-cons ~owner ~(str "(setf " name ")")) ~outer) ~'value))]))

(defmacro ^:private define-list-accessors []
  `(do ~@(mapcat (fn [path]
                   (let [steps (map (fn [letter] (str "c" letter "r")) path)]
                     (accessor-definitions (str "c" path "r")
                                           path
                                           (str "The " (.join steps " of the ") " of list."))))
                 (accessor-paths))
       ~@(mapcat (fn [name skipped]
                   (accessor-definitions name
                                         (str "a" (.repeat "d" skipped))
                                         (str "The " name " item of list, or nil.")))
                 ["second" "third" "fourth" "fifth" "sixth" "seventh" "eighth" "ninth" "tenth"]
                 (range 1 10))))

(define-list-accessors)

(defbuiltin nthcdr "list without its first n items." [n list]
  (loop [n (check-index n "nthcdr") list list]
    (if (and (> n 0) list) (recur (dec n) (cdr list)) list)))

(defbuiltin cl-nth "The item of list at index n, or nil." [n list]
  (car (nthcdr (check-index n "nth") list)))

(defsetter nth [value n list] (set! (.-car (check-cons (nthcdr n list) "(setf nth)")) value))

(defpredicate endp "True if list is nil. Anything but a list is an error." [list]
  (if (pair? list) false (not (end-of-list list "endp"))))

(defn- check-list [x operator]
  (if (pair? x) x (end-of-list x operator)))

(defbuiltin cl-last "The last n conses of list." [list &optional (n 1)]
  (loop [lead (check-list list "last") trail list ahead 0]
    (cond (not (pair? lead)) trail
          (< ahead n) (recur (.-cdr lead) trail (inc ahead))
          :else (recur (.-cdr lead) (.-cdr trail) ahead))))

(defbuiltin ldiff "A copy of the part of list that comes before its tail." [list tail]
  (building-list end
    (loop [more (check-list list "ldiff")]
      (cond (identical? more tail) nil
            (pair? more) (do (add-item! end (.-car more)) (recur (.-cdr more)))
            :else (set! (.-cdr end) more)))))

(defbuiltin tailp "True if tail is one of the conses of list, or its end." [tail list]
  (cond (identical? tail list) true
        (pair? list) (tailp tail (.-cdr list))))

(defbuiltin ^{:as [butlast nbutlast]} all-but-last "A copy of list without its last n items."
  [list &optional (n 1)]
  (ldiff list (cl-last list n)))

(defbuiltin cl-list-length "The number of items in list, or nil if it is circular." [list]
  (let [size (proper-length (check-list list "list-length"))]
    (when (>= size 0) size)))

(defbuiltin make-list "A list of size items." [size &key initial-element]
  (array->list (.fill (js/Array. (check-index size "make-list")) initial-element)))

(defbuiltin copy-list "A copy of the conses of list, with the same items." [list]
  (list-copy (check-list list "copy-list")))

(defn- join-lists [lists]
  (building-list end
    (each* [list lists]
      (set! (.-cdr end) list)
      (while (pair? (.-cdr end))
        (set! end (.-cdr end))))))

(defbuiltin nconc "Joins the lists by changing their last conses." [& lists]
  ;; From the right, so that a list can be joined to itself.
  (.reduceRight lists
                (fn [tail list]
                  (if list (do (set! (.-cdr (check-cons (cl-last list) "nconc")) tail) list) tail))
                (if (empty? lists) nil (.pop lists))))

;;; Mapping

(defmacro ^:private each-result
  "Evaluates the body with `result` bound to what f gives for each `part` of the lists in step."
  [[result part operator] & body]
  `(if (empty? ~'more)
     (do-pairs [cell# ~'list ~operator]
       (let [~result (~'f (~part cell#))] ~@body))
     (loop [cells# [~'list (spread* ~'more)]]
       (when (.every cells# (fn [cell#] (check-list cell# ~operator)))
         (let [~result (~'f (spread* (.map cells# (fn [cell#] (~part cell#)))))] ~@body)
         (recur (.map cells# (fn [cell#] (.-cdr cell#))))))))

(defbuiltin mapcar "A list of what f gives for the items of the lists, in step." [f list & more]
  (building-list end (each-result [result .-car "mapcar"] (add-item! end result))))

(defbuiltin maplist "A list of what f gives for the tails of the lists, in step." [f list & more]
  (building-list end (each-result [result identity "maplist"] (add-item! end result))))

(defbuiltin mapc
  "Calls f on the items of the lists, in step, and gives the first list."
  [f list & more]
  (each-result [result .-car "mapc"])
  list)

(defbuiltin mapl
  "Calls f on the tails of the lists, in step, and gives the first list."
  [f list & more]
  (each-result [result identity "mapl"])
  list)

(defbuiltin mapcan "Like mapcar, but joins the results as nconc does." [f list & more]
  (join-lists (collecting lists (each-result [result .-car "mapcan"] (.push lists result)))))

(defbuiltin mapcon "Like maplist, but joins the results as nconc does." [f list & more]
  (join-lists (collecting lists (each-result [result identity "mapcon"] (.push lists result)))))

;;; Property lists

(defn- property-cell
  "The cons of `plist` that holds `indicator`, or nil."
  [plist indicator]
  (when plist
    (if (identical? (car plist) indicator) plist (recur (cl-cddr plist) indicator))))

(defbuiltin getf
  "The value that follows indicator in the property list."
  [plist indicator &optional default]
  (if-let [cell (property-cell plist indicator)] (cl-cadr cell) default))

(defbuiltin get-properties
  "The first indicator of plist that is among indicators, its value, and the tail that it starts."
  [plist indicators]
  (let [wanted (list->array indicators "get-properties")]
    (loop [tail plist]
      (if (and tail (not (.includes wanted (car tail))))
        (recur (cl-cddr tail))
        (values (car tail) (cl-cadr tail) tail)))))

(defn- with-property
  "`plist`, changed in place if it has the property already."
  [plist indicator value]
  (if-let [cell (property-cell plist indicator)]
    (do (rplaca (.-cdr cell) value) plist)
    (list-with-tail indicator value plist)))

(defn- without-property [plist indicator]
  (if-let [cell (property-cell plist indicator)]
    (list-append (ldiff plist cell) (cl-cddr cell))
    plist))
