// A reporter for node:test that fails a run in which no test ran.
import type { TestEvent } from "node:test/reporters";
import { isFile } from "../paths.js";

export default async function* failWithoutTests(events: AsyncIterable<TestEvent>) {
  let hasRun = false;
  for await (const { type, data } of events) {
    // Node counts a file that has no tests as one that passed, named by its path.
    if (type === "test:fail") hasRun = true;
    else if (type === "test:pass") hasRun ||= !data.skip && !isFile(data.name);
  }
  if (hasRun) return;
  process.exitCode = 1;
  yield "No tests found: the files define none, or none with that name.\n";
}
