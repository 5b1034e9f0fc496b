;; Conditions and their handlers.
;; Each `;=>` gives the values that SBCL 2 does, or :error.

(defvar *x* 1)

(deftype small () '(integer 0 9))

(deftype even () '(and integer (satisfies evenp)))

(define-condition my-w
    (warning)
    ((a :initarg :a :accessor a-of)))

(define-condition note
    nil
    nil)

(define-condition e2
    (error)
    ((x :initarg :x))
  (:report
   (lambda (c s)
     (with-slots (x)
         c
       (format s "x=~a" x))))
  (:default-initargs :x 9))

(typep 3 'small) ;=> T
(typep 3 'even) ;=> NIL
(etypecase 1 (string 1)) ;=> :error
(let ((x "a"))
  (handler-case (check-type x integer) (error (c) (princ-to-string c))))
;=> "The value of X is \"a\", which is not of type INTEGER."
(handler-case (assert (= 1 2) nil "no ~a" 1) (error (c) (princ-to-string c))) ;=> "no 1"
(handler-case (assert nil) (error (c) (princ-to-string c))) ;=> "The assertion NIL failed."
(handler-case (warn 'my-w :a 1) (warning (c) (incf (a-of c)))) ;=> 2
(signal 'note) ;=> NIL
(handler-case (signal 'note) (note nil 'got)) ;=> GOT
(handler-case (error 'e2) (e2 (c) (format nil "~a" c))) ;=> "x=9"
(let (log)
  (handler-case
   (handler-bind ((error (lambda (c) (push (list 'saw *x*) log))))
     (let ((*x* 7))
       (error "x")))
   (error nil log)))
;=> ((SAW 7))
(block b
  (handler-bind ((division-by-zero (lambda (c) (return-from b 'div))))
    (/ 1 (- *x* *x*))))
;=> DIV
(handler-bind ((warning #'muffle-warning))
  (warn "w")
  1)
;=> 1
(handler-case
 (handler-bind ((simple-error (lambda (c) (error 'e2))))
   (handler-case (error "a") (e2 nil 'inner)))
 (e2 nil 'outer))
;=> OUTER
(handler-case (throw 'zz 1) (control-error nil 'ctl)) ;=> CTL
(handler-case (funcall 'nope) (undefined-function nil 'undef)) ;=> UNDEF
(handler-case (error "a~a" 1) (simple-error (c) (simple-condition-format-arguments c))) ;=> (1)
(handler-case (car *x*) (type-error (c) (type-error-datum c))) ;=> 1
