;; Vectors and bytevectors.

(vector-ref (vector 1) 1) ;=> raises
(vector-ref (vector 1) -1) ;=> raises
(vector-ref '(1) 0) ;=> raises
(vector-ref (vector 1 2) 0.5) ;=> raises
(make-vector 2 0) ;=> #(0 0)
(vector-map + #(1 2) #(1)) ;=> #(2)
(let ((v (vector 1 2 3 4))) (vector-copy! v 1 v 0 3) v) ;=> #(1 1 2 3)
(vector-copy! (vector 1) 0 #(1 2)) ;=> raises
(vector-append #(#(1)) #(2)) ;=> #(#(1) 2)
(vector->list #(1 2 3) 1 2) ;=> (2)
(vector->string #(#\a)) ;=> "a"
(bytevector 256) ;=> raises
(let ((b (bytevector 1 2 3))) (bytevector-copy! b 1 #u8(9 8)) b) ;=> #u8(1 9 8)
