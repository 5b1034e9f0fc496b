;; Names of Clojure's that Osier leaves out. Using one is a compile error that gives the reason.

(ns core.left-out)

(defmacro ^:private leave-out [reason & names]
  `(do ~@(map (fn [name]
                `(defmacro ~(vary-meta name assoc :unsupported reason)
                   ~(str "Not available: " reason ".")
                   [& _]))
              names)))

(leave-out "transducers are left out; chain sequence functions with ->>"
           transduce eduction completing cat halt-when)

(leave-out "sorted collections are left out; use sort or sort-by on a map or a set"
           sorted-map sorted-map-by sorted-set sorted-set-by sorted? subseq rsubseq)

(leave-out "refs are left out; use an atom"
           ref dosync alter commute ref-set ensure)

(leave-out "agents are left out; use an atom or a promise"
           agent send send-off agent-error restart-agent shutdown-agents)

(leave-out "numbers do not grow into bigints; write 1N, or call bigint"
           +' -' *' inc' dec')

(leave-out "there are no ratios or decimals; numbers are JavaScript's"
           ratio? rationalize numerator denominator bigdec decimal?)

(leave-out "there are no vars; a name stands for its value"
           var var? var-get var-set bound? resolve intern ns-publics)

(leave-out "there are no threads; use future, js/Promise and await"
           promise deliver pmap pcalls locking)

(leave-out "a type cannot pose as a collection or a function; use a record, or implement ISeqable"
           IFn ILookup ICounted IIndexed ICollection IAssociative ISeq)
