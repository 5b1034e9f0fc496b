;; Arrays. A vector is a JavaScript array. If it has a fill pointer, that is the array's length, and
;; the items beyond it are kept aside.

(ns classic.arrays
  (:require ["osier/runtime/characters.js" :as characters]))

(def ^:private reserves
  "For each vector with a fill pointer, the items beyond that, last first."
  (js/WeakMap.))

(defn- items-of
  "The items of a sequence, as an array that may be the sequence itself."
  {:returns array}
  [sequence operator]
  (cond (array? sequence) sequence
        (string? sequence) (text->characters sequence)
        (pair? sequence) (list->array sequence operator)
        (not sequence) []
        :else (wrong-type operator "a sequence" sequence)))

(defn- character-vector [items]
  (let [vector (new CharacterVector)]
    (each* [item items] (.push vector item))
    vector))

(defn- character-type? [type]
  (or (= type 'character) (= type 'base-char) (= type 'standard-char)))

(defn- flattened-contents [contents dimensions]
  (if (empty? dimensions)
    [contents]
    (let [rows (items-of contents "make-array")]
      (when-not (== (alength rows) (first dimensions))
        (wrong-type "make-array" (str "contents of length " (first dimensions)) contents))
      (mapcat (fn [row] (flattened-contents row (.slice dimensions 1))) rows))))

(defn- dimensions-from [dimensions operator]
  (.map (if (listp dimensions) (list->array dimensions operator) [dimensions])
        (fn [size] (check-index size operator))))

(defbuiltin cl-make-array "A new array. dimensions is a size, or a list of one for each axis."
  [dimensions &key element-type (initial-element ?) (initial-contents ?) adjustable fill-pointer]
  (let [sizes (dimensions-from dimensions "make-array")
        textual (character-type? element-type)
        filler (cond (not (missing? initial-element)) initial-element
                     textual (characters/character 0)
                     :else 0)
        items (if (missing? initial-contents)
                (.fill (js/Array. (reduce * 1 sizes)) filler)
                (flattened-contents initial-contents sizes))]
    (if (== (alength sizes) 1)
      (let [vector (if textual (character-vector items) items)]
        (when fill-pointer
          (.set reserves vector [])
          (when-not (true? fill-pointer) (setf-Fill-pointer fill-pointer vector)))
        vector)
      (new Grid sizes items))))

(defbuiltin cl-vector "A vector of the items." {:returns array} [& items] items)

;;; Access

(defn- dimensions-of [array operator]
  (cond (instance? Grid array) (.-dimensions array)
        (vectorp array) [(+ (alength array) (count (when (array? array) (.get reserves array))))]
        :else (wrong-type operator "an array" array)))

(defn- within? {:inline true} [index size]
  (and (number? index) (== (int index) index) (>= index 0) (< index size)))

(defn- check-within [index size operator]
  (if (within? index size) index (wrong-type operator (str "an index below " size) index)))

(defn- row-major-index [array subscripts operator]
  (let [sizes (dimensions-of array operator)]
    (when-not (== (alength sizes) (alength subscripts))
      (wrong-type operator (str (alength sizes) " subscripts") (array->list subscripts)))
    (.reduce sizes
             (fn [index size axis]
               (+ (* index size) (check-within (aget subscripts axis) size operator)))
             0)))

(defbuiltin array-total-size "How many items array has room for." [array]
  (reduce * 1 (dimensions-of array "array-total-size")))

(defbuiltin row-major-aref "The item of array at index, counting along its rows." [array index]
  (check-within index (array-total-size array) "row-major-aref")
  (cond (instance? Grid array) (aget (.-items array) index)
        (string? array) (characters/character (.charCodeAt array index))
        (< index (alength array)) (aget array index)
        :else (.at (.get reserves array) (- (alength array) index 1))))

(defn- check-changeable [sequence operator]
  (if (string? sequence)
    (wrong-type operator "a string made by copy-seq, make-string or make-array" sequence)
    sequence))

(defsetter row-major-aref [value array index]
  (check-within index (array-total-size array) "(setf row-major-aref)")
  (cond (instance? Grid array) (aset (.-items array) index value)
        (< index (alength array)) (aset (check-changeable array "(setf aref)") index value)
        :else (let [reserve (.get reserves array)]
                (aset reserve (- (+ (alength reserve) (alength array)) index 1) value))))

;; The common case stands alone, so that V8 finds it small enough to inline.
(defn- plain-slot? {:inline true} [vector index]
  (and (array? vector)
       (number? index)
       (== (unsigned-bit-shift-right index 0) index)
       (< index (alength vector))))

(defn- other-item [vector index]
  (if (and (string? vector) (within? index (alength vector)))
    (characters/character (.charCodeAt vector index))
    (row-major-aref vector (row-major-index vector [index] "aref"))))

(defn- set-other-item [value vector index]
  (setf-Row-major-aref value vector (row-major-index vector [index] "(setf aref)")))

(defn- vector-item {:hot true} [vector index]
  (if (plain-slot? vector index) (aget vector index) (other-item vector index)))

(defn- set-vector-item {:hot true} [value vector index]
  (if (plain-slot? vector index) (aset vector index value) (set-other-item value vector index)))

(defn- grid-index [grid row column]
  (let [sizes (when (instance? Grid grid) (.-dimensions grid))]
    (if (and sizes
             (== (alength sizes) 2)
             (within? row (aget sizes 0))
             (within? column (aget sizes 1)))
      (+ (* row (aget sizes 1)) column)
      (row-major-index grid [row column] "aref"))))

(defn- grid-item {:hot true} [grid row column]
  (let [index (grid-index grid row column)]
    (aget (.-items grid) index)))

(defn- set-grid-item {:hot true} [value grid row column]
  (let [index (grid-index grid row column)]
    (aset (.-items grid) index value)))

(defbuiltin ^{:as [aref svref bit sbit]} aref "The item of array at the subscripts."
  {:inline (fn ([vector index] (vector-item vector index))
             ([grid row column] (grid-item grid row column)))}
  [array & subscripts]
  (row-major-aref array (row-major-index array subscripts "aref")))

(defn- setf-Aref
  {:inline (fn ([value vector index] (set-vector-item value vector index))
             ([value grid row column] (set-grid-item value grid row column)))}
  [value array & subscripts]
  (setf-Row-major-aref value array (row-major-index array subscripts "(setf aref)")))

(def ^:private setf-Svref set-vector-item)
(def ^:private setf-Bit setf-Aref)
(def ^:private setf-Sbit setf-Aref)

;;; Shape

(defbuiltin array-dimensions "A list of the sizes of array's axes." [array]
  (array->list (dimensions-of array "array-dimensions")))

(defbuiltin array-rank "How many axes array has." [array]
  (alength (dimensions-of array "array-rank")))

(defbuiltin array-dimension "The size of one of array's axes." [array axis]
  (let [sizes (dimensions-of array "array-dimension")]
    (aget sizes (check-within axis (alength sizes) "array-dimension"))))

(defbuiltin array-in-bounds-p "True if array has an item at the subscripts." [array & subscripts]
  (truth (.every (dimensions-of array "array-in-bounds-p")
                 (fn [size axis] (within? (aget subscripts axis) size)))))

(defbuiltin array-row-major-index
  "The index for row-major-aref of the subscripts."
  [array & subscripts]
  (row-major-index array subscripts "array-row-major-index"))

(defbuiltin array-element-type "character for a string, and otherwise t." [array]
  (dimensions-of array "array-element-type")
  (if (text? array) 'character true))

(defbuiltin adjustable-array-p "True of every array but a string that cannot be changed." [array]
  (truth (and (dimensions-of array "adjustable-array-p") (not (string? array)))))

(defn- subscripts-at [index sizes]
  (let [subscripts []]
    (each* [size (.toReversed sizes)]
      (.unshift subscripts (rem index size))
      (set! index (quot index size)))
    subscripts))

(defbuiltin adjust-array "Changes the dimensions of array, keeping the items that still fit."
  [array dimensions &key element-type (initial-element 0) (initial-contents ?) fill-pointer]
  (let [sizes (dimensions-from dimensions "adjust-array")
        kept (fn [index]
               (let [subscripts (subscripts-at index sizes)]
                 (if (array-in-bounds-p array (spread* subscripts))
                   (aref array (spread* subscripts))
                   initial-element)))
        items (if (missing? initial-contents)
                (mapv kept (range (reduce * 1 sizes)))
                (flattened-contents initial-contents sizes))]
    (if (instance? Grid array)
      (js/Object.assign array {:dimensions sizes :items items})
      (let [filled (alength (check-changeable array "adjust-array"))]
        (set! (.-length array) 0)
        (each* [item items] (.push array item))
        (when (.has reserves array)
          (.set reserves array [])
          (when-not (true? fill-pointer) (setf-Fill-pointer (or fill-pointer filled) array)))
        array))))

;;; Fill pointers

(defn- reserve-of [vector operator]
  (or (.get reserves vector) (wrong-type operator "a vector with a fill pointer" vector)))

(defpredicate array-has-fill-pointer-p "True if array has a fill pointer." [array]
  (.has reserves array))

(defbuiltin fill-pointer "How many items of vector are in use." [vector]
  (reserve-of vector "fill-pointer")
  (alength vector))

(defsetter fill-pointer [size vector]
  (let [reserve (reserve-of vector "(setf fill-pointer)")]
    (check-within size (inc (array-total-size vector)) "(setf fill-pointer)")
    (while (> (alength vector) size) (.push reserve (.pop vector)))
    (while (< (alength vector) size) (.push vector (.pop reserve)))))

(defbuiltin vector-push-extend "Adds item to vector, which grows if it must. Gives the index."
  [item vector &optional extension]
  (.pop (reserve-of vector "vector-push-extend"))
  (dec (.push vector item)))

(defbuiltin vector-push "Adds item to vector and gives its index, or gives nil if vector is full."
  [item vector]
  (when (pos? (alength (reserve-of vector "vector-push")))
    (vector-push-extend item vector)))

(defbuiltin vector-pop "Removes the last item of vector, and gives it." [vector]
  (let [reserve (reserve-of vector "vector-pop")]
    (when (empty? vector) (wrong-type "vector-pop" "a vector with an item" vector))
    (.push reserve (.pop vector))
    (.at reserve -1)))
