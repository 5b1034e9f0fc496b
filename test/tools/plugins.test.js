import { join } from "node:path";
import { MACRO_CHAIN, printed, project, ROOT } from "./project.js";

const MAIN = `(ns main (:require ["./macros.lisp" :refer [answer]] ["./é fail.lisp" :refer [fail]]))
              (prn (answer) '(1 2))
              (fail)`;

test.concurrent.each(["esbuild", "rollup", "vite", "webpack"])(
  "%s bundles Lisp with a source map, and places its errors",
  async (tool) => {
    const app = project({
      ...MACRO_CHAIN,
      "src/main.lisp": MAIN,
      "src/é fail.lisp": Buffer.from(`\uFEFF(defn fail []\n  (throw (js/Error. "no")))`, "utf16le"),
    });
    const bundling = await app.node(join(ROOT, "test/tools/bundle.js"), tool);
    expect(bundling).toMatchObject({ status: 0, stderr: "" });
    const { watched, error } = JSON.parse(bundling.stdout);
    expect(error).toContain("src/main.lisp:2:4: error[unknown-name]");
    if (tool === "rollup" || tool === "webpack")
      expect(watched).toContain(app.path("src/helper.lisp"));

    const { stdout, stderr } = await app.node("--enable-source-maps", "bundle.mjs");
    expect(stdout).toBe('"first" (1 2)\n');
    expect(stderr).toMatch(/at .*fail\.lisp:2:/);
  },
);

test("Vite's server compiles a module again when its macro's helper changes", async () => {
  const app = project({
    ...MACRO_CHAIN,
    "serve.mjs": `
      import { writeFileSync } from "node:fs";
      import osier from "osier/vite";
      const { createServer } = await import(${JSON.stringify(join(ROOT, "node_modules/vite/dist/node/index.js"))});
      const server = await createServer({
        logLevel: "silent", plugins: [osier()], server: { middlewareMode: true, ws: false },
      });
      const value = async () => /first|second/.exec((await server.transformRequest("/src/main.lisp")).code)[0];
      console.log(await value());
      while ((await value()) === "first") {
        writeFileSync("src/helper.lisp", '(defn value [] "second")');
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
      console.log(await value());
      await server.close();`,
  }).install();
  expect(await app.node("serve.mjs")).toEqual(printed("first\nsecond\n"));
});
