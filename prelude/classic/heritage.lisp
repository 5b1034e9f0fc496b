;; The defining forms of the Lisps before Common Lisp. Their other names stand beside the modern
;; ones.

(ns classic.heritage)

(defn- function-definition
  "Defines `name` as the value of `form`: with defun if that is a lambda form."
  [name form where]
  (let [form (if (and (or (call-to? 'quote form) (call-to? 'function form))
                      (call-to? 'lambda (second form)))
               (second form)
               form)]
    (if (and (call-to? 'lambda form) (next form))
      `(defun ~name ~@(rest form))
      `(do (def* ~(variable-binder (check-name name "a definition" where)) ~form) '~name))))

(defsyntax label
  "The function of a lambda form, in which name calls it. At top level it defines name."
  [name form]
  (cond (at-top-level?) (function-definition name form &form)
        (call-to? 'lambda form) `(labels (~(pair-cons name (.-cdr form))) (function ~name))
        :else (syntax-error &form "expected a lambda form after the name")))

(defsyntax define
  "Defines a function, as (define (name parameter…) form…), a variable, as (define name value), or
  several functions, as (define '((name (lambda …)) …))."
  [target & body]
  (let [table (if (call-to? 'quote target) (second target) target)]
    (cond (and (nil? body) (pair? table) (pair? (.-car table)))
          `(do ~@(for [entry (form-items table "a list of definitions")]
                   (let [[name form] (sized-items entry 2 2 "(name (lambda …))")]
                     (function-definition name form entry)))
               '~(mapcar car table))

          (pair? target) `(defun ~(.-car target) ~(cdr (undotted target)) ~@body)
          (== (count body) 1) (function-definition target (first body) &form)
          :else (syntax-error &form "expected one value after the name"))))

(defsyntax letrec "Like let, but the values see all the variables, as functions that recur must."
  [bindings & body]
  `(letrec* ~(mapcat identity (parse-bindings bindings)) (do ~@(body-forms body))))
