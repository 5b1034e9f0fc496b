;; Classic: a hash table, incf, and mapcar with a lambda.
(defun tally (keys)
  (let ((counts (make-hash-table)))
    (dolist (key keys counts)
      (incf (gethash key counts 0)))))

(defun run ()
  (let ((numbers (loop for i below 5000 collect i))
        (total 0))
    (dotimes (round 100 total)
      (maphash (lambda (key count) (incf total (* key count)))
               (tally (mapcar (lambda (n) (mod (* n (+ round 3)) 211)) numbers))))))
