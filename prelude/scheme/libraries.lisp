;; Libraries, modules, included files, feature tests, and the ways into the compiler at run time.

(ns scheme.libraries)

(export* [import-sets import])

;;; Features

(def ^:private standard-libraries
  ["base" "case-lambda" "char" "cxr" "eval" "file" "inexact" "lazy" "load" "process-context" "read"
   "repl" "r5rs" "time" "write"])

(defn- library-exists? [name]
  (cond (headed-by? name "scheme") (.includes standard-libraries (str (second name)))
        (headed-by? name "srfi") (.includes feature-names (str "srfi-" (second name)))
        :else (.hasModule (current-expansion "cond-expand") (.-name (library-symbol name)))))

(defn- requirement-holds? [form]
  (let [operand (fn [] (second (parts-in form "one operand" 2 2)))]
    (cond (symbol? form) (or (= (.-name form) "else") (.includes feature-names (.-name form)))
          (headed-by? form "and") (every? requirement-holds? (rest form))
          (headed-by? form "or") (some requirement-holds? (rest form))
          (headed-by? form "not") (not (requirement-holds? (operand)))
          (headed-by? form "library") (library-exists? (operand))
          :else (expected-form form "a feature, or (library …), (and …), (or …) or (not …)"))))

(defn- chosen-forms [clauses]
  (rest (.find (clauses-in clauses "a clause such as (feature form…)" 1)
               (fn [[requirement]] (requirement-holds? requirement)))))

(defsyntax scheme-cond-expand "(cond-expand (requirement form…)… (else form…)?)"
  "The forms of the first clause whose features and libraries are there."
  [& clauses]
  `(do ~@(chosen-forms clauses)))

;;; Included files

(defn- folded [form]
  (cond (symbol? form) (string->symbol (.toLowerCase (.-name form)))
        (pair? form) (placed-as form (pair-cons (folded (.-car form)) (folded (.-cdr form))))
        (array? form) (placed-as form (mapv folded form))
        :else form))

(defn- included-forms [paths]
  (mapcat (fn [path]
            (or (.formsIn (current-expansion "include")
                          (if (string? path) path (expected-form path "a file's name")))
                (syntax-error path (str "cannot find the file " (shown-value path)))))
          (vec paths)))

(defsyntax scheme-include "(include \"file\"…)"
  "The forms of the files, which lie relative to the file being compiled."
  [path & paths]
  `(do ~@(included-forms (cons path paths))))

(defsyntax scheme-include-ci "(include-ci \"file\"…)"
  "Like include, with every symbol in lower case."
  [path & paths]
  `(do ~@(map folded (included-forms (cons path paths)))))

;;; Libraries

(defn- exports-in [declaration]
  (mapv (fn [form]
          (if (headed-by? form "rename")
            (mapv name-in (.slice (parts-in form "(rename inner outer)" 3 3) 1))
            (name-in form)))
        (.slice (parts-in declaration "(export name…)") 1)))

(defn- plain-declarations
  "The declarations that `form` stands for."
  [form]
  (cond (headed-by? form "cond-expand") (mapcat plain-declarations (vec (chosen-forms (rest form))))
        (headed-by? form "include-library-declarations")
        (mapcat plain-declarations (included-forms (rest form)))
        (some (fn [head] (headed-by? form head)) ["export" "import" "begin" "include" "include-ci"])
        [form]
        :else (expected-form form "(export …), (import …), (begin …) or (include …)")))

(defsyntax scheme-define-library
  "(define-library (name…) (export name…) (import set…) (begin form…))"
  "Defines a library, for the rest of this file to import by its name. Other files import this file,
  by its path or as (app util) for app/util.sld, and get the same names."
  [name & forms]
  (let [declarations (mapcat plain-declarations (vec forms))
        export? (fn [form] (headed-by? form "export"))
        exports (mapcat exports-in (filter export? declarations))]
    `(module* ~(library-symbol name) ~exports
       (namespace* ~(library-symbol name))
       (export* ~@exports)
       ~@(remove export? declarations))))

(defsyntax scheme-module "(module name (export name…) body…)"
  "Defines a module inside this file, which the rest of the file can import by its name."
  [name exports & body]
  (when-not (headed-by? exports "export")
    (expected-form exports "(export name…)"))
  `(module* ~(library-symbol name) ~(exports-in exports) ~@body))

;;; Evaluating

(defn- live-call
  "The expansion of `call`, whose macro stands for a `method` of the live top level. It may name an
  environment, and there is only one."
  [call method]
  (if (and (pair? call) (= (proper-length call) 3))
    `(let* [value# ~(second call)] ~(nth call 2) (invoke* (top-level*) ~method value#))
    (top-level-call call method)))

(defsyntax ^:identifier scheme-eval "(eval form environment?)"
  "Compiles and runs form at the top level of this module, which makes the module open."
  [& _]
  (live-call &form "eval"))

(defsyntax ^:identifier scheme-load "(load path environment?)"
  "Evaluates the forms of a file at the top level of this module, which makes the module open."
  [& _]
  (live-call &form "loadFile"))
