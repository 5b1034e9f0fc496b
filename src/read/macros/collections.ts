// Lists, vectors, maps and sets.
import * as messages from "../../diagnostics/messages/reading.js";
import { hashMapOf } from "../../runtime/hash-map.js";
import { hashSetOf } from "../../runtime/hash-set.js";
import type { Items, Parser } from "../parser.js";
import type { ReaderMacro } from "../syntax.js";

export function list(opener: string, closer: string): ReaderMacro {
  return (parser, start) =>
    parser.list(parser.itemsWithin(start, opener, closer, parser.syntax.dottedPairs), start);
}

export function readVector(parser: Parser, start: number): unknown {
  const found = parser.itemsWithin(start, "[", "]");
  return parser.laidOut(found.items.slice(), found, start);
}

/** `#(a b)`, whose items are data. */
export function readLiteralVector(parser: Parser, start: number): unknown {
  const found = parser.itemsWithin(start, "#(", ")");
  return parser.laidOut(found.items.slice(), found, start, true);
}

/** `#u8(1 2)` */
export function readBytevector(parser: Parser, start: number): unknown {
  const found = parser.itemsWithin(start, "#u8(", ")");
  const bytes = Uint8Array.from(found.spans, (span, index) => {
    const item = found.items[index];
    if (typeof item === "number" && item === (item & 0xff)) return item;
    parser.report(messages.badByte(parser.written(span)), span);
    return 0;
  });
  return parser.laidOut(bytes, found, start, true);
}

function reportDuplicates(parser: Parser, { items, spans }: Items, kind: "map" | "set"): void {
  const keys = [...items.keys()].filter((index) => kind === "set" || index % 2 === 0);
  // Later entries win, so building backwards leaves each key with the index of its first use.
  const firsts = hashMapOf(keys.toReversed().flatMap((index) => [items[index], index]));
  for (const index of keys) {
    const [first, span] = [spans[Number(firsts.get(items[index]))], spans[index]];
    if (first === undefined || span === undefined || first === span) continue;
    const place = parser.source.position(first.start);
    parser.report(messages.duplicateKey(parser.written(span), kind, place), span);
  }
}

/** The map of alternating keys and values, as a form or as data. */
export function mapOf(parser: Parser, items: readonly unknown[]): object {
  if (parser.data && parser.syntax.nativeData) {
    const entries = items.flatMap((key, index) => (index % 2 ? [] : [[key, items[index + 1]]]));
    if (entries.every(([key]) => typeof key === "string")) return Object.fromEntries(entries);
  }
  return hashMapOf(items);
}

/** `{a 1}`. Unless keys must be unique, the last of two equal ones wins. */
export function map({ uniqueKeys }: { readonly uniqueKeys: boolean }): ReaderMacro {
  return (parser, start) => {
    const errors = parser.diagnostics.length;
    const found = parser.itemsWithin(start, "{", "}");
    const leftOver = found.items.length % 2 === 1 ? found.spans.at(-1) : undefined;
    if (leftOver)
      return parser.report(messages.oddMap(parser.written(leftOver)), parser.span(start));
    const form = hashMapOf(found.items);
    if (uniqueKeys && form.size * 2 < found.items.length && parser.diagnostics.length === errors) {
      reportDuplicates(parser, found, "map");
    }
    return parser.data ? mapOf(parser, found.items) : parser.laidOut(form, found, start);
  };
}

/** `#{a b}` */
export function readSet(parser: Parser, start: number): unknown {
  const errors = parser.diagnostics.length;
  const found = parser.itemsWithin(start, "#{", "}");
  const set = hashSetOf(found.items);
  if (set.size < found.items.length && parser.diagnostics.length === errors) {
    reportDuplicates(parser, found, "set");
  }
  return parser.laidOut(set, found, start);
}
