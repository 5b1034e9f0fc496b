// The REPL on a pipe, `osier eval`, `osier doc`, and open modules.
import { CLI, NODE, printed, project } from "../tools/project.js";

const FILES = {
  "package.json": { type: "module" },
  "util.lisp": `(def counter (atom 0))
(def ^:dynamic *depth* 1)
(defn depth [] *depth*)
(defmacro bump [] \`(swap! counter inc))
(defn boom [x]
  (inc (.nope x)))`,
  "node_modules/slow/package.json": { name: "slow", type: "module", exports: "./index.js" },
  "node_modules/slow/index.js": "export const answer = await Promise.resolve(42);",
};

const repl = (input, ...args) => project(FILES).exec(NODE, [CLI, ...args], input);

describe("the REPL on a pipe", () => {
  test.concurrent("prints each value, with no prompt or colour", async () => {
    const session = [
      ['(defn f [] ; a ) in a comment\n  (g "a )\nb"))', "#<function f>"],
      ["(defn g [s] (count s)) (f)", "#<function g>\n5"],
      [":other", '"other"'],
      ["[*1 *2]", '["other" 5]'],
      ['(print "no newline")', "no newline\nnil"],
      ["(repeat 1)", `(${"1 ".repeat(100)}...)`],
      ['(require \'["slow" :as slow] \'["./util.lisp" :refer [bump]])', "nil"],
      ["(await (js/Promise.resolve [slow/answer (bump)]))", "[42 1]"],
      ["(defmacro m [])", "#<macro m>"],
      ["(defrecord P [x])", "#<definitions P ->P map->P>"],
      [":quit\n(println :unreached)"],
    ];
    const expected = session.flatMap(([, output]) => output ?? []).join("\n");
    expect(await repl(session.map(([input]) => input).join("\n"))).toEqual(
      printed(`${expected}\n`),
    );
  });

  test.concurrent("obeys its commands", async () => {
    const { stdout, stderr } = await repl(`:load util.lisp
:help
:doc when
:apropos upper-c
:js (defn twice [x]
      (* 2 (depth) x))
:expand (bump)
(defn f "Mine." [a & b])
(doc f)
:env`);
    expect(stderr).toBe("");
    expect(stdout).toMatch(/^:apropos TEXT +Lists/m);
    expect(stdout).toContain("(when test & body)\n  Macro.");
    expect(stdout).toContain("clojure.string/upper-case");
    expect(stdout).toContain("function twice(x) {\n  return 2 * depth() * x;\n}");
    expect(stdout).toContain("(swap! counter inc)");
    expect(stdout).toContain("(f a & b)\n  Mine.");
    expect(stdout).toMatch(/^counter +#<atom 0>$/m);
    expect(stdout).not.toMatch(/^twice/m);
  });

  test.concurrent("shows each error's line, and goes on", async () => {
    const input = '(prinln 1)\n(let [a] 1)\n(boom 1)\n(ex-message *e)\n(str "open';
    const { status, stdout, stderr } = await repl(input, "repl", "util.lisp");
    expect([status, stdout]).toEqual([1, '#<function boom>\n"x.nope is not a function"\n']);
    expect(stderr).toContain("  1 | (prinln 1)\n    |  ^^^^^^\n  hint: did you mean `println`?");
    expect(stderr).toContain("  1 | (let [a] 1)");
    expect(stderr).toContain(`util.lisp:6:8: error[TypeError]: x.nope is not a function
  6 |   (inc (.nope x)))
    |        ^^^^^^^^^
  note: called from <repl>:1: (boom 1)`);
    expect(stderr).toContain("error[unclosed-string]");
  });

  test.concurrent("speaks a dialect", async () => {
    expect(await repl("(cons #t '#\\a)", "--dialect", "scheme")).toEqual(printed("(#t . #\\a)\n"));
  });
});

test.concurrent("eval prints the last value, after loading a file", async () => {
  const { osier } = project(FILES);
  expect(await osier("-e", "(bump) (await [(bump)])", "util.lisp")).toEqual(printed("[2]\n"));
  expect(await osier("eval", "(throw (ex-info :bad {:a 1}))")).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("error[Error]: bad {:a 1}\n  1 | (throw"),
  });
});

test.concurrent("doc describes a name, or suggests others", async () => {
  const { osier } = project();
  expect((await osier("doc", "->")).stdout).toMatch(/^\(-> value & forms\)\n {2}Macro/);
  expect(await osier("doc", "upper-case")).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("did you mean `clojure.string/upper-case`"),
  });
});

describe("an open module", () => {
  test.concurrent("sees its macros and imports, with the sources gone", async () => {
    const folder = project({
      ...FILES,
      "more.lisp": "(defn loaded [] (twice (bump)))",
      "main.lisp": `(ns main (:require [util :as u :refer [bump]] ["node:path" :refer [basename]]))
(defmacro twice [x] \`[~x ~x])
(def base 10)
(bump)
(load-file "more.lisp")
(prn (eval '[base (loaded) (binding [u/*depth* 5] (u/depth)) (basename "a/b")]) @u/counter)`,
    }).install();
    expect((await folder.osier("build", "main.lisp", "-o", "out")).status).toBe(0);
    for (const file of ["main.lisp", "util.lisp"]) folder.remove(file);
    expect(await folder.node("out/main.js")).toEqual(printed('[10 [2 3] 5 "b"] 3\n'));
  });

  test.concurrent("reports a failure in evaluated code by its Lisp lines", async () => {
    const { osier } = project({
      ...FILES,
      "loads.lisp": '(load-file "util.lisp")\n(eval \'(boom 1))',
      "malformed.lisp": "\n(eval '(let [a] 1))",
    });
    const [loads, malformed] = await Promise.all([osier("loads.lisp"), osier("malformed.lisp")]);
    expect(loads.stderr).toMatch(
      /^TypeError: x.nope is not a function\n +at boom \(util.lisp:6:8\)/,
    );
    expect(malformed.stderr).toMatch(/1 \| \(let \[a\] 1\)[^]*malformed.lisp:2:1/);
  });
});
