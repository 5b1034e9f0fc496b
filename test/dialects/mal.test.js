import { createEvaluator } from "../../dist/index.js";
import { loadPrelude } from "../../dist/preludes.js";
import { compileLisp, errorsOf } from "../support/lisp.js";
import { CLI, NODE, printed, project, REGISTER } from "../tools/project.js";

/** Definitions, an expression, and its printed value. Each is run live and as a compiled module. */
const PROGRAMS = [
  // Data
  [
    "",
    '[1 "a\\n\\\\\t" :k nil () {:a {"b" (atom 1)}}]',
    '[1 "a\\n\\\\\t" :k nil () {:a {"b" (atom 1)}}]',
  ],
  ["", '(str nil :k "s" ["s"])', '"nil:ks[s]"'],
  [
    "",
    "[(/ 7 2) (/ -7 2) (/ 7.5 2) (* 4294967296 4294967296)]",
    "[3 -3 3.75 18446744073709551616]",
  ],
  ["", '[(get {:a 1} "a") (get {"a" 1} :a) (get {"a" 1} "constructor")]', "[nil nil nil]"],
  [
    "",
    '[(concat [[1]] nil (list 2)) (map - [1]) (keys {}) (seq "ab")]',
    '[([1] 2) (-1) () ("a" "b")]',
  ],
  ["(def! a (atom 0)) (reset! a [a])", "a", "(atom [#<cycle>])"],
  ["(def! x [1 2])", "`(a ~x ~@x [~@x] {:k ~x})", "(a [1 2] 1 2 [1 2] {:k (unquote x)})"],
  ["(def! f ^{:a 1} (fn* (x) x))", "[(f 2) (meta f) (fn? f)]", "[2 {:a 1} true]"],
  // Environments
  ["(def! x 1)", "[(let* () (do (def! x (+ x 1)) x)) x]", "[2 1]"],
  ["(def! x 1) (def! f (fn* (c) (do (if c (def! x 2)) x)))", "[(f true) (f false) x]", "[2 1 1]"],
  ["", "((fn* (n) (do (def! get-n (fn* () n)) (def! n (+ n 1)) (get-n))) 1)", "2"],
  ["", "(let* (x 1 f (fn* () x) y (f) x 2) [y (f)])", "[1 2]"],
  ["(def! x 1)", "(let* (f (fn* () x) y (f) x 2) [y (f)])", "[1 2]"],
  ["", "(let* (f (fn* () 1) g f f (fn* () 2)) [(g) (f)])", "[1 2]"],
  ["", "(let* (f (fn* (n) (if (= n 0) :old (f 0))) g f f (fn* (n) :new)) (g 1))", ":new"],
  ["", "(let* (f (fn* () y)) (do (def! y 5) (f)))", "5"],
  ["(try* (def! x 1) (catch* e nil))", "(try* (throw 2) (catch* e (do (def! x e) x)))", "2"],
  ["(def! old first) (def! first (fn* (xs) [(old xs)]))", "(first [1])", "[1]"],
  ["(def! count (let* (old count) (fn* (x) (- (old x)))))", "(count [1])", "-1"],
  ["", "(let* (list vector cond +) (cond (count (list 1)) `~2))", "3"],
  // Tail calls
  ["", "(let* (a (fn* (n) (if (= n 0) :done (b n))) b (fn* (n) (a (- n 1)))) (a 100000))", ":done"],
  ["(def! f (fn* (n) (if (= n 0) :done (apply f [(- n 1)]))))", "(f 100000)", ":done"],
  ["(def! f ^1 (fn* (n) (if (= n 0) :done (f (- n 1)))))", "(f 100000)", ":done"],
  [
    "(def! yes 'if) (defmacro! choose (fn* (& xs) (cons yes xs))) (def! f (fn* (n) (choose (= n 0) :done (f (- n 1)))))",
    "(f 100000)",
    ":done",
  ],
  // Macros
  ["(defmacro! aif (fn* (c x) `(let* (it ~c) (if it ~x))))", "(aif 2 (* it it))", "4"],
  ["(def! a (atom 1)) (reset! a 5) (defmacro! m (fn* () @a))", "(m)", "5"],
  ["(def! f (fn* (x) (later x))) (defmacro! later (fn* (x) `(quote ~x)))", "(f 1)", "x"],
  ["(defmacro! sum (fn* (& xs) (cons + xs)))", "(sum 1 2)", "3"],
  [
    "(defmacro! m list) (def! f (fn* () (m - 1))) (def! a (f)) (defmacro! m vector)",
    "[a (count (f))]",
    "[-1 2]",
  ],
  ["(defmacro! m (fn* () 1)) (def! a [(m)]) (defmacro! m (fn* () 2))", "[a (m)]", "[[1] 2]"],
  ["(defmacro! m (fn* () 1)) (def! a [(m)]) (def! m (fn* () 2))", "[a (m)]", "[[1] 2]"],
  [
    "(defmacro! q (fn* (x) `'~x)) (def! same q)",
    "[(same a) (macro? q) (apply q [1])]",
    "[a true (quote 1)]",
  ],
  ["(defmacro! defn (fn* (n p b) `(def! ~n (fn* ~p ~b)))) (defn f (x) [x])", "(f 1)", "[1]"],
  ["(defmacro! m (fn* (x) `(cond ~x 1)))", "(macroexpand (m a))", "(if a 1 (cond))"],
  ["(defmacro! m (fn* () 7))", "(eval '(m))", "7"],
  [
    "(eval '(defmacro! twice (fn* (x) `(do ~x ~x))))",
    "(let* (n 1) (do (twice (def! n (* n 3))) n))",
    "9",
  ],
  [
    "(eval '(def! wrap (fn* (f) f)))",
    "(let* (f (wrap (fn* (n) (if (= n 0) :done (f 0))))) (f 1))",
    ":done",
  ],
  ["", "(let* (n 1) (do (defmacro! m (fn* (x) `'~x)) (m n)))", "n"],
  // Errors
  ["", "(try* (throw {:code 1}) (catch* e e))", "{:code 1}"],
  ["", "(try* (nowhere 1) (catch* e e))", "\"'nowhere' not found\""],
  ["", '(try* (< 1 "a") (catch* e e))', '"< expects a number, but got \\"a\\""'],
  ["", "(try* (/ 1 0) (catch* e e))", '"/: division by zero"'],
  // JavaScript
  ['(import (only "node:path" basename))', '(.toUpperCase (basename "/a/b"))', '"B"'],
  ["", "[(.-size (new js/Set [1 1])) (js/Math.max 1 2)]", "[1 2]"],
];

