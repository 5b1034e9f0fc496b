// Times `osier build --watch` on a project of 200 modules: the full build, then single edits.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BuildWatcher } from "../dist/node/build/watch.js";

const MODULES = 200;
const FUNCTIONS = 20;

const SHARED = `(defn scale [x] (* 2 x))
(defmacro unless [test & body] \`(when-not ~test ~@body))`;

/** Module `n` uses the shared module and two earlier ones, so m0 lies beneath all the others. */
function moduleText(n, step = 1) {
  const imports = n === 0 ? [] : [...new Set([n >> 1, n >> 2])];
  const functions = Array.from(
    { length: FUNCTIONS },
    (_, f) => `(defn f${f} [items limit]
  (loop [[item & more] items total 0]
    (cond (nil? item) (+ total ${imports.map((m) => `(m${m}/f${f} more limit)`).join(" ")})
          (> item limit) (recur more (+ total ${step} (scale item)))
          :else (unless (zero? item) (recur more (dec total))))))`,
  );
  const requires = ["[shared :refer [scale unless]]", ...imports.map((m) => `[m${m}]`)];
  return [`(ns m${n} (:require ${requires.join(" ")}))`, ...functions].join("\n\n");
}

const folder = mkdtempSync(join(tmpdir(), "osier-rebuild-"));
const src = join(folder, "src");
mkdirSync(src);
writeFileSync(join(src, "shared.lisp"), SHARED);
for (let n = 0; n < MODULES; n++) writeFileSync(join(src, `m${n}.lisp`), moduleText(n));

let pending = {};
const nextBuild = () => new Promise((resolve, reject) => (pending = { resolve, reject }));
const watcher = new BuildWatcher(
  { src, outDir: join(folder, "out"), cache: false },
  {
    onProgress() {},
    onOutcome: (outcome, time) =>
      outcome.kind === "built" ? pending.resolve(time) : pending.reject(outcome.diagnostics[0]),
    onError: (error) => pending.reject(error),
  },
);

try {
  const full = await nextBuild();
  const row = (time) => ({ ms: Math.round(time), "of the full build": +(time / full).toFixed(3) });
  const table = { "full build": row(full) };
  const edits = { "that none imports": MODULES - 1, "that 6 import": 30, "that all build on": 0 };
  for (const [kind, n] of Object.entries(edits)) {
    writeFileSync(join(src, `m${n}.lisp`), moduleText(n, 2));
    table[`edit a module ${kind}`] = row(await nextBuild());
  }
  console.table(table);
} finally {
  await watcher.close();
  rmSync(folder, { recursive: true });
}
