;; eval, which sees the module's variables, macros and inner modules.

(module counter (export next!)
  (define count 0)
  (define (next!) (set! count (+ count 1)) count))
(import (prefix counter counter-))
(define base 10)
(define-syntax-rule (twice form) (list form form))

(eval '(twice (+ base 1)) (interaction-environment)) ;=> (11 11)
(list (counter-next!) (eval '(counter-next!)) (counter-next!)) ;=> (1 2 3)
(eval '(vector-ref #(a b) 1) (environment '(scheme base))) ;=> b
(map eval '(1 base)) ;=> (1 10)
(eval '(let ((x)) x)) ;=> raises
