;; Symbolic differentiation: symbols, case and quasiquote.
(define (derive expression variable)
  (cond ((number? expression) 0)
        ((symbol? expression) (if (eq? expression variable) 1 0))
        (else
         (let ((a (cadr expression)) (b (caddr expression)))
           (case (car expression)
             ((+) `(+ ,(derive a variable) ,(derive b variable)))
             ((*) `(+ (* ,a ,(derive b variable)) (* ,(derive a variable) ,b)))
             (else (error "unknown operator" (car expression))))))))

(define (size tree)
  (if (pair? tree) (+ (size (car tree)) (size (cdr tree))) 1))

(define (run)
  (let repeat ((n 0) (total 0))
    (if (= n 5000)
        total
        (repeat (+ n 1)
                (+ total (size (derive (derive `(* (+ x ,n) (* x (* y x))) 'x) 'x)))))))
