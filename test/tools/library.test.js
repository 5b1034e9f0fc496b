import { build } from "../../dist/index.js";
import { LIBRARY, USERS } from "./library.js";
import { printed, project } from "./project.js";

function installed(library) {
  const files = Object.entries(library).map(([file, text]) => [`node_modules/tally/${file}`, text]);
  return project({ ...USERS, ...Object.fromEntries(files) }).install();
}

const buildIn = (app, src, outDir) =>
  build({ src: app.path(src), outDir: app.path(outDir), cache: false });

test("JavaScript gets a library's built modules, and Lisp its macros over the same state", async () => {
  const app = installed(LIBRARY);
  buildIn(app, "node_modules/tally/src", "node_modules/tally/dist");
  expect(buildIn(app, "main.lisp", "out").modules).toEqual([app.path("main.lisp")]);
  expect(app.read("out/main.js")).toContain('from "tally"');
  const results = await Promise.all([
    app.node("main.mjs"),
    app.node("out/main.js"),
    app.osier("main.lisp"),
  ]);
  expect(results).toEqual([printed("0\n"), printed("2\n"), printed("2\n")]);
});

test("a library of sources alone is built with its user", async () => {
  const app = installed({
    ...LIBRARY,
    "package.json": { name: "tally", exports: "./src/index.lisp" },
  });
  buildIn(app, "main.lisp", "out");
  expect(await app.node("out/main.js")).toEqual(printed("2\n"));
});
