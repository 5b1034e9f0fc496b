;; Vectors, which are arrays, and bytevectors, which are Uint8Arrays.

(ns scheme.vectors)

;;; Indices

(defn- index-below? {:inline true :pure true} [index size]
  (and (number? index) (== (unsigned-bit-shift-right index 0) index) (< index size)))

(defn- bad-index {:returns never} [index size operator]
  (when-not (integral? index)
    (wrong-type operator "an integer as its index" index))
  (throw (js/RangeError. (str operator ": index " index " is out of range for length " size))))

(defn- check-range
  "[start end] within `size` items, where either may have been left out."
  [start end size operator]
  (let [from (or-else start 0)
        to (or-else end size)]
    (cond (not (index-below? to (inc size))) (bad-index to size operator)
          (not (index-below? from (inc size))) (bad-index from size operator)
          (> from to) (throw (js/RangeError. (str operator ": start " from " is after end " to)))
          :else [from to])))

(defn- part-of
  "A copy of a range of an array, a Uint8Array or a string."
  [items start end operator]
  (let [[from to] (check-range start end (.-length items) operator)]
    (.slice items from to)))

(defn- copy-into! [target at items operator]
  (check-range at js/undefined (.-length target) operator)
  (check-range at (+ at (.-length items)) (.-length target) operator)
  (dotimes [index (.-length items)] (aset target (+ at index) (aget items index)))
  (unspecified))

;;; Vectors

(export* vector [array? vector?])

(defn- check-vector {:returns array} [value operator]
  (if (array? value) value (wrong-type operator "a vector" value)))

(defprocedure make-vector "A vector of size items, each of which is fill." {:returns array}
  [size :optional fill]
  (.fill (js/Array. (check-size size "make-vector")) fill))

(defprocedure vector-length "The number of items in a vector." {:returns number} [items]
  (.-length (check-vector items "vector-length")))

(defn- in-vector? {:inline true} [items index]
  (and (array? items)
       (number? index)
       (== (unsigned-bit-shift-right index 0) index)
       (< index (alength items))))

(defn- bad-vector-access {:returns never} [items index operator]
  (bad-index index (.-length (check-vector items operator)) operator))

(defprocedure vector-ref "The item of a vector at index." {:hot true} [items index]
  (if (in-vector? items index)
    (aget items index)
    (bad-vector-access items index "vector-ref")))

(defprocedure vector-set! "Makes value the item of a vector at index." {:hot true}
  [items index value]
  (if (in-vector? items index)
    (aset items index value)
    (bad-vector-access items index "vector-set!"))
  (unspecified))

(defn- vector-part [items start end operator]
  (part-of (check-vector items operator) start end operator))

(defprocedure vector->list "A list of the items of a vector." [items :optional start end]
  (array->list (vector-part items start end "vector->list")))

(defprocedure list->vector "A vector of the items of a list." {:returns array} [items]
  (list->array items "list->vector"))

(defprocedure vector-copy "A new vector of the items from start to end."
  {:as [vector-copy subvector] :returns array}
  [items :optional start end]
  (vector-part items start end "vector-copy"))

(defprocedure vector-copy! "Copies the items from start to end into target, beginning at at."
  [target at items :optional start end]
  (copy-into! (check-vector target "vector-copy!")
              at
              (vector-part items start end "vector-copy!")
              "vector-copy!"))

(defprocedure vector-append "A new vector of the items of all the vectors." {:returns array}
  [& vectors]
  (.concat [] (spread* (mapv (fn [items] (check-vector items "vector-append")) vectors))))

(defprocedure vector-fill! "Makes fill each item from start to end."
  [items fill :optional start end]
  (let [size (.-length (check-vector items "vector-fill!"))]
    (.fill items fill (spread* (check-range start end size "vector-fill!")))
    (unspecified)))

(defn- map-rows
  "An array of what `procedure` gives for the first items of the arrays, the second, and so on."
  [procedure arrays operator]
  (check-procedure procedure operator)
  (let [results []
        only (when (== (.-length arrays) 1) (aget arrays 0))]
    (dotimes [index (js/Math.min (spread* (mapv count arrays)))]
      (.push results (if only
                       (procedure (aget only index))
                       (procedure (spread* (mapv (fn [items] (aget items index)) arrays))))))
    results))

(defn- map-vectors [procedure vectors operator]
  (map-rows procedure (mapv (fn [items] (check-vector items operator)) vectors) operator))

(defprocedure vector-map "Like map, for vectors." {:returns array} [procedure items & others]
  (map-vectors procedure [items (spread* others)] "vector-map"))

(defprocedure vector-for-each "Like for-each, for vectors." [procedure items & others]
  (map-vectors procedure [items (spread* others)] "vector-for-each")
  (unspecified))

;;; Bytevectors

(defprocedure bytevector? "True if x is a bytevector." {:pure true :returns boolean} [x]
  (instance? js/Uint8Array x))

(defn- check-bytes [value operator]
  (if (bytevector? value) value (wrong-type operator "a bytevector" value)))

(defn- check-byte [value operator]
  (if (index-below? value 256) value (wrong-type operator "a byte" value)))

(defn- bytes-part [bytes start end operator]
  (js/Uint8Array.from (part-of (check-bytes bytes operator) start end operator)))

(defn- byte-index [bytes index operator]
  (let [size (.-length (check-bytes bytes operator))]
    (if (index-below? index size) index (bad-index index size operator))))

(defprocedure bytevector "A bytevector of the bytes." [& bytes]
  (js/Uint8Array.from bytes (fn [value] (check-byte value "bytevector"))))

(defprocedure make-bytevector "A bytevector of size bytes, each of which is fill."
  [size :optional fill]
  (.fill (js/Uint8Array. (check-size size "make-bytevector"))
         (check-byte (or-else fill 0) "make-bytevector")))

(defprocedure bytevector-length "The number of bytes." {:returns number} [bytes]
  (.-length (check-bytes bytes "bytevector-length")))

(defprocedure bytevector-u8-ref "The byte at index." {:returns number} [bytes index]
  (aget bytes (byte-index bytes index "bytevector-u8-ref")))

(defprocedure bytevector-u8-set! "Makes value the byte at index." [bytes index value]
  (aset bytes (byte-index bytes index "bytevector-u8-set!") (check-byte value "bytevector-u8-set!"))
  (unspecified))

(defprocedure bytevector-copy "A new bytevector of the bytes from start to end."
  [bytes :optional start end]
  (bytes-part bytes start end "bytevector-copy"))

(defprocedure bytevector-copy! "Copies the bytes from start to end into target, beginning at at."
  [target at bytes :optional start end]
  (copy-into! (check-bytes target "bytevector-copy!")
              at
              (bytes-part bytes start end "bytevector-copy!")
              "bytevector-copy!"))

(defprocedure bytevector-append "A new bytevector of the bytes of all the bytevectors." [& parts]
  (js/Uint8Array.from (mapcat (fn [bytes] (check-bytes bytes "bytevector-append")) parts)))

(defprocedure utf8->string "The string that the bytes encode." {:returns string}
  [bytes :optional start end]
  (.decode (js/TextDecoder. "utf-8" {:ignoreBOM true}) (bytes-part bytes start end "utf8->string")))
