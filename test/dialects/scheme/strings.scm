;; Strings and characters.

(string-length "a😀b") ;=> 3
(string-ref "a😀b" 2) ;=> #\b
(substring "a😀b" 1 2) ;=> "😀"
(string->list "abc" 1) ;=> (#\b #\c)
(string-ref "abc" 3) ;=> raises
(substring "abc" 2 1) ;=> raises
(string<? "a" "b" "a") ;=> #f
(string-ci=? "Straße" "STRASSE") ;=> #t
(string-upcase "straße") ;=> "STRASSE"
(string-map char-upcase "ab") ;=> "AB"
(string-map (lambda (a b) b) "abc" "xy") ;=> "xy"
(string-append "a" 1) ;=> raises
(string #\a) ;=> "a"
(make-string 2 #\z) ;=> "zz"
(symbol->string 'a) ;=> "a"
(string->symbol "A") ;=> A
(string->vector "abc" 1 2) ;=> #(#\b)
(string->utf8 "λ") ;=> #u8(206 187)
(utf8->string (bytevector 206 187)) ;=> "λ"
(char-upcase #\ß) ;=> #\ß
(digit-value #\٣) ;=> 3
(char->integer #\x10000) ;=> 65536
(list #\null #\delete #\escape #\x1 #\λ) ;=> (#\null #\delete #\escape #\x1 #\λ)
(string-foldcase "ABC") ;=> "abc"
(char-foldcase #\A) ;=> #\a
(list->string '(1)) ;=> raises
(string-join (string-split "a,b,,c" #\,) "-") ;=> "a-b--c"
(list (string-index "😀ab" #\b) (string-contains "😀ab" "ab") (string-index "a" #\b)) ;=> (2 1 #f)
(list (string-pad "abc" 2) (string-pad "a" 3 #\0) (string-pad-right "a" 2)) ;=> ("bc" "00a" "a ")
