// The live top level of the commands that have one: `repl`, `eval` and `doc`.
import { resolve } from "node:path";
import { Source } from "../../diagnostics/source.js";
import { createTopLevel, type LiveTopLevel } from "../../evaluate/top-level.js";
import type { Preferences } from "../../modules/session.js";
import { chooseDialect } from "../../read/detect.js";
import { readHeader } from "../../read/header.js";
import { missingSourceError } from "../file-errors.js";
import { createNodeHost } from "../host.js";

/** The runtime's frames are hidden later, so V8's ten would leave few of the program's. */
const FRAMES = 50;

/** With a `path`, it is in that file's dialect and imports from beside it. Nothing is loaded yet. */
export function liveTopLevel(preferences: Preferences, path?: string): LiveTopLevel {
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, FRAMES);
  // The arguments were for the command, not for the code that it evaluates.
  process.argv = process.argv.slice(0, 2);
  const host = createNodeHost();
  const file = resolve(path ?? "<repl>");
  const text = path === undefined ? "" : host.read(file);
  if (text === undefined) throw missingSourceError(file);
  const source = new Source(host.displayName(file), text);
  const dialect = chooseDialect(file, source, readHeader(source), preferences.dialect);
  return createTopLevel({ host, file, dialect, tailCalls: preferences.tailCalls });
}
