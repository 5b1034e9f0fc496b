;; An environment is a chain of frames, and a frame is a list of (name . value) pairs.
(define-library (environment)
  (export empty-environment extend lookup assign! define!)
  (import (scheme base))
  (begin
    (define-record-type frame
      (make-frame bindings outer)
      frame?
      (bindings frame-bindings set-frame-bindings!)
      (outer frame-outer))

    (define (empty-environment)
      (make-frame '() #f))

    (define (extend environment parameters arguments)
      "A new frame for a call. A name after a dot in parameters gets the remaining arguments."
      (let bind ((names parameters) (rest arguments) (bindings '()))
        (cond ((symbol? names) (make-frame (cons (cons names rest) bindings) environment))
              ((and (null? names) (null? rest)) (make-frame bindings environment))
              ((or (null? names) (null? rest))
               (error "wrong number of arguments:" parameters arguments))
              (else (bind (cdr names) (cdr rest) (cons (cons (car names) (car rest)) bindings))))))

    (define (binding-of environment name)
      (cond ((not environment) (error "unbound variable:" name))
            ((assq name (frame-bindings environment)))
            (else (binding-of (frame-outer environment) name))))

    (define (lookup environment name)
      (cdr (binding-of environment name)))

    (define (assign! environment name value)
      (set-cdr! (binding-of environment name) value))

    (define (define! environment name value)
      (set-frame-bindings! environment (cons (cons name value) (frame-bindings environment))))))
