// Each mistake is reported at its place. In the sources, « and » surround the place.
import { renderDiagnostic } from "../../dist/diagnostics/render.js";
import { compileLisp, errorsOf } from "../support/lisp.js";

const files = {
  "shapes.lisp": "(defn area [r] r) (defn- hidden [] 1) (def sides 4)",
  "ping.lisp": '(require \'["./pong.lisp" :refer [pong]]) (defmacro ping [] (pong))',
  "pong.lisp": '(require \'["./ping.lisp" :refer [ping]]) (defmacro pong [] (ping))',
};

function diagnose(marked, dialect = "osier") {
  const [first] = errorsOf(marked.replace(/[«»]/g, ""), { files, dialect });
  const line = marked.split("\n")[first.line - 1];
  expect([first.column, first.endColumn]).toEqual([line.indexOf("«") + 1, line.indexOf("»")]);
  return { code: first.code, text: [first.message, ...first.hints, ...first.notes].join("\n") };
}

test.each([
  ["(defn f [total] (+ «totl» 1))", "unknown-name", /did you mean `total`/],
  ["(defn f [] (when true «missing»))", "unknown-name", /`missing` is not defined/],
  ["(«console.log» 1)", "unknown-name", /js\/console.log/],
  ["(try 1 (catch «Exception» e 2))", "unknown-name", /write js\/Error/],
  ["(«defun» f (x) x)", "unknown-name", /belongs to the classic dialect/],
  ["(«fs/open» 1)", "unknown-name", /no module is required as `fs`/],
  ['(require \'[«"./shapez.lisp"» :as s])', "unknown-module", /did you mean `.\/shapes.lisp`/],
  ['(require \'["./shapes.lisp" :refer [«aera»]])', "unknown-export", /did you mean `area`/],
  ['(require \'["./shapes.lisp" :as s]) («s/hidden»)', "unknown-export", /private/],
  ['(require \'["./shapes.lisp" :as s]) «(s/area)»', "wrong-arity", /takes 1 argument/],
  ['(require \'["./shapes.lisp" :refer [sides]]) «(set! sides 5)»', "assigned-import", /sides/],
  ["(defn f ([] 0) ([a b] 2)) «(f 1)»", "wrong-arity", /takes 0 or 2 arguments, but is given 1/],
  ["(loop [a 1] «(recur)»)", "wrong-arity", /`recur` takes 1 argument/],
  ["«(if)»", "malformed-form", /write \(if test then else\?\)/],
  ["«(when)»", "malformed-form", /write \(when test & body\)/],
  ["(let «[x]» x)", "malformed-form", /needs a value/],
  ["(let [[a & b «c»] []] a)", "malformed-form", /^only :as can follow[^\n]*$/],
  ["(loop [i 0] (inc «(recur i)»))", "misplaced-recur", /not in tail position/],
  ["(fn [] (try «(recur)» (finally 1)))", "misplaced-recur", /not in tail position/],
  ["(defn f [] «(await 1)»)", "misplaced-await", /\^:async/],
  ["(defn ^:async f [] (map (fn [x] «(await x)») []))", "misplaced-await", /\^:async/],
  ["(defn f [] «(yield 1)»)", "misplaced-yield", /\^:gen/],
  ["(defn f [a «a»] a)", "duplicate-parameter", /`a`/],
  ["(def a 1)\n(def «a» 2)", "duplicate-definition", /line 1/],
  ["(map «when» [])", "not-a-value", /is a macro/],
  [
    "(defclass A (m [this] («super» 1)))",
    "misplaced-form",
    /in the constructor of a class that extends/,
  ],
  ["«(defclass A (constructor [this]) (constructor [this]))»", "malformed-form", /only one/],
  ["(«1» 2)", "not-callable", /not a function/],
  ['(js* «"1 +"»)', "bad-javascript", /Unexpected token/],
  ["«(map inc)»", "unsupported", /transducer/],
  ['(defmacro m [] (throw (js/Error. "no")))\n«(m)»', "macro-failed", /`m` failed: no/],
  ["(defmacro m [] `(missing))\n«(m)»", "unknown-name", /in the expansion of `m`/],
  ['(defmacro m [x] (syntax-error x "not that"))\n(m «[1]»)', "syntax-error", /not that/],
  ["(defmacro m [] inc)\n(def f «(m)»)", "not-a-form", /cannot be written/],
])("%s", (marked, code, text) => {
  expect(diagnose(marked)).toEqual({ code, text: expect.stringMatching(text) });
});

