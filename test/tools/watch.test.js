import { spawn } from "node:child_process";
import { renameSync } from "node:fs";
import { createInterface } from "node:readline";
import { CLI, MACRO_CHAIN, project } from "./project.js";

let app;
let child;
let lines;

/** Resolves at the next line of output, from either stream, that matches. */
function line(pattern) {
  return new Promise((resolve) => {
    const listener = (text) => {
      if (!pattern.test(text)) return;
      for (const stream of lines) stream.off("line", listener);
      resolve(text);
    };
    for (const stream of lines) stream.on("line", listener);
  });
}

const rebuilt = () => line(/^Built .*(written|removed)/);

beforeAll(async () => {
  app = project({
    ...MACRO_CHAIN,
    "package.json": { type: "module", osier: { src: "src", outDir: "out" } },
  });
  child = spawn(process.execPath, [CLI, "build", "--watch"], { cwd: app.path(), env: app.env });
  lines = [child.stdout, child.stderr].map((input) => createInterface({ input }));
  await line(/^Watching/);
});

afterAll(() => child.kill());

test("a change to a macro's helper rebuilds the macro's users", async () => {
  app.write({ "src/helper.lisp": `(defn value [] "second")` });
  await rebuilt();
  expect(app.read("out/main.js")).toContain("second");
});

test("it survives an error, and an editor that saves by renaming", async () => {
  app.write({ "src/helper.lisp": "(defn value [" });
  await line(/^Build failed/);
  expect(app.read("out/main.js")).toContain("second");
  app.write({ "src/helper.tmp": `(defn value [] "third")` });
  renameSync(app.path("src/helper.tmp"), app.path("src/helper.lisp"));
  await rebuilt();
  expect(app.read("out/main.js")).toContain("third");
});

test("outputs follow new, renamed and deleted files", async () => {
  const outputs = () => Object.keys(app.tree("out")).filter((file) => /^new.*\.js$/.test(file));
  app.write({ "src/new/a.lisp": "" });
  await rebuilt();
  expect(outputs()).toEqual(["new/a.js"]);
  renameSync(app.path("src/new/a.lisp"), app.path("src/new/b.lisp"));
  await line(/^Built .*written/);
  expect(outputs()).toEqual(["new/b.js"]);
  app.remove("src/new");
  await rebuilt();
  expect(outputs()).toEqual([]);
});

test("JavaScript that a macro uses is loaded again, even from outside the sources", async () => {
  app.write({
    "lib/word.js": `export const word = "fourth";`,
    "src/helper.lisp": `(ns helper (:require ["../lib/word.js" :refer [word]])) (defn value [] word)`,
  });
  await rebuilt();
  expect(app.read("out/main.js")).toContain("fourth");
  app.write({ "lib/word.js": `export const word = "fifth";` });
  await rebuilt();
  expect(app.read("out/main.js")).toContain("fifth");
});
