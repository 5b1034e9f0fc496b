// Words an uncaught error: its message and the program's own frames.
import { pathToFileURL } from "node:url";
import { inspect, types } from "node:util";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { trace } from "../../evaluate/traces.js";
import { Collection } from "../../runtime/collection.js";
import { printValue } from "../../runtime/printing.js";
import { Keyword, Sym } from "../../runtime/symbols.js";
import { DIST, PACKAGE_ROOT } from "../installation.js";
import { isRecord } from "../paths.js";
import { report, wantsColour, writeNow } from "../report.js";

const FRAME = /^ {4}at /;
const NODE_FRAME = /[( ]node:|\((<anonymous>|index \d+)\)$/;
const OWN_FOLDERS = [DIST, `${PACKAGE_ROOT}bin`, `${PACKAGE_ROOT}prelude`].flatMap((folder) => [
  folder,
  pathToFileURL(folder).href,
]);

export function reportUncaught(error: unknown): void {
  if (!hasDiagnostics(error)) return writeNow(2, `${describeUncaught(error, wantsColour())}\n`);
  report(error.diagnostics);
  // If it came from `eval`, these say which one.
  const frames = programStack(isError(error) ? (error.stack ?? "") : "").split("\n");
  for (const frame of frames) if (FRAME.test(frame)) writeNow(2, `${frame}\n`);
}

function describeUncaught(error: unknown, colors = false): string {
  if ([Collection, Keyword, Sym].some((kind) => error instanceof kind)) {
    return `Uncaught ${printValue(error, true, 100)}`;
  }
  if (!isError(error)) return `Uncaught ${inspect(error, { colors })}`;
  const seen = new Set<Error>();
  for (let link: unknown = error; isError(link) && !seen.has(link); link = link.cause) {
    seen.add(link);
    trace(link);
    if (typeof link.stack === "string") Reflect.set(link, "stack", programStack(link.stack));
  }
  // Node puts brackets round an error that has no frames left.
  const text = inspect(error, { colors, depth: 5 }).replace(/^\[(.*?)\](?= \{|$)/s, "$1");
  return error.message === "Maximum call stack size exceeded"
    ? `${text}\n  hint: if the recursion is meant to go this deep, use \`osier run --stack-size MB\`, such as 256`
    : text;
}

/** A `CompileError` loses its class on its way from the thread of the hooks. */
function hasDiagnostics(error: unknown): error is { diagnostics: readonly Diagnostic[] } {
  return isRecord(error) && error.name === "CompileError" && Array.isArray(error.diagnostics);
}

function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value);
}

function programStack(stack: string): string {
  const lines = stack.split("\n").filter((line) => !FRAME.test(line) || isProgramFrame(line));
  const shown: string[] = [];
  let repeats = 0;
  for (const [index, line] of lines.entries()) {
    if (FRAME.test(line) && line === lines[index - 1]) repeats++;
    else shown.push(line);
    if (repeats > 0 && line !== lines[index + 1]) {
      shown.push(repeats === 1 ? line : `    ... the same frame ${repeats} more times`);
      repeats = 0;
    }
  }
  return shown.join("\n");
}

function isProgramFrame(frame: string): boolean {
  return !NODE_FRAME.test(frame) && !OWN_FOLDERS.some((folder) => frame.includes(folder));
}
