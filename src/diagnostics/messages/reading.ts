// What can be wrong with a file's bytes, its header and its text.
import type { Problem } from "../diagnostic.js";
import type { Position } from "../source.js";

/** A piece of the program, cut short if it is long. */
function quoted(text: string): string {
  const [line = ""] = text.slice(0, 60).split(/[\r\n]/);
  return `\`${line}${line.length < text.length ? "…" : ""}\``;
}

function place({ line, column }: Position): string {
  return `line ${line}, column ${column}`;
}

function didYouMean(name: string | undefined): string[] {
  return name === undefined ? [] : [`did you mean ${quoted(name)}?`];
}

// Brackets

export interface OpenBracket {
  readonly opener: string;
  readonly closer: string;
  readonly at: Position;
}

/** Where indentation says that a bracket should have been closed. */
export interface MissingCloser {
  readonly bracket: OpenBracket;
  readonly line: number;
}

function closerHint({ bracket, line }: MissingCloser): string {
  return (
    `going by the indentation, a \`${bracket.closer}\` is missing at the end of line ${line}, ` +
    `to close the \`${bracket.opener}\` at ${place(bracket.at)}`
  );
}

export function unclosedBracket(
  bracket: OpenBracket,
  enclosing: readonly OpenBracket[],
  missing: MissingCloser | undefined,
): Problem {
  const [outermost] = enclosing;
  const others = enclosing.length > 1 ? ` and ${enclosing.length - 1} more within it are` : " is";
  return {
    code: "unclosed-bracket",
    message: `this \`${bracket.opener}\` is not closed before the end of input`,
    notes: outermost && [
      `the \`${outermost.opener}\` at ${place(outermost.at)}${others} still open too`,
    ],
    hints: [missing ? closerHint(missing) : `add a \`${bracket.closer}\` where it should end`],
  };
}

export function wrongCloser(
  found: string,
  bracket: OpenBracket,
  /** The text from the opener to the end of its line. */
  opening: string,
  missing: MissingCloser | undefined,
): Problem {
  return {
    code: "wrong-closer",
    message: `expected \`${bracket.closer}\` but found \`${found}\``,
    notes: [`the \`${bracket.opener}\` was opened at ${place(bracket.at)}: ${quoted(opening)}`],
    hints: missing && [closerHint(missing)],
  };
}

export function unexpectedCloser(closer: string, earlyEnd: Position | undefined): Problem {
  return {
    code: "unexpected-closer",
    message: `this \`${closer}\` has nothing to close`,
    hints: [
      earlyEnd
        ? `going by the indentation, the form that ends at ${place(earlyEnd)} was closed too early`
        : "remove it, or add the bracket that it was meant to close",
    ],
  };
}

export function missingForm(prefix: string, atEnd: boolean): Problem {
  const found = atEnd ? "the end of input" : "a closing bracket";
  return {
    code: "missing-form",
    message: `expected a form after ${quoted(prefix)} but found ${found}`,
  };
}

export function misplacedDot(): Problem {
  return {
    code: "misplaced-dot",
    message: "a dot belongs in a list, after at least one item and before exactly one",
    hints: ["a pair is written `(a . b)`"],
  };
}

export function unclosedComment(): Problem {
  return {
    code: "unclosed-comment",
    message: "this comment is not closed before the end of input",
    hints: ["end it with `|#`; block comments nest, so each `#|` needs its own"],
  };
}

// Strings and characters

export function unclosedString(what: string, closer: string): Problem {
  return {
    code: "unclosed-string",
    message: `this ${what} is not closed before the end of input`,
    hints: [`end it with \`${closer}\``],
  };
}

export function runawayString(end: Position): Problem {
  return {
    code: "unclosed-string",
    message: "this string seems not to be closed, which leaves the quotes after it unbalanced",
    notes: [`it runs on to the \`"\` at ${place(end)}`],
    hints: ['end it with `"`; a quote inside a string is written `\\"`'],
  };
}

export function badEscape(escape: string, known: string): Problem {
  return {
    code: "bad-escape",
    message: `${quoted(escape)} is not a valid escape`,
    notes: [`the escapes are ${known}`],
    hints: ["a backslash itself is written `\\\\`"],
  };
}

export function curlyQuote(quote: string, straight: string): Problem {
  return {
    code: "curly-quote",
    message: `\`${quote}\` is a curly quote, as word processors and web pages write them`,
    hints: [`use the straight quote \`${straight}\``],
  };
}

export function invisibleCharacter(code: number): Problem {
  const hex = code.toString(16).toUpperCase().padStart(4, "0");
  return {
    code: "invisible-character",
    message: `the control character U+${hex} can stand only in a string or a comment`,
    hints: ["delete it; your editor may not show it"],
  };
}

export function badCharacter(written: string, near: string | undefined): Problem {
  return {
    code: "bad-character",
    message: `${quoted(written)} is not a character`,
    hints: didYouMean(near),
  };
}

