// `node time-module.js FILE`: prints the result of the module's `run`, and its best time.
import { pathToFileURL } from "node:url";

const MOST_RUNS = 8;
const ENOUGH_MILLISECONDS = 900;

const { run } = await import(pathToFileURL(process.argv[2]));
const end = performance.now() + ENOUGH_MILLISECONDS;
let time = Infinity;
let value;
for (let runs = 0; runs < MOST_RUNS && performance.now() < end; runs++) {
  const start = performance.now();
  value = run();
  time = Math.min(time, performance.now() - start);
}
console.log(JSON.stringify({ time, value }));
