;; Printing, reading, strings and characters.
;; Each `;=>` gives the values that SBCL 2 does, or :error.

(format nil "~s ~s ~s ~a ~s" '|a b| '|foo| (make-symbol "X") :k '1+) ;=> "|a b| |foo| #:X K 1+"
(format nil "~s" '(1.5 -0.25 1.0e-5 #\Newline #\Tab "a\\b" 'x #'f))
;=> "(1.5 -0.25 1.0e-5 #\\Newline #\\Tab \"a\\\\b\" (QUOTE X) (FUNCTION F))"
(write-to-string 255 :base 16) ;=> "FF"
(write-to-string 'abc :case :downcase) ;=> "abc"
(let ((*print-length* 2) (*print-level* 2))
  (prin1-to-string '((1 (2)) 2 3)))
;=> "((1 #) 2 ...)"
(let ((x (list 1 2)) (*print-circle* t))
  (setf (cddr x) x)
  (prin1-to-string x))
;=> "#1=(1 2 . #1#)"
(read-from-string "a b") ;=> A, 2
(read-from-string "(1 2) x") ;=> (1 2), 6
(read-from-string "" nil :eof) ;=> :EOF, 0
(read-from-string "(a") ;=> :error
(read-from-string "12") ;=> 12, 2
(read-from-string "x y" t nil :start 2) ;=> Y, 3
(with-input-from-string (s "1 (a) foo")
  (loop for x = (read s nil)
        while x
        collect x))
;=> (1 (A) FOO)
(with-input-from-string (s (format nil "a~%b"))
  (list (multiple-value-list (read-line s)) (multiple-value-list (read-line s))
        (read-line s nil 'end)))
;=> (("a" NIL) ("b" T) END)
(parse-integer " 12 ") ;=> 12, 4
(parse-integer "12x" :junk-allowed t) ;=> 12, 2
(parse-integer "x" :junk-allowed t) ;=> NIL, 0
(parse-integer "ff" :radix 16) ;=> 255, 2
(parse-integer "1x") ;=> :error
(parse-integer "a12" :start 1) ;=> 12, 3
(string< "abc" "abd") ;=> 2
(string>= "a" "a") ;=> 1
(string/= "ab" "abc") ;=> 2
(string-equal 'a "a") ;=> T
(string= "abc" "xbc" :start1 1 :start2 1) ;=> T
(string-capitalize "it's a 2nd test") ;=> "It'S A 2nd Test"
(string-upcase "abc" :start 1) ;=> "aBC"
(string-left-trim '(#\ ) "  a ") ;=> "a "
(let ((s (copy-seq "abc")))
  (setf (char s 0) #\x)
  (setf (aref s 1) #\y)
  (list s (string= s "xyc") (equal s "xyc") (stringp s) (length s)))
;=> ("xyc" T T T 3)
(let ((s (string-downcase "ABC")))
  (setf (char s 0) (char-upcase (char s 0)))
  s)
;=> "Abc"
(let ((s (make-array 0 :element-type 'character :adjustable t :fill-pointer 0)))
  (vector-push-extend #\a s)
  (format s "~a" 12)
  (concatenate 'string s "!"))
;=> "a12!"
(symbol-name :a) ;=> "A"
(char-code #\Newline) ;=> 10
(digit-char 11 16) ;=> #\B
(char-equal #\a #\A) ;=> T
(char/= #\a #\b #\a) ;=> NIL
(char-name #\ ) ;=> "Space"
(string 'nil) ;=> "NIL"
