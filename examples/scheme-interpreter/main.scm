;; Evaluates each form of a file, or of standard input. After an error it goes on to the next.
(import (scheme base) (scheme file) (scheme process-context) (scheme read) (scheme write)
        (evaluator))

(define (report problem)
  (parameterize ((current-output-port (current-error-port)))
    (display "error: ")
    (display (error-object-message problem))
    (for-each (lambda (irritant) (display " ") (write irritant))
              (error-object-irritants problem))
    (newline)))

(define (run port)
  (let ((environment (global-environment)))
    (do ((form (read port) (read port)))
        ((eof-object? form))
      (guard (problem ((error-object? problem) (report problem)))
        (evaluate form environment)))))

(let ((arguments (cdr (command-line))))
  (if (null? arguments)
      (run (current-input-port))
      (call-with-input-file (car arguments) run)))
