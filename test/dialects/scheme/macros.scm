;; Macros: the patterns, templates and hygiene of syntax-rules, and define-macro.

;;; Patterns

(define-syntax-rule (around a (m n) ... x y . more) '(a (m ...) (n ...) x y more))
(around 1 (2 3) (4 5) 6 7) ;=> (1 (2 4) (3 5) 6 7 ())
(around 1 6 7 . 8) ;=> (1 () () 6 7 8)

(define-syntax-rule (split-vector #(a b ...)) (list 'a #(b ... z)))
(split-vector #(a b c)) ;=> (a #(b c z))

(define-syntax which-rule
  (syntax-rules (in _)
    ((which-rule a in b) 'in)
    ((which-rule _) 'underscore)
    ((which-rule "text" 1 #\c) 'data)
    ((which-rule . anything) 'other)))
(list (which-rule 1 in 2) (which-rule _) (which-rule 3)) ;=> (in underscore other)
(which-rule "text" 1 #\c) ;=> data
(let ((in 1)) (which-rule 1 in 2)) ;=> other

(define-syntax count-operands
  (syntax-rules () ((_) 0) ((_ _ . more) (+ 1 (count-operands . more)))))
(count-operands a b c) ;=> 3

;;; Templates

(define-syntax-rule (regroup (a b ...) ...) '((a ...) (b ... ...) (b ... a) ...))
(regroup (1 2 3) (4) (5 6)) ;=> ((1 4 5) (2 3 6) (2 3 1) (4) (6 5))

(define-syntax-rule (each-with (a ...) (b ...)) '((a b ...) ...))
(each-with (1 2) (x y z)) ;=> ((1 x y z) (2 x y z))

(define-syntax trailing-off (syntax-rules etc () ((_ a etc) '(a etc ...))))
(trailing-off 1 2) ;=> (1 2 ...)

(define-syntax-rule (labelled a b ...) `(a ,a ,@(list b ...) end))
(let ((z 3)) (labelled z 1 2)) ;=> (z 3 1 2 end)

(define-syntax-rule (kind-of key) (case key ((a b) 'letter) ((1) => list) (else 'none)))
(map (lambda (key) (kind-of key)) '(a 1 ())) ;=> (letter (1) none)

;;; Macros that define macros

(define-syntax-rule (define-tagger name tag)
  (define-syntax-rule (name item (... ...)) (list 'tag item (... ...))))
(define-tagger tagged red)
(tagged 1 2) ;=> (red 1 2)

(define-syntax-rule (define-summer name) (... (define-syntax-rule (name n ...) (+ n ...))))
(define-summer total)
(total 1 2 3) ;=> 6

(define-syntax-rule (define-constant name value)
  (begin (define held value) (define-syntax-rule (name) held)))
(define-constant answer 42)
(answer) ;=> 42

;; An operand that is a name becomes a pattern variable of the inner macro, and matches anything.
(define-syntax-rule (is-name? atom)
  (let-syntax ((probe (syntax-rules () ((_ atom) #t) ((_ other) #f))))
    (probe "unlike any operand")))
(list (is-name? x) (is-name? 3)) ;=> (#t #f)

;;; Hygiene

(define-syntax first-true
  (syntax-rules ()
    ((_) #f)
    ((_ a b ...) (let ((value a)) (if value value (first-true b ...))))))
(let ((value 5)) (first-true #f value)) ;=> 5
(let ((if list) (let 0)) (first-true #f 2)) ;=> 2
(let ((else #f)) (cond (else 1) (#t 2))) ;=> 2
(let ((=> 0)) (cond (1 => 2))) ;=> 2

(define-syntax-rule (swap! a b) (let ((held a)) (set! a b) (set! b held)))
(let ((held 1) (other 2)) (swap! held other) (list held other)) ;=> (2 1)

;; Each step brings a new `x`.
(define-syntax with-holes
  (syntax-rules (?)
    ((_ names (part ...)) (lambda names (part ...)))
    ((_ (name ...) (part ...) ? more ...) (with-holes (name ... x) (part ... x) more ...))
    ((_ names (part ...) next more ...) (with-holes names (part ... next) more ...))))
((with-holes () () list 1 ? 3 ?) 2 4) ;=> (1 2 3 4)

(define-syntax-rule (define-cell get put value)
  (begin (define contents value) (define (get) contents) (define (put x) (set! contents x))))
(define contents 0)
(define-cell get-a put-a 1)
(define-cell get-b put-b 2)
(list contents (get-a) (get-b)) ;=> (0 1 2)
(let () (define-cell a put-a 1) (define-cell b put-b 2) (put-a 5) (list (a) (b))) ;=> (5 2)

;;; Local macros

(let ((n 1))
  (let-syntax ((get-n (syntax-rules () ((_) n))))
    (let ((n 2)) (list n (get-n)))))
;=> (2 1)
(letrec-syntax ((evens (syntax-rules () ((_) '()) ((_ a b ...) (cons a (odds b ...)))))
                (odds (syntax-rules () ((_) '()) ((_ a b ...) (evens b ...)))))
  (evens 0 1 2 3 4))
;=> (0 2 4)
(let () (define-syntax-rule (f) (g)) (define (h) (f)) (define (g) 7) (h)) ;=> 7

(define-syntax either first-true)
(either #f 2) ;=> 2

;;; Macros that run code

(define-macro (if-it test then otherwise) `(let ((it ,test)) (if it ,then ,otherwise)))
(if-it (+ 1 2) it 0) ;=> 3

(define-macro next-number (let ((n 0)) (lambda () (set! n (+ n 1)) n)))
(list (next-number) (next-number)) ;=> (1 2)

(defmacro head-is-let (form &rest ignored) (if (eq? (car form) 'let) ''yes ''no))
(define-syntax-rule (through-a-template) (head-is-let (let)))
(through-a-template) ;=> yes

(macroexpand-1 '(swap! a b)) ;=> (let ((held a)) (set! a b) (set! b held))
