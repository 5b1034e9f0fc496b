// Diagnostics as data, and the error that carries them.
import type { Span } from "./source.js";

/** What is wrong, without its place. The catalogue in `messages/` makes these. */
export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly hints?: readonly string[];
  readonly notes?: readonly string[];
}

export type Severity = "error" | "warning";

export interface Diagnostic {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly hints: readonly string[];
  readonly notes: readonly string[];
  /** The text of `line`, so that a diagnostic can be shown without its file. */
  readonly sourceLine: string;
}

export function diagnose(problem: Problem, span: Span, severity: Severity = "error"): Diagnostic {
  const start = span.source.position(span.start);
  const end = span.source.position(span.end);
  return {
    severity,
    code: problem.code,
    message: problem.message,
    file: span.source.name,
    line: start.line,
    column: start.column,
    endLine: end.line,
    endColumn: end.column,
    hints: problem.hints ?? [],
    notes: problem.notes ?? [],
    sourceLine: span.source.line(start.line),
  };
}

/** A mistake in a program, as opposed to one in the compiler. */
export class CompileError extends Error {
  override readonly name = "CompileError";

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map((d) => `${d.file}:${d.line}:${d.column}: ${d.message}`).join("\n"));
  }
}
