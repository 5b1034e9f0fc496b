;; Hash tables. They keep their entries in the order in which the keys were added.

(ns classic.tables)

(defbuiltin make-hash-table "A new hash table, whose test is eq, eql, equal or equalp."
  [&key test size rehash-size rehash-threshold]
  (let [same? (test-function test nil)]
    (new Table (cond (identical? same? eql) "eql"
                     (identical? same? eq) "eq"
                     (identical? same? equal) "equal"
                     (identical? same? equalp) "equalp"
                     :else (wrong-type "make-hash-table" "eq, eql, equal or equalp" test)))))

(defn- entries-of [table operator]
  (if (instance? Table table) (.-entries table) (wrong-type operator "a hash table" table)))

(defn- table-value {:hot true} [key table default]
  (let [value (.get (entries-of table "gethash") (stored-key table key false))]
    (if (missing? value) default value)))

(defbuiltin gethash "The value of key in table, or default. The second value says if it is there."
  {:inline (fn ([key table] (table-value key table nil))
             ([key table default] (table-value key table default)))}
  [key table &optional default]
  (let [value (table-value key table js/undefined)]
    (if (missing? value) (values default nil) (values value true))))

(defn- setf-Gethash {:hot true} [value key table & _default]
  (.set (entries-of table "(setf gethash)") (stored-key table key true) (op* "??" value nil))
  value)

(defbuiltin remhash "Removes key from table. True if it was there." [key table]
  (let [entries (entries-of table "remhash")
        stored (stored-key table key false)
        buckets (.-buckets table)]
    (when (pos? (.-size buckets))
      (let [code (hash-code stored (identical? (.-test table) "equalp"))
            others (remove (fn [other] (identical? other stored)) (.get buckets code))]
        (if (empty? others) (.delete buckets code) (.set buckets code others))))
    (truth (.delete entries stored))))

(defbuiltin clrhash "Removes every entry of table, and gives it." [table]
  (.clear (entries-of table "clrhash"))
  (.clear (.-buckets table))
  table)

(defbuiltin maphash "Calls f with each key of table and its value." [f table]
  (.forEach (entries-of table "maphash") (fn [value key] (f key value) nil))
  nil)

(defbuiltin ^{:as [hash-table-count hash-table-size]} hash-table-count "How many entries table has."
  {:returns number}
  [table]
  (.-size (entries-of table "hash-table-count")))

(defbuiltin hash-table-test "The name of the function that table compares keys with." [table]
  (entries-of table "hash-table-test")
  (symbol (.-test table)))
