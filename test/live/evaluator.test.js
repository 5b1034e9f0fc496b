import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { CompileError, createEvaluator, list, print, read, symbol } from "../../dist/index.js";
import { diagnosticsOf, project, ROOT } from "../tools/project.js";

function capturing(options) {
  const printed = [];
  return { printed, lisp: createEvaluator({ ...options, output: (text) => printed.push(text) }) };
}

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

describe("evaluating", () => {
  test("values cross in both directions", () => {
    const lisp = createEvaluator({ globals: { greet: (who) => `Hello, ${who}` } });
    lisp.eval("(defn square [x] (* x x))");
    lisp.set("limit", 10);
    expect(lisp.get("square")(4)).toBe(16);
    expect(lisp.get("inc")(1)).toBe(2);
    expect(lisp.eval('{:a (greet "you") :b [limit]}')).toEqual({ a: "Hello, you", b: [10] });
    expect(lisp.print(lisp.eval("[1 :a]"))).toBe('[1 "a"]');
    expect(() => lisp.get("missing")).toThrow("missing is not defined");
  });

  test("data can be called, wherever it came from", () => {
    const lisp = createEvaluator({ globals: { ports: { web: 80 } } });
    expect(lisp.eval('(defn f [] (later 0)) (def later [7]) [(ports "web") (f)]')).toEqual([80, 7]);
  });

  test("names follow the dialect's case", () => {
    const lisp = createEvaluator({ dialect: "classic", globals: { maxSize: 2 } });
    lisp.eval("(defun Twice (x) (list x maxSize 'a))");
    expect(lisp.print(lisp.get("TWICE")(1))).toBe("(1 2 A)");
  });

  test("evaluators share no definitions", () => {
    createEvaluator().eval("(def x 1) (defn inc [n] 0)");
    expect(() => createEvaluator().eval("x")).toThrow("x is not defined");
    expect(createEvaluator().eval("(inc 1)")).toBe(2);
  });

  test("values for one call are not text, and last only in its closures", () => {
    const lisp = createEvaluator({ globals: { a: "outer" } });
    expect(lisp.eval("(defn kept [] a) a", { a: '") (boom' })).toBe('") (boom');
    expect(lisp.eval("[a (kept)]")).toEqual(["outer", '") (boom']);
  });

  test("forms can be built, read and printed", () => {
    const form = list(symbol("map"), (x) => x * 2, [1, list(symbol("inc"), 1)]);
    expect(createEvaluator().eval(form)).toEqual([2, 4]);
    expect(read("{:a [1 2]} more")).toEqual({ a: [1, 2] });
    expect(print(read("(a . #\\b)", { dialect: "scheme" }), { dialect: "scheme" })).toBe(
      "(a . #\\b)",
    );
    expect(() => read("(1")).toThrow(CompileError);
  });

  test("readers give tagged literals their values", () => {
    const lisp = createEvaluator({ readers: { date: (text) => new Date(text) } });
    expect(lisp.eval('(.getUTCFullYear #date "2024-01-31")')).toBe(2024);
    expect(() => createEvaluator().eval('#date "2024-01-31"')).toThrow(CompileError);
  });

  test.each([{ alow: {} }, { allow: { file: false } }, { allow: false }, { dialect: "c" }])(
    "the options %j are refused",
    (options) => expect(() => createEvaluator(options)).toThrow(/^createEvaluator: /),
  );
});

describe("redefining", () => {
  test("a function changes for its callers, and a macro from then on", () => {
    const lisp = createEvaluator();
    lisp.eval("(defmacro m [] 1) (defn f [] [(g) (m)]) (defn g [] :old)");
    lisp.eval("(defn g [] :new) (defmacro m [] 2)");
    expect(lisp.eval("[(f) (m)]")).toEqual([["new", 1], 2]);
  });

  test.each([
    ["(def x 1)", "(def x (throw 0))", "x", 1],
    ["(defn f [] 1)", "(defn f [a] (let))", "(f)", 1],
    ["(defmacro m [] 1)", "(defmacro m [] (let))", "(m)", 1],
    ["nil", "(defn inc [x] (let))", "(inc 1)", 2],
    ["(defn f [] (g))", "(def g (throw 0))", "(defn g [] 3) (f)", 3],
  ])("after %s, the failure of %s changes nothing", (before, failing, after, value) => {
    const lisp = createEvaluator();
    lisp.eval(before);
    thrownBy(() => lisp.eval(failing));
    expect(lisp.eval(after)).toBe(value);
  });

  test("tail calls between definitions take no stack", () => {
    const lisp = createEvaluator();
    lisp.eval(
      "(defn e? [n] (if (= n 0) true (o? (dec n)))) (defn o? [n] (if (= n 0) false (e? (dec n))))",
    );
    expect(lisp.eval("(e? 100000)")).toBe(true);
  });
});

