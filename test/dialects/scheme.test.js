import { readdirSync, readFileSync } from "node:fs";
import { createEvaluator } from "../../dist/index.js";
import { preludeOf } from "../../dist/modules/prelude.js";
import { loadPrelude } from "../../dist/preludes.js";
import { compileLisp, errorsOf, outputOf } from "../support/lisp.js";
import { CLI, NODE, printed, project } from "../tools/project.js";
import { testExamples } from "./examples.js";

const FOLDER = new URL("scheme/", import.meta.url);
const read = (name) => readFileSync(new URL(name, FOLDER), "utf8");
const scheme = { dialect: "scheme" };

const SHOW = `(define (show-outcome thunk)
  (write (guard (problem ((error-object? problem) 'raises)) (thunk)))
  (newline))`;

describe.each(readdirSync(FOLDER).filter((name) => name.endsWith(".scm")))("%s", (name) => {
  // Live code that has been compiled keeps the built-ins that it was compiled with.
  const alsoLive = !name.startsWith("redefining");
  testExamples(name, { ...scheme, show: SHOW, isOpen: () => name.startsWith("eval"), alsoLive });
});

describe("the names", () => {
  const prelude = preludeOf(loadPrelude("scheme"));
  const visible = new Map(Array.from(prelude.visible.entries(), ([key, is]) => [key.name, is]));

  test("cover R7RS, but for strings that change and complex numbers", () => {
    const standard = read("r7rs-names.txt").trim().split(/\s+/);
    expect(standard.filter((name) => !visible.has(name))).toEqual([]);
    expect(standard.filter((name) => visible.get(name).meta?.unsupported)).toEqual([
      "make-polar",
      "make-rectangular",
      "string-copy!",
      "string-fill!",
      "string-set!",
    ]);
  });

  test("all have docstrings", () => {
    const bare = [...visible].filter(([, is]) => is.kind !== "kernel" && !prelude.metaOf(is).doc);
    expect(bare.map(([name]) => name)).toEqual([]);
  });
});