export function badRegex(reason: string): Problem {
  return { code: "bad-regex", message: `this regular expression is not valid: ${reason}` };
}

// Atoms

export function badNumber(token: string): Problem {
  return {
    code: "bad-number",
    message: `${quoted(token)} is not a valid number`,
    hints: /\/0+$/.test(token)
      ? ["a ratio cannot divide by zero"]
      : /^[+-]?0\d+$/.test(token)
        ? ["a leading zero makes a number octal"]
        : /^\d[a-z-]{2}/i.test(token)
          ? ["a name cannot start with a digit"]
          : [],
  };
}

export function badKeyword(token: string): Problem {
  return { code: "bad-keyword", message: `a keyword needs a name after ${quoted(token)}` };
}

// Collections

export function oddMap(key: string): Problem {
  return {
    code: "odd-map",
    message: "this map has an odd number of forms, so a key lacks its value",
    notes: [`taken in pairs, they leave ${quoted(key)} over`],
  };
}

export function duplicateKey(key: string, collection: "map" | "set", first: Position): Problem {
  return {
    code: "duplicate-key",
    message: `${quoted(key)} appears twice in this ${collection}`,
    notes: [`it first appears at ${place(first)}`],
  };
}

export function badByte(written: string): Problem {
  return {
    code: "bad-byte",
    message: `a bytevector holds integers from 0 to 255, not ${quoted(written)}`,
  };
}

// Shorthands and `#` syntax

export function badMetadata(written: string): Problem {
  return {
    code: "bad-metadata",
    message: `metadata must be a map, a keyword, a symbol or a string, not ${quoted(written)}`,
  };
}

export function badMetadataTarget(written: string): Problem {
  return {
    code: "bad-metadata",
    message: `only symbols and collections can carry metadata, not ${quoted(written)}`,
  };
}

export function nestedShortFunction(): Problem {
  return {
    code: "bad-short-function",
    message: "one `#(…)` cannot stand inside another",
    hints: ["write one of them as `(fn [x] …)`"],
  };
}

export function badShortParameter(token: string, most: number): Problem {
  return {
    code: "bad-short-function",
    message: `the parameters of \`#(…)\` are \`%\`, \`%1\` to \`%${most}\` and \`%&\`, not ${quoted(token)}`,
  };
}

export function badConditional(expected: string): Problem {
  return { code: "bad-conditional", message: `this reader conditional needs ${expected}` };
}

export function unknownSyntax(written: string, near: string | undefined): Problem {
  return {
    code: "unknown-syntax",
    message: `${quoted(written)} is not syntax that this dialect has`,
    hints:
      near === undefined
        ? ["if the file is in another dialect, name it on the first line, as in `#lang scheme`"]
        : didYouMean(near),
  };
}

export function unsupportedSyntax(written: string, what: string, hint?: string): Problem {
  return {
    code: "unsupported-syntax",
    message: `${quoted(written)} cannot be read: ${what} are not supported`,
    hints: hint === undefined ? [] : [hint],
  };
}

export function tagFailed(tag: string, reason: string): Problem {
  return { code: "tag-failed", message: `the reader of ${quoted(`#${tag}`)} failed: ${reason}` };
}

// Files

export function unknownDialect(name: string, known: readonly string[], near?: string): Problem {
  return {
    code: "unknown-dialect",
    message: name ? `${quoted(name)} is not a dialect` : "`#lang` needs the name of a dialect",
    notes: [`the dialects are ${known.join(", ")}`],
    hints: didYouMean(near),
  };
}

export function unknownLangOption(
  option: string,
  known: readonly string[],
  near?: string,
): Problem {
  return {
    code: "unknown-lang-option",
    message: `${quoted(option)} is not an option of \`#lang\``,
    notes: [`the options are ${known.join(" and ")}`],
    hints: didYouMean(near),
  };
}

export function misplacedLang(): Problem {
  return {
    code: "misplaced-lang",
    message: "`#lang` must be the first line of a file, after any `#!` line",
  };
}

export function badEncoding(description: string): Problem {
  return {
    code: "bad-encoding",
    message: `this file ${description}`,
    hints: ["save it as UTF-8"],
  };
}

// Limits

export function nestingLimit(limit: number): Problem {
  return {
    code: "nesting-limit",
    message: `forms nest deeper here than the limit of ${limit.toLocaleString("en")} levels`,
    hints: ["name the inner parts with definitions of their own"],
  };
}

export function sizeLimit(megabytes: number): Problem {
  return {
    code: "size-limit",
    message: `this file is larger than the limit of ${megabytes} MB`,
    hints: ["split it into modules, or read its data at run time"],
  };
}

export function tooManyErrors(limit: number): Problem {
  return { code: "too-many-errors", message: `reading stopped here, after ${limit} errors` };
}
