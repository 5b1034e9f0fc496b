;; Building and combining sequences: lists, vectors and strings alike.

(ns classic.sequences)

(defn- characters->text {:returns string} [items operator]
  (let [text ""]
    (each* [item items] (set! text (op* "+" text (character-text item operator))))
    text))

(defn- sequence-like
  "A sequence of the same kind as `model`, made of the fresh array `items`."
  [model items operator]
  (cond (text? model) (characters->text items operator)
        (array? model) items
        :else (array->list items)))

(defn- sequence-of-type [type items operator]
  (case (if (pair? type) (.-car type) type)
    (list cons) (array->list items)
    (string simple-string base-string simple-base-string) (characters->text items operator)
    (vector simple-vector array simple-array)
    (if (and (pair? type) (character-type? (cl-cadr type))) (character-vector items) items)
    (wrong-type operator "a type of sequence" type)))

(defn- store-items
  "Puts `items` into `sequence` from `start` on. Gives the sequence."
  [sequence items start operator]
  (if (listp sequence)
    (let [cell (nthcdr start sequence)]
      (each* [item items]
        (set! (.-car cell) item)
        (set! cell (.-cdr cell))))
    (.forEach items
              (fn [item index] (aset (check-changeable sequence operator) (+ start index) item))))
  sequence)

(defn- end-within
  "Where the part from `start` to `end` of `size` items ends, after checking that there is one."
  {:returns number}
  [size start end operator]
  (let [end (if end (check-within end (inc size) operator) size)]
    (check-within start (inc end) operator)
    end))

(defn- whole-list?
  "Whether the keyword arguments ask for all of a list, from its start, which needs no copy."
  {:returns boolean}
  [sequence start end from-end]
  (boolean (and (listp sequence) (identical? start 0) (not end) (not from-end))))

(defn- items-between {:returns array} [sequence start end operator]
  (let [items (items-of sequence operator)]
    (.slice items start (end-within (alength items) start end operator))))

(defbuiltin length "The number of items in sequence." {:returns number} [sequence]
  (cond (vectorp sequence) (alength sequence)
        (pair? sequence) (list-length sequence)
        sequence (wrong-type "length" "a sequence" sequence)
        :else 0))

(defn- cell-at [list index operator]
  (or (nthcdr (check-index index operator) list) (check-within index (length list) operator)))

(defbuiltin elt "The item of sequence at index." [sequence index]
  (if (listp sequence)
    (car (cell-at sequence index "elt"))
    (vector-item sequence (check-within index (length sequence) "elt"))))

(defsetter elt [value sequence index]
  (if (listp sequence)
    (rplaca (cell-at sequence index "(setf elt)") value)
    (set-vector-item value sequence (check-within index (length sequence) "(setf elt)"))))

(defbuiltin subseq
  "A copy of the items of sequence from start up to end."
  [sequence start &optional end]
  (if (string? sequence)
    (.slice sequence start (end-within (alength sequence) start end "subseq"))
    (sequence-like sequence (items-between sequence start end "subseq") "subseq")))

(defsetter subseq [items sequence start end]
  (cl-replace sequence items (key-named start1) start (key-named end1) (or end nil)))

(defbuiltin copy-seq "A copy of sequence. That of a string can be changed." [sequence]
  (if (text? sequence) (character-vector (items-of sequence "copy-seq")) (subseq sequence 0)))

(defbuiltin make-sequence "A sequence of a type, with size items." [type size &key initial-element]
  (let [items (.fill (js/Array. (check-index size "make-sequence")) initial-element)
        made (sequence-of-type type items "make-sequence")]
    (if (string? made) (copy-seq made) made)))

(defbuiltin cl-reverse "A new sequence of the items in reverse order." [sequence]
  (if (listp sequence)
    (list-reverse sequence)
    (sequence-like sequence (.toReversed (items-of sequence "reverse")) "reverse")))

(defbuiltin nreverse "Like reverse, but it may use up sequence." [sequence]
  (cond (array? sequence) (.reverse sequence)
        (pair? sequence) (loop [cell sequence reversed nil]
                           (if (pair? cell)
                             (let [more (.-cdr cell)]
                               (set! (.-cdr cell) reversed)
                               (recur more cell))
                             (do (end-of-list cell "nreverse") reversed)))
        :else (cl-reverse sequence)))

