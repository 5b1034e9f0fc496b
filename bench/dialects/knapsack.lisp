;; Classic: a structure, an array, setf and loop.
(defstruct item weight value)

(defun best-value (items capacity)
  (let ((best (make-array (1+ capacity) :initial-element 0)))
    (dolist (item items (aref best capacity))
      (loop for room from capacity downto (item-weight item)
            do (setf (aref best room)
                     (max (aref best room)
                          (+ (aref best (- room (item-weight item))) (item-value item))))))))

(defun run ()
  (best-value (loop for i from 1 to 600
                    collect (make-item :weight (1+ (mod (* i 37) 97)) :value (mod (* i i) 251)))
              10000))
