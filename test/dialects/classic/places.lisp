;; Places, structures and special variables.
;; Each `;=>` gives the values that SBCL 2 does, or :error.

(defvar *x* 1)

(defvar *unset*)

(defun get-x () *x*)

(defun (setf mid) (v l) (setf (nth 1 l) v))

(defun mid (l) (nth 1 l))

(defun kar (x) (car x))

(defun set-kar (x v) (setf (car x) v))

(defsetf kar set-kar)

(defun kdr (x) (cdr x))

(defsetf kdr (x) (v) `(progn (rplacd ,x ,v) ,v))

(define-modify-macro appendf (&rest args) append)

(define-modify-macro multf (n) *)

(defmacro head (x) `(car ,x))

(defstruct (person (:conc-name p-) (:constructor new-person (name &optional age)))
  name
  (age 30)
  (tags nil :read-only t))

(defstruct (student (:include person (age 18))) school)

(defstruct
    (node (:print-function (lambda (n s d) (declare (ignore d)) (format s "<~a>" (node-v n)))))
  v)

(defstruct (rule (:type list)) lhs rhs)

(defstruct (tagged (:type vector) :named) a)

(defstruct empty)

(defstruct object name length)

(defstruct array2 map)

(defun adder (n) (lambda (x) (+ x n)))

(defvar n 5)

(defun dyn () (declare (special y)) y)

(let ((count 0))
  (defun counter () (incf count))
  (defun (setf counter) (v) (setf count v)))

(let ((l (list 1 2 3)))
  (incf (mid l) 5)
  (setf (kar l) 0)
  (push 9 (kdr l))
  (appendf l '(7) '(8))
  (multf (second l) 2)
  (decf (head l))
  l)
;=> (-1 18 7 3 7 8)
(let ((a 1) (b 2) (c 3))
  (rotatef a b c)
  (list (shiftf a b 10) a b c))
;=> (2 3 10 1)
(let ((a 1) (b 2))
  (psetq a b
         b a)
  (list a b))
;=> (2 1)
(let ((p (list :a 1 :b 2)))
  (remf p :a)
  p)
;=> (:B 2)
(let ((x 1))
  (incf x (progn (setq x 10) 1)))
;=> 11
(let ((l (list 1 2 3)))
  (setf (subseq l 0 2) '(a b))
  l)
;=> (A B 3)
(let ((al (list (cons 'a 1))))
  (incf (cdr (assoc 'a al)))
  al)
;=> ((A . 2))
(progn (setf (counter) 5) (counter)) ;=> 6
(funcall #'(setf mid) 1 (list 1 2)) ;=> 1
(let ((l (list 1 2)))
  (symbol-macrolet ((h (car l)))
    (setq h 5)
    (incf h)
    (list h l)))
;=> (6 (6 2))
(let ((l '(("a"))))
  (pushnew '("a") l :test #'equal))
;=> (("a"))
(new-person "a") ;=> #S(PERSON :NAME "a" :AGE 30 :TAGS NIL)
(make-student :name "s") ;=> #S(STUDENT :NAME "s" :AGE 18 :TAGS NIL :SCHOOL NIL)
(p-age (make-student)) ;=> 18
(person-p (make-student)) ;=> T
(student-p (new-person 1)) ;=> NIL
(typep (make-student) 'person) ;=> T
(type-of (make-student)) ;=> STUDENT
(list (make-node :v 1)) ;=> (<1>)
(make-rule :lhs 1) ;=> (1 NIL)
(make-tagged :a 1) ;=> #(TAGGED 1)
(tagged-p (make-tagged)) ;=> T
(make-empty) ;=> #S(EMPTY)
(p-name 5) ;=> :error
(equalp (new-person 1) (new-person 1)) ;=> T
(equal (new-person 1) (new-person 1)) ;=> NIL
(make-object :length 1) ;=> #S(OBJECT :NAME NIL :LENGTH 1)
(typecase (make-node) (person 1) (node 2)) ;=> 2
(funcall (adder 1) 2) ;=> 3
(let ((y 3))
  (declare (special y))
  (dyn))
;=> 3
(boundp '*unset*) ;=> NIL
(let ((*unset* 1))
  (boundp '*unset*))
;=> T
(let ((*x* 5) (z (get-x)))
  (list z (get-x)))
;=> (1 5)
(let* ((*x* 5) (z (get-x)))
  z)
;=> 5
(loop for *x* from 1 to 2
      collect (get-x))
;=> (1 2)
(symbol-value '*x*) ;=> 1
