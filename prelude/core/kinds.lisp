;; What kind of value something is, beyond the basic tests.

(ns core.kinds
  (:require ["osier/runtime/collection.js" :as collection]
            ["osier/runtime/hashing.js" :as hashing]))

(defn any?
  "True of every value."
  {:pure true :returns boolean}
  [_]
  true)

(defn undefined?
  "Whether x is JavaScript's undefined, as opposed to null."
  {:pure true :returns boolean}
  [x]
  (== x js/undefined))

(defn array?
  "Whether x is a JavaScript array."
  {:inline true :tests array}
  [x]
  (js/Array.isArray x))

(defn object?
  "Whether x is a plain JavaScript object."
  {:pure true :reads true :returns boolean}
  [x]
  (collection/isPlainObject x))

(defn char?
  "Whether x is a string of one character."
  {:pure true :returns boolean}
  [x]
  (and (string? x) (== 1 (.-length x))))

(defn regexp?
  "Whether x is a regular expression."
  {:pure true :returns boolean}
  [x]
  (instance? js/RegExp x))

(defn inst?
  "Whether x is a Date."
  {:pure true :returns boolean}
  [x]
  (instance? js/Date x))

(defn ident?
  "Whether x is a keyword or a symbol."
  {:pure true :returns boolean}
  [x]
  (or (keyword? x) (symbol? x)))

(defn coll?
  "Whether x is a vector, a seq, a map or a set."
  {:pure true :reads true :returns boolean}
  [x]
  (pos? (collection/kindOf x)))

(defn sequential?
  "Whether x is a vector or a seq."
  {:pure true :reads true :returns boolean}
  [x]
  (or (vector? x) (seq? x)))

(defn associative?
  "Whether x is a map or a vector."
  {:pure true :reads true :returns boolean}
  [x]
  (or (map? x) (vector? x)))

(defn indexed?
  "Whether nth takes constant time on x."
  {:pure true :reads true :returns boolean}
  [x]
  (vector? x))

(defn reversible?
  "Whether rseq accepts x."
  {:pure true :reads true :returns boolean}
  [x]
  (vector? x))

(defn counted?
  "Whether x is a collection that is not lazy."
  {:pure true :reads true :returns boolean}
  [x]
  (and (coll? x) (not (lazy-seq? x))))

(defn seqable?
  "Whether seq accepts x."
  {:pure true :reads true :returns boolean}
  [x]
  (or (nil? x) (string? x) (coll? x) (collection/isIterable x)))

(defn map-entry?
  "Whether x could be an entry of a map, which is a vector of two items."
  {:pure true :reads true :returns boolean}
  [x]
  (and (vector? x) (= 2 (count x))))

(defn ifn?
  "Whether core functions accept x as a function."
  {:pure true :reads true :returns boolean}
  [x]
  (or (fn? x) (string? x) (ident? x) (associative? x) (set? x)))

(defn type
  "The constructor of x, or nil for nil."
  [x]
  (when (some? x)
    (if-some [prototype (js/Object.getPrototypeOf x)]
      (.-constructor prototype)
      js/Object)))

(defn hash
  "A 32-bit hash of x. Values that are = have the same hash."
  {:pure true :reads true :returns number}
  [x]
  (hashing/hash x))

(defmacro exists?
  "Whether a global such as js/window is defined. Using one that is not would throw."
  [global]
  `(not (== "undefined" (op* "typeof" ~global))))
