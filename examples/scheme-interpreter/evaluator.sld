;; Eval and apply. They call each other in tail position, so the language has proper tail calls too.
(define-library (evaluator)
  (export evaluate global-environment)
  (import (scheme base) (scheme write) (environment) (match))
  (begin
    (define-record-type closure
      (make-closure parameters body environment)
      closure?
      (parameters closure-parameters)
      (body closure-body)
      (environment closure-environment))

    (define (evaluate form environment)
      (if (symbol? form)
          (lookup environment form)
          (match form
            ((quote ,datum) datum)
            ((if ,test ,then ,otherwise)
             (evaluate (if (evaluate test environment) then otherwise) environment))
            ((lambda ,parameters . ,body) (make-closure parameters body environment))
            ((define (,name . ,parameters) . ,body)
             (define! environment name (make-closure parameters body environment)))
            ((define ,name ,value) (define! environment name (evaluate value environment)))
            ((set! ,name ,value) (assign! environment name (evaluate value environment)))
            ((begin . ,body) (evaluate-body body environment))
            ((let ,bindings . ,body)
             (evaluate `((lambda ,(map car bindings) ,@body) ,@(map cadr bindings)) environment))
            ((,operator . ,operands)
             (invoke (evaluate operator environment)
                     (map (lambda (operand) (evaluate operand environment)) operands)))
            (else form))))

    (define (evaluate-body forms environment)
      (cond ((null? (cdr forms)) (evaluate (car forms) environment))
            (else (evaluate (car forms) environment)
                  (evaluate-body (cdr forms) environment))))

    (define (invoke procedure arguments)
      (cond ((closure? procedure)
             (evaluate-body (closure-body procedure)
                            (extend (closure-environment procedure)
                                    (closure-parameters procedure)
                                    arguments)))
            ((procedure? procedure) (apply procedure arguments))
            (else (error "not a procedure:" procedure))))

    (define-syntax primitives
      (syntax-rules ()
        ((_ name ...) (extend (empty-environment) '(name ...) (list name ...)))))

    (define (global-environment)
      (primitives + - * / = < > cons car cdr list null? pair? eq? not display newline))))
