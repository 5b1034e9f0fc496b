;; The hash tables of SRFI 69, which keep their entries in the order of insertion.
;;
;; A native Map holds the values, and knows its keys by identity. A key that another can equal is
;; first sought among the stored keys that have its hash.

(ns scheme.hash-tables
  (:require ["osier/runtime/hashing.js" :as hashing]
            ["osier/runtime/symbols.js" :as symbols]))

;;; Hashing

;; No more of a structure's parts than this count, so that a circular one has a hash too.
(def ^:private most-hashed-parts 256)

(defn- structure-hash [root]
  (let [pending [root]]
    (loop [index 0 code 0]
      (if (and (< index (.-length pending)) (< index most-hashed-parts))
        (let [part (aget pending index)]
          (cond (pair? part) (.push pending (.-car part) (.-cdr part))
                (structure? part) (.push pending (spread* (.slice part 0 most-hashed-parts))))
          (recur (inc index)
                 (js/Math.imul (bit-xor code (if (structure? part) 1 (atom-hash part)))
                               16777619)))
        code))))

(defn- atom-hash [value]
  (if (character? value) (.-code value) (hashing/hash value)))

(defprocedure scheme-hash "An integer from zero up to bound that is the same for equal? values."
  {:as [hash equal-hash string-hash hash-by-identity]}
  [value :optional bound]
  (rem (unsigned-bit-shift-right (structure-hash value) 0) (or-else bound 0x100000000)))

(defprocedure string-ci-hash "Like hash, whatever the case of text." [text :optional bound]
  (scheme-hash (folded-string text "string-ci-hash") bound))

;;; Tables

(defclass ^:private Table
  (constructor [this same? hash-of]
    (set! (.-entries this) (js/Map.))
    (set! (.-keys-by-hash this) (js/Map.))
    (set! (.-same this) same?)
    (set! (.-hash this) hash-of))
  ($print [this] (str "#<hash-table " (.-size (.-entries this)) ">")))

(defn- entries-of [table operator]
  (if (instance? Table table) (.-entries table) (wrong-type operator "a hash table" table)))

(defn- hashed? [table key]
  (if (op* "===" (.-same table) scheme-equal?) (structure? key) (some? (.-hash table))))

(defn- stored-key
  "The key under which the Map holds, or would hold, the value for `key`."
  [table key adding?]
  (if (hashed? table key)
    (let [code (.hash table key 0x100000000)
          candidates (or (.get (.-keys-by-hash table) code) [])
          index (.findIndex candidates (fn [other] (true-value? (.same table other key))))]
      (when (and adding? (neg? index))
        (.push candidates key)
        (.set (.-keys-by-hash table) code candidates))
      (if (neg? index) key (aget candidates index)))
    (symbols/plain key)))

(defprocedure make-hash-table "An empty table whose keys are compared by same?, or equal?."
  {:as [make-hash-table make-equal-hash-table]}
  [:optional same? hash-of]
  ;; Some Schemes take a size here.
  (let [same? (if (fn? same?) same? scheme-equal?)]
    (Table. same?
            (cond (.includes [eq? eqv? string=? char=? number=?] same?) nil
                  (fn? hash-of) hash-of
                  (identical? same? scheme-equal?) structure-hash
                  (identical? same? string-ci=?) string-ci-hash
                  :else (fn [_] 0)))))

(defprocedure hash-table? "True if x is a hash table." {:pure true :returns boolean} [x]
  (instance? Table x))

(defprocedure hash-table-size "The number of entries."
  {:as [hash-table-size hash-table-count]}
  [table]
  (.-size (entries-of table "hash-table-size")))

(defn- table-value [table key missing operator]
  (let [entries (entries-of table operator)
        stored (stored-key table key false)
        value (.get entries stored)]
    (if (and (undefined? value) (not (.has entries stored))) missing value)))

(def ^:private absent {})