describe("waiting", () => {
  test("each part of a form waits for the one before", async () => {
    const source = "(do (def a (await (js/Promise.resolve 1))) (def b (inc a))) [a b]";
    expect(await createEvaluator().evalAsync(source)).toEqual([1, 2]);
  });

  test("eval refuses to await, before it runs the form", () => {
    const { lisp, printed } = capturing();
    expect(diagnosticsOf(() => lisp.eval("[(println 1) (await 2)]"))[0].code).toBe("cannot-wait");
    expect(printed).toEqual([]);
  });

  test("calls that overlap keep their own values and output", async () => {
    const [first, second] = [capturing(), capturing()];
    const source = "(do (await (sleep 2)) (print n)) (await nil) n";
    const calls = [first, second, first].map(({ lisp }, n) => lisp.evalAsync(source, { n }));
    expect(await Promise.all(calls)).toEqual([0, 1, 2]);
    expect([first.printed, second.printed]).toEqual([["0", "2"], ["1"]]);
  });

  test("a function from get prints to output", () => {
    const { lisp, printed } = capturing();
    lisp.eval("(defn say [x] (print x))");
    lisp.get("say")("hi");
    expect(printed).toEqual(["hi"]);
  });
});

describe("errors", () => {
  test("a stack has Lisp lines and none of the compiler's", () => {
    const { stack } = thrownBy(() =>
      createEvaluator().eval("(defn f [x]\n  (inc (.nope x)))\n(f 1)"),
    );
    expect(stack).toContain("at f (<eval>:2:8)");
    expect(stack).not.toMatch(/osier-live|evaluate\/run/);
  });

  test("a failed call names the callee as it was written", () => {
    expect(() => createEvaluator().eval("(def my-n 3) (my-n 1 2 3)")).toThrow(
      "my-n is not a function",
    );
  });
});

describe("requiring", () => {
  const requiring = (files) => {
    const folder = project(files);
    const { lisp, printed } = capturing();
    const require = (name, options = ":as m") =>
      lisp.evalAsync(`(require '[${JSON.stringify(folder.path(name))} ${options}])`);
    return { folder, lisp, printed, require };
  };

  test("a Lisp module runs once, may await, and runs again when it has changed", async () => {
    const { folder, lisp, printed, require } = requiring({
      "m.lisp": '(def x (await 1)) (print "ran") (defmacro twice [a] `[~a ~a])',
    });
    await require("m.lisp");
    await require("m.lisp", ":refer [twice]");
    expect([lisp.eval("(twice m/x)"), printed]).toEqual([[1, 1], ["ran"]]);
    folder.write({ "m.lisp": "(def x 2)" });
    await require("m.lisp");
    expect(lisp.eval("m/x")).toBe(2);
  });

  test("a loaded file imports from beside itself, and must be in the same dialect", () => {
    const { folder, lisp } = requiring({
      "a/main.lisp": '(ns main (:require [util :as u] ["./n.json" :default n])) (+ u/x n)',
      "a/util.lisp": "(def x 1)",
      "a/n.json": "2",
      "other.scm": "1",
    });
    const load = (name) => lisp.eval("(load-file path)", { path: folder.path(name) });
    expect(load("a/main.lisp")).toBe(3);
    expect(() => load("other.scm")).toThrow("it is in the scheme dialect");
  });

  test("a module that fails does so every time, and brings in no names", async () => {
    const { lisp, require } = requiring({ "m.lisp": '(def inc 0) (throw (js/Error. "no"))' });
    await expect(require("m.lisp", ":refer [inc]")).rejects.toThrow("no");
    await expect(require("m.lisp", ":refer [inc]")).rejects.toThrow("no");
    expect(lisp.eval("(inc 1)")).toBe(2);
  });

  test.each([
    ['["no-such-package" :as p]', "unknown-module"],
    ['["node:path" :refer [joim]]', "unknown-export"],
  ])("%s fails at once", (specification, code) => {
    const [diagnostic] = diagnosticsOf(() => createEvaluator().eval(`(require '${specification})`));
    expect(diagnostic.code).toBe(code);
  });
});

