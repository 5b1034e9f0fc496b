// Takes forms apart, keeping track of where each part was written.
import type { Span } from "../diagnostics/source.js";
import { layouts, type Located, SourceCons } from "../read/positions.js";
import { isPlainObject } from "../runtime/collection.js";
import { HashMap } from "../runtime/hash-map.js";
import { HashSet } from "../runtime/hash-set.js";
import { meta } from "../runtime/meta.js";
import { setField } from "../runtime/objects.js";
import { Cons, Seq } from "../runtime/pairs.js";
import { PersistentVector } from "../runtime/persistent-vector.js";
import { entries } from "../runtime/seqs.js";
import { Keyword, KeywordForm, Sym } from "../runtime/symbols.js";
import { writtenOrder } from "../runtime/templates.js";
import type { Meta } from "./scope.js";

/** A macro could return an endless seq. */
const LONGEST_LIST = 2_000_000;

/** `form`, at its own place if the reader made it, and otherwise at `span`. */
export function locate(form: unknown, span: Span): Located {
  if (typeof form !== "object" || form instanceof Sym) return { form, span };
  if (form instanceof SourceCons) return { form, span: form.span ?? span };
  const mayHaveLayout = Array.isArray(form) || form instanceof HashMap || form instanceof HashSet;
  return { form, span: (mayHaveLayout && layouts.get(form)?.span) || span };
}

/** Whether `form` is a list with at least one item. */
export function isCall(form: unknown): form is Seq {
  return form instanceof Cons || (form instanceof Seq && form.$seq() !== null);
}

export function isVectorForm(form: unknown): form is Iterable<unknown> {
  return Array.isArray(form) || form instanceof PersistentVector;
}

export function isMapForm(form: unknown): form is object {
  return form instanceof HashMap || isPlainObject(form);
}

export interface ListParts {
  readonly items: Located[];
  /** What follows the dot of an improper list. */
  readonly tail: Located | undefined;
}

export function listParts({ form, span }: Located): ListParts {
  const items: Located[] = [];
  let rest = form;
  while (rest instanceof Seq) {
    const cell = rest.$seq();
    if (cell) items.push(locate(cell.car, cell instanceof SourceCons ? cell.itemSpan : span));
    if (items.length > LONGEST_LIST) throw new RangeError("an endless list");
    rest = cell?.cdr;
  }
  return { items, tail: rest == null ? undefined : locate(rest, span) };
}

/** The items of a list, vector or set, or a map's keys and values in turn, in written order. */
export function partsOf(collection: Located): Located[] {
  const { form, span } = collection;
  if (form == null || form instanceof Seq) return listParts(collection).items;
  if (typeof form !== "object") return [];
  const layout = layouts.get(form);
  if (layout)
    return layout.items.map((item, index) => locate(item, layout.itemSpans[index] ?? span));
  let parts: readonly unknown[] = [];
  if (isVectorForm(form) || form instanceof HashSet) parts = [...form];
  else if (isMapForm(form)) parts = writtenOrder.get(form) ?? [...entries(form)].flat();
  return parts.map((item) => locate(item, span));
}

export function pairsIn<T>(items: readonly T[]): [T, T][] {
  const pairs: [T, T][] = [];
  for (let index = 1; index < items.length; index += 2) {
    const first = items[index - 1];
    const second = items[index];
    if (first !== undefined && second !== undefined) pairs.push([first, second]);
  }
  return pairs;
}

export function headOf(form: unknown): unknown {
  return form instanceof Seq ? form.$seq()?.car : undefined;
}

export function isNamed(form: unknown, name: string): boolean {
  return form instanceof Sym && form.name === name;
}

/** The text of a string, keyword or symbol. */
export function textOf(form: unknown): string | undefined {
  if (typeof form === "string") return form;
  const isName = form instanceof Sym || form instanceof KeywordForm || form instanceof Keyword;
  return isName ? form.name : undefined;
}

const NO_META: Meta = {};

/** A map form as a record. */
export function recordOf(map: unknown): Meta {
  if (!isMapForm(map)) return NO_META;
  const record: Record<string, unknown> = {};
  for (const [key, value] of entries(map)) setField(record, String(textOf(key)), value);
  return record;
}

const records = new WeakMap<object, Meta>();

export function metaOf(form: unknown): Meta {
  const map = meta(form);
  if (typeof map !== "object" || map === null) return NO_META;
  let record = records.get(map);
  if (!record) records.set(map, (record = recordOf(map)));
  return record;
}
