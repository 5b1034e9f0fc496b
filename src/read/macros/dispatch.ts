// `#`: picks a reader by what follows, reads tagged literals, and refuses the rest.
import type { Problem } from "../../diagnostics/diagnostic.js";
import * as messages from "../../diagnostics/messages/reading.js";
import { nearest } from "../../diagnostics/suggest.js";
import { NOTHING, type Parser } from "../parser.js";
import type { ReaderMacro, TagReader } from "../syntax.js";

export interface Dispatch {
  /** Readers by the whole token, in which case does not count: `#true`, `##Inf`. */
  readonly words?: Readonly<Record<string, ReaderMacro>>;
  /** Readers by how the text after the `#` starts, in lower case; `0` stands for any digits. */
  readonly prefixes?: Readonly<Record<string, ReaderMacro>>;
  readonly otherwise?: ReaderMacro;
}

const WORD_START = /[\p{L}#!]/u;

function readTagged(parser: Parser, start: number, tag: string, readTag: TagReader): unknown {
  const { data } = parser;
  const errors = parser.diagnostics.length;
  parser.data = true;
  const { form } = parser.formAfter(start);
  parser.data = data;
  if (parser.skipping || parser.diagnostics.length > errors) return null;
  try {
    return readTag(form);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    return parser.report(messages.tagFailed(tag, reason), parser.span(start));
  }
}

/** Reports the `#` syntax at `start`, and moves past it and any form that is attached to it. */
function refuse(parser: Parser, start: number, problem: (written: string) => Problem): null {
  const token = parser.token(start);
  const written = token === "#" ? parser.text.slice(start, start + 2).trimEnd() : token;
  parser.report(problem(written), parser.span(start, start + written.length));
  if (/["'`([{]/.test(parser.text.charAt(parser.position))) parser.skipFormAfter(start);
  return null;
}

function readUnknown(parser: Parser, start: number, words: readonly string[]): unknown {
  const token = parser.token(start);
  if (token === "#lang") {
    parser.position = parser.endOfLine(start);
    parser.report(messages.misplacedLang(), parser.span(start));
    return NOTHING;
  }
  const known = [...words, ...Object.keys(parser.syntax.tags ?? {}).map((tag) => `#${tag}`)];
  const near = token.length > 3 ? nearest(token, known) : undefined;
  return refuse(parser, start, (written) => messages.unknownSyntax(written, near));
}

/** In a dialect with tagged literals of its own, an unknown tag takes the next form with it. */
export function unknownTag(words: readonly string[]): ReaderMacro {
  return (parser, start) => {
    const isTag = /^#(?!lang$|[tf]$|true$|false$)\p{L}/u.test(parser.token(start));
    const tagEnd = parser.position;
    const result = readUnknown(parser, start, words);
    if (isTag && parser.position === tagEnd && parser.skipSpace() && !parser.atCloser()) {
      parser.skipFormAfter(start);
    }
    return result;
  };
}

export function dispatch({ words = {}, prefixes = {}, otherwise }: Dispatch): ReaderMacro {
  const byWord = new Map(Object.entries(words).map(([word, read]) => [word.toLowerCase(), read]));
  const byPrefix = Object.entries(prefixes);
  return (parser, start) => {
    const { tags } = parser.syntax;
    // In `#_#_a b` the token runs on over later prefixes, so it is read only if it may be a word.
    const token = WORD_START.test(parser.text.charAt(start + 1)) ? parser.token(start) : "#";
    const tag = token.slice(1);
    const readTag = tags && Object.hasOwn(tags, tag) ? tags[tag] : undefined;
    if (readTag) return readTagged(parser, start, tag, readTag);
    const following = parser.text.slice(start + 1, start + 12);
    const key = following.toLowerCase().replace(/^\d+/, "0");
    const read =
      byWord.get(token.toLowerCase()) ??
      byPrefix.find(([prefix]) => key.startsWith(prefix))?.[1] ??
      otherwise;
    parser.position = start;
    return read ? read(parser, start) : readUnknown(parser, start, Object.keys(words));
  };
}

/** A word that stands for `value`. */
export function constant(value: unknown): ReaderMacro {
  return (parser, start) => {
    parser.token(start);
    return value;
  };
}

/** `#!fold-case` and `#!no-fold-case` */
export function foldCase(folds: boolean): ReaderMacro {
  return (parser, start) => {
    parser.token(start);
    parser.foldsCase = folds;
    return NOTHING;
  };
}

/** Syntax that the dialect's parent language has and the dialect leaves out. */
export function unsupported(what: string, hint?: string): ReaderMacro {
  return (parser, start) =>
    refuse(parser, start, (written) => messages.unsupportedSyntax(written, what, hint));
}
