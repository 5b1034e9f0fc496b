#lang classic

(defstruct point x y)
(defvar *things* (list :key #\a 'name (cons 1 2) (make-point :x 1 :y 2)))
(defvar *ages* (make-hash-table :test 'equal))
(setf (gethash "Ada" *ages*) 36)

(defun report ()
  (list *things* (point-y (fifth *things*)) (gethash "Ada" *ages*)))
