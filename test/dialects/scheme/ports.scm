;; Ports.

(let ((p (open-input-bytevector #u8(1 2 3))))
  (let* ((a (peek-u8 p)) (b (read-u8 p)) (c (read-bytevector 5 p)))
    (list a b c (eof-object? (read-u8 p))))) ;=> (1 1 #u8(2 3) #t)
(let ((p (open-output-bytevector)))
  (write-u8 1 p)
  (write-bytevector #u8(2 3 4) p 1)
  (get-output-bytevector p)) ;=> #u8(1 3 4)
(let ((p (open-input-string "a"))) (close-port p) (read-char p)) ;=> raises
(read-string 2 (open-input-string "")) ;=> #<eof>
(read (open-input-string "  ")) ;=> #<eof>
(read (open-input-string "(a #(b) . \"c\")")) ;=> (a #(b) . "c")
(textual-port? (current-output-port)) ;=> #t
(char-ready? (open-input-string "")) ;=> #t
(let ((x (list 1))) (call-with-output-string (lambda (port) (write-shared (list x x) port))))
;=> "(#0=(1) #0#)"
(with-output-to-string (lambda () (display '("a" #\b |c d|)))) ;=> "(a b c d)"
(list '|c d| (string->symbol "1") (string->symbol "")) ;=> (|c d| |1| ||)
(format #f "~a ~s ~x~%" "a" "b" 255) ;=> "a \"b\" ff\n"
(format "~a") ;=> raises
