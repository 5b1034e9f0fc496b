;; Multiple values, tail calls and calls of symbols.
;; Each `;=>` gives the values that SBCL 2 does, or :error.

(defvar *x* 1)

(defvar *unset*)

(defun get-x () *x*)

(defun two () (values 1 2))

(defun leak1 () (two) 1)

(defun leak2 ()
  (let ((x (two)))
    x))

(defun leak3 (f) (+ 0 (funcall f)))

(defun via (f) (funcall f))

(defun none () (values))

(defun deep (n)
  (if (= n 0)
      (values 'a 'b)
      (funcall
       (if (evenp n)
           #'deep
           'deep2)
       (1- n))))

(defun deep2 (n) (apply #'deep (list n)))

(defun opt (n &optional (acc 0) extra)
  (if (= n 0)
      (list acc extra)
      (opt (1- n) (1+ acc))))

(defun kw (n &key (acc 0))
  (if (= n 0)
      acc
      (kw (1- n) :acc (1+ acc))))

(defparameter *ops* '((add . +) (big . max) (two . two)))

(leak1) ;=> 1
(leak2) ;=> 1
(leak3 #'two) ;=> 1
(via #'two) ;=> 1, 2
(via #'none) ;=> no values
(list (none)) ;=> (NIL)
(deep 300000) ;=> A, B
(opt 300000) ;=> (300000 NIL)
(kw 300000) ;=> 300000
(car (mapcar #'floor '(1.5))) ;=> 1
(reduce #'floor '(7 2)) ;=> 3
(some #'floor '(1.5)) ;=> 1
(progn (two) (values 1)) ;=> 1
(or (two) 3) ;=> 1
(and 1 (two)) ;=> 1, 2
(if (two)
    (two))
;=> 1, 2
(cond ((two))) ;=> 1
(let ((*x* 2))
  (two))
;=> 1, 2
(catch 'a (throw 'a (two))) ;=> 1, 2
(block b (mapc (lambda (x) (return-from b (values x 2))) '(1))) ;=> 1, 2
(multiple-value-prog1 (two) (floor 5 2)) ;=> 1, 2
(multiple-value-call #'list (two) (two)) ;=> (1 2 1 2)
(nth-value 1 (two)) ;=> 2
(values-list '(1 2 3)) ;=> 1, 2, 3
(funcall #'values 1 2) ;=> 1, 2
(apply #'values '(1 2)) ;=> 1, 2
(handler-case (two) (error nil 1)) ;=> 1, 2
(dolist (x '(1) (two))) ;=> 1, 2
(loop return (two)) ;=> 1, 2
(case 1 (1 (two))) ;=> 1, 2
(setq *x* (two)) ;=> 1
(the fixnum (two)) ;=> 1, 2
(values (two)) ;=> 1
(flet ((f ()
         (two)))
  (f))
;=> 1, 2
(ignore-errors (two)) ;=> 1, 2
(gethash 1 (make-hash-table)) ;=> NIL, NIL
(handler-case (two) (:no-error (a b) (list b a))) ;=> (2 1)
(let (a b)
  (multiple-value-setq (a b) (two))
  (list a b))
;=> (1 2)
(let (a b)
  (setf (values a b) (floor 7 2))
  (list a b))
;=> (3 1)
(mapcar (lambda (e) (funcall (cdr e) 1 2)) (butlast *ops*)) ;=> (3 2)
(funcall (intern "TWO")) ;=> 1, 2
(mapcar 'funcall (list #'two)) ;=> (1)
(sort (list 2 1) '<) ;=> (1 2)
(find 1 '((1)) :key 'car) ;=> (1)
(apply #'mapcar #'list '((1 2) (3 4))) ;=> ((1 3) (2 4))
(apply 'apply '+ '((1 2))) ;=> 3
