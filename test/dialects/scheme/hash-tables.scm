;; Hash tables.

(let ((h (make-hash-table)))
  (hash-table-set! h '(1 2) 'a)
  (hash-table-set! h "s" '())
  (hash-table-update!/default h (list 1 2) list 0)
  (hash-table-update! h 5 - (lambda () 1))
  (hash-table-delete! h 5)
  (list (hash-table-ref h (list 1 2))
        (hash-table-ref/default h "s" 0)
        (hash-table-size h)
        (hash-table-exists? h 5)
        (hash-table-ref h 9 (lambda () 'no)))) ;=> ((a) () 2 #f no)
(let ((h (make-hash-table string-ci=? string-ci-hash)))
  (hash-table-set! h "A" 1)
  (hash-table-ref h "a")) ;=> 1
