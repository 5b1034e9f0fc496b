// Equality by value: the default language's `=`.
import {
  Collection,
  isNative,
  isObject,
  isPlainObject,
  type Kind,
  kindOf,
  SET,
  VECTOR,
} from "./collection.js";
import { get, NOT_FOUND } from "./lookup.js";
import { items, toArray } from "./seqs.js";
import { plain } from "./symbols.js";

/** A class defines its own equality with the methods `$equals(other)` and `$hash()`. */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a == null || b == null) return a == b;
  return (typeof a === "object" || typeof b === "object") && equalObjects(a, b);
}

function equalObjects(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    // Unlike `every`, this does not skip holes.
    return a.length === b.length && a.findIndex((item, index) => !equals(item, b[index])) < 0;
  }
  const kind = kindOf(a);
  const otherKind = kindOf(b);
  if (!kind || !otherKind) {
    if (isObject(a) && typeof a.$equals === "function") return !!a.$equals(b);
    return a instanceof Date && b instanceof Date ? +a === +b : plain(a) === plain(b);
  }
  if (kind <= VECTOR && otherKind <= VECTOR) {
    const others = items(b)[Symbol.iterator]();
    for (const item of items(a)) {
      const other = others.next();
      if (other.done || !equals(item, other.value)) return false;
    }
    return !!others.next().done;
  }
  if (kind !== otherKind || recordType(a) !== recordType(b)) return false;
  // A native Map or Set looks keys up by identity, so it is the one to walk.
  if (isNative(b) && !isNative(a)) return equals(b, a);
  const keys = keysOf(a, kind);
  return (
    keys.length === keysOf(b, kind).length &&
    keys.every((key) => equals(get(a, key), get(b, key, NOT_FOUND)))
  );
}

function keysOf(coll: unknown, kind: Kind): readonly unknown[] {
  if (isPlainObject(coll)) return Object.keys(coll);
  return toArray(coll).map((item) => (kind === SET ? item : get(item, 0)));
}

function recordType(value: unknown): unknown {
  return value instanceof Collection && value.$name ? value.constructor : null;
}
