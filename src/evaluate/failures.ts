// Makes the mistakes in evaluated code into errors that whoever asked for it can read.
import { CompileError } from "../diagnostics/diagnostic.js";
import type { Span } from "../diagnostics/source.js";
import { type Abandoned, diagnoseAt } from "../expand/errors.js";
import type { Located } from "../read/positions.js";
import { printValue } from "../runtime/printing.js";

export function explain({ problem, span }: Abandoned, fallback: Span): Error {
  if (!problem) return new Error("this needs a definition that did not compile");
  return new CompileError([diagnoseAt(problem, span ?? fallback)]);
}

/** A form that came from no text has no line to show, so its errors show the form instead. */
export function quoteForm({ form, span }: Located, { diagnostics }: CompileError): void {
  const sourceLine = printValue(form, true, 20).replaceAll("\n", " ");
  for (const diagnostic of diagnostics) {
    if (diagnostic.sourceLine !== "" || diagnostic.file !== span.source.name) continue;
    Object.assign(diagnostic, { sourceLine, endColumn: sourceLine.length + 1 });
  }
}

/** Gives a mistake in evaluated code the stack of whoever asked for that, not the compiler's. */
export function fromCaller<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof CompileError) Error.captureStackTrace?.(error, fromCaller);
    throw error;
  }
}
