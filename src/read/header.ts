// The lines before a file's forms: `#!/usr/bin/env osier`, then `#lang scheme tail-calls=all`.
import { diagnose, type Diagnostic } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/messages/reading.js";
import type { Source } from "../diagnostics/source.js";
import { nearest } from "../diagnostics/suggest.js";
import { DIALECT_NAMES, type DialectName } from "../dialect-names.js";

const OPTIONS = new Map<string, "all" | "known">([
  ["tail-calls=all", "all"],
  ["tail-calls=known", "known"],
]);

/** What people who come from elsewhere may call a dialect. */
const OTHER_NAMES = new Map<string, DialectName>([
  ["clojure", "osier"],
  ["clojurescript", "osier"],
  ["cl", "classic"],
  ["lisp", "classic"],
  ["common-lisp", "classic"],
  ["racket", "scheme"],
  ["racket/base", "scheme"],
  ["r5rs", "scheme"],
  ["r7rs", "scheme"],
  ["sicp", "scheme"],
]);

export interface Header {
  readonly dialect?: DialectName;
  readonly tailCalls?: "all" | "known";
  /** The offset at which the forms begin. */
  readonly start: number;
  readonly diagnostics: Diagnostic[];
}

// `#!fold-case` is Scheme, and no `#!` line.
const SHEBANG = /^\ufeff?(?:#!(?!(?:no-)?fold-case)[^\r\n]*)?/;
const LANG = /(\s*#lang)(?!\S)([^\r\n;]*)/y;

export function readHeader(source: Source): Header {
  const start = SHEBANG.exec(source.text)?.[0].length ?? 0;
  LANG.lastIndex = start;
  const [, directive, rest = ""] = LANG.exec(source.text) ?? [];
  if (directive === undefined) return { start, diagnostics: [] };

  const offset = start + directive.length;
  const [name, ...options] = Array.from(rest.matchAll(/\S+/g), ({ 0: text, index }) => ({
    text,
    span: { source, start: offset + index, end: offset + index + text.length },
  }));
  const diagnostics: Diagnostic[] = [];
  const dialect = DIALECT_NAMES.find((lang) => lang === name?.text);
  if (dialect === undefined) {
    const text = name?.text ?? "";
    const near = OTHER_NAMES.get(text.toLowerCase()) ?? nearest(text, DIALECT_NAMES);
    const span = name?.span ?? { source, start: offset - "#lang".length, end: offset };
    diagnostics.push(diagnose(messages.unknownDialect(text, DIALECT_NAMES, near), span));
  }
  const unknown = options.find(({ text }) => !OPTIONS.has(text));
  if (unknown) {
    const known = [...OPTIONS.keys()];
    const problem = messages.unknownLangOption(unknown.text, known, nearest(unknown.text, known));
    diagnostics.push(diagnose(problem, unknown.span));
  }
  const tailCalls = OPTIONS.get(options.at(-1)?.text ?? "");
  return { dialect, tailCalls, start: offset + rest.length, diagnostics };
}