describe("live", () => {
  test.each(PROGRAMS)("%s %s", (definitions, expression, expected) => {
    const lisp = createEvaluator({ dialect: "mal" });
    expect(lisp.print(lisp.eval(`${definitions} ${expression}`))).toBe(expected);
  });
});

describe("compiled", () => {
  let lines;
  beforeAll(async () => {
    const files = PROGRAMS.map(([definitions, expression], index) => [
      `${index}.mal`,
      `${definitions} (prn ${expression})`,
    ]);
    const main = files.map(
      ([name]) => `await import("./${name}").catch((e) => console.log(JSON.stringify(String(e))));`,
    );
    const app = project({ ...Object.fromEntries(files), "main.mjs": main.join("\n") });
    lines = (await app.node("--import", REGISTER, "main.mjs")).stdout.split("\n");
  });

  test.each(PROGRAMS.map((row, index) => [row[0], row[1], index]))("%s %s", (_, __, index) =>
    expect(lines[index]).toBe(PROGRAMS[index][2]),
  );
});

test("a macro that needs only its operands leaves no trace in its calls", () => {
  const { code } = compileLisp(
    "(defmacro! unless (fn* (c a b) `(if ~c ~b ~a))) (def! f (fn* (x) (unless (nil? x) 1 2)))",
    { dialect: "mal" },
  );
  expect(code).toMatch(/function f\(x\) \{\s+(if \(|return )x == null/);
});

test.each([
  ["(let* (a) a)", "expected names and values in turn"],
  ["(fn* (a &) a)", "expected one name after `&`"],
  ["(fn* (1) 1)", "expected a list of parameters"],
  ["(def! 1 2)", "expected a name"],
  ["(cond 1)", "this test needs a result"],
  ["(try* 1 (catch e 2))", "expected (catch* name handler)"],
  ["(def! f (fn* (a) a)) (f 1 2)", "takes 1 argument"],
])("%s does not compile", (source, message) =>
  expect(errorsOf(source, { dialect: "mal" })[0].message).toContain(message),
);

test("a program loads macros, and reads its arguments and its input, run or built", async () => {
  const app = project({
    "lib.mal": `(def! gensym (let* (n (atom 0)) (fn* () (symbol (str "g" (swap! n + 1))))))
      (defmacro! or (fn* (a b) (let* (x (gensym)) \`(let* (~x ~a) (if ~x ~x ~b)))))
      (def! loaded-arguments *ARGV*)`,
    "main.mal": `(load-file "lib.mal")
      (def! ask (fn* (prompt) (or (readline prompt) :nothing)))
      (prn *ARGV* loaded-arguments (ask "1>") (ask "2>") (ask "3>") (ask "4>"))`,
  }).install();
  const expected = printed('1>2>3>4>("a") ("a") "é" "" "last" :nothing\n');
  const run = (...args) => app.exec(process.execPath, [...args, "a"], "é\r\n\nlast");
  expect(await run("node_modules/osier/bin/osier.js", "run", "main.mal")).toEqual(expected);
  await app.osier("build", "main.mal", "-o", "out");
  expect(await run("out/main.js")).toEqual(expected);
});

test("every public name has a docstring", () => {
  const { files } = loadPrelude("mal");
  const shown = files.flatMap(({ entries }) => entries).filter(({ visibleAs }) => visibleAs.length);
  expect(shown.length).toBeGreaterThan(20);
  expect(shown.filter(({ meta }) => !meta.doc).map(({ name }) => name)).toEqual([]);
});

test("an uncaught value is shown as Lisp", async () => {
  const { status, stderr } = await project({ "a.mal": "(throw {:a '(1)})" }).osier("run", "a.mal");
  expect([status, stderr]).toEqual([1, "Uncaught {:a (1)}\n"]);
});

test("the REPL words an unknown name as mal does", async () => {
  const { stderr } = await project().exec(NODE, [CLI, "repl", "--dialect", "mal"], "(abc 1)\n");
  expect(stderr).toContain("'abc' not found");
});
