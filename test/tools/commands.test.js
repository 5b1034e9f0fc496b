import { compile, CompileError } from "../../dist/index.js";
import { CLI, diagnosticsOf, NODE, printed, project } from "./project.js";

describe("compile()", () => {
  test("gives code, a map, warnings and dependencies", () => {
    const app = project({ "m.lisp": "(defmacro two [] 2)" });
    const filename = app.path("a.lisp");
    const result = compile(`(ns a (:require ["./m.lisp" :refer [two]])) (def n (two))`, {
      filename,
    });
    expect(result).toMatchObject({
      map: { sources: [filename] },
      warnings: [],
      dependencies: [app.path("m.lisp")],
    });
    expect(result.code).toContain("export const n = 2;");
  });

  test("throws diagnostics under the name given", () => {
    expect(() => compile("(nope)")).toThrow(CompileError);
    expect(diagnosticsOf(() => compile("\n (nope)", { filename: "./x.lisp" }))).toMatchObject([
      { code: "unknown-name", file: "./x.lisp", line: 2, column: 3 },
    ]);
  });

  test("refuses wrong arguments", () => {
    expect(() => compile(Buffer.from("1"))).toThrow("must be a string");
    expect(() => compile("1", { dialect: "elisp" })).toThrow("osier, classic, scheme, mal");
  });
});

test("compile reads standard input", async () => {
  const result = await project().exec(NODE, [CLI, "compile", "-"], "(def n 1)");
  expect(result).toEqual(printed("export const n = 1;\n"));
});

test("expand prints the program without its macro calls", async () => {
  const app = project({ "a.lisp": "(defmacro twice [x] `(do ~x ~x))\n(twice (js/f))" });
  expect((await app.osier("expand", "a.lisp")).stdout).toMatch(/\(js\/f\)\s+\(js\/f\)/);
});

test("check reports as text or JSON, follows imports and writes nothing", async () => {
  const files = { "a.lisp": "(ns a (:require [b]))", "b.lisp": "(def total 1)\n(inc totl)" };
  const app = project(files);
  const [text, json] = await Promise.all([
    app.osier("check", "a.lisp"),
    app.osier("check", "--format", "json"),
  ]);
  expect(text).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("b.lisp:2:6: error[unknown-name]"),
  });
  expect(json).toMatchObject({ status: 1, stderr: "" });
  expect(JSON.parse(json.stdout)).toMatchObject([{ file: "b.lisp", line: 2, endColumn: 10 }]);
  expect(Object.keys(app.tree(".."))).toEqual(["project/a.lisp", "project/b.lisp"]);
});

test("init writes a project that a bare build builds, and overwrites nothing", async () => {
  const app = project({ ".gitignore": "mine" }, "My Café");
  expect((await app.osier("init")).stdout).toContain("kept    .gitignore");
  expect(app.read(".gitignore")).toBe("mine");
  expect(JSON.parse(app.read("package.json")).name).toBe("my-cafe");
  expect(await app.install().osier("build")).toEqual(
    printed(expect.stringMatching(/^Built 2 modules to dist in/)),
  );
  expect(await app.node("dist/main.js", "Ada")).toEqual(printed("Hello, Ada!\n"));
});

test("a misspelt setting is shown in package.json", async () => {
  const app = project({ "package.json": { osier: { src: "src", outdir: "dist" } } });
  const { status, stderr } = await app.osier("build");
  expect(status).toBe(1);
  expect(stderr).toMatch(/^package\.json:4:5: error\[bad-setting\].*did you mean `outDir`/s);
});

test.each([
  [["biuld"], "Did you mean build?"],
  [["build", "a.lisp"], "give -o DIR"],
  [["run", "--stack-size", "lots", "a.lisp"], "Expected megabytes"],
  [["b.lsp.lisp"], "error[missing-source]"],
])("osier %j is refused", async (args, message) => {
  const { status, stderr } = await project({ "a.lisp": "" }).osier(...args);
  expect(status).toBe(1);
  expect(stderr).toContain(message);
});
