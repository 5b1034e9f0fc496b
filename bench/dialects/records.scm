;; Records and vectors: accounts that are changed in a loop.
(define-record-type account
  (make-account balance moves)
  account?
  (balance account-balance set-account-balance!)
  (moves account-moves set-account-moves!))

(define (deposit! account amount)
  (set-account-balance! account (+ (account-balance account) amount))
  (set-account-moves! account (+ (account-moves account) 1)))

(define (run)
  (let ((accounts (make-vector 101 #f)))
    (do ((i 0 (+ i 1))) ((= i 101))
      (vector-set! accounts i (make-account 1000 0)))
    (do ((i 0 (+ i 1))) ((= i 2000000))
      (let ((from (vector-ref accounts (remainder i 101)))
            (to (vector-ref accounts (remainder (* i 7) 101)))
            (amount (remainder i 50)))
        (when (>= (account-balance from) amount)
          (deposit! from (- amount))
          (deposit! to amount))))
    (+ (account-balance (vector-ref accounts 3)) (account-moves (vector-ref accounts 4)))))
