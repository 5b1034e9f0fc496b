(define-record-type point (make-point x y) point? (x point-x) (y point-y))
(define things (list (make-point 1 2) #\a 'name (cons 1 2) (vector 1 "two") (bytevector 3)))

(define (report)
  (cons (point-y (car things)) (cdr things)))
