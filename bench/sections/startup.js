// How long `osier run` takes on a one-line program, against Node on its own.
import { folderWith } from "../harness/folders.js";
import { alternate, cacheIn, node, osier } from "../harness/processes.js";
import { atMost, heading, milliseconds, row, times } from "../harness/report.js";

/** These runs are short, so noise counts for more and they can be many. */
const RUNS_IN_A_ROUND = 5;

const WARM = "osier run, warm cache";
const COLD = "osier run, cold cache";

export function startup({ rounds }) {
  const cwd = folderWith({ "one.lisp": "(println (+ 1 2))\n", "one.mjs": "console.log(1 + 2);\n" });
  const run = (env) => osier(["run", "one.lisp"], { cwd, env });
  const warm = cacheIn();
  run(warm);

  heading("Starting a one-line program", ["", "time", "ratio"]);
  const best = alternate(
    {
      node: () => node(["one.mjs"], { cwd }),
      [WARM]: () => run(warm),
      [COLD]: () => run(cacheIn()),
    },
    rounds * RUNS_IN_A_ROUND,
  );
  for (const [name, { time, stdout }] of Object.entries(best)) {
    if (stdout !== "3\n") throw new Error(`${name} printed ${JSON.stringify(stdout)}`);
    row(name, milliseconds(time), times(time / best.node.time));
  }
  console.log();
  return [WARM, COLD].map((name) => atMost(name, best[name].time / best.node.time, 2));
}
