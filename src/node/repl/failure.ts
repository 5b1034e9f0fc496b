// Words what an evaluation threw, with the line of Lisp that it came from.
import { CompileError, diagnose } from "../../diagnostics/diagnostic.js";
import { renderDiagnostic } from "../../diagnostics/render.js";
import type { Span } from "../../diagnostics/source.js";
import type { LiveTopLevel } from "../../evaluate/top-level.js";
import { trace } from "../../evaluate/traces.js";
import { placeOf } from "../../expand/errors.js";
import { explainUnknown } from "../../modules/checks.js";
import { isObject } from "../../runtime/collection.js";
import { renderAll, wantsColour } from "../report.js";
import { resultText } from "./result.js";

const MOST_CALLERS = 5;

/** `form` is what was being evaluated, and is blamed if the error does not tell its own place. */
export function describeFailure(error: unknown, live: LiveTopLevel, form?: Span): string {
  const colour = wantsColour();
  if (error instanceof CompileError) return renderAll(error.diagnostics, colour);
  const spans = trace(error).filter(({ start, end }) => end > start);
  const [innermost = form, ...callers] = spans;
  const problem = { ...problemOf(error, live), notes: callerNotes(callers, innermost) };
  if (!innermost) return `error[${problem.code}]: ${problem.message}`;

  const { unknown, dialect } = live.module;
  const uses = unknown.filter(
    ({ definition }) => dialect.unbound(definition.name) === problem.message,
  );
  const places = uses.map((use) => ({ use, span: placeOf(use.where) }));
  const missing = places.findLast(
    ({ span }) =>
      span.source === innermost.source &&
      span.start >= innermost.start &&
      span.start < innermost.end,
  );
  // Where every name is looked up at run time, the wording of that error is part of the dialect.
  const kept = { notes: problem.notes, ...(dialect.alwaysOpen && { message: problem.message }) };
  const diagnostic = missing
    ? diagnose({ ...explainUnknown(missing.use), ...kept }, missing.span)
    : diagnose(problem, innermost);
  return renderDiagnostic(diagnostic, { colour });
}

function problemOf(error: unknown, live: LiveTopLevel): { code: string; message: string } {
  const show = (value: unknown) => {
    try {
      return resultText(value, live, () => 20);
    } catch {
      return "a value that cannot be printed";
    }
  };
  if (!(error instanceof Error)) return { code: "thrown", message: show(error) };
  const data = "data" in error && isObject(error.data) ? ` ${show(error.data)}` : "";
  return { code: error.name, message: error.message + data };
}

function callerNotes(callers: readonly Span[], innermost: Span | undefined): string[] {
  const describe = ({ source, start }: Span) => {
    const { line } = source.position(start);
    const text = source.line(line).trim();
    const shown = text.length > 60 ? `${text.slice(0, 59)}…` : text;
    return `called from ${source.name}:${line}: ${shown}`;
  };
  const distinct = new Set(callers.map(describe));
  if (innermost) distinct.delete(describe(innermost));
  return [...distinct].slice(0, MOST_CALLERS);
}