describe("compiled code", () => {
  const functionsOf = (source) => compileLisp(source, scheme).code.replace(/^[^]*?(?=export)/, "");

  test("a named let is a loop, and a boolean needs no test for #f", () => {
    const code = functionsOf(`(define (size items)
      (let next ((items items) (total 0))
        (if (null? items) total (next (cdr items) (+ total 1)))))`);
    expect(code).toContain("let total = 0;");
    expect(code).toMatch(/(while \(|for \(.*; )items !== null/);
    expect(code).not.toMatch(/false|=>|next\(/);
  });

  test("an inner loop continues an outer one", () => {
    const code = functionsOf(`(define (triangle n)
      (let rows ((i 0) (total 0))
        (if (= i n)
            total
            (let columns ((j 0) (total total))
              (if (> j i) (rows (+ i 1) total) (columns (+ j 1) (+ total 1)))))))`);
    expect(code.match(/function|=>/g)).toEqual(["function"]);
  });

  test("a continuation that is only called is a jump", () => {
    const code = functionsOf(`(define (find-zero v)
      (call/cc (lambda (return)
        (do ((i 0 (+ i 1))) (#f) (when (zero? (vector-ref v i)) (return i))))))`);
    expect(code).toContain("return i;");
    expect(code).not.toMatch(/try|throw|=>/);
  });

  test("a function that hides a built-in stays a constant if nothing used that first", () => {
    expect(functionsOf("(define (f) (square 1)) (define (square x) x) (f)")).toContain(
      "export function square(x)",
    );
  });

  test("a small import is copied into a constant, unless the module may be in a cycle", () => {
    const source = "(define (next n) (+ n 1))";
    const files = { "other.scm": "" };
    expect(compileLisp(source, scheme).code).toContain("const add = importedAdd;");
    expect(compileLisp(`(import "./other.scm") ${source}`, { ...scheme, files }).code).toContain(
      "import {add}",
    );
  });
});

test.each([
  ["(let ((x)) x)", 7, "expected a binding such as (name value)"],
  ["(let ((x 1) (x 2)) x)", 8, "`x` is bound twice"],
  ["(lambda (x 1) x)", 12, "expected a name"],
  ["(define (f))", 1, "expected a body"],
  ["(if 1 2 3 4)", 1, "takes 2 or 3 arguments"],
  ["(if 1 2 . 3)", 1, "without a dot"],
  ["(cond (else 1) (#t 2))", 7, "an else clause must come last"],
  ["(do ((i 0 1 2)) (#t))", 6, "(name start step)"],
  ["(define-record-type p (mk z) p? (x px))", 27, "not one of the record's fields"],
  ["(define-syntax m (syntax-rules () ((_ a ...) a)))", 39, "needs an ellipsis"],
  ["(define-syntax m (syntax-rules () ((_ a) (a ...))))", 39, "nothing here is repeated"],
  ["(define-syntax-rule (m a) a) (m)", 30, "no rule of `m` matches"],
  ['(define-syntax-rule (m a) (syntax-error "bad:" a)) (m (1))', 52, "bad: (1)"],
  ["(define-syntax-rule (m) (define hidden 1)) (m) hidden", 48, "`hidden` is not defined"],
  ['(string-set! "a" 0 #\\b)', 1, "strings are immutable"],
  ["(define (f a) a) (f 1 2)", 18, "takes 1 argument"],
  ['(include "none.scm")', 10, "cannot find the file"],
  ['(import (only (only "node:fs" a) b))', 34, "not among the names"],
])("%s does not compile", (source, column, message) => {
  const [error] = errorsOf(source, scheme);
  expect(error.message).toContain(message);
  expect(error.column).toBe(column);
});

test("a malformed form's error shows its shape", () => {
  expect(errorsOf("(let* (x 1) x)", scheme)[0].hints).toEqual([
    "write (let* ((name value)…) body…)",
  ]);
});

test("libraries import each other by name and by path, with their macros", async () => {
  const files = {
    "app/util.sld": `(define-library (app util) (export (rename successor inc))
      (begin (define (successor n) (+ n 1))))`,
    "app/tally.sld": `(define-library (app tally) (export counted total)
      (import (scheme base) (app util))
      (cond-expand (osier (include "tally-body.scm")) (else)))`,
    "app/tally-body.scm": `(define total 0)
      (define (note!) (set! total (inc total)))
      (define-syntax-rule (counted form) (begin (note!) form))`,
  };
  const program = `(import (prefix (app tally) t:) (rename "./app/util.sld" (inc up))
                           (rename (scheme base) (car head)) (only "node:path" join))
    (define-library (here) (export one) (begin (define (note!) 1) (define (one) (note!))))
    (import (here))
    (write (list (t:counted (up (one))) t:total (head '(a)) (join "a" "..")))`;
  expect(await outputOf(program, { ...scheme, files })).toBe('(2 1 a ".")');
});

test("an evaluator keeps a macro's definitions to itself, and can be denied files", () => {
  const lisp = createEvaluator({ ...scheme, allow: { files: false } });
  lisp.eval(`(define (helper) 'mine)
    (define-syntax-rule (define-getter name) (begin (define (name) (inner)) (define (inner) 1)))
    (define-getter get)`);
  expect(lisp.print(lisp.eval("(list (get) (helper))"))).toBe("(1 mine)");
  for (const source of ["(inner)", '(open-input-file "a")', '(include "a")']) {
    expect(() => lisp.eval(source)).toThrow(/inner|not allowed/);
  }
});

test("a program reads its input, writes files, and unwinds before it exits", async () => {
  const app = project({
    "main.scm": `(with-output-to-file "data" (lambda () (write (list (read) (read-line) (read)))))
      (write (call-with-input-file "data" read))
      (write (cdr (command-line)))
      (dynamic-wind list (lambda () (exit 3)) (lambda () (display "bye")))`,
  });
  expect(await app.exec(NODE, [CLI, "run", "main.scm", "x"], "(a\n b) rest\n42")).toEqual({
    ...printed('((a b) " rest" 42)("x")bye'),
    status: 3,
  });
});

test("an uncaught error names the operator, the value and the line", async () => {
  const app = project({ "a.scm": "(define (f x)\n  (+ 1 (car x)))\n(f 5)" });
  const { stderr } = await app.osier("run", "a.scm");
  expect(stderr).toMatch(/^TypeError: car expects a pair, but got 5\n +at f \(.*a\.scm:2:\d+\)/);
});