test.each([
  ["(define-syntax m (car 5))\n«(m)»"],
  ["(let-syntax ((«m» (car 5))) 1)"],
  ["(define (f) (define-syntax «m» (car 5)) 1)"],
])("a macro whose definition throws is blamed: %s", (marked) => {
  expect(diagnose(marked, "scheme")).toEqual({
    code: "macro-failed",
    text: expect.stringMatching(/`m` failed: .*car/),
  });
});

test("macros that need each other are listed", () => {
  const [error] = errorsOf('(require \'["./ping.lisp" :refer [ping]]) (ping)', { files });
  expect(error.message).toMatch(/ping \(.*ping.lisp\) -> pong \(.*pong.lisp\) -> ping/);
});

test("one run reports all the independent errors, in order", () => {
  const errors = errorsOf("(defn f [] (a))\n(if)\n(defn g [] (f 1) b)");
  expect(errors.map(({ line, code }) => `${line} ${code}`)).toEqual([
    "1 unknown-name",
    "2 malformed-form",
    "3 wrong-arity",
    "3 unknown-name",
  ]);
});

test("two exports with one spelling are a warning", () => {
  const { code, warnings } = compileLisp("(def a-b 1) (def aB 2)");
  expect(code).toContain("export const aB2 = 2");
  expect(renderDiagnostic(warnings[0], { colour: false })).toMatch(/warning\[export-clash\]/);
});

test("a form of another dialect is one error, whatever names it binds", () => {
  const errors = errorsOf("(defun twice (x) (* 2 x)) (twice missing)", { dialect: "osier" });
  expect(errors.map(({ message }) => message.split(" ")[0])).toEqual(["`defun`", "`missing`"]);
});

test("a name that a macro has moved is blamed where it is first written", () => {
  expect(diagnose("(let* («x» 1) x)", "scheme").text).toMatch(/expected a binding/);
});

test("a name that several dialects have is put down to the nearest", () => {
  expect(diagnose("(define x 1) («println» x)", "scheme").text).toMatch(/#lang classic/);
});

test("argument counts that overlap are given once", () => {
  expect(diagnose("«(map)»").text).toMatch(/takes at least 2 arguments/);
});

test("the body of a function may stand to the left of its bracket", () => {
  const [{ hints }] = errorsOf("(def f (fn [x]\n  (inc x))\n(def g 1)");
  expect(hints[0]).toMatch(/missing at the end of line 2/);
});

test.each([
  ["(defn f [x & more] (if more 1 x))", ["always-true"]],
  ["(defn f [x & more] (or more x))", ["always-true"]],
  ["(defn f [[x] & more] (when-let [all more] all))", ["always-true"]],
  ["(defn f [x & more] (if more (recur (first more) (next more)) x))", ["always-true"]],
  ["(defn f [x & more] (if (seq more) 1 x))", []],
  ["(defn f [[x & more]] (if more 1 x))", []],
  ["(defmacro m [x & more] (if more 1 x))", []],
])("%s warns of %j", (source, codes) => {
  expect(compileLisp(source).warnings.map(({ code }) => code)).toEqual(codes);
});

test.each([
  ["classic", "(defun f () 1)\n(defun f () 2)", [2]],
  ["scheme", "(define (f) 1)\n(define (f) 2)", [2]],
  ["classic", "(defun f () 1)\n(defparameter f 2)\n(defparameter f 3)", []],
])("%s: %j warns of a function defined twice on lines %j", (dialect, source, lines) => {
  expect(compileLisp(source, { dialect }).warnings.map(({ line }) => line)).toEqual(lines);
});
