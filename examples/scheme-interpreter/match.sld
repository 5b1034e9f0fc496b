;; A small pattern matcher. In a pattern, ,name binds a name, and all else stands for itself.
(define-library (match)
  (export match)
  (import (scheme base))
  (begin
    (define-syntax match
      (syntax-rules (else)
        ((_ form (pattern body ...) ... (else otherwise ...))
         (let ((value form))
           (try-clauses value (begin otherwise ...) (pattern body ...) ...)))))

    (define-syntax try-clauses
      (syntax-rules ()
        ((_ value otherwise) otherwise)
        ((_ value otherwise (pattern body ...) clause ...)
         (let ((next (lambda () (try-clauses value otherwise clause ...))))
           (try-pattern value pattern (begin body ...) (next))))))

    (define-syntax try-pattern
      (syntax-rules (unquote)
        ((_ value (unquote name) matched failed) (let ((name value)) matched))
        ((_ value (first . rest) matched failed)
         (if (pair? value)
             (let ((head (car value)) (tail (cdr value)))
               (try-pattern head first (try-pattern tail rest matched failed) failed))
             failed))
        ((_ value datum matched failed) (if (eq? value 'datum) matched failed))))))
