import { build } from "../../dist/index.js";
import { CLI, NODE, printed, project, REGISTER } from "./project.js";

const AWKWARD_FOLDER = "my café #1 100%";

const FAILING = {
  "lib.lisp": `(defn check [n]
                 (when (> n 1)
                   (throw (js/Error. "too big")))
                 n)`,
  "main.lisp": `(ns main (:require ["./lib.lisp" :refer [check]]))
                (defn total [n]
                  (+ 1 (check n)))
                (total 2)`,
};

const placesIn = (stderr) => stderr.match(/\w+\.lisp:\d+(?=:\d+\)?$)/gm);

describe("osier run", () => {
  test("everything after the file belongs to the program", async () => {
    const app = project({
      script: "#!/usr/bin/env osier\n(prn (.slice js/process.argv 2)) (set! js/process.exitCode 3)",
    });
    const expected = { status: 3, stdout: '["--help" "--" "-o"]\n', stderr: "" };
    expect(await app.osier("run", "script", "--help", "--", "-o")).toEqual(expected);
    expect(await app.osier("--tail-calls", "all", "script", "--help", "--", "-o")).toEqual(
      expected,
    );
  });

  test("a program knows its own URL", async () => {
    const app = project({ "a.lisp": "(println (.-url import-meta))" });
    expect(await app.osier("a.lisp")).toEqual(printed(`file://${app.path("a.lisp")}\n`));
  });

  test("an uncaught error shows its message and only the program's frames", async () => {
    const app = project(
      { "a.lisp": `(defn f [x]\n  (throw (js/Error. "no")))\n(prn (apply f [1]))` },
      AWKWARD_FOLDER,
    );
    const { status, stderr } = await app.osier("a.lisp");
    expect(status).toBe(1);
    expect(stderr).toMatch(/^Error: no\n( {4}at .*a\.lisp:\d+:\d+\)?\n)+$/);
    expect(placesIn(stderr)).toEqual(["a.lisp:2", "a.lisp:3"]);
  });

  test("the program's own handler comes first", async () => {
    const app = project({
      "a.lisp": `(.on js/process "uncaughtException" #(println "caught" %1 (some? %2))) (throw "it")`,
    });
    expect(await app.osier("a.lisp")).toEqual(printed("caught it true\n"));
  });

  test.each([
    [`(ns a (:require ["./util" :as u])) (u/f)`, /^a\.lisp:1:18: .*did you mean `\.\/util\.js`/s],
    ["(await (js/Promise. (fn [])))", /nothing can settle/],
  ])("%s fails and says why", async (source, message) => {
    const result = await project({ "a.lisp": source, "util.js": "" }).osier("a.lisp");
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });

  test("a closed pipe ends even an endless program, quietly", async () => {
    const app = project({ "a.lisp": "(loop [n 0] (println n) (recur (inc n)))" });
    const pipeline = 'set -o pipefail; "$0" "$1" a.lisp | head -1';
    expect(await app.exec("bash", ["-c", pipeline, NODE, CLI])).toEqual(printed("0\n"));
  });

  test("an overflow names --stack-size, which lets the recursion go a million deep", async () => {
    const app = project({
      "a.lisp": `(defn depth [n] (if (zero? n) 0 (inc (depth (dec n)))))
                 (for-await [chunk js/process.stdin] (println (depth (js/Number chunk))))`,
    });
    const run = (...flags) => app.exec(NODE, [CLI, "run", ...flags, "a.lisp"], "1000000");
    const [shallow, deep] = await Promise.all([run(), run("--stack-size", "256")]);
    expect(shallow).toMatchObject({ status: 1, stderr: expect.stringContaining("--stack-size") });
    expect(shallow.stderr.split("\n").length).toBeLessThan(10);
    expect(deep).toEqual(printed("1000000\n"));
  });
});

describe("osier/register", () => {
  test("JavaScript imports Lisp, and Lisp JavaScript", async () => {
    const app = project(
      {
        "main.mjs": `import { showAll } from "./show.lisp"; import { items } from "./items.lisp";
                     console.log(showAll(items));`,
        "items.lisp": "(def items '(1 2))",
        "show.lisp": `(ns show (:require ["./mark.mjs" :refer [mark]])) (defn show-all [xs] (mark (pr-str xs)))`,
        "mark.mjs": "export const mark = (text) => `<${text}>`;",
      },
      AWKWARD_FOLDER,
    );
    expect(await app.node("--import", REGISTER, "main.mjs")).toEqual(printed("<(1 2)>\n"));
    // Now the compiler is first needed while a cached module is halfway through loading.
    app.write({ "show.lisp": app.read("show.lisp").replace("pr-str xs", "pr-str (rest xs)") });
    app.write({
      "items.lisp": "(ns items (:require [more])) (def items (cons 0 more/items))",
      "more.lisp": "(def items '(3))",
    });
    expect(await app.node("--import", REGISTER, "main.mjs")).toEqual(printed("<(3)>\n"));
    app.write({
      "more.lisp": "(def items '(3))",
      "mark.mjs": `import "./late.lisp"; ${app.read("mark.mjs")}`,
      "late.lisp": "(prn 'late)",
    });
    expect(await app.node("--import", REGISTER, "main.mjs")).toEqual(printed("late\n<(3)>\n"));
  });

  test("a mistake is a diagnostic, with no stack", async () => {
    const app = project({ "main.mjs": `import "./a.lisp";`, "a.lisp": "(nope)" });
    const { status, stderr } = await app.node("--import", REGISTER, "main.mjs");
    expect(status).toBe(1);
    expect(stderr).toMatch(/^a\.lisp:1:2: error\[unknown-name\]/);
    expect(stderr).not.toContain("    at ");
  });
});

test("every frame has its Lisp file and line, in all three ways of running", async () => {
  const app = project(FAILING, AWKWARD_FOLDER);
  build({ src: app.path("main.lisp"), outDir: app.path("out"), cache: false });
  const results = await Promise.all([
    app.osier("run", "main.lisp"),
    app.node("--import", REGISTER, "main.lisp"),
    app.node("--enable-source-maps", "out/main.js"),
  ]);
  for (const { stderr } of results) {
    expect(placesIn(stderr)).toEqual(["lib.lisp:3", "main.lisp:3", "main.lisp:4"]);
  }
});
