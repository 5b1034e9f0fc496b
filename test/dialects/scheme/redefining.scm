;; A program may use a built-in name, and then take it for itself.

(define primitive-apply apply)
(define (nine) (square 3))
(nine) ;=> 9

(define (apply procedure arguments label) (list label (primitive-apply procedure arguments)))
(define (square side) (list 'square side))
(apply + '(1 2) 'sum) ;=> (sum 3)
(nine) ;=> (square 3)
