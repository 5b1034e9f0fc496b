import { readdirSync } from "node:fs";
import { preludeOf } from "../../dist/modules/prelude.js";
import { loadPrelude } from "../../dist/preludes.js";
import { compileLisp, errorsOf, importLisp, outputOf } from "../support/lisp.js";
import { CLI, NODE, printed, project } from "../tools/project.js";
import { testExamples } from "./examples.js";

const FOLDER = new URL("classic/", import.meta.url);
const classic = { dialect: "classic" };
const codeOf = (source) => compileLisp(source, classic).code;

const SHOW = String.raw`(defun show-outcome (thunk)
  (let ((*print-pretty* nil))
    (loop for char across (handler-case (format nil "~:[no values~;~:*~{~s~^, ~}~]"
                                                (multiple-value-list (funcall thunk)))
                            (error () ":error"))
          do (princ (if (eql char #\Newline) "\\n" char)))
    (terpri)))`;

describe.each(readdirSync(FOLDER))("%s", (name) => {
  testExamples(name, { ...classic, show: SHOW, isOpen: (forms) => forms.includes("(read") });
});

test("every name has a docstring", () => {
  const prelude = preludeOf(loadPrelude("classic"));
  const bare = [...prelude.visible.entries()].filter(
    ([, binding]) => binding.kind !== "kernel" && !prelude.metaOf(binding).doc,
  );
  expect(bare.map(([key]) => key.name)).toEqual([]);
});

describe("the older Lisps", () => {
  test.each([
    ["(define (twice x) (times 2 x)) (princ (twice 4))", "8"],
    [
      "(define '((down (lambda (n) (cond ((lessp n 1) 'done) (t (down (sub1 n)))))))) (princ (down 9))",
      "DONE",
    ],
    ["(label inc (lambda (n) (plus n 1))) (princ (mapcar inc '(1 2)))", "(2 3)"],
    [
      "(princ ((label car (lambda (x) (if (atom x) x (car (first x))))) '((a)))) (princ (car '((a))))",
      "A(A)",
    ],
    [
      "(defun call (f) (f 2)) (setq neg (lambda (x) (minus x))) (princ (list (call neg) (call '1+)))",
      "(-2 3)",
    ],
    ["(defun start () (setq total 1)) (start) (princ total)", "1"],
    ["(defun second (x) 'mine) (princ (second '(1 2)))", "MINE"],
  ])("%s", async (source, expected) => expect(await outputOf(source, classic)).toBe(expected));
});

describe("the JavaScript", () => {
  test("has plain functions, tests and loops", () => {
    const code = codeOf("(defun has-pair (xs) (dolist (x xs) (when (consp x) (return t))))");
    expect(code).toMatch(/export function hasPair\(xs\) \{/);
    expect(code).toMatch(/if \(x instanceof Pair\) return true;/);
    expect(code).not.toMatch(/try|isAsked|\.\.\./);
  });

  test("gets nil as null, and the first of several values", async () => {
    const source = "(defun small-p (n) (< n 3)) (defun split (n) (floor n 10))";
    const { smallP, split } = await importLisp(source, classic);
    expect([smallP(1), smallP(5), split(47)]).toEqual([true, null, 4]);
  });

  test("imports the compiler only for a program that may need it", () => {
    const isOpen = (source) => codeOf(source).includes("openTopLevel");
    expect(isOpen("(defun f (g) (funcall g 1)) (f 'abs) (mapcar 'car '((1)))")).toBe(false);
    expect(isOpen("(print '(lambda (x) x)) (print (macroexpand-1 '(when a b)))")).toBe(false);
    expect(isOpen("(defun f (g) (funcall g 1)) (f '(lambda (x) x))")).toBe(true);
  });
});

test("structures, places and values work across modules", async () => {
  const files = {
    "shapes.lisp": `(defstruct box (size 1))
                    (defvar *scale* 1)
                    (defun halves (box) (floor (* *scale* (box-size box)) 2))
                    (defun call (f x) (funcall f x))`,
  };
  const source = `(import (only "./shapes.lisp" make-box box-size halves call *scale*))
    (let ((box (make-box)) (*scale* 3))
      (incf (box-size box) 2)
      (princ (list (multiple-value-list (halves box)) (call '- 1))))`;
  expect(await outputOf(source, { ...classic, files })).toBe("((4 1) -1)");
});

test("eval, load, files and standard input", async () => {
  const main = `(defun fib (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
    (defun replace-function (name f) (setf (symbol-function name) f))
    (with-open-file (out "more.lisp" :direction :output) (print '(defun more () (fib 10)) out))
    (load "more")
    (princ (funcall (read)))
    (replace-function 'fib (lambda (n) (list n)))
    (princ (list (eval '(more)) (read-line) (funcall '(lambda (x) (* x x)) 3)))
    (exit)
    (princ 'never)`;
  const result = await project({ "main.lisp": main }).exec(
    NODE,
    [CLI, "run", "main.lisp"],
    "more\nline\n",
  );
  expect(result).toEqual(printed("55((10) line 9)"));
});

test("long lists are broken into lines", async () => {
  const source =
    "(let ((*print-right-margin* 20)) (princ (princ-to-string '(alpha (beta gamma delta epsilon) 'zeta))))";
  expect(await outputOf(source, classic)).toBe("(ALPHA\n (BETA GAMMA DELTA\n  EPSILON)\n 'ZETA)");
});

test("(random 1.0) is a fraction", async () => {
  const source = "(princ (loop repeat 20 thereis (floatp (random 1.0))))";
  expect(await outputOf(source, classic)).toBe("T");
});

test.each([
  ["(car 5)", "car expects a list, but got 5"],
  ['(+ 1 "a")', '+ expects a number, but got "a"'],
  ['(error "no ~a" \'luck)', "no LUCK"],
  ["(defun f (&key a) a) (f :b 1)", "f does not take the keyword :b"],
  ['(setf (aref (string-upcase "a") 0) #\\b)', "a string made by copy-seq"],
])("%s fails at run time", async (source, message) => {
  await expect(outputOf(source, classic)).rejects.toThrow(message);
});

test.each([
  ["(defun f (a &optional b) a) (f)", "wrong-arity", "takes 1 to 2 arguments", 29],
  ["(let ((x 1 2)) x)", "malformed-form", "expected (name value)", 7],
  ["(defun f (t) 1)", "malformed-form", "which is a constant", 10],
  ["(defun f (&key a &optional b))", "malformed-form", "`&optional` is out of place", 10],
  ["(loop for x in nil colect x)", "malformed-form", "found `colect`", 1],
  ["(setf (length nil) 1)", "malformed-form", "`length` is not a place", 7],
  ["(defconstant +c+ 1) (setq +c+ 2)", "malformed-form", "is a constant", 27],
  ["(defclass a () ())", "unsupported", "CLOS", 1],
  ["(restart-case 1)", "unsupported", "restarts", 1],
  ["(set-macro-character #\\a nil)", "unsupported", "reader macros", 1],
])("%s does not compile", (source, code, message, column) => {
  expect(errorsOf(source, classic)).toMatchObject([
    { code, column, message: expect.stringContaining(message) },
  ]);
});
