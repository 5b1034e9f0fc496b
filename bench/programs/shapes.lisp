;; Records and a protocol.
(defprotocol Shape
  (area [shape])
  (grow [shape by]))

(defrecord Square [side]
  Shape
  (area [_] (* side side))
  (grow [_ by] (->Square (+ side by))))

(defrecord Rectangle [width height]
  Shape
  (area [_] (* width height))
  (grow [_ by] (->Rectangle (+ width by) (+ height by))))

(defrecord Triangle [base height]
  Shape
  (area [_] (/ (* base height) 2))
  (grow [this by] (assoc this :base (+ base by))))

(def shapes
  (mapv (fn [i]
          (case (rem i 3)
            0 (->Square (rem i 10))
            1 (->Rectangle (rem i 7) (rem i 11))
            2 (->Triangle (rem i 13) 4)))
        (range 3000)))

(defn run []
  (reduce + (for [by (range 400) shape shapes] (area (grow shape by)))))
