;; A program for the interpreter to run.
(define (show . items)
  (display items)
  (newline))

(define (make-counter)
  (let ((count 0))
    (lambda () (set! count (+ count 1)) count)))

(define a (make-counter))
(define b (make-counter))
(a)
(show 'counters (a) (b))

(define (factorial n)
  (if (= n 0) 1 (* n (factorial (- n 1)))))
(show 'factorial (factorial 25))

(define (sum-to n total)
  (if (= n 0) total (sum-to (- n 1) (+ total n))))
(show 'sum (sum-to 100000 0))
