;; Local variables, loops and parameters.

(let ((x 1)) (let ((x 2) (y x)) (list x y))) ;=> (2 1)
(let ((f -)) (let f ((n (f 1))) n)) ;=> -1
(do ((i 0 (+ i 1)) (fs '() (cons (lambda () i) fs))) ((= i 3) (map (lambda (f) (f)) fs)))
;=> (2 1 0)
(let ((i 10)) (do ((i 0 (+ i 1)) (j i)) ((= i 2) j))) ;=> 10
(let* () 1) ;=> 1
(let* ((x 1) (x (+ x 1))) x) ;=> 2
((lambda (a & b) (list a & b)) 1 2 3) ;=> (1 2 3)
((lambda x x)) ;=> ()
((lambda (a . b) b) 1 2) ;=> (2)
