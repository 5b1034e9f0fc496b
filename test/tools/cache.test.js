import { chmodSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compileAfresh } from "../../dist/node/cache/record.js";
import { openStore } from "../../dist/node/cache/store.js";
import { compileFile } from "../../dist/node/compile-file.js";
import { createNodeHost } from "../../dist/node/host.js";
import { defaultSpecifier } from "../../dist/modules/specifiers.js";
import { loadPrelude } from "../../dist/preludes.js";
import { MACRO_CHAIN, printed, project } from "./project.js";

afterEach(() => {
  delete process.env.OSIER_CACHE;
  delete process.env.OSIER_CACHE_DIR;
});

/** Compiles src/main.lisp through the project's cache, and tells whether the cache served it. */
function compileMain(app, overrides = {}) {
  process.env.OSIER_CACHE_DIR = app.env.OSIER_CACHE_DIR;
  const request = {
    file: app.path("src/main.lisp"),
    options: {},
    destination: "test",
    specifierFor: defaultSpecifier,
  };
  let isCached = true;
  const afresh = (each) => {
    isCached = false;
    return compileAfresh(each, createNodeHost(loadPrelude));
  };
  const { code } = compileFile(
    { ...request, ...overrides },
    { store: openStore(), compileAfresh: afresh },
  );
  return { code, isCached };
}

const entriesOf = ({ env: { OSIER_CACHE_DIR: folder } }) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".entry"))
    .map((name) => join(folder, name));

test("an unchanged module comes from the cache", () => {
  const app = project(MACRO_CHAIN);
  const { code } = compileMain(app);
  expect(compileMain(app)).toEqual({ code, isCached: true });
});

test.each([
  ["the module", { "src/main.lisp": `(def a "other")` }],
  ["a macro that it uses", { "src/macros.lisp": `(defmacro answer [] "other")` }],
  ["the macro's helper in a third file", { "src/helper.lisp": `(defn value [] "other")` }],
])("a change to %s is seen", (_what, change) => {
  const app = project(MACRO_CHAIN);
  compileMain(app);
  expect(compileMain(app.write(change)).code).toContain("other");
});

test("a new file that takes over a namespace is seen", () => {
  const app = project({
    "src/main.lisp": "(ns main (:require [my-lib])) (my-lib/f)",
    "src/my_lib.lisp": "(defn f [])",
  });
  compileMain(app);
  expect(compileMain(app.write({ "src/my-lib.lisp": "(defn f [])" })).code).toContain(
    "my-lib.lisp",
  );
});

test("other options, settings or spellings of imports miss", () => {
  const app = project({ "src/main.lisp": "(prn '(1))" });
  compileMain(app);
  expect(compileMain(app, { options: { tailCalls: "all" } }).isCached).toBe(false);
  expect(compileMain(app, { specifierFor: () => "elsewhere" }).code).toContain("elsewhere");
  compileMain(app);
  app.write({ "package.json": { osier: { tailCalls: "all" } } });
  expect(compileMain(app).isCached).toBe(false);
});

test("a change to JavaScript that a macro uses, however indirectly, is seen", async () => {
  const app = project({
    "main.lisp": `(ns main (:require ["./a.mjs" :refer [value]])) (defmacro m [] value) (println (m))`,
    "a.mjs": `export { value } from "./b.mjs";`,
    "b.mjs": `export const value = "first";`,
  });
  expect(await app.osier("main.lisp")).toEqual(printed("first\n"));
  app.write({ "b.mjs": `export const value = "other";` });
  expect(await app.osier("main.lisp")).toEqual(printed("other\n"));
});

test("a file that a macro declares is a dependency", () => {
  const app = project({
    "src/data.txt": "first",
    "src/main.lisp": `(ns main (:require ["node:fs" :as fs]))
                      (defmacro text [] (fs/readFileSync (depends-on "data.txt") "utf8"))
                      (def a (text))`,
  });
  compileMain(app);
  expect(compileMain(app).isCached).toBe(true);
  expect(compileMain(app.write({ "src/data.txt": "other" })).code).toContain("other");
});

test("a module is not cached if its macro reads a file without declaring it", () => {
  const app = project({ "data.txt": "first" });
  app.write({
    "src/main.lisp": `(ns main (:require ["node:fs" :as fs]))
                      (defmacro text [] (fs/readFileSync ${JSON.stringify(app.path("data.txt"))} "utf8"))
                      (def a (text))`,
  });
  compileMain(app);
  expect(compileMain(app.write({ "data.txt": "other" })).code).toContain("other");
});

test("a damaged entry is ignored and replaced", () => {
  const app = project(MACRO_CHAIN);
  const { code } = compileMain(app);
  const [name, entry] = Object.entries(app.tree("../cache")).find(([file]) =>
    file.endsWith(".entry"),
  );
  for (const damaged of ["", entry.slice(0, 99), entry.replaceAll("first", "wrong")]) {
    writeFileSync(join(app.env.OSIER_CACHE_DIR, name), damaged);
    expect(compileMain(app)).toEqual({ code, isCached: false });
  }
  expect(compileMain(app).isCached).toBe(true);
});

test("the cache is private, and one that others can write to is not used", () => {
  const app = project(MACRO_CHAIN);
  compileMain(app);
  expect(statSync(app.env.OSIER_CACHE_DIR).mode & 0o777).toBe(0o700);
  chmodSync(entriesOf(app)[0], 0o666);
  expect(compileMain(app).isCached).toBe(false);

  const shared = project(MACRO_CHAIN);
  mkdirSync(shared.env.OSIER_CACHE_DIR);
  chmodSync(shared.env.OSIER_CACHE_DIR, 0o777);
  compileMain(shared);
  expect(entriesOf(shared)).toEqual([]);
});

test("it can be switched off", async () => {
  const app = project(MACRO_CHAIN);
  process.env.OSIER_CACHE = "off";
  compileMain(app);
  expect(await app.osier("run", "--no-cache", "src/main.lisp")).toEqual(printed("first\n"));
  expect(app.has("../cache")).toBe(false);
});

test("several processes may fill it at once", async () => {
  const app = project({ "src/main.lisp": "(println 1)" });
  const results = await Promise.all([1, 2, 3].map(() => app.osier("src/main.lisp")));
  expect(results).toEqual([1, 2, 3].map(() => printed("1\n")));
  expect(entriesOf(app)).toHaveLength(1);
});
