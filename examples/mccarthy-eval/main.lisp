#lang classic

(import (only "./eval.lisp" evaluate))

(defun show (title form)
  (format t "~14a~s~%" title (evaluate form nil)))

(show "cons" '(cons 'a '(b c)))

(show "first atom"
      '((label first-atom (lambda (x) (cond ((atom x) x) (t (first-atom (car x))))))
        '(((a) b) c)))

(show "substitute"
      '((label swap (lambda (new old tree)
                      (cond ((eq tree old) new)
                            ((atom tree) tree)
                            (t (cons (swap new old (car tree)) (swap new old (cdr tree)))))))
        'm 'b '(a b (a b c) d)))

;; A quoted function sees the variables of its caller, not those around the quotation.
(show "dynamic scope"
      '((lambda (x) ((lambda (f x) (f)) '(lambda () x) 'inner)) 'outer))
