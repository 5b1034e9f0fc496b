(define-record-type point (make-point x y) point? (x point-x) (y point-y))

(define (bounce f n)
  (if (= n 0) 'landed (f f (- n 1))))

(write (list (point-x (make-point 1 2))
             (bounce bounce 100000)
             (call/cc (lambda (return) (for-each return '(#\a))))
             (call-with-values (lambda () (values 1 2)) cons)
             (guard (error (#t error)) (raise 'caught))
             (vector-map + #(1 2) #(3 4))))
(newline)
