// `^`, which attaches metadata to the next form.
import * as messages from "../../diagnostics/messages/reading.js";
import { isObject, isPlainObject } from "../../runtime/collection.js";
import { HashMap } from "../../runtime/hash-map.js";
import { HashSet } from "../../runtime/hash-set.js";
import { meta, setMeta, withMeta } from "../../runtime/meta.js";
import { Cons, EMPTY } from "../../runtime/pairs.js";
import { KeywordForm, keywordForm, Sym, symbol } from "../../runtime/symbols.js";
import { Splice, type Parser } from "../parser.js";
import { layouts, SourceCons, type Located } from "../positions.js";
import { mapOf } from "./collections.js";

/** The alternating keys and values of a map, or undefined for anything else. */
function entriesOf(map: unknown): unknown[] | undefined {
  if (map instanceof HashMap) return [...map].flat();
  return isPlainObject(map) ? Object.entries(map).flat() : undefined;
}

/** `^:a` is `^{:a true}`, and `^T` and `^"T"` are `^{:tag T}`. */
function spelledOut(parser: Parser, { form, span }: Located): unknown[] | undefined {
  // In data a keyword is already a string, and only its spelling tells.
  if (form instanceof KeywordForm || parser.text[span.start] === ":") return [form, true];
  if (!(form instanceof Sym) && typeof form !== "string") return entriesOf(form);
  return [parser.data ? "tag" : keywordForm("tag"), form];
}

function attach(form: unknown, data: object): object | undefined {
  // The reader has just made these, and a copy would lose their positions.
  if (form instanceof SourceCons) return setMeta(form, data);
  if (isObject(form) && layouts.has(form)) return setMeta(form, data);
  if (form instanceof Sym) return withMeta(form.base, data);
  const isCollection =
    Array.isArray(form) || [Cons, HashMap, HashSet].some((kind) => form instanceof kind);
  return isCollection || form === EMPTY || isPlainObject(form) ? withMeta(form, data) : undefined;
}

export function readMetadata(parser: Parser, start: number): unknown {
  const errors = parser.diagnostics.length;
  parser.position = start + 1;
  const written = parser.formAfter(start);
  const { form, span } = parser.formAfter(start);
  if (parser.diagnostics.length > errors) return form;
  const entries = spelledOut(parser, written);
  if (entries === undefined) {
    return parser.report(messages.badMetadata(parser.written(written.span)), written.span);
  }
  const carrier = attach(form, mapOf(parser, [...(entriesOf(meta(form)) ?? []), ...entries]));
  if (carrier === undefined) {
    return parser.report(messages.badMetadataTarget(parser.written(span)), span);
  }
  return new Splice([{ form: carrier, span }]);
}

/** mal's `^m x`, which is `(with-meta x m)`. */
export function readMetadataAsCall(parser: Parser, start: number): unknown {
  parser.position = start + 1;
  const caret = parser.span(start);
  const data = parser.formAfter(start);
  const target = parser.formAfter(start);
  const items = [symbol("with-meta"), target.form, data.form];
  return parser.list({ items, spans: [caret, target.span, data.span] }, start);
}
