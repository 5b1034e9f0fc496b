;; Records, and definitions of several values.

(define-record-type point (make-point x y) point? (x px set-px!) (y py))
(define-record-type <node> (node v) node? (v v) (next-node next set-next!))
(define-values (q r . more) (values 1 2 3 4))

(make-point 1 2) ;=> #<point x: 1 y: 2>
(px 5) ;=> raises
(point? (node 1)) ;=> #f
(let ((p (make-point 1 '(2 "s")))) (set-px! p 3) p) ;=> #<point x: 3 y: (2 "s")>
(list q r more) ;=> (1 2 (3 4))
(let ()
  (define-record-type thing (mk a) thing? (a a))
  (define-values (x y) (values 1 2))
  (list (a (mk x)) y)) ;=> (1 2)
