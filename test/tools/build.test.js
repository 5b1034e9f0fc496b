import { statSync } from "node:fs";
import { build } from "../../dist/index.js";
import { diagnosticsOf, printed, project } from "./project.js";

const ES_PACKAGE = { "package.json": { type: "module" } };

const run = (app, src = "src", options = {}) =>
  build({ src: [src].flat().map(app.path), outDir: app.path("out"), cache: false, ...options });
const failure = (...args) => diagnosticsOf(() => run(...args));
const listing = (app) => Object.keys(app.tree("out")).filter((file) => !/^(\.|_osier)/.test(file));

describe("what is written", () => {
  test("a folder keeps its shape, and its maps hold relative paths and the source", () => {
    const app = project({
      ...ES_PACKAGE,
      "src/a.lisp": "(def a 1)",
      "src/lib/B.LISP": "",
      "src/.#a.lisp": "(",
    });
    run(app);
    expect(listing(app)).toEqual(["a.js", "a.js.map", "lib/B.js", "lib/B.js.map"]);
    expect(app.read("out/a.js")).toMatch(/\n\/\/# sourceMappingURL=a\.js\.map\n$/);
    expect(JSON.parse(app.read("out/a.js.map"))).toMatchObject({
      file: "a.js",
      sources: ["../src/a.lisp"],
      sourcesContent: ["(def a 1)"],
    });
  });

  test("maps can be inline or left out, and the old ones then go", () => {
    const app = project({ ...ES_PACKAGE, "src/a.lisp": "(def a 1)" });
    run(app);
    run(app, "src", { sourceMap: "inline" });
    expect(listing(app)).toEqual(["a.js"]);
    expect(app.read("out/a.js")).toContain("sourceMappingURL=data:application/json;base64,");
    run(app, "src", { sourceMap: "none" });
    expect(app.read("out/a.js")).not.toContain("sourceMappingURL");
  });

  test("the output runs with its sources gone, whatever they import", async () => {
    const app = project({
      "package.json": { type: "commonjs" },
      "src/main.lisp": `(ns main (:require ["../lib/é #1.lisp" :refer [items]]
                                           ["./modern.mjs" :refer [modern]]
                                           ["./old.js" :default old]
                                           ["./data.json" :default data :with {:type "json"}]))
                        (prn items modern old (.-n data))`,
      "lib/é #1.lisp": "(def items '(1 2))",
      "src/modern.mjs": `export { back as modern } from "./back.lisp";`,
      "src/back.lisp": `(def back "back")`,
      "src/old.js": `module.exports = require("./older");`,
      "src/older.js": `module.exports = "old";`,
      "src/data.json": { n: 5 },
    });
    expect(run(app, "src/main.lisp").notes).toEqual([
      expect.stringContaining("runtime was copied"),
    ]);
    app.remove("src");
    app.remove("lib");
    expect(await app.node("out/main.js")).toMatchObject({
      status: 0,
      stdout: '(1 2) "back" "old" 5\n',
    });
  });

  test("an installed runtime is imported, unless a copy is asked for", async () => {
    const app = project({ ...ES_PACKAGE, "src/main.lisp": "(prn '(1))" }).install();
    expect(run(app, "src", { runtime: "copy" }).notes).toEqual([]);
    expect(app.has("out/_osier")).toBe(true);
    run(app);
    expect(app.has("out/_osier")).toBe(false);
    expect(app.read("out/main.js")).toContain('from "osier/');
    expect(await app.node("out/main.js")).toEqual(printed("(1)\n"));
  });

  test("a module that uses eval runs from a copied runtime", async () => {
    const app = project({ "src/main.lisp": "(def x 20) (prn (eval '(+ x 1)))" });
    run(app);
    expect(await app.node("out/main.js")).toEqual(printed("21\n"));
  });

  test("a package that the output folder cannot see is imported by its path", async () => {
    const app = project({
      "app/main.lisp": `(ns main (:require ["tiny" :refer [n]])) (js/console.log n)`,
      "app/node_modules/tiny/package.json": { name: "tiny", exports: { import: "./n.mjs" } },
      "app/node_modules/tiny/n.mjs": "export const n = 7;",
    });
    expect(run(app, "app").notes).toContainEqual(
      expect.stringContaining("`tiny` does not resolve"),
    );
    expect(await app.node("out/main.js")).toEqual(printed("7\n"));
  });

  test("a script stays a script", () => {
    const app = project({ "src/tool.lisp": "#!/usr/bin/env osier\n(def a 1)" });
    run(app);
    expect(app.read("out/tool.js")).toMatch(/^#!\/usr\/bin\/env node\n/);
    expect(statSync(app.path("out/tool.js")).mode & 0o100).toBe(0o100);
  });

  test("the bytes are the same in another folder, and a second run writes nothing", () => {
    const files = {
      "src/a.lisp": `(ns a (:require [b])) (assert (b/f 1))`,
      "src/b.lisp": "(defn f [x] (str x))",
    };
    const [one, other] = [project(files), project(files, "elsewhere")];
    run(one);
    run(other);
    expect(other.tree("out")).toEqual(one.tree("out"));
    expect(run(one)).toMatchObject({ written: [], removed: [] });
  });
});

describe("what is never lost", () => {
  test("a failed build reports every file's errors once and changes nothing", () => {
    const app = project({ "src/a.lisp": "(def a 1)", "src/b.lisp": "", "src/c.lisp": "" });
    run(app);
    const before = app.tree("out");
    app.write({
      "src/a.lisp": "(def a 2)",
      "src/b.lisp": "(oops)",
      "src/c.lisp": "(ns c (:require [b]))\n(nope)",
    });
    expect(failure(app).map(({ file, line }) => [file.slice(-6), line])).toEqual([
      ["b.lisp", 1],
      ["c.lisp", 2],
    ]);
    expect(app.tree("out")).toEqual(before);
  });

  test("a file that no build generated is not overwritten", () => {
    const app = project({
      ...ES_PACKAGE,
      "src/a.lisp": "",
      "src/b.lisp": "",
      "out/b.js": "// mine",
    });
    expect(failure(app)).toMatchObject([{ code: "foreign-output", file: app.path("out/b.js") }]);
    expect(app.tree("out")).toEqual({ "b.js": "// mine" });
  });

  test("outputs are still recognised without the manifest", () => {
    const app = project({ "src/a.lisp": "(def a 1)" });
    run(app);
    app.write({ "src/a.lisp": "(def a 2)", "out/.osier-manifest.json": "{ damaged" });
    expect(run(app).written).toEqual([app.path("out/a.js"), app.path("out/a.js.map")]);
  });

  test("two sources cannot share an output", () => {
    expect(failure(project({ "src/a.lisp": "", "src/a.scm": "" }))).toMatchObject([
      { code: "output-clash" },
    ]);
    const app = project({ "one/a.lisp": "", "two/A.lisp": "" });
    expect(failure(app, ["one/a.lisp", "two/A.lisp"])).toMatchObject([{ code: "output-clash" }]);
  });

  test("only the build's own stale outputs are deleted", () => {
    const app = project({
      ...ES_PACKAGE,
      "src/a.lisp": "",
      "src/old/b.lisp": "",
      "src/c.lisp": "",
    });
    run(app, "src", { sourceMap: "none" });
    app.write({ "out/notes.txt": "mine", "out/c.js": "// now mine" });
    app.remove("src/old");
    app.remove("src/c.lisp");
    expect(run(app, "src", { sourceMap: "none" }).removed).toEqual([app.path("out/old/b.js")]);
    expect(listing(app)).toEqual(["a.js", "c.js", "notes.txt"]);
    expect(app.has("out/old")).toBe(false);
  });

  test("builds that share a folder keep each other's outputs", async () => {
    const app = project({ "a.lisp": "(prn '(a))", "b.lisp": "(def b 1)" });
    run(app, "a.lisp");
    expect(run(app, "b.lisp").removed).toEqual([]);
    expect(await app.node("out/a.js")).toEqual(printed("(a)\n"));
  });

  test("a manifest cannot claim a file outside its folder", () => {
    const app = project({ "src/a.lisp": "" });
    run(app);
    app.write({
      "kept.js": app.read("out/a.js"),
      "out/.osier-manifest.json": [{ path: "../kept.js" }],
    });
    run(app);
    expect(app.has("kept.js")).toBe(true);
  });

  test("a folder of CommonJS is not turned into ES modules", () => {
    const app = project({
      "package.json": { type: "commonjs" },
      "src/a.lisp": "",
      "out/app.js": "exports.a = 1;",
    });
    expect(failure(app)).toMatchObject([{ code: "commonjs-folder" }]);
  });

  test("building in place leaves the sources alone", () => {
    const helper = "export const n = 1;";
    const app = project({
      ...ES_PACKAGE,
      "out/a.lisp": `(ns a (:require ["./h.js" :refer [n]])) (def m n)`,
      "out/h.js": helper,
    });
    run(app, "out");
    run(app.write({ "out/a.lisp": "" }), "out");
    expect(app.tree("out")).toMatchObject({ "a.lisp": "", "h.js": helper });
  });
});

describe("mistakes", () => {
  test("a missing source, or an empty folder", () => {
    const app = project({ "main.lisp": "", "empty/notes.txt": "" });
    expect(failure(app, ["mian.lisp", "empty"])).toMatchObject([
      { code: "missing-source", hints: [expect.stringContaining("main.lisp")] },
      { code: "missing-source", message: "this folder holds no Lisp files" },
    ]);
  });

  test("a missing JavaScript file is an error at its import, and a missing package a warning", () => {
    const app = project({
      "src/a.lisp": `(ns a\n  (:require ["./utl.js" :as u]\n ["absent" :as p]))\n(u/f (p/g))`,
      "src/util.js": "",
    });
    expect(failure(app)).toEqual(
      expect.arrayContaining([
        expect.objectContaining({
          code: "missing-import",
          line: 2,
          column: 14,
          hints: ["did you mean `./util.js`?"],
        }),
        expect.objectContaining({ code: "missing-package", line: 3, severity: "warning" }),
      ]),
    );
  });

  test("an output folder that cannot be made", () => {
    expect(failure(project({ "src/a.lisp": "", out: "a file" }))).toMatchObject([
      { code: "file-access" },
    ]);
  });

  test("wrong options", () => {
    expect(() => build({ src: "src" })).toThrow("`outDir`");
    expect(() => build({ src: "src", outDir: "out", runtime: "x" })).toThrow("package, copy");
  });
});
