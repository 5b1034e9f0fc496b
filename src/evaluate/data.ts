// Lisp data for JavaScript programs: building it, reading it and printing it.
import { type DialectName, DIALECTS } from "../dialects.js";
import { preludeOf } from "../modules/prelude.js";
import { loadPrelude } from "../preludes.js";
import { listOf } from "../runtime/pairs.js";
import { printerOf } from "./printer.js";
import { readDatum } from "./read-string.js";

export { symbol } from "../runtime/symbols.js";

export interface DataOptions {
  readonly dialect?: DialectName;
}

export function list(...items: unknown[]): unknown {
  return listOf(items);
}

/** The first datum in `text`, or null if there is none. Throws `CompileError` on bad syntax. */
export function read(text: string, { dialect = "osier" }: DataOptions = {}): unknown {
  return readDatum(text, DIALECTS[dialect].syntax);
}

/** The text that reads back as `value`, where there is one. */
export function print(value: unknown, { dialect = "osier" }: DataOptions = {}): string {
  return printerOf(DIALECTS[dialect], preludeOf(loadPrelude(dialect)))(value);
}
