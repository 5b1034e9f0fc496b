;; The forms that are accepted and do nothing, and those of Common Lisp that are left out. Using one
;; of the latter is a compile error that gives the reason.

(ns classic.left-out)

(defmacro ^:private ignoring [reason & names]
  `(do ~@(for [name (vec names)]
           `(defsyntax ~(symbol (str "cl-" name)) ~(str "Accepted, and ignored: " reason ".")
              [& ~'_]
              nil))))

(ignoring "there is one package" in-package defpackage use-package export provide)
(ignoring "the compiler works out what it needs" declare define-compiler-macro)

(defsyntax ^{:as [declaim proclaim]} declaim
  "Makes the variables of (special name…) special, and ignores other declarations."
  [& declarations]
  `(do ~@(for [form (vec declarations)
               :let [declaration (if (call-to? 'quote form) (second form) form)]
               :when (call-to? 'special declaration)
               name (vec (rest declaration))]
           `(defvar ~name))
       nil))

(defmacro ^:private leaving-out [reason & names]
  `(do ~@(for [name (vec names)]
           `(defsyntax ~(annotate (symbol (str "cl-" name)) {:unsupported reason})
              ~(str "Not available: " reason ".")
              [& ~'_]))))

(leaving-out "CLOS is left out; use defstruct, with typecase to choose by type"
             defclass defgeneric defmethod make-instance call-next-method next-method-p
             initialize-instance change-class find-class class-of class-name slot-boundp
             slot-makunbound print-object define-method-combination find-method)

(leaving-out "restarts are left out; use handler-case, or leave a handler with return-from"
             restart-case restart-bind invoke-restart invoke-restart-interactively find-restart
             compute-restarts with-simple-restart cerror continue abort use-value store-value
             invoke-debugger break)

(leaving-out "reader macros are left out; use defmacro"
             set-macro-character get-macro-character set-dispatch-macro-character
             get-dispatch-macro-character make-dispatch-macro-character set-syntax-from-char
             copy-readtable readtable-case read-delimited-list)

(leaving-out "there are no ratios or complex numbers"
             numerator denominator rational rationalize complex complexp realpart imagpart
             conjugate phase cis)

(leaving-out "there is one package; share definitions between files with import"
             make-package do-symbols do-external-symbols do-all-symbols find-symbol unintern
             require)

(leaving-out "it is not in the subset of Common Lisp"
             progv trace untrace step describe inspect disassemble subtypep macro-function
             documentation with-hash-table-iterator pprint-logical-block)
