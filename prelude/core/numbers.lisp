;; Arithmetic. It is JavaScript's own, unchecked, and compiles to its operators.

(ns core.numbers)

(defn- fold-left [combine initial values]
  (.reduce values (fn [total value] (combine total value)) initial))

(defmacro ^:private folding
  "The templates for applying f, which combines any number of arguments two at a time."
  [f]
  `(fn
     ([coll]
      (let [total 0
            started false]
        (each* ^{:caller "apply"} [item coll]
          (if started
            (set! total (~f total item))
            (do (set! total item)
                (set! started true))))
        (if started total (~f))))
     ([initial coll]
      (let [total initial]
        (each* ^{:caller "apply"} [item coll] (set! total (~f total item)))
        total))))

(defn +
  "The sum of the numbers. (+) is 0."
  {:pure true :fold 1 :inline (fn ([] 0) ([a] a) ([a b] (op* "+" a b))) :applied (folding +)}
  ([] 0)
  ([a] a)
  ([a b] (op* "+" a b))
  ([a b & more] (fold-left + (op* "+" a b) more)))

(defn -
  "Subtracts the other numbers from the first, or negates a single one."
  {:pure true :fold 1 :inline (fn ([a] (op* "-" a)) ([a b] (op* "-" a b)))}
  ([a] (op* "-" a))
  ([a b] (op* "-" a b))
  ([a b & more] (fold-left - (op* "-" a b) more)))

(defn *
  "The product of the numbers. (*) is 1."
  {:pure true :fold 1 :inline (fn ([] 1) ([a] a) ([a b] (op* "*" a b))) :applied (folding *)}
  ([] 1)
  ([a] a)
  ([a b] (op* "*" a b))
  ([a b & more] (fold-left * (op* "*" a b) more)))

(defn /
  "Divides the first number by the others, or gives the reciprocal of a single one."
  {:pure true :fold 1 :inline (fn ([a] (op* "/" 1 a)) ([a b] (op* "/" a b)))}
  ([a] (op* "/" 1 a))
  ([a b] (op* "/" a b))
  ([a b & more] (fold-left / (op* "/" a b) more)))

(defmacro ^:private defcomparison [name operator doc]
  `(defn ~name
     ~doc
     {:pure true :returns boolean :chain true :inline (fn [a b] (op* ~operator a b))}
     ([a] true)
     ([a b] (op* ~operator a b))
     ([a b & more] (ordered? ~name [a b (spread* more)]))))

(defcomparison < "<" "True if the numbers increase.")
(defcomparison <= "<=" "True if the numbers never decrease.")
(defcomparison > ">" "True if the numbers decrease.")
(defcomparison >= ">=" "True if the numbers never increase.")
(defcomparison == "===" "True if the numbers are equal.")

(defmacro ^:private definline [name doc parameters body]
  `(defn ~name ~doc {:inline true :pure true} ~parameters ~body))

(definline inc "One more than n." [n] (+ n 1))
(definline dec "One less than n." [n] (- n 1))
(definline pos? "True if n is greater than zero." [n] (> n 0))
(definline neg? "True if n is less than zero." [n] (< n 0))
(definline even? "True if the integer n is even." [n] (== (op* "%" n 2) 0))
(definline odd? "True if the integer n is odd." [n] (not (even? n)))
(definline int "n as a 32-bit integer, without its fraction." [n] (op* "|" n 0))
(definline rem "The remainder of a divided by b, with the sign of a." [a b] (op* "%" a b))

(definline mod "The remainder of a divided by b, with the sign of b." [a b]
  (let [remainder (rem a b)]
    (if (if (< b 0) (> remainder 0) (< remainder 0))
      (+ remainder b)
      remainder)))

(defn zero?
  "True if n is zero."
  ;; The loose comparison lets it serve for bigints too.
  {:pure true :returns boolean :inline [(fn [^number n] (== n 0)) (fn [n] (op* "==" n 0))]}
  [n]
  (op* "==" n 0))

(defn quot
  "a divided by b, without the fraction."
  {:pure true
   :returns "number|bigint"
   :inline [(fn [^number a b] (js/Math.trunc (/ a b)))
            (fn [a ^number b] (js/Math.trunc (/ a b)))]}
  [a b]
  (let [quotient (/ a b)]
    (if (number? quotient) (js/Math.trunc quotient) quotient)))

(defn abs
  "n without its sign."
  {:pure true :returns "number|bigint" :inline (fn [^number n] (js/Math.abs n))}
  [n]
  (if (number? n) (js/Math.abs n) (if (< n 0) (- n) n)))

(defmacro ^:private deffold [name doc combination]
  `(defn ~name
     ~doc
     {:pure true :fold 1 :inline (fn [~'a ~'b] ~combination) :applied (folding ~name)}
     ([a] a)
     ([~'a ~'b] ~combination)
     ([a b & more] (fold-left ~name (~name a b) more))))

(deffold max "The greatest of the numbers." (if (> a b) a b))
(deffold min "The least of the numbers." (if (< a b) a b))

(deffold bit-and "The bits that all the integers have." (op* "&" a b))
(deffold bit-or "The bits that any of the integers has." (op* "|" a b))
(deffold bit-xor "The bits that an odd number of the integers have." (op* "^" a b))
(deffold bit-and-not "The bits of the first integer that the others lack." (op* "&" a (op* "~" b)))

(definline bit-not "n with every bit flipped." [n] (op* "~" n))
(definline bit-shift-left "n moved left by some bits." [n bits] (op* "<<" n bits))
(definline bit-shift-right "n moved right by some bits, keeping its sign." [n bits]
  (op* ">>" n bits))
(definline unsigned-bit-shift-right "n moved right by some bits, with zeros coming in." [n bits]
  (op* ">>>" n bits))
(definline bit-set "n with one bit set." [n index] (bit-or n (bit-shift-left 1 index)))
(definline bit-clear "n with one bit cleared." [n index] (bit-and-not n (bit-shift-left 1 index)))
(definline bit-flip "n with one bit flipped." [n index] (bit-xor n (bit-shift-left 1 index)))
(definline bit-test "True if one bit of n is set." [n index]
  (op* "!==" (bit-and n (bit-shift-left 1 index)) 0))
