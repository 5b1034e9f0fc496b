// Stack traces through live code, which has no file and no source map.
//
// Each piece of live code runs under a made-up script name, and its mappings are kept here. This is
// the one table that top levels share, because an error can reach anyone who knows only its stack.
import type { Span } from "../diagnostics/source.js";
import { isObject } from "../runtime/collection.js";

export interface Mapping {
  readonly line: number;
  readonly column: number;
  readonly origin: Span;
}

/** The oldest are forgotten, so that a long-lived evaluator does not grow without end. */
const MOST_SCRIPTS = 5000;

/** `Function` puts this many lines before the body. */
const HEADER_LINES = 2;

const PLACE = /osier-live-(\d+):(\d+):(\d+)/;

/** The frames of the machinery that runs live code. */
const OWN_FRAME =
  /\/(evaluate\/(run|top-level|steps|required|evaluator|failures|routing)|open\/(revive|open-module)|modules\/(session|definition)|runtime\/(expansion|output))\.js:|\.next \(<anonymous>\)/;

const scripts = new Map<number, readonly Mapping[]>();
const spansByError = new WeakMap<object, Span[]>();
let latest = 0;

/** `code`, named so that its frames can be traced. The mappings are in the order of the text. */
export function traced(code: string, mappings: readonly Mapping[]): string {
  scripts.set(++latest, mappings);
  scripts.delete(latest - MOST_SCRIPTS);
  return `${code}\n//# sourceURL=osier-live-${latest}`;
}

function spanOf(frame: string): Span | undefined {
  const [script = 0, line = 0, column = 0] = PLACE.exec(frame)?.slice(1).map(Number) ?? [];
  const own = line - HEADER_LINES;
  return scripts
    .get(script)
    ?.findLast((each) => each.line < own || (each.line === own && each.column < column))?.origin;
}

/** The function that a frame of V8's names, unless the name is one that the compiler made up. */
function functionIn(frame: string): string | undefined {
  const name = /^\s*at (?:async )?((?:new )?\S+)(?: \[as \S+\])? \(/.exec(frame)?.[1];
  return name === "eval" ? undefined : name;
}

/** Rewrites the live frames of an error's stack as Lisp places, and gives those, innermost first. */
export function trace(error: unknown): readonly Span[] {
  if (!isObject(error) || typeof error.stack !== "string") return [];
  const spans = spansByError.get(error) ?? [];
  spansByError.set(error, spans);
  const lines = error.stack.split("\n").map((frame) => {
    const span = spanOf(frame);
    if (!span) return frame;
    spans.push(span);
    const { line, column } = span.source.position(span.start);
    const place = `${span.source.name}:${line}:${column}`;
    const name = functionIn(frame);
    return `    at ${name ? `${name} (${place})` : place}`;
  });
  // Without a live frame it may be the compiler's own fault, and then its frames are wanted.
  const shown = spans.length > 0 ? lines.filter((line) => !OWN_FRAME.test(line)) : lines;
  Reflect.set(error, "stack", shown.join("\n"));
  nameCallee(error, spans[0]);
  return spans;
}

/** V8 words a failed call in terms of the generated code: "(0 , fCell.value) is not a function". */
function nameCallee(error: Record<PropertyKey, unknown>, span: Span | undefined): void {
  const { message, stack } = error;
  if (!span || typeof message !== "string" || typeof stack !== "string") return;
  const generated =
    /^(.*(?:Cell\.value|Module\.value|\(\.\.\.\)).*) is not a (?:function|constructor)$/;
  const callee = generated.exec(message)?.[1];
  if (callee === undefined) return;
  const text = span.source.text.slice(span.start, span.end);
  const written = /^\(?(?:new\s+)?([^\s()[\]{}"]+)/.exec(text)?.[1] ?? "the callee";
  const reworded = message.replace(callee, () => written);
  Reflect.set(error, "message", reworded);
  Reflect.set(
    error,
    "stack",
    stack.replace(message, () => reworded),
  );
}
