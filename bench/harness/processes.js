// Runs and times whole processes.
import { spawnSync } from "node:child_process";
import { folderWith, OSIER } from "./folders.js";

const TIME_LIMIT = 120_000;

/** Runs Node, and throws if it fails. Gives the time in milliseconds and what it printed. */
export function node(args, { cwd, env } = {}) {
  const start = performance.now();
  const { status, error, output } = spawnSync(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    timeout: TIME_LIMIT,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const time = performance.now() - start;
  if (status !== 0) throw error ?? new Error(`node ${args.join(" ")} failed:\n${output[2]}`);
  return { time, stdout: output[1], extra: output[3] };
}

/** Like `node`, and also gives the peak resident memory in megabytes. */
export function nodeWithMemory(args, options) {
  const probe = new URL("./report-memory.js", import.meta.url).href;
  const { time, extra } = node(["--import", probe, ...args], options);
  return { time, memory: Number(extra) / 1024 };
}

/** The environment of a run that uses `folder`, and never the user's own, as its cache. */
export function cacheIn(folder = folderWith()) {
  return { OSIER_CACHE: "on", OSIER_CACHE_DIR: folder };
}

/** Runs the `osier` command, with an empty cache unless `env` names another. */
export function osier(args, { cwd, env = cacheIn() } = {}) {
  return node([OSIER, ...args], { cwd, env });
}

/** Runs the contenders in turn, so that a slow spell hits them all. Gives each one's best result. */
export function alternate(contenders, rounds) {
  const best = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, measure] of Object.entries(contenders)) {
      const result = measure();
      if (!best[name] || result.time < best[name].time) best[name] = result;
    }
  }
  return best;
}
