;; An accumulator that is threaded through a recursion, as its last parameter.
(defn hanoi [n from to spare moves]
  (if (zero? n)
    moves
    (hanoi (dec n) spare to from (conj (hanoi (dec n) from spare to moves) [from to]))))

(defn run [] (count (hanoi 17 :left :right :middle [])))
