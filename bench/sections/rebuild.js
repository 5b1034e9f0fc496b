// Building a project again after one edit, against building all of it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { definitions } from "../harness/corpus.js";
import { folderWith, OSIER } from "../harness/folders.js";
import { cacheIn, osier } from "../harness/processes.js";
import { atMost, heading, milliseconds, row, times } from "../harness/report.js";

const MODULES = 200;
const LINES_IN_A_MODULE = 100;
const BUILD = ["build", "src", "-o", "out"];

const FULL = "full build";
const AGAIN = "osier build, one edit";
const WATCHING = "--watch, one edit";

export async function rebuild({ rounds }) {
  heading(`Rebuilding ${MODULES} modules of ${LINES_IN_A_MODULE} lines`, ["", "time", "ratio"]);
  const best = { [FULL]: Infinity, [AGAIN]: Infinity, [WATCHING]: Infinity };
  const note = (name, time) => (best[name] = Math.min(best[name], time));
  for (let round = 0; round < rounds; round++) {
    const project = { cwd: folderWith(sources()), env: cacheIn() };
    note(FULL, osier(BUILD, project).time);
    edit(project, "first-edit");
    note(AGAIN, osier(BUILD, project).time);
    note(WATCHING, await timeWatchedEdit(project));
  }
  for (const [name, time] of Object.entries(best)) {
    row(name, milliseconds(time), times(time / best[FULL]));
  }
  console.log();
  return [AGAIN, WATCHING].map((name) => atMost(name, best[name] / best[FULL], 0.1));
}

/** A tree of modules. Each uses a shared macro, and calls up to two modules below it. */
function sources() {
  const body = definitions(LINES_IN_A_MODULE);
  const files = { "src/macros.lisp": "(defmacro unless [test form] `(if ~test nil ~form))\n" };
  for (let number = 1; number < MODULES; number++) {
    const below = [number * 2, number * 2 + 1].filter((other) => other < MODULES);
    const requires = below.map((other) => `["./m${other}.lisp" :as m${other}]`).join(" ");
    const calls = below.map((other) => `(m${other}/weight n)`).join(" ");
    files[`src/m${number}.lisp`] =
      `(ns m${number} (:require ["./macros.lisp" :refer [unless]] ${requires}))\n` +
      `(defn weight [n] (unless (neg? n) (+ n ${number} ${calls})))\n${body}\n`;
  }
  return files;
}

/** Changes a module that imports others and is imported itself. */
function edit({ cwd }, name) {
  appendFileSync(join(cwd, "src/m40.lisp"), `(defn ${name} [n] (inc (weight n)))\n`);
}

/** From saving the file until the watcher says that it has built. */
async function timeWatchedEdit(project) {
  const watcher = spawn(process.execPath, [OSIER, ...BUILD, "--watch"], {
    cwd: project.cwd,
    env: { ...process.env, ...project.env },
    stdio: ["ignore", "pipe", "inherit"],
    timeout: 120_000,
  });
  const exited = once(watcher, "exit");
  let saved;
  try {
    for await (const line of createInterface({ input: watcher.stdout })) {
      if (saved && line.startsWith("Built")) return performance.now() - saved;
      if (!line.startsWith("Watching")) continue;
      edit(project, "second-edit");
      saved = performance.now();
    }
    throw new Error("the watcher ended before it had built the edit");
  } finally {
    watcher.kill();
    await exited;
  }
}
