;; Conway's Game of Life on a board that wraps round. A world is the set of its living [x y] cells.

(ns life)

(def side "How many cells there are along each edge." 16)

(def glider "A world whose pattern moves one cell diagonally in four steps."
  #{[2 1] [3 2] [1 3] [2 3] [3 3]})

(defn- neighbours [[x y]]
  (for [dx [-1 0 1]
        dy [-1 0 1]
        :when (not= 0 dx dy)]
    [(mod (+ x dx) side) (mod (+ y dy) side)]))

(defn step
  "The next generation."
  [world]
  (set (for [[cell living] (frequencies (mapcat neighbours world))
             :when (or (= living 3) (and (= living 2) (contains? world cell)))]
         cell)))

(defn toggle
  "The world with one cell changed."
  [world cell]
  (if (contains? world cell) (disj world cell) (conj world cell)))
