// Tells a file's dialect from its name or its forms, when nothing declares it.
import type { Source } from "../diagnostics/source.js";
import type { DialectName } from "../dialect-names.js";
import type { Header } from "./header.js";
import { endOfBlockComment } from "./macros/comments.js";

const EXTENSIONS = new Map<string, DialectName>([
  [".scm", "scheme"],
  [".sld", "scheme"],
  [".mal", "mal"],
  [".cl", "classic"],
]);

export function dialectOfExtension(filename: string): DialectName | undefined {
  return EXTENSIONS.get(filename.slice(filename.lastIndexOf(".")).toLowerCase());
}

/** A list that starts with one of `heads`, and goes on as `then` says. */
function form(heads: string, then = /[\s()[\]"';]|$/): RegExp {
  const names = heads.trim().replaceAll("*", "\\*").replaceAll("?", "\\?").split(/\s+/);
  return new RegExp(`^\\(\\s*(?:${names.join("|")})(?:${then.source})`);
}

function anyCase(heads: string, then?: RegExp): RegExp {
  return new RegExp(form(heads, then), "i");
}

/** The forms that give a dialect away. The first that matches decides. */
const TYPICAL: readonly (readonly [DialectName, RegExp])[] = [
  ["osier", form("ns def defn defn- defonce defmulti defprotocol defrecord defoperator comment")],
  ["osier", form("export-default extend-type extend-protocol deftest")],
  ["osier", form("let loop fn for doseq dotimes binding letfn if-let when-let", /\s*\[/)],
  ["osier", form("require", /\s*'\[/)],
  ["osier", form("declare", /\s+[^\s(]/)],
  ["osier", form("defmacro deftype", /\s+(?:\^|[^\s()[]+\s*(?:["{[]|\(\s*\[))/)],
  ["osier", form("defclass", /\s+\S+\s+\((?:extends|field|constructor)\s/)],
  ["mal", form("def! defmacro! fn* try*")],
  ["mal", form("let*", /\s*(?:\[|\(\s*[^\s()[])/)],
  ["scheme", form("define define-syntax define-record-type define-values define-library")],
  ["scheme", form("define-macro display module use-modules let-values call/cc")],
  ["scheme", form("begin for-each call-with-current-continuation set-car! vector-set!")],
  ["scheme", form("let", /\s+[^\s()[]+\s*\(/)],
  ["scheme", form("import", /\s*(?:\((?:only|except|prefix|rename)\s*)*\((?:scheme|srfi|rnrs)\s/)],
  ["scheme", form("format", /\s+#[tf]/)],
  ["scheme", form("defmacro", /\s*\(/)],
  [
    "classic",
    anyCase("defun defvar defparameter defconstant defstruct define-condition defgeneric"),
  ],
  ["classic", anyCase("defpackage in-package declaim setq setf label labels flet progn funcall")],
  [
    "classic",
    anyCase("princ prin1 terpri write-line dolist mapcar handler-case multiple-value-bind"),
  ],
  ["classic", anyCase("format", /\s+(?:t|nil|\*\S+\*)\s/)],
  ["classic", anyCase("dotimes", /\s*\(/)],
  ["classic", anyCase("loop", /\s+:?[a-z]/)],
  ["classic", anyCase("defmacro", /\s+[^\s(]+\s*(?:\(|nil\s)/)],
  ["classic", /^\(\s*[A-Z][A-Z*-]+[\s()]/],
];

/** Forms that classic and scheme share, which at least show that a file is not osier. */
const TRADITIONAL = form("lambda car cdr cadr letrec null eq eql equal write write-string");
const TRADITIONAL_BRACKETS = form("let let* import", /\s*\(/);

/** Enough of a form to see its head, its name and the bracket after that. */
const LOOKAHEAD = 200;

// The dialect is unknown, so this knows only what all of them agree on, or none contradicts.
const LANDMARK = /[()]|"|;[^\r\n]*|\\[^]|#[|;]/g;

function endOfString(text: string, start: number): number {
  const rawEnd = text.startsWith('"""', start) ? text.indexOf('"""', start + 3) : -1;
  if (rawEnd >= 0) return rawEnd + 3;
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

/** Each list that is code, as opposed to quoted or commented out, and whether it is at top level. */
function* lists(text: string, start: number): Generator<{ opening: string; topLevel: boolean }> {
  const landmarks = new RegExp(LANDMARK);
  let depth = 0;
  let dataDepth = Infinity;
  landmarks.lastIndex = start;
  for (let found = landmarks.exec(text); found; found = landmarks.exec(text)) {
    const { 0: mark, index } = found;
    if (mark === '"') landmarks.lastIndex = endOfString(text, index);
    else if (mark === "#|") landmarks.lastIndex = endOfBlockComment(text, index) ?? text.length;
    else if (mark === ")") {
      depth = Math.max(depth - 1, 0);
      if (depth <= dataDepth) dataDepth = Infinity;
    } else if (mark === "(") {
      const before = text.slice(Math.max(index - 2, 0), index);
      if (/['`]$|#[_;]/.test(before)) dataDepth = Math.min(dataDepth, depth);
      if (depth < dataDepth) {
        yield { opening: text.slice(index, index + LOOKAHEAD), topLevel: depth === 0 };
      }
      depth++;
    }
  }
}

/**
 * The dialect of the first top-level form that is typical of one. A script with no such form, like
 * `(let ((x 1)) (display x))`, is judged by the forms within.
 */
export function detectDialect({ text }: Source, start = 0): DialectName | undefined {
  let within: DialectName | undefined;
  let traditional = false;
  for (const { opening, topLevel } of lists(text, start)) {
    if (!topLevel && within) continue;
    const dialect = TYPICAL.find(([, pattern]) => pattern.test(opening))?.[0];
    if (dialect && topLevel) return dialect;
    within ??= dialect;
    traditional ||= TRADITIONAL.test(opening) || TRADITIONAL_BRACKETS.test(opening);
  }
  return within ?? (traditional ? "classic" : undefined);
}

/** A `#lang` line counts most, then what was asked for, the file's extension, and last its forms. */
export function chooseDialect(
  file: string,
  source: Source,
  header: Header,
  asked?: DialectName,
): DialectName {
  const stated = header.dialect ?? asked ?? dialectOfExtension(file);
  return stated ?? detectDialect(source, header.start) ?? "osier";
}
