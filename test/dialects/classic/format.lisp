;; The directives of format.
;; Each `;=>` gives the values that SBCL 2 does, or :error.

(format nil "~r ~:r ~@r ~:@r ~r" 1234567 22 1999 4 0)
;=> "one million two hundred thirty-four thousand five hundred sixty-seven twenty-second MCMXCIX IIII zero"
(format nil "~:d ~@d ~10,'*:d ~,,'.,4:d" 1234567 5 -1234 123456789)
;=> "1,234,567 +5 ****-1,234 1.2345.6789"
(format nil "~b ~o ~x ~8,'0b ~3r" 10 64 255 5 10) ;=> "1010 100 FF 00000101 101"
(format nil "~$ ~3$ ~,3,10$ ~@$" 3.14159 2 1.5 2.5) ;=> "3.14 2.000     001.50 +2.50"
(format nil "~f ~5f ~,3f ~8,2f ~,0f ~3,2f ~,2@f ~,2,2f ~4,1,,'#f" 1.5 3.14159 1 -2.345 2.6 0.5
        1.25 0.125 12345.5)
;=> "1.5 3.142 1.000    -2.35 3. .50 +1.25 12.50 ####"
(format nil "~f ~,2f ~,2f ~,1f ~,4f ~6f ~,2f" 3 0.006 0.999 0.05 1.2e-4 100 1234567.0)
;=> "3.0 0.01 1.00 0.1 0.0001  100.0 1234567.00"
(format nil "~e ~,2e ~10,3e" 1234.5 0.00123 12.5) ;=> "1.2345e+3 1.23e-3   1.250e+1"
(format nil "a~10tb~12,4tc~3@td") ;=> "a         b c   d"
(format nil "~20<a~;b~;c~>|~10:<x~>|~10@<x~>|~10:@<x~>|~10<x~>|~11:@<ab~;c~>|~10,,,'*<a~;b~>")
;=> "a        b         c|         x|x         |    x     |         x|  ab   c   |a********b"
(format nil "~(Ab Cd~) ~:(ab cd~) ~@(ab CD~) ~:@(ab~)") ;=> "ab cd Ab Cd Ab cd AB"
(format nil "~d item~:p, ~d fl~:@p ~p" 1 2 3) ;=> "1 item, 2 flies s"
(format nil "~a ~:*~a ~*~a ~0@*~a" 1 2 3) ;=> "1 1 3 1"
(format nil "~{~a~#[~; and ~:;, ~]~}" '(1 2 3)) ;=> "1, 2 and 3"
(format nil "~{~#[~;~a~;~a and ~a~:;~@{~a~#[~;, and ~:;, ~]~}~]~}" '(1 2 3 4)) ;=> "1, 2, 3, and 4"
(format nil "~:{~a=~a ~}" '((a 1) (b 2))) ;=> "A=1 B=2 "
(format nil "~:@{~a~a~:^,~}" '(a 1) '(b 2)) ;=> "A1,B2"
(format nil "~@{~a~^-~}" 1 2 3) ;=> "1-2-3"
(format nil "~2{~a~}" '(1 2 3)) ;=> "12"
(format nil "~{x~:}" nil) ;=> "x"
(format nil "~@[x=~a ~]~@[y=~a~]" nil 2) ;=> "y=2"
(format nil "~v,'-d ~va|~v@a" 5 1 4 'a 4 'b) ;=> "----1 A   |   B"
(format nil "~? ~a" "~a~a" '(1 2) 3) ;=> "12 3"
(format nil "~c~:c~@c~:c" #\a #\  #\b #\Newline) ;=> "aSpace#\\bNewline"
(format nil "a~
     b~:
  c~@
   d")
;=> "ab  c\nd"
(format nil "~3%~2&~3~") ;=> "\n\n\n\n~~~"
(format nil "~:a ~:s ~a" nil nil nil) ;=> "() () NIL"
(format nil "~5,2,1,'.a|" 'ab) ;=> "AB...|"
(format nil "~d ~5d" 'a 1.5) ;=> "A 1.5"
(format nil "~v@{~a~:*~}" 5 "-") ;=> "-----"
(format nil "~v{~a~:*~}" 3 '("=")) ;=> "==="
(format nil "~{~<~%~1,20:;~a ~>~}" '(alpha beta gamma delta epsilon zeta))
;=> "ALPHA BETA GAMMA \nDELTA EPSILON ZETA "
(format nil "~10,,,'-a" "") ;=> "----------"
(format nil "~,,' ,4:b" 255) ;=> "1111 1111"
(format nil "~{~{~a~^ ~}~%~}" '((1 2) (3))) ;=> "1 2\n3\n"
(format nil "~a") ;=> :error
