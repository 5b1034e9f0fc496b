// Shows diagnostics on standard error.
import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { renderDiagnostic } from "../diagnostics/render.js";
import { errorCode } from "./paths.js";

export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : isatty(2) && TERM !== "dumb";
}

export function renderAll(diagnostics: readonly Diagnostic[], colour = false): string {
  return diagnostics.map((each) => renderDiagnostic(each, { colour }).trimEnd()).join("\n\n");
}

export function report(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) writeNow(2, `${renderAll(diagnostics, wantsColour())}\n`);
}

/** Writes to a descriptor before returning, which the streams of a thread do not. */
export function writeNow(descriptor: number, data: string | Uint8Array): void {
  let rest = typeof data === "string" ? Buffer.from(data) : data;
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(descriptor, rest));
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1); // The pipe is full.
    }
  }
}
