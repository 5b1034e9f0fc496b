;; Lists taken as sets, as association lists and as trees.

(ns classic.sets)

(defn- item-matcher {:returns function} [item key test test-not]
  (let [same? (test-function test test-not)
        key (key-function key)]
    (if (and (identical? same? eql) (identical? key identity))
      (fn [other] (identical? item other))
      (fn [other] (boolean (same? item (key other)))))))

(defn- predicate-matcher {:returns function} [predicate key wanted]
  (let [key (key-function key)]
    (fn [other] (identical? (boolean (predicate (key other))) wanted))))

(defmacro ^:private defmatching
  "Defines NAME, NAME-if and NAME-if-not, for each of `names`. In `parameters`, the name matches?
  stands for the item or the predicate, and in the body it is a function of one item. In `doc`,
  MATCHES stands for the words that say what the items must do. NAME alone gets the :facts of the
  metadata of `names`."
  [names doc parameters & body]
  (let [worker (symbol (str (first names) "-matching"))
        keys (after-marker parameters '&key)
        own (concat (before-marker parameters) (map (comp first with-default) keys))
        variant (fn [suffix words sought tests matcher]
                  `(defbuiltin ~(annotate (symbol (str "cl-" (first names) suffix))
                                          {:as (map (fn [name] (symbol (str name suffix))) names)})
                     ~(.replace doc "MATCHES" words)
                     ~(or (when (= suffix "") (:facts (meta names))) {})
                     ~(concat (replace {'matches? sought} (before-marker parameters))
                              ['&key 'key]
                              tests
                              keys)
                     (~worker ~@(replace {'matches? matcher} own))))]
    `(do (defn- ~worker ~own ~@body)
         ~(variant "" "is the same as item" 'item '[test test-not]
                   '(item-matcher item key test test-not))
         ~(variant "-if" "satisfies predicate" 'predicate []
                   '(predicate-matcher predicate key true))
         ~(variant "-if-not" "does not satisfy predicate" 'predicate []
                   '(predicate-matcher predicate key false)))))

(defn- member-eql [item list]
  (block* found
    (do-pairs [cell list "member"]
      (when (identical? (.-car cell) item) (exit* found cell)))))

(defn- assoc-eql [item alist]
  (block* found
    (do-list [entry alist "assoc"]
      (when (and entry (identical? (.-car (check-cons entry "assoc")) item))
        (exit* found entry)))))

(defmatching ^{:facts {:inline (fn [item list] (member-eql item list))}} [member]
  "The tail of list from the first item that MATCHES, or nil." [matches? list]
  (block* found
    (do-pairs [cell list "member"]
      (when (matches? (.-car cell)) (exit* found cell)))))

(defmatching ^{:facts {:inline (fn [item alist] (assoc-eql item alist))}} [assoc]
  "The first entry of alist whose car MATCHES, or nil." [matches? alist]
  (block* found
    (do-list [entry alist "assoc"]
      (when (and entry (matches? (.-car (check-cons entry "assoc"))))
        (exit* found entry)))))

(defmatching [rassoc] "The first entry of alist whose cdr MATCHES, or nil." [matches? alist]
  (block* found
    (do-list [entry alist "rassoc"]
      (when (and entry (matches? (.-cdr (check-cons entry "rassoc"))))
        (exit* found entry)))))

(defbuiltin acons "alist with an entry for key and value in front." [key value alist]
  (pair-cons (pair-cons key value) alist))

(defbuiltin pairlis
  "alist with an entry for each of the keys and its value."
  [keys data &optional alist]
  (when-not (== (list-length keys) (list-length data))
    (wrong-type "pairlis" "as many values as keys" data))
  (list-reverse-onto (mapcar pair-cons keys data) alist))

(defbuiltin copy-alist "A copy of alist and of its entries." [alist]
  (mapcar (fn [entry] (if (pair? entry) (pair-cons (.-car entry) (.-cdr entry)) entry)) alist))

;;; Sets. The order of a result is not specified; it is SBCL's here.

(defn- membership
  "A function that tells whether the key of an item is that of an item of `list`."
  {:returns function}
  [list key test test-not]
  (let [key (key-function key)]
    (fn [item] (some? (member-matching (item-matcher (key item) key test test-not) list)))))

(defn- push-those [wanted? items onto operator]
  (do-list [item items operator]
    (when (wanted? item) (set! onto (pair-cons item onto))))
  onto)

(defn- flipped [test test-not]
  (let [same? (test-function test test-not)]
    (fn [a b] (boolean (same? b a)))))

(defbuiltin adjoin "list, with item in front unless it is there." [item list &key key test test-not]
  (if ((membership list key test test-not) item) list (pair-cons item list)))

(defbuiltin ^{:as [union nunion]} list-union "The items that are in either list."
  [a b &key key test test-not]
  (if (< (list-length a) (list-length b))
    (push-those (complement (membership a key (flipped test test-not) nil)) b a "union")
    (push-those (complement (membership b key test test-not)) a b "union")))

(defbuiltin ^{:as [intersection nintersection]} list-intersection "The items of a that are in b."
  [a b &key key test test-not]
  (push-those (membership b key test test-not) a nil "intersection"))

(defbuiltin ^{:as [set-difference nset-difference]} set-difference
  "The items of a that are not in b."
  [a b &key key test test-not]
  (if b (push-those (complement (membership b key test test-not)) a nil "set-difference") a))

(defbuiltin set-exclusive-or "The items that are in just one of the lists."
  [a b &key key test test-not]
  (push-those (complement (membership a key (flipped test test-not) nil))
              b
              (push-those (complement (membership b key test test-not)) a nil "set-exclusive-or")
              "set-exclusive-or"))

(defbuiltin subsetp "True if every item of a is in b." [a b &key key test test-not]
  (truth (not (member-matching (complement (membership b key test test-not)) a))))

;;; Trees

(defn- rebuild-tree
  "A copy of `tree`, in which each part that `replacement` gives a cons for is the cdr of that."
  [tree replacement]
  (building-list end
    (loop [part tree]
      (let [entry (replacement part)]
        (cond entry (set! (.-cdr end) (.-cdr entry))
              (pair? part) (do (add-item! end (rebuild-tree (.-car part) replacement))
                               (recur (.-cdr part)))
              :else (set! (.-cdr end) part))))))

(defn- overwrite-tree
  "Like `rebuild-tree`, but it changes the conses of `tree`."
  [tree replacement]
  (let [root (pair-cons nil tree)]
    (loop [owner root]
      (let [part (.-cdr owner)
            entry (replacement part)]
        (cond entry (set! (.-cdr owner) (.-cdr entry))
              (pair? part) (do (set! (.-car part) (overwrite-tree (.-car part) replacement))
                               (recur part)))))
    (.-cdr root)))

(defbuiltin copy-tree "A copy of all the conses of tree." [tree]
  (rebuild-tree tree (fn [_] nil)))

(defmatching [subst]
  "A copy of tree with replacement in place of each part that MATCHES."
  [replacement matches? tree]
  (rebuild-tree tree (fn [part] (when (matches? part) (pair-cons part replacement)))))

(defmatching [nsubst]
  "Changes tree to have replacement in place of each part that MATCHES."
  [replacement matches? tree]
  (overwrite-tree tree (fn [part] (when (matches? part) (pair-cons part replacement)))))

(defn- entry-finder [alist key test test-not]
  (let [key (key-function key)]
    (fn [part] (assoc-matching (item-matcher (key part) nil test test-not) alist))))

(defbuiltin sublis "A copy of tree in which each key of alist is replaced with its value."
  [alist tree &key key test test-not]
  (rebuild-tree tree (entry-finder alist key test test-not)))

(defbuiltin nsublis "Like sublis, but it changes tree." [alist tree &key key test test-not]
  (overwrite-tree tree (entry-finder alist key test test-not)))

(defbuiltin tree-equal "True if the trees have the same shape and leaves." [a b &key test test-not]
  (let [same? (test-function test test-not)]
    (letfn [(same-tree? [a b]
              (if (pair? a)
                (and (pair? b) (same-tree? (.-car a) (.-car b)) (same-tree? (.-cdr a) (.-cdr b)))
                (and (not (pair? b)) (boolean (same? a b)))))]
      (truth (same-tree? a b)))))
