// Explains a form that could not be finished, and finds where reading can go on.
import { diagnose, type Problem } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/messages/reading.js";
import type { Span } from "../diagnostics/source.js";
import { findDedents, startsLine, type Dedent } from "./indentation.js";
import { MOST_ERRORS } from "./limits.js";
import type { Bracket, Halt, Parser } from "./parser.js";

const NEXT_TOP_LEVEL_FORM = /[\r\n](?=\()|$/g;

/** Reports why the top-level form at `start` halted, and moves the parser past it. */
export function recover(parser: Parser, halt: Halt, start: number): void {
  const suspect = parser.suspectString;
  let resume = parser.text.length;
  parser.ranOut = halt.reason === "unclosed-bracket" || halt.reason === "unclosed-text";
  const quotesAreOdd = halt.diagnostic?.code === "unclosed-string";
  if (suspect && halt.reason !== "limit" && (quotesAreOdd || suspect.start >= start)) {
    reportRunawayString(parser, suspect);
  } else if (halt.diagnostic) {
    parser.diagnostics.push(halt.diagnostic);
  } else if (halt.reason === "unclosed-bracket") {
    reportUnclosed(parser, start);
  } else {
    reportWrongCloser(parser, start);
    // Which bracket was meant is a guess, and a wrong guess would make errors of the rest.
    NEXT_TOP_LEVEL_FORM.lastIndex = parser.position;
    resume = NEXT_TOP_LEVEL_FORM.exec(parser.text)?.index ?? resume;
  }
  if (halt.reason !== "limit" && parser.diagnostics.length > MOST_ERRORS) {
    parser.diagnostics.length = MOST_ERRORS;
    add(parser, messages.tooManyErrors(MOST_ERRORS), parser.span(parser.position));
    resume = parser.text.length;
  }
  parser.position = resume;
  parser.open.length = parser.depth = 0;
  parser.skipping = false;
  parser.shortParameters = parser.suspectString = undefined;
}

function add(parser: Parser, problem: Problem, span: Span): void {
  parser.diagnostics.push(diagnose(problem, span));
}

/** After a lost quote, code was read as strings and strings as code, so later errors mean nothing. */
function reportRunawayString(parser: Parser, string: Span): void {
  const { source, diagnostics } = parser;
  const { line, column } = source.position(string.start);
  const later = diagnostics.findIndex((d) => (d.line - line || d.column - column) >= 0);
  if (later >= 0) diagnostics.length = later;
  const curly = parser.text
    .slice(string.start, parser.endOfLine(string.start))
    .search(/[\u201c\u201d]/);
  const at = string.start + Math.max(curly, 0);
  const problem =
    curly < 0
      ? messages.runawayString(source.position(string.end - 1))
      : messages.curlyQuote(parser.text.charAt(at), '"');
  add(parser, problem, parser.span(at, at + 1));
}

function describe(parser: Parser, { start, opener, closer }: Bracket): messages.OpenBracket {
  return { opener, closer, at: parser.source.position(start) };
}

function missingCloser(parser: Parser, dedent: Dedent | undefined) {
  if (dedent === undefined) return undefined;
  const { line } = parser.source.position(dedent.end);
  return { bracket: describe(parser, dedent.bracket), line };
}

/**
 * A form that lacks a closer swallows those after it, and they may lack theirs. So each open bracket
 * at the left margin begins an error of its own.
 */
function reportUnclosed(parser: Parser, start: number): void {
  const forms: Bracket[][] = [];
  for (const bracket of parser.open) {
    const current = forms.at(-1);
    if (current && !startsLine(parser.text, bracket.start)) current.push(bracket);
    else forms.push([bracket]);
  }
  const dedents = findDedents(parser, start);
  for (const brackets of forms.slice(0, MOST_ERRORS + 1)) {
    const from = brackets[0]?.start ?? start;
    const innermost = brackets.pop();
    if (innermost === undefined) continue;
    const problem = messages.unclosedBracket(
      describe(parser, innermost),
      brackets.map((bracket) => describe(parser, bracket)),
      missingCloser(
        parser,
        dedents.find(({ bracket }) => bracket.start >= from),
      ),
    );
    add(parser, problem, parser.span(innermost.start, innermost.start + innermost.opener.length));
  }
}

function reportWrongCloser(parser: Parser, start: number): void {
  const { text, position } = parser;
  const bracket = parser.open.at(-1);
  if (bracket === undefined) return;
  const dedent = findDedents(parser, start).find((found) => found.bracket.start >= bracket.start);
  const problem = messages.wrongCloser(
    text.charAt(position),
    describe(parser, bracket),
    text.slice(bracket.start, parser.endOfLine(bracket.start)),
    missingCloser(parser, dedent),
  );
  add(parser, problem, parser.span(position, position + 1));
}
