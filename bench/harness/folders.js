// Where the benchmark finds things, and where it writes.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const BENCH = fileURLToPath(new URL("..", import.meta.url));
export const PEERS = join(BENCH, "peers");
export const OSIER = join(BENCH, "../bin/osier.js");

// Under the peers' folder, so that their output finds their runtimes.
mkdirSync(join(PEERS, "out"), { recursive: true });
const scratch = mkdtempSync(join(PEERS, "out", "run-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
process.on("SIGINT", () => process.exit(130));

/** A new folder that holds `files`, which maps relative paths to text. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