(defprocedure hash-table-ref
  "The value at key, passed through found. Without one it calls missing, or else is an error."
  [table key :optional missing found]
  (let [value (table-value table key absent "hash-table-ref")]
    (cond (not (op* "===" value absent)) (if found (found value) value)
          missing (missing)
          :else (error "hash-table-ref: no value for the key" key))))

(defprocedure hash-table-ref-default "The value at key, or else missing."
  {:as "hash-table-ref/default"}
  [table key missing]
  (table-value table key missing "hash-table-ref/default"))

(defprocedure hash-ref "The value at key, or else missing, or #f." [table key :optional missing]
  (table-value table key (or-else missing false) "hash-ref"))

(defprocedure hash-table-exists? "True if the table has key."
  {:as [hash-table-exists? hash-table-contains?] :returns boolean}
  [table key]
  (.has (entries-of table "hash-table-exists?") (stored-key table key false)))

(defprocedure hash-table-set! "Makes value the value at key." {:as [hash-table-set! hash-set!]}
  [table key value]
  (.set (entries-of table "hash-table-set!") (stored-key table key true) value)
  (unspecified))

(defprocedure hash-table-delete! "Removes key." {:as [hash-table-delete! hash-remove!]} [table key]
  (let [entries (entries-of table "hash-table-delete!")
        stored (stored-key table key false)]
    (when (and (.delete entries stored) (hashed? table key))
      (let [code (.hash table key 0x100000000)
            candidates (.get (.-keys-by-hash table) code)]
        (.splice candidates (.indexOf candidates stored) 1)
        (when (empty? candidates) (.delete (.-keys-by-hash table) code))))
    (unspecified)))

(defprocedure hash-table-clear! "Removes every key." [table]
  (.clear (entries-of table "hash-table-clear!"))
  (.clear (.-keys-by-hash table)))

(defprocedure hash-table-update!
  "Replaces the value at key, or what missing gives, by (change value)."
  [table key change :optional missing]
  (hash-table-set! table key (change (hash-table-ref table key missing))))

(defprocedure hash-table-update-default! "Replaces the value at key, or missing, by (change value)."
  {:as "hash-table-update!/default"}
  [table key change missing]
  (hash-table-set! table key (change (hash-table-ref-default table key missing))))

;;; Whole tables

(defprocedure hash-table-keys "A list of the keys." [table]
  (array->list (js/Array.from (.keys (entries-of table "hash-table-keys")))))

(defprocedure hash-table-values "A list of the values." [table]
  (array->list (js/Array.from (.values (entries-of table "hash-table-values")))))

(defprocedure hash-table->alist "A list of the entries, as pairs." [table]
  (array->list (js/Array.from (entries-of table "hash-table->alist")
                              (fn [[key value]] (pair-cons key value)))))

(defprocedure hash-table-fold "Combines the entries, as (combine key value result)."
  [table combine initial]
  (fold (fn [entry result] (combine (.-car entry) (.-cdr entry) result))
        initial
        (hash-table->alist table)))

(defprocedure hash-table-walk "Calls procedure with each key and its value." [table procedure]
  (for-each (fn [entry] (procedure (.-car entry) (.-cdr entry))) (hash-table->alist table)))

(defprocedure alist->hash-table "A table of a list of pairs. The first pair for a key counts."
  [entries :optional same? hash-of]
  (let [table (make-hash-table same? hash-of)]
    (do-list [entry entries "alist->hash-table"]
      (when-not (hash-table-exists? table (pair-car entry))
        (hash-table-set! table (.-car entry) (.-cdr entry))))
    table))

(defprocedure hash-table-copy "A new table with the same entries." [table & _]
  (alist->hash-table (hash-table->alist table) (.-same table) (.-hash table)))

(defprocedure hash-table-merge! "Adds the entries of other to table, and gives table." [table other]
  (hash-table-walk other (fn [key value] (hash-table-set! table key value)))
  table)
