// How the expander gives up on a form, and where the blame goes.
import {
  type Diagnostic,
  diagnose,
  type Problem,
  type Severity,
} from "../diagnostics/diagnostic.js";
import { inExpansionOf, malformed } from "../diagnostics/messages/expansion.js";
import type { Source, Span } from "../diagnostics/source.js";
import type { Located } from "../read/positions.js";
import { printValue } from "../runtime/printing.js";
import { Sym } from "../runtime/symbols.js";
import { locate, partsOf } from "./forms.js";
import { identity } from "./hygiene.js";

/** The place of code that a macro made: the call that the program wrote. */
export class MacroSpan implements Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
  /** How many expansions lie between the written call and this code. */
  readonly steps: number;
  /** Shared by all the code that comes of one written call. */
  readonly progress: { isEndless: boolean };

  constructor(
    readonly macro: string,
    readonly call: Located,
    /** Whether it is the prelude's, whose workings are of no interest to the program's author. */
    readonly builtIn: boolean,
    /** Whether the code only declares things, so that a snapshot may run it again. */
    readonly declares = false,
    /** The place of the macro call that made the code, if a macro made that too. */
    outer?: MacroSpan,
  ) {
    this.steps = (outer?.steps ?? 0) + 1;
    this.progress = outer?.progress ?? { isEndless: false };
    ({ source: this.source, start: this.start, end: this.end } = call.span);
  }
}

/** Abandons a form. Without a problem, the cause has been reported already. */
export class Abandoned extends Error {
  constructor(
    readonly problem?: Problem,
    readonly span?: Span,
  ) {
    super(problem?.message);
  }
}

export function fail(problem: Problem, where: Located): never {
  throw new Abandoned(problem, placeOf(where));
}

/** Fails because `where` is not the kind of form that belongs there. */
export function expected(what: string, where: Located): never {
  return fail(malformed(`expected ${what}, but found ${describe(where.form)}`), where);
}

export function describe(form: unknown): string {
  const text = printValue(form, true, 6);
  return `\`${text.length > 60 ? `${text.slice(0, 57)}...` : text}\``;
}

export function expectSymbol(where: Located): Sym {
  return where.form instanceof Sym ? where.form : expected("a name", where);
}

/** An atom loses its place when a macro moves it, so this seeks its first mention in the call. */
export function placeOf({ form, span }: Located): Span {
  if (!(span instanceof MacroSpan) || form == null) return span;
  const sought = form instanceof Sym ? identity(form) : form;
  const pending = [span.call];
  for (let candidate = pending.pop(); candidate; candidate = pending.pop()) {
    const part = candidate.form instanceof Sym ? identity(candidate.form) : candidate.form;
    if (part === sought) return candidate.span;
    for (const inner of partsOf(candidate).reverse()) pending.push(inner);
  }
  return locate(form, span).span;
}

export function diagnoseAt(problem: Problem, span: Span, severity?: Severity): Diagnostic {
  if (!(span instanceof MacroSpan) || span.builtIn) return diagnose(problem, span, severity);
  const notes = [...(problem.notes ?? []), inExpansionOf(span.macro)];
  return diagnose({ ...problem, notes }, span, severity);
}

export function isStackOverflow(error: unknown): boolean {
  return (
    typeof error === "object" &&
    error !== null &&
    "message" in error &&
    /call stack size|too much recursion|^an endless list$/.test(String(error.message))
  );
}