describe("allow", () => {
  const confined = (dialect) => createEvaluator({ dialect, allow: { files: false, js: false } });

  test.each([
    '(slurp "x")',
    '(map getenv ["HOME"])',
    '(clojure.core/slurp "x")',
    '(require \'["node:path" :as p])',
    '(import-async "node:path")',
    "js/Date",
    "(js/Date. 0)",
    "Math/PI",
    '(.-length "a")',
    '(-> "a" .toUpperCase)',
    '(.. "a" -length)',
    '(let [s "a"] s.length)',
    '(js* "1")',
    '(aget "a" "length")',
    '(defmacro m [] (slurp "x"))',
    "(defmacro m [] `js/Date) (m)",
    '(eval (list (symbol "js/Date")))',
  ])("it refuses %s", (source) => {
    expect(diagnosticsOf(() => confined().eval(source))[0].code).toBe("not-allowed");
  });

  test.each([
    ["osier", '(load-file "x")'],
    ["classic", '(with-open-file (s "x") (read-line s))'],
    ["classic", "(funcall (symbol-function (intern (string-upcase 'probe-file))) 1)"],
    ["mal", '(slurp "x")'],
    ["scheme", '(file-exists? "x")'],
    ["scheme", "(js/Date.now)"],
  ])("in %s it refuses %s", (dialect, source) => {
    expect(() => confined(dialect).eval(source)).toThrow("not allowed");
  });

  test("each setting works alone", () => {
    expect(createEvaluator({ allow: { files: false } }).eval("(js/Math.abs -1)")).toBe(1);
    expect(createEvaluator({ allow: { js: false } }).eval('(getenv "NO_SUCH")')).toBe(null);
  });

  test("the language itself stays whole", () => {
    const source = `
      (require '[clojure.string :as str])
      (defprotocol Shape (area [s]))
      (defrecord Square [side] Shape (area [_] (* side side)))
      (deftype Box [n] Shape (area [_] n))
      (defmulti kind :type)
      (defmethod kind :a [{:keys [n] :or {n 1}}] n)
      (def ^:dynamic *d* 1)
      (defmacro twice [x] \`[~x ~x])
      [(area (->Square 2)) (area (Box. 3)) (area (reify Shape (area [_] 5))) (kind {:type :a})
       (binding [*d* 2] *d*) (twice 1) (str/join (for [[a & b] [[1 2]] :when a] a)) @(delay 1)
       (case 1 1 :one) (try (assert false) (catch :default e :caught)) (with-out-str (print 1))]`;
    expect(confined().eval(source)).toEqual([4, 3, 5, 1, 2, [1, 1], "1", 1, "one", "caught", "1"]);
    const scheme = `(define-record-type p (mk x) p? (x px))
      (when #f 0) (guard (e (#t e)) (do ((i 0 (+ i 1))) ((= i 2) (raise (px (mk i))))))`;
    const classic =
      "(defstruct p x) (let ((v (make-p :x 1))) (incf (p-x v)) (loop repeat 1 sum (p-x v)))";
    expect(confined("classic").eval(classic)).toBe(2);
    expect(confined("scheme").eval(scheme)).toBe(2);
    expect(
      confined("mal").eval("(defmacro! m (fn* (a) `(+ ~a 1))) (try* (throw (m 1)) (catch* e e))"),
    ).toBe(2);
  });
});

test("it runs in a browser bundle, which meets no Node module", async () => {
  const contents = `
    import { createEvaluator } from "osier";
    const lisp = createEvaluator({ output: (text) => printed.push(text) });
    globalThis.result = lisp.evalAsync("(defmacro m [x] \`[~x]) (do (await 1) (print (m 2))) 3");`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: "browser",
    write: false,
  });
  const page = { printed: [], TextDecoder };
  runInNewContext(outputFiles[0].text, page);
  expect([await page.result, page.printed]).toEqual([3, ["[2]"]]);
});
