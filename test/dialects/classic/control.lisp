;; Loops, tags, lambda lists and macros.
;; Each `;=>` gives the values that SBCL 2 does, or :error.

(defmacro head (x) `(car ,x))

(defmacro once-only ((&rest names) &body body)
  (let ((gensyms
         (loop for n in names
               collect (gensym))))
    `(let (,@(loop for g in gensyms
                   collect `(,g (gensym))))
       `(let (,,@(loop for g in gensyms
                       for n in names
                       collect ``(,,g ,,n)))
          ,(let (,@(loop for n in names
                         for g in gensyms
                         collect `(,n ,g)))
             ,@body)))))

(defmacro square (x)
  (once-only (x)
    `(* ,x ,x)))

(let ((n 0))
  (tagbody
   top
    (incf n)
    (when (< n 3) (go top))
    (mapc (lambda (x) (go end)) '(1))
    (setq n 100)
   end)
  n)
;=> 3
(prog ((i 0))
 a
  (if (> i 2)
      (return i))
  (setq i (1+ i))
  (go a))
;=> 3
(let (r)
  (dotimes (i 4 r) (when (evenp i) (go skip)) (push i r) skip))
;=> (3 1)
(do ((a 0 b)
     (b 1 (+ a b))
     (i 0 (1+ i)))
    ((= i 100) a))
;=> 354224848179261915075
(mapcar #'funcall
        (loop for i below 2
              collect (lambda () i)))
;=> (2 2)
(macrolet ((sq (x)
             `(* ,x ,x)))
  (sq 3))
;=> 9
(loop for i from 10 downto 7
      collect i)
;=> (10 9 8 7)
(loop for i downfrom 3 above 0
      collect i)
;=> (3 2 1)
(loop for x in '(a b)
      for i from 0
      finally (return i))
;=> 1
(loop for a = 0 then b
      and b = 1 then (+ a b)
      repeat 6
      collect a)
;=> (0 1 1 2 3 5)
(loop for x in '(1 2 3)
      and p = nil then x
      collect (list p x))
;=> ((NIL 1) (1 2) (2 3))
(loop for (a (b) . c) in '((1 (2) 3))
      collect (list a b c))
;=> ((1 2 (3)))
(loop for x in '(1 nil 2)
      when x
      collect it)
;=> (1 2)
(loop named o
      for i to 3
      do (loop for j to 3
               do (when (= (+ i j) 4) (return-from o (list i j)))))
;=> (1 3)
(loop for i to 5
      if (evenp i)
      collect i into e
      and
      sum i into s else
      collect i into o
      end
      finally (return (values e o s)))
;=> (0 2 4), (1 3 5), 6
(loop :for i :below 3
      :nconc (list i i))
;=> (0 0 1 1 2 2)
(loop for x in '(1 2)
      never (> x 2))
;=> T
(loop with (a b) = '(1 2)
      with c fixnum return (list a b c))
;=> (1 2 0)
(loop for i from 1
      do (when (> i 2) (loop-finish))
      collect i)
;=> (1 2)
(loop repeat 0
      collect 1)
;=> NIL
(loop for x in nil
      maximize x)
;=> 0
(loop for i of-type fixnum from 0 below 2
      count t)
;=> 2
(loop initially (princ "")
      for x on '(1 2 . 3)
      collect x)
;=> ((1 2 . 3) (2 . 3))
(loop for x from 0 to 1 by 0.25
      count x)
;=> 5
(loop for x in '(1 2 3 4) by #'cddr
      append (list x) into r
      finally (return r))
;=> (1 3)
(loop for i from 1 to 3
      for j = (* i 2)
      while (< j 5)
      collect j)
;=> (2 4)
(let ((h (make-hash-table)))
  (setf (gethash 1 h) 2)
  (loop for v being each hash-value in h using (hash-key k)
        collect (cons k v)))
;=> ((1 . 2))
(destructuring-bind (a b) '(1) (list a b)) ;=> :error
(destructuring-bind
    (&whole w a &optional ((b c) '(1 2)) &rest r &key k)
    '(0)
  (list w a b c r k))
;=> ((0) 0 1 2 NIL NIL)
((lambda (&key a &allow-other-keys) a) :b 1 :a 2) ;=> 2
(funcall (lambda (a &aux (b (* a 2))) b) 2) ;=> 4
(funcall (lambda (&key a) a) (car (list :z)) 1) ;=> :error
(macroexpand '(head (head x))) ;=> (CAR (HEAD X)), T
(macroexpand-1 '(when a b)) ;=> (IF A B), T
(case 'a ((nil) 1) (t 2)) ;=> 2
(let ((list '(1)))
  `(,@list . tail))
;=> (1 . TAIL)
(let ((n 1))
  (square (incf n)))
;=> 4

(defmacro dashes (n) `(list ,(make-string n :initial-element #\-)))
(defmacro pair-vector (x) `#(a ,x))

(cons (pair-vector b) (dashes 2)) ;=> (#(A B) "--")
