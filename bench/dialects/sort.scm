;; Merge sort on lists, with recursion under cons.
(define (merge-lists left right)
  (cond ((null? left) right)
        ((null? right) left)
        ((<= (car left) (car right)) (cons (car left) (merge-lists (cdr left) right)))
        (else (cons (car right) (merge-lists left (cdr right))))))

(define (merge-sort items)
  (if (or (null? items) (null? (cdr items)))
      items
      (let split ((rest items) (left '()) (right '()))
        (if (null? rest)
            (merge-lists (merge-sort left) (merge-sort right))
            (split (cdr rest) (cons (car rest) right) left)))))

(define numbers
  (do ((i 0 (+ i 1))
       (found '() (cons (modulo (* i 7919) 50021) found)))
      ((= i 50000) found)))

(define (run) (list-ref (merge-sort numbers) 25000))
