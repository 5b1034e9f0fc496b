;; Escapes, exceptions, promises and tail calls.

(call/cc (lambda (k) (+ 1 (k 42)))) ;=> 42
(call/cc (lambda (k) (k 1 2))) ;=> 1 2
(call/cc procedure?) ;=> #t
(map call/cc (list (lambda (k) (k 1)))) ;=> (1)
(call/cc (lambda (k) (do ((i 0 (+ i 1))) (#f) (if (= i 3) (k i))))) ;=> 3
(call/cc (lambda (k) (let ((k list)) (k 1)))) ;=> (1)
(call/cc (lambda (k) (guard (e (#t 'caught)) (k 'out)))) ;=> out
(call/cc (lambda (k) (let loop ((i 0)) (if (> i 2) (k i) (+ 1 (loop (+ i 1))))))) ;=> 3
(call/cc (lambda (k) (with-exception-handler (lambda (e) (k 'h)) (lambda () (car 1))))) ;=> h
(with-exception-handler (lambda (e) 1) (lambda () (+ 1 (raise 'x)))) ;=> raises
(with-exception-handler
  (lambda (e) 10)
  (lambda () (guard (e (#f 1)) (+ 1 (raise-continuable 'x))))) ;=> 11
(let ((n 0))
  (guard (e (#t n))
    (with-exception-handler (lambda (e) (set! n (+ n 1)) (car 1)) (lambda () (raise 1))))) ;=> 1
(guard (e ((read-error? e) 'read)) (read (open-input-string "(1"))) ;=> read
(guard (e ((file-error? e) 'file)) (open-input-file "/nonexistent")) ;=> file
(force (make-promise 3)) ;=> 3
(let ()
  (define (loop n) (if (= n 0) (delay 0) (delay-force (loop (- n 1)))))
  (force (loop 100000))) ;=> 0
(letrec ((entered #f)
         (promise (delay (if entered 'inner (begin (set! entered #t) (list (force promise)))))))
  (force promise)) ;=> inner
(let ((p (open-output-string)))
  (parameterize ((current-output-port p)) (display "hi"))
  (get-output-string p)) ;=> "hi"
(cond-expand (r7rs 1) (else 2)) ;=> 1
(cond-expand ((and (library (scheme base)) (not foo)) 1)) ;=> 1
(let loop ((n 1000000)) (if (= n 0) 'ok (apply loop (list (- n 1))))) ;=> ok
(let loop ((n 300000)) (if (= n 0) 'ok (call-with-values (lambda () (- n 1)) loop))) ;=> ok
(let loop ((n 300000)) (cond ((= n 0) 'ok) ((- n 1) => loop))) ;=> ok
(let loop ((n 30000)) (if (= n 0) 'ok (guard (e (#t (loop (- n 1)))) (raise 1)))) ;=> ok
(let loop ((n 100000)) (if (= n 0) 'ok (call/cc (lambda (k) (loop (- n 1)))))) ;=> ok
(letrec ((a (lambda () b)) (b 1)) (a)) ;=> 1
(letrec* ((a 1) (b (+ a 1))) b) ;=> 2
(let ((saved #f))
  (call/cc (lambda (k) (set! saved k)))
  (guard (e (#t (error-object-message e))) (saved 1)))
;=> "cannot re-enter a continuation: call/cc can only escape"
(guard (e (#t (list (error-object-message e) (error-object-irritants e)))) (error "bad:" 1 "two"))
;=> ("bad:" (1 "two"))
(guard (e (#t (error-object-message e))) (js/JSON.parse "1") (car 5))
;=> "car expects a pair, but got 5"
(guard (e (#t (error-object-message e))) (+ 1 "a")) ;=> "+ expects a number, but got \"a\""
(guard (e ((error-object? e) 'too-deep)) (let deeper () (+ 1 (deeper)))) ;=> too-deep
(let ((trail '()))
  (define (note x) (set! trail (cons x trail)))
  (call/cc
   (lambda (k)
     (with-exception-handler
      (lambda (e) (note 'handler) (k 0))
      (lambda () (dynamic-wind list (lambda () (car 1)) (lambda () (note 'after)))))))
  (reverse trail))
;=> (handler after)
(guard (e (#t e))
  (dynamic-wind list (lambda () (raise 'first)) (lambda () (guard (e (#t e)) (raise 'second)))))
;=> first
(let ((p (make-parameter 1 -))) (list (p) (parameterize ((p 2)) (p)) (p))) ;=> (-1 -2 -1)
(let ((n 0)) (define s (cons-stream n (begin (set! n 1) s))) (stream-car (stream-cdr s))) ;=> 0
(let ((x 1)) (define (get) x) (list (fluid-let ((x 2)) (get)) x)) ;=> (2 1)
(guard (e (#t (condition/report-string e))) (assert (= 1 2))) ;=> "assertion failed: (= 1 2)"
(cond-expand ((library (no such)) 1) (else 2)) ;=> 2
(let outer ((i 0))
  (if (= i 200000) 'ok (let inner ((j 0)) (if (= j 2) (outer (+ i 1)) (inner (+ j 1))))))
;=> ok
(let outer ((i 0))
  (define (step) (outer (+ i 1)))
  (cond ((= i 200000) 'ok) ((even? i) (step)) (else (step))))
;=> ok
