// The lines typed in earlier runs.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const HISTORY_SIZE = 1000;

const historyFile = () => process.env.OSIER_HISTORY ?? join(homedir(), ".osier_history");

/** Newest first, as readline wants them. The REPL works without a history, so nothing here throws. */
export function readHistory(): string[] {
  try {
    const lines = readFileSync(historyFile(), "utf8").split("\n").filter(Boolean);
    const kept = lines.slice(-HISTORY_SIZE);
    if (lines.length > 2 * HISTORY_SIZE) writeFileSync(historyFile(), `${kept.join("\n")}\n`);
    return kept.reverse();
  } catch {
    return [];
  }
}

/** Appending lets two REPLs share the file, and loses nothing if one is killed. */
export function addToHistory(line: string): void {
  try {
    if (line.trim()) appendFileSync(historyFile(), `${line}\n`, { mode: 0o600 });
  } catch {
    // The home folder may be missing or read-only.
  }
}
