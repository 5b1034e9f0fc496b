;; Numbers.

(floor/ -7 2) ;=> -4 1
(truncate/ -7 2) ;=> -3 -1
(floor-quotient 7 -2) ;=> -4
(modulo -7 2) ;=> 1
(exact (round 3.5)) ;=> 4
(exact (round -2.5)) ;=> -2
(expt 2 62) ;=> 4611686018427387904
(expt -3 41) ;=> -36472996377170786403
(exact-integer-sqrt (expt 10 41)) ;=> 316227766016837933199 562477137586013626399
(sqrt 16) ;=> 4
(sqrt 2) ;=> 1.4142135623730951
(sqrt (expt 10 40)) ;=> 100000000000000000000
(expt 2.5 2) ;=> 6.25
(exp 1) ;=> 2.718281828459045
(atan 1 1) ;=> 0.7853981633974483
(number->string 3.5) ;=> "3.5"
(string->number "1e-3") ;=> 0.001
(string->number "#xff") ;=> 255
(string->number "abc") ;=> #f
(numerator 6) ;=> 6
(denominator (/ 6 4)) ;=> 2
(numerator (/ -1 3)) ;=> -1
(gcd 0 5) ;=> 5
(lcm 0 5) ;=> 0
(lcm) ;=> 1
(min 1 2) ;=> 1
(max (expt 2 70) 1) ;=> 1180591620717411303424
(exact 1e20) ;=> 100000000000000000000
(exact-integer? 1e300) ;=> #f
(integer? 1e300) ;=> #t
(rational? +inf.0) ;=> #f
(nan? +nan.0) ;=> #t
(- +inf.0) ;=> -inf.0
(/ 1 0) ;=> raises
(+ 'a 1) ;=> raises
(< 1 'a) ;=> raises
(even? 1.5) ;=> raises
(square 12) ;=> 144
(number->string (expt 2 64) 16) ;=> "10000000000000000"
1e21 ;=> 1e21
1.5e-7 ;=> 1.5e-7
(* 1.5 (expt 10 30)) ;=> 1.5000000000000002e30
(exact (floor 1e18)) ;=> 1000000000000000000
(boolean=? #t #t #f) ;=> #f
(= 1 1 2) ;=> #f
(exact (truncate -0.5)) ;=> 0
(list (+ 9007199254740991 2) (- (expt 2 64) (expt 2 64)) (* -1 0)) ;=> (9007199254740993 0 0)
(/ (expt 10 400) (* 4 (expt 10 399))) ;=> 2.5
(list (rationalize 0.3 0.1) (round 0.5) (round -1.5)) ;=> (0.3333333333333333 0 -2)
(list (bitwise-and (expt 2 70) -1) (arithmetic-shift 1 40) (arithmetic-shift -5 -1))
;=> (1180591620717411303424 1099511627776 -3)

;; A counter does without checks, but only if every value that it is given is a small step.
(do ((i 0 (+ i 1)) (n 9007199254740990 (+ n 1))) ((= i 4) n)) ;=> 9007199254740994
(do ((i 0 (+ 1 i)) (n 0 (+ n 9007199254740991))) ((= i 3) n)) ;=> 27021597764222973
(let ((n 0)) (set! n (expt 2 60)) (set! n (+ n 1)) n) ;=> 1152921504606846977
(let ((n 0)) (for-each (lambda (x) (set! n (- n 2))) '(a b)) n) ;=> -4
(remainder 7 (expt 2 60)) ;=> 7
