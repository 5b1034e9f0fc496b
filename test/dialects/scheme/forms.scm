;; Conditionals, templates, and procedures of several clauses or values.

(case '() ((()) 1) (else 2)) ;=> 1
(case #\a ((#\a) 1)) ;=> 1
(case 5 (else => -)) ;=> -5
(if '() 1 2) ;=> 1
(and '() 0) ;=> 0
(or '() 1) ;=> ()
(not '()) ;=> #f
(cond ('()) (else 2)) ;=> ()
(when '() 1) ;=> 1
(unless #f 1 2) ;=> 2
(cond ((assv 2 '((2 . 3))) => cdr)) ;=> 3
`(1 `(2 ,(3 ,(+ 1 3)))) ;=> (1 (quasiquote (2 (unquote (3 4)))))
`#(1 ,(+ 1 1) ,@(list 3)) ;=> #(1 2 3)
`(1 . ,(+ 1 1)) ;=> (1 . 2)
`(,@'() . 2) ;=> 2
`(1 ,@'(2) ,@'(3)) ;=> (1 2 3)
(let ((n 'x)) `(a `(b ,,n ,',n))) ;=> (a (quasiquote (b (unquote x) (unquote (quote x)))))
(let ((f (case-lambda ((a) 1) ((a b . c) 2) ((a b) 3) (r 4))))
  (list (f 1) (f 1 2) (f) (f 1 2 3))) ;=> (1 2 4 2)
((case-lambda ((a) 1) ((a b) 2))) ;=> raises
(let-values (((a b) (values 1 2)) ((c . d) (values 3 4)) (e (values))) (list a b c d e))
;=> (1 2 3 (4) ())
(let ((a 1)) (let*-values (((a b) (values 2 a)) ((c) a)) (list a b c))) ;=> (2 1 2)
(let-values (((a b) (values 1))) a) ;=> raises