(defbuiltin concatenate
  "A sequence of a type, with the items of all the sequences."
  [type & sequences]
  (if (and (= type 'string) (.every sequences text?))
    (.join sequences "")
    (sequence-of-type type
                      (.flatMap sequences (fn [sequence] (items-of sequence "concatenate")))
                      "concatenate")))

(defbuiltin fill "Puts item in each place of sequence." [sequence item &key (start 0) end]
  (store-items sequence (.fill (items-between sequence start end "fill") item) start "fill"))

(defbuiltin cl-replace "Copies items of source into target."
  [target source &key (start1 0) end1 (start2 0) end2]
  (let [room (- (end-within (length target) start1 end1 "replace") start1)]
    (store-items target
                 (.slice (items-between source start2 end2 "replace") 0 room)
                 start1
                 "replace")))

;;; Mapping and reducing

(defn- first-result
  "Calls `f` on the items of the sequences in step, until `enough?` is true of what it gives."
  [f sequence more enough? operator]
  (block* done
    (if (and (listp sequence) (empty? more))
      (do-list [item sequence operator]
        (let [result (f item)]
          (when (enough? result) (exit* done [result]))))
      (let [arrays (.map [sequence (spread* more)] (fn [one] (items-of one operator)))]
        (dotimes [index (apply min (map alength arrays))]
          (let [result (f (spread* (.map arrays (fn [items] (aget items index)))))]
            (when (enough? result) (exit* done [result]))))))))

(defn- all-results [f sequence more operator]
  (collecting results
    (first-result f sequence more (fn [result] (.push results result) false) operator)))

(defbuiltin cl-map "A sequence of a type, of what f gives for the items of the sequences in step."
  [type f sequence & more]
  (let [results (all-results f sequence more "map")]
    (when type (sequence-of-type type results "map"))))

(defbuiltin map-into "Fills target with what f gives for the items of the sequences in step."
  [target f & sequences]
  (let [results (all-results (fn [_ & items] (f (spread* items))) target sequences "map-into")]
    (store-items target results 0 "map-into")))

(defbuiltin cl-some
  "The first true value that predicate gives for the items."
  [predicate sequence & more]
  (first (first-result predicate sequence more identity "some")))

(defbuiltin every "True if predicate is true of all the items." [predicate sequence & more]
  (truth (not (first-result predicate sequence more not "every"))))

(defbuiltin notany "True if predicate is true of none of the items." [predicate sequence & more]
  (truth (not (first-result predicate sequence more identity "notany"))))

(defbuiltin notevery "True if predicate is false of some item." [predicate sequence & more]
  (truth (first-result predicate sequence more not "notevery")))

(defbuiltin cl-reduce "Combines the items of sequence with f, two at a time."
  [f sequence &key key from-end (start 0) end (initial-value ?)]
  (let [key (key-function key)
        total initial-value]
    (if (whole-list? sequence start end from-end)
      (do-list [item sequence "reduce"]
        (set! total (if (missing? total) (key item) (or (f total (key item)) nil))))
      (let [items (items-between sequence start end "reduce")]
        (each* [item (if from-end (.reverse items) items)]
          (set! total (cond (missing? total) (key item)
                            from-end (or (f (key item) total) nil)
                            :else (or (f total (key item)) nil))))))
    (values (if (missing? total) (f) total))))

;;; Sorting

(defn- merged
  "The items of two ordered arrays in one. Of two that tie, the one from `left` comes first."
  [left right before? key]
  (let [items []]
    (loop [i 0 j 0]
      (cond (== i (alength left)) (.concat items (.slice right j))
            (== j (alength right)) (.concat items (.slice left i))
            (before? (key (aget right j)) (key (aget left i)))
            (do (.push items (aget right j)) (recur i (inc j)))
            :else (do (.push items (aget left i)) (recur (inc i) j))))))

(defn- merge-sorted [items before? key]
  (let [half (bit-shift-right (alength items) 1)]
    (if (== half 0)
      items
      (merged (merge-sorted (.slice items 0 half) before? key)
              (merge-sorted (.slice items half) before? key)
              before?
              key))))

(defbuiltin ^{:as [sort stable-sort]} sort-sequence
  "Puts sequence in the order of predicate, and gives it. Items that tie keep their order."
  [sequence predicate &key key]
  (let [items (merge-sorted (items-of sequence "sort") predicate (key-function key))]
    (if (string? sequence)
      (characters->text items "sort")
      (store-items sequence items 0 "sort"))))

(defbuiltin cl-merge
  "A sequence of a type, with the items of two that are in the order of predicate."
  [type a b predicate &key key]
  (sequence-of-type type
                    (merged (items-of a "merge") (items-of b "merge") predicate (key-function key))
                    "merge"))
