// Metadata: reading it, and making a copy of a value to carry it.
import { Collection, isPlainObject } from "./collection.js";
import { wrongKind } from "./errors.js";
import { HashMap } from "./hash-map.js";
import { tableOf } from "./hash-table.js";
import { setMeta } from "./meta-table.js";
import { copyObject } from "./objects.js";
import { Cons, EmptyList, Seq } from "./pairs.js";
import { LazySeq } from "./seqs.js";
import { Sym } from "./symbols.js";

export { keepMeta, meta, setMeta } from "./meta-table.js";

/** A value equal to `value` whose metadata is `data`. */
export function withMeta(value: unknown, data: unknown): object {
  return setMeta(copyOf(value), data);
}

function copyOf(value: unknown): object {
  if (value instanceof Sym) return new Sym(value.name, value);
  if (value instanceof Cons) return new Cons(value.car, value.cdr);
  if (value instanceof EmptyList) return new EmptyList();
  if (value instanceof Seq) return new LazySeq(() => value);
  if (value instanceof HashMap) return tableOf(value);
  if (value instanceof Collection && value.$copy) return value.$copy();
  if (Array.isArray(value)) return value.slice();
  if (isPlainObject(value)) return copyObject(value);
  if (typeof value === "function") return value.bind(undefined);
  throw wrongKind("with-meta", "a collection, a symbol or a function", value);
}
