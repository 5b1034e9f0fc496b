// Takes over from Node when a program dies of an error that nothing handles.
import { errorMonitor, type EventEmitter } from "node:events";
import { createRequire } from "node:module";
import { errorCode, isRecord } from "../paths.js";

const require = createRequire(import.meta.url);

/** The runtime's frames are hidden later, so V8's ten would leave few of the program's. */
const FRAMES = 30;

/** A JavaScript program keeps Node's own reports, except for mistakes in the Lisp it imports. */
export function superviseProgram({ isLisp }: { isLisp: boolean }): void {
  if (isLisp) {
    Error.stackTraceLimit = Math.max(Error.stackTraceLimit, FRAMES);
    endWhenOutputCloses();
  }
  // A monitor, unlike a handler, leaves the program's own handlers in charge if it has any.
  process.on("uncaughtExceptionMonitor", (error: unknown) => {
    if (process.listenerCount("uncaughtException") > 0) return;
    if (process.hasUncaughtExceptionCaptureCallback()) return;
    if (!isLisp && !(isRecord(error) && error.name === "CompileError")) return;
    const { reportUncaught }: typeof import("./uncaught.js") = require("./uncaught.js");
    reportUncaught(error);
    process.exit(1);
  });
}

/** A reader that has had enough, as in `osier run x.lisp | head`, is no failure. */
export function endWhenOutputCloses(): void {
  const stdout: EventEmitter = process.stdout;
  stdout.on(errorMonitor, (error: unknown) => {
    if (errorCode(error) === "EPIPE" && stdout.listenerCount("error") === 0) process.exit();
  });
}
