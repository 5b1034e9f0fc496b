;; Names of Scheme's that Osier leaves out. Using one is a compile error that gives the reason.

(ns scheme.left-out)

(leave-out "strings are immutable; make a new one with string-append, list->string or a port"
           string-set! string-fill! string-copy!)

(leave-out "there are no complex numbers"
           make-rectangular make-polar)

(leave-out "syntax objects are left out; write the macro with syntax-rules or define-macro"
           syntax-case with-syntax datum->syntax syntax->datum
           er-macro-transformer sc-macro-transformer rsc-macro-transformer)

(leave-out "Guile's modules are left out; use import, as in (import (srfi 1))"
           use-modules define-module)
