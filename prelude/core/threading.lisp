;; Macros that pass a value through a series of forms.

(ns core.threading)

(defn- thread-first [value form]
  (if (seq? form)
    (placed-as form `(~(first form) ~value ~@(rest form)))
    (list form value)))

(defn- thread-last [value form]
  (if (seq? form)
    (placed-as form `(~@form ~value))
    (list form value)))

(defn- threaded
  "Nests the forms, but starts afresh every so often so that a long chain is not a deep one."
  [thread value forms]
  (let [steps (vec forms)
        longest 32]
    (if (<= (count steps) longest)
      (reduce thread value steps)
      (let [name (gensym "threaded")]
        `(let [~name ~value
               ~@(mapcat (fn [start]
                           [name (reduce thread name (.slice steps start (+ start longest)))])
                         (range 0 (count steps) longest))]
           ~name)))))

(defmacro ->
  "Passes value through the forms, as the first argument of each."
  [value & forms]
  (threaded thread-first value forms))

(defmacro ->>
  "Passes value through the forms, as the last argument of each."
  [value & forms]
  (threaded thread-last value forms))

(defmacro as->
  "Binds name to value, then to the value of each form in turn, and gives the last."
  [value name & forms]
  (let [steps (vec (cons value forms))]
    `(let [~@(mapcat (fn [form] [name form]) (pop steps))]
       ~(peek steps))))

(defn- threaded-while-some [thread value forms]
  (let [held (gensym "value")]
    `(as-> ~value ~held
       ~@(map (fn [form] `(if (nil? ~held) nil ~(thread held form))) forms))))

(defmacro some->
  "Like ->, but gives nil as soon as a step does."
  [value & forms]
  (threaded-while-some thread-first value forms))

(defmacro some->>
  "Like ->>, but gives nil as soon as a step does."
  [value & forms]
  (threaded-while-some thread-last value forms))

(defn- threaded-when [thread value clauses]
  (when (odd? (count clauses))
    (syntax-error (peek (vec clauses)) "this test needs a form"))
  (let [held (gensym "value")]
    `(as-> ~value ~held
       ~@(map (fn [[test form]] `(if ~test ~(thread held form) ~held)) (in-pairs clauses)))))

(defmacro cond->
  "Takes tests and forms in turn, and passes value as with -> through the forms whose tests hold."
  [value & clauses]
  (threaded-when thread-first value clauses))

(defmacro cond->>
  "Takes tests and forms in turn, and passes value as with ->> through the forms whose tests hold."
  [value & clauses]
  (threaded-when thread-last value clauses))

(defmacro doto
  "Passes value to each form as its first argument, and gives value."
  [value & forms]
  (let [held (gensym "object")]
    `(let [~held ~value]
       ~@(map (fn [form] (thread-first held form)) forms)
       ~held)))
