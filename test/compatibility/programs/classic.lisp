#lang classic

(defstruct point x y)
(defvar *depth* 0)

(defun depth () *depth*)

(format t "~a ~s~%" (point-x (make-point :x 1 :y 2)) (mapcar #'1+ '(1 2)))
(format t "~a~%" (multiple-value-list (floor 7 2)))
(format t "~a~%" (let ((*depth* 3)) (funcall 'depth)))
(format t "~a~%" (loop for n from 1 to 3 collect (* n n)))
(format t "~a~%" (handler-case (error "no") (error () :caught)))
