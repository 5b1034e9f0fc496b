;; Each kind of thing that a snapshot of the default language can hold.

(require '[clojure.string :as str])

(defprotocol Shape (area [shape]))
(defrecord Square [side] Shape (area [_] (* side side)))
(defmulti sound :kind)
(defmethod sound :dog [_] "woof")
(defmacro twice [form] `(+ ~form ~form))

(def ^:dynamic *unit* "px")
(def scalars [nil true 1.5 12N ##-Inf js/undefined 'a #"(?i)a+" (js/Date. 0)])
(def collections [{:a #{1}} {[0 0] 1} '(1 ()) (persistent-vector 1) (with-meta [1] {:k 2})])
(def hosted [(js/Map. [[1 2]]) (js/Set. [3]) (js/Uint8Array. [4])])
(def actions {:built-in inc :own area})
(def cell (atom nil))
(reset! cell [cell (->Square 3)])

(defn report []
  [scalars collections (meta (peek collections)) (map vec hosted)
   ((:built-in actions) 1) ((:own actions) (second @cell)) (identical? cell (first @cell))
   (sound {:kind :dog}) (twice 2) (binding [*unit* "em"] (str/upper-case *unit*))])
