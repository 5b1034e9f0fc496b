;; Finding, counting, removing and replacing the items of sequences.

(ns classic.searching)

(defn- matching-indices
  "The indices of up to `limit` of the `items` that match, in the order in which they are met."
  {:returns array}
  [matches? items start end from-end limit operator]
  (let [end (end-within (alength items) start end operator)
        indices []]
    (loop [step 0]
      (when (and (< step (- end start)) (or (not limit) (< (alength indices) limit)))
        (let [index (if from-end (- end step 1) (+ start step))]
          (when (matches? (aget items index)) (.push indices index)))
        (recur (inc step))))
    indices))

(defmatching [position] "The index of the first item of sequence that MATCHES, or nil."
  [matches? sequence &key (start 0) end from-end]
  (if (and (string? sequence) (not from-end))
    (let [end (end-within (alength sequence) start end "position")]
      (loop [index start]
        (when (< index end)
          (if (matches? (vector-item sequence index)) index (recur (inc index))))))
    (first (matching-indices matches? (items-of sequence "position") start end from-end 1
                             "position"))))

(defmatching [find] "The first item of sequence that MATCHES, or nil."
  [matches? sequence &key (start 0) end from-end]
  (if (whole-list? sequence start end from-end)
    (car (member-matching matches? sequence))
    (let [items (items-of sequence "find")
          [index] (matching-indices matches? items start end from-end 1 "find")]
      (when index (aget items index)))))

(defmatching [count] "How many times sequence has an item that MATCHES."
  [matches? sequence &key (start 0) end from-end]
  (if (whole-list? sequence start end from-end)
    (let [total 0]
      (do-list [item sequence "count"]
        (when (matches? item) (set! total (inc total))))
      total)
    (alength
     (matching-indices matches? (items-of sequence "count") start end from-end nil "count"))))

(defmatching [remove] "A copy of sequence without each item that MATCHES."
  [matches? sequence &key (start 0) end from-end count]
  (if (and (whole-list? sequence start end from-end) (not count))
    (building-list kept
      (do-list [item sequence "remove"]
        (when-not (matches? item) (add-item! kept item))))
    (let [items (items-of sequence "remove")
          gone (js/Set. (matching-indices matches? items start end from-end count "remove"))]
      (sequence-like sequence (.filter items (fn [_ index] (not (.has gone index)))) "remove"))))

(defmatching [delete] "Like remove, for each item that MATCHES, but it may change sequence."
  [matches? sequence &key (start 0) end from-end count]
  (cond (listp sequence)
        (let [items (items-of sequence "delete")
              gone (js/Set. (matching-indices matches? items start end from-end count "delete"))
              head (pair-cons nil sequence)
              kept head]
          (dotimes [index (alength items)]
            (if (.has gone index)
              (set! (.-cdr kept) (.-cdr (.-cdr kept)))
              (set! kept (.-cdr kept))))
          (.-cdr head))

        (array-has-fill-pointer-p sequence)
        (let [items (items-of (remove-matching matches? sequence start end from-end count)
                              "delete")]
          (setf-Fill-pointer (alength items) sequence)
          (store-items sequence items 0 "delete"))

        :else (remove-matching matches? sequence start end from-end count)))

(defn- substituted [replacement matches? sequence start end from-end count]
  (let [items (.slice (items-of sequence "substitute"))]
    (each* [index (matching-indices matches? items start end from-end count "substitute")]
      (aset items index replacement))
    items))

(defmatching [substitute] "A copy of sequence with replacement for each item that MATCHES."
  [replacement matches? sequence &key (start 0) end from-end count]
  (sequence-like sequence
                 (substituted replacement matches? sequence start end from-end count)
                 "substitute"))

(defmatching [nsubstitute] "Changes sequence to have replacement for each item that MATCHES."
  [replacement matches? sequence &key (start 0) end from-end count]
  (let [items (substituted replacement matches? sequence start end from-end count)]
    (if (string? sequence)
      (characters->text items "nsubstitute")
      (store-items sequence items 0 "nsubstitute"))))

(defn- first-sighting
  "A function that is true of a value unless it has been given the same one before."
  {:returns function}
  [same?]
  (if-let [test (cond (or (identical? same? eql) (identical? same? eq)) "eql"
                      (identical? same? equal) "equal")]
    (let [table (new Table test)
          seen (.-entries table)]
      (fn [value]
        (let [size (.-size seen)]
          (> (.-size (.set seen (stored-key table value true) true)) size))))
    (let [seen []]
      (fn [value]
        (and (not (.some seen (fn [other] (boolean (same? value other)))))
             (pos? (.push seen value)))))))

(defbuiltin ^{:as [remove-duplicates delete-duplicates]} remove-duplicates
  "A copy of sequence with only the last of the items that are the same, or with from-end the
  first."
  [sequence &key key test test-not (start 0) end from-end]
  (let [items (items-of sequence "remove-duplicates")
        key (key-function key)
        new? (first-sighting (test-function test test-not))
        repeated? (fn [item] (not (new? (key item))))
        gone (js/Set. (matching-indices repeated? items start end (not from-end) nil
                                        "remove-duplicates"))]
    (sequence-like sequence
                   (.filter items (fn [_ index] (not (.has gone index))))
                   "remove-duplicates")))

(defn- keyed-test {:returns function} [key test test-not]
  (let [key (key-function key)
        same? (test-function test test-not)]
    (fn [a b] (boolean (same? (key a) (key b))))))

(defbuiltin search "The index at which sequence has the items of part, or nil."
  [part sequence &key key test test-not (start1 0) end1 (start2 0) end2 from-end]
  (let [same? (keyed-test key test test-not)
        wanted (items-between part start1 end1 "search")
        items (items-between sequence start2 end2 "search")
        starts (range (inc (- (alength items) (alength wanted))))
        here? (fn [start]
                (.every wanted (fn [item index] (same? item (aget items (+ start index))))))
        found (if from-end (.findLast starts here?) (.find starts here?))]
    (when found (+ found start2))))

(defbuiltin mismatch "The first index of a at which it differs from b, or nil."
  [a b &key key test test-not (start1 0) end1 (start2 0) end2 from-end]
  (let [same? (keyed-test key test test-not)
        as (items-between a start1 end1 "mismatch")
        bs (items-between b start2 end2 "mismatch")
        shorter (min (alength as) (alength bs))]
    (when from-end (.reverse as) (.reverse bs))
    (loop [index 0]
      (cond (and (< index shorter) (same? (aget as index) (aget bs index))) (recur (inc index))
            (== index (alength as) (alength bs)) nil
            from-end (- (+ start1 (alength as)) index)
            :else (+ start1 index)))))
