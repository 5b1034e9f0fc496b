// Strings, their escapes, and what else is written between quotes.
import { diagnose } from "../../diagnostics/diagnostic.js";
import * as messages from "../../diagnostics/messages/reading.js";
import { symbol } from "../../runtime/symbols.js";
import { Halt, NOTHING, type Parser } from "../parser.js";
import type { ReaderMacro } from "../syntax.js";

export interface Escapes {
  /** A sticky pattern for what may follow a backslash. */
  readonly pattern: RegExp;
  /** The text that a match stands for, or undefined if it is out of range. */
  readonly decode: (escape: string) => string | undefined;
  /** The escapes, as an error lists them. */
  readonly known: string;
}

const LETTERS: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};

/** The character with a code written in `radix`, if there is one. */
export function fromCode(digits: string, radix: number): string | undefined {
  const code = parseInt(digits, radix);
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

export const osierEscapes: Escapes = {
  pattern: /[bfnrt"\\]|u[\da-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}/y,
  decode(escape) {
    if (escape.startsWith("u")) return fromCode(escape.slice(1), 16);
    return /\d/.test(escape) ? fromCode(escape, 8) : (LETTERS[escape] ?? escape);
  },
  known: '\\n \\t \\r \\b \\f \\" \\\\, \\u with four hex digits, and octal codes',
};

export const schemeEscapes: Escapes = {
  pattern: /[abfnrt"\\|]|[xX][\da-fA-F]+;|[ \t]*(?:\r\n?|\n)[ \t]*/y,
  decode(escape) {
    if (escape.endsWith(";")) return fromCode(escape.slice(1), 16);
    return escape.trim() === "" ? "" : (LETTERS[escape] ?? escape);
  },
  known: '\\n \\t \\r \\a \\b \\f \\" \\\\ \\|, a code such as \\x41; and \\ at the end of a line',
};

export const malEscapes: Escapes = {
  pattern: /[nrt"\\]/y,
  decode: (escape) => LETTERS[escape] ?? escape,
  known: '\\n \\t \\r \\" \\\\',
};

/** A program means the same whatever its line endings. Data is taken as it is. */
function withNewlines(parser: Parser, text: string): string {
  return parser.data || !text.includes("\r") ? text : text.replace(/\r\n?/g, "\n");
}

function unclosed(parser: Parser, start: number, what: string, quote: string): Halt {
  const curly = parser.text.slice(start, parser.endOfLine(start)).search(/[\u201c\u201d]/);
  const at = start + curly;
  const diagnostic =
    curly >= 0 && quote === '"'
      ? diagnose(messages.curlyQuote(parser.text.charAt(at), quote), parser.span(at, at + 1))
      : diagnose(messages.unclosedString(what, quote), parser.span(start, start + quote.length));
  return new Halt("unclosed-text", diagnostic);
}

/** Moves past the text between the quote at `start` and its twin, and gives it, escapes and all. */
function readRaw(parser: Parser, start: number, what: string): string {
  const { text } = parser;
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x5c) at++;
    else if (code === quote) {
      parser.position = at + 1;
      return text.slice(start + 1, at);
    }
  }
  throw unclosed(parser, start, what, text.charAt(start));
}

function unescape(parser: Parser, raw: string, offset: number, escapes: Escapes): string {
  let result = "";
  let done = 0;
  for (let at = raw.indexOf("\\"); at >= 0; at = raw.indexOf("\\", done)) {
    result += withNewlines(parser, raw.slice(done, at));
    escapes.pattern.lastIndex = at + 1;
    const escape = escapes.pattern.exec(raw)?.[0];
    const decoded = escape === undefined ? undefined : escapes.decode(escape);
    const [next = ""] = raw.slice(at + 1, at + 3);
    done = at + 1 + (escape ?? next).length;
    if (decoded === undefined) {
      const problem = messages.badEscape(raw.slice(at, done), escapes.known);
      parser.report(problem, parser.span(offset + at, offset + done));
    } else if (escape === "\r") done--;
    else result += decoded;
  }
  return result + withNewlines(parser, raw.slice(done));
}

/** Reads the text between the quote at `start` and its twin. */
export function readDelimited(
  parser: Parser,
  start: number,
  what: string,
  escapes: Escapes,
): string {
  return unescape(parser, readRaw(parser, start, what), start + 1, escapes);
}

/** Whether a string of several lines ends where, by the look of it, another was meant to begin. */
function looksRunaway({ text, position }: Parser, string: string): boolean {
  const lastLine = string.lastIndexOf("\n");
  if (lastLine < 0) return false;
  const endsInCall = string.lastIndexOf("(") > Math.max(lastLine, string.lastIndexOf(")"));
  return endsInCall || /[^\s)\]},;]/.test(text.charAt(position));
}

export function string(escapes: Escapes): ReaderMacro {
  return (parser, start) => {
    const text = readDelimited(parser, start, "string", escapes);
    if (parser.suspectString === undefined && text.includes("\n")) {
      const span = parser.span(start);
      if (looksRunaway(parser, parser.written(span))) parser.suspectString = span;
    }
    return text;
  };
}

/** Adds `"""raw "text" here"""` to a reader of strings. */
export function orRawString(readString: ReaderMacro): ReaderMacro {
  return (parser, start) => {
    const { text } = parser;
    if (!text.startsWith('"""', start)) return readString(parser, start);
    let end = text.indexOf('"""', start + 3);
    if (end < 0) throw unclosed(parser, start, "raw string", '"""');
    // Of a longer run of quotes, the last three close the string.
    while (text[end + 3] === '"') end++;
    parser.position = end + 3;
    return withNewlines(parser, text.slice(start + 3, end));
  };
}

/** Scheme's `|two words|` */
export function readBarSymbol(parser: Parser, start: number): unknown {
  return symbol(readDelimited(parser, start, "symbol", schemeEscapes));
}

/** `#"a+"`, with flags at the front as in `#"(?i)a+"`. */
export function readRegex(parser: Parser, start: number): unknown {
  const raw = withNewlines(parser, readRaw(parser, start + 1, "regular expression"));
  const [prefix = "", flags = ""] = /^\(\?([a-z]+)\)/.exec(raw) ?? [];
  let pattern = raw.slice(prefix.length);
  // The Unicode modes refuse `\"`, which is the only way to write a quote here.
  if (/[uv]/.test(flags))
    pattern = pattern.replace(/\\[^]/g, (pair) => (pair === '\\"' ? '"' : pair));
  try {
    return new RegExp(pattern, flags);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const reason = error.message.split(": ").at(-1) ?? error.message;
    return parser.report(messages.badRegex(reason), parser.span(start));
  }
}

/** `“text”`, taken as the string that was meant so that its words cause no more errors. */
export function readCurlyString(parser: Parser, start: number): unknown {
  parser.report(messages.curlyQuote(parser.text.charAt(start), '"'), parser.span(start, start + 1));
  parser.position = parser.endOfMatch(/[^\u201e\u201c\u201d"\r\n]*[\u201c\u201d"]/y, start + 1);
  return "";
}

/** `‘x` or `’x`, where `'x` was meant. */
export function readCurlyQuote(parser: Parser, start: number): unknown {
  parser.position++;
  parser.report(messages.curlyQuote(parser.text.charAt(start), "'"), parser.span(start));
  return NOTHING;
}
