import ts from "typescript";
import { compileLisp } from "../support/lisp.js";

const compile = (source, options) => compileLisp(source, { declarations: true, ...options });
const declare = (source, options) =>
  compile(source, options).declarations.replace(/\n+export \{\};\n$/, "");

test.each([
  ["(defn same [x] x)", "export function same(x: unknown): unknown;"],
  [
    "(defn add [^number a ^number b] (+ a b))",
    "export function add(a: number, b: number): number;",
  ],
  [
    "(defn add [a b] (+ a b))",
    "export function add(a: unknown, b: unknown): number | bigint | string;",
  ],
  ["(defn ^string id [x] x)", "export function id(x: unknown): string;"],
  ['(defn all ^"string[]" [x] x)', "export function all(x: unknown): string[];"],
  ["(defn at [^js/Date d ^long n] d)", "export function at(d: Date, n: number): Date;"],
  ["(defn big? [n] (> n 9))", "export function isBig(n: unknown): boolean;"],
  ["(defn maybe [x] (when x 1))", "export function maybe(x: unknown): number | null;"],
  ["(defn fail [e] (throw e))", "export function fail(e: unknown): never;"],
  ["(defn f [^number n] (set! n (js/g)) n)", "export function f(n: number): unknown;"],
  ["(defn f [& ^number xs] 1)", "export function f(...xs: number[]): number;"],
  ['(defn f [& ^"string[]" xs] 1)', "export function f(...xs: string[]): number;"],
  ["(defn f [new _ _] 1)", "export function f(new2: unknown, _: unknown, _2: unknown): number;"],
  ["(defn ^:async f [] 1)", "export function f(): Promise<number>;"],
  ["(defn ^:async f [x] {:then x})", "export function f(x: unknown): Promise<unknown>;"],
  ["(defn ^:async f ^string [x] x)", "export function f(x: unknown): Promise<string>;"],
  ['(defn ^:gen g [] (yield 1) (yield "a"))', "export function g(): Generator<number | string>;"],
  [
    "(defn ^:async ^:gen g [x] (yield* x))",
    "export function g(x: unknown): AsyncGenerator<unknown>;",
  ],
  ['(def o {:port 80 "a b" ["x"]})', 'export const o: { port: number; "a b": string[] };'],
  ['(def ^"(a: 1) => void" f (fn [a] a))', "export const f: (a: 1) => void;"],
  ['(def n 1) (when (js/f) (set! n "a"))', "export let n: number | string;"],
  ["(def ^:dynamic *n* 1)", "export let $n$: unknown;"],
  ["(def xs '(1))", "export const xs: unknown;"],
  ["(defn- f [] 1) (defmacro m [] `(f)) (def n (m))", "export const n: number;"],
  ['(def n "Ends */ no comment." 1)', "/** Ends *\\/ no comment. */\nexport const n: number;"],
])("%s", (source, expected) => expect(declare(source)).toBe(expected));

test("asking for declarations does not change the code", () => {
  const source = "(defn f ([^number a] (f a 1)) ([^string a b] (str a b)))";
  expect(compile(source).code).toBe(compileLisp(source).code);
});

test.each([
  "number; export const stolen: 1",
  "number): void; declare function g(a: 1",
  "number, b: string",
  "number // rest",
  "number /* rest",
  "'a\nb'",
  "`${`",
  "Array<number",
  "",
])("the hint %j cannot reach beyond its place", (hint) => {
  const { declarations, warnings } = compile(`(defn f [^${JSON.stringify(hint)} a] 1)`);
  expect(declarations).toContain("export function f(a: unknown): number;");
  expect(warnings).toMatchObject([{ code: "bad-type-hint", line: 1 }]);
});

const LIBRARY = `
  (defn greet
    "Greets someone."
    ([^string name] (greet name 1))
    ([^string name ^number times] (str name times)))
  (defn delete [^number id] (> id 0))
  (def remove-it delete)
  (defn ^:async later [^number n] (* n 2))
  (defn ^:gen count-to [^number n] (dotimes [i n] (yield i)))
  (defclass ^:private Animal
    (constructor [this ^string name] (set! (.-name this) name))
    (speak [this] "…"))
  (defclass Dog (extends Animal)
    (field ^"string[]" tricks [])
    (speak [this] (.-name this))
    (^:static make [_] (Dog. "Rex"))
    (^:get age [this] 3)
    (^:gen [js/Symbol.iterator] [this] (yield 1)))
  (defclass Oops (extends js/Error))
  (export-default (fn [^Dog dog] (.-age dog)))`;

/** The lines of `uses` at which the TypeScript compiler, being strict, finds an error. */
function rejected(declarations, uses) {
  const files = new Map([
    ["/library.d.ts", declarations],
    ["/main.ts", ['import * as lisp from "./library.js";', ...uses].join("\n")],
  ]);
  const options = { strict: true, noEmit: true, lib: ["lib.es2020.d.ts"], types: [] };
  const host = ts.createCompilerHost(options);
  host.fileExists = (file) => files.has(file) || ts.sys.fileExists(file);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram(["/main.ts"], { ...options, skipDefaultLibCheck: true }, host);
  const lines = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, start }) => file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line],
    );
  return [...new Set(lines)];
}

test("tsc --strict accepts the right calls and rejects the wrong ones", () => {
  const right = [
    'lisp.greet("Ada").toUpperCase() + lisp.greet("Ada", 2);',
    "const gone: boolean = lisp.delete(1) && lisp.removeIt(2);",
    "lisp.later(1).then((n) => n.toFixed());",
    "for (const n of [...lisp.countTo(3), ...lisp.Dog.make()]) n.toFixed();",
    'new lisp.Dog("Rex").tricks.push(lisp.Dog.make().name);',
    'new lisp.Oops("no").message.trim();',
    "lisp.default(lisp.Dog.make());",
  ];
  const wrong = [
    "lisp.greet(1);",
    'lisp.greet("Ada", 2, 3);',
    'lisp.removeIt("1");',
    "const n: number = lisp.later(1);",
    "new lisp.Dog(5);",
    "lisp.Dog.make().age = 4;",
    "lisp.Animal;",
    'lisp.default("dog");',
  ];
  expect(rejected(compile(LIBRARY).declarations, [...right, ...wrong])).toEqual(wrong);
});
