// Text to forms: the reader's entry points.
import { CompileError, diagnose, type Diagnostic } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/messages/reading.js";
import { Source } from "../diagnostics/source.js";
import { readHeader } from "./header.js";
import { findEarlyEnd } from "./indentation.js";
import { MOST_BYTES, MOST_MEGABYTES } from "./limits.js";
import { Halt, Parser, Splice } from "./parser.js";
import type { Located } from "./positions.js";
import { recover } from "./recovery.js";
import type { Syntax } from "./syntax.js";

export interface ReadOptions {
  /** The offset to begin at. */
  readonly start?: number;
  /** Gives the values that a running program expects of `read-string`, which keep no positions. */
  readonly data?: boolean;
}

export interface ReadResult {
  /** Where there are diagnostics, forms may be missing, or hold nil in place of a bad part. */
  readonly forms: Located[];
  readonly diagnostics: Diagnostic[];
}

export interface ReadOneResult {
  /** Undefined if only space and comments were left, or if the form could not be finished. */
  readonly form: Located | undefined;
  /** The offset after what was read. */
  readonly end: number;
  readonly diagnostics: Diagnostic[];
}

/** Adds the next top-level form to `forms`, unless it is a comment or broken. */
function readNext(parser: Parser, forms: Located[]): void {
  const { source, position: start, data } = parser;
  try {
    if (parser.atCloser()) {
      const earlyEnd = findEarlyEnd(source, forms);
      const closer = parser.text.charAt(start);
      const place = earlyEnd === undefined ? undefined : source.position(earlyEnd);
      // A run of them is one mistake.
      do parser.position++;
      while (parser.position < parser.text.length && parser.atCloser());
      parser.report(messages.unexpectedCloser(closer, place), parser.span(start));
      return;
    }
    const form = parser.step();
    if (form instanceof Splice) for (const spliced of form.forms) forms.push(spliced);
    else forms.push({ form, span: parser.span(start) });
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    recover(parser, error, start);
    parser.data = data;
  }
}

function readToEnd(parser: Parser): Located[] {
  const forms: Located[] = [];
  while (parser.skipSpace()) readNext(parser, forms);
  return forms;
}

/** Reads every form, going on after an error so that independent ones are all reported. */
export function readAll(source: Source, syntax: Syntax, options: ReadOptions = {}): ReadResult {
  if (source.text.length > MOST_BYTES) {
    const span = { source: new Source(source.name, ""), start: 0, end: 0 };
    return { forms: [], diagnostics: [diagnose(messages.sizeLimit(MOST_MEGABYTES), span)] };
  }
  const parser = new Parser(source, syntax, options.start ?? 0, options.data ?? false);
  const forms = readToEnd(parser);
  const diagnostics = parser.diagnostics.sort((a, b) => a.line - b.line || a.column - b.column);
  return { forms, diagnostics };
}

/** The forms that follow any `#!` and `#lang` lines. Throws `CompileError` if one is broken. */
export function readBody(source: Source, syntax: Syntax): Located[] {
  const { forms, diagnostics } = readAll(source, syntax, { start: readHeader(source).start });
  if (diagnostics.some(({ severity }) => severity === "error")) throw new CompileError(diagnostics);
  return forms;
}

/** Reads the first form, and leaves the text after it alone. */
export function readOne(source: Source, syntax: Syntax, options: ReadOptions = {}): ReadOneResult {
  const parser = new Parser(source, syntax, options.start ?? 0, options.data ?? false);
  const forms: Located[] = [];
  const { diagnostics } = parser;
  while (forms.length === 0 && diagnostics.length === 0 && parser.skipSpace()) {
    readNext(parser, forms);
  }
  return { form: forms[0], end: parser.position, diagnostics };
}

/** Whether `text` stops in the middle of a form, so that a REPL should ask for more. */
export function isIncomplete(text: string, syntax: Syntax): boolean {
  const parser = new Parser(new Source("", text), syntax, 0, true);
  // Tag readers are the embedder's code, and should run once, when the text is read in earnest.
  parser.skipping = true;
  readToEnd(parser);
  return parser.ranOut;
}
