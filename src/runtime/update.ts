// Updating any collection. The original never changes, and the result keeps its metadata.
import { Collection, isArrayLike, isPlainObject, kindOf, MAP, SET, VECTOR } from "./collection.js";
import { outOfRange, wrongKind } from "./errors.js";
import { hashMapFrom, hashMapOf } from "./hash-map.js";
import { count, isIndex, nth } from "./lookup.js";
import { keepMeta } from "./meta-table.js";
import { copyObject, type Fields, setField, withoutField } from "./objects.js";
import { Cons, Seq } from "./pairs.js";
import { cons, entries, first, isEmpty, isLazyInput, rest, toArray } from "./seqs.js";
import { plain } from "./symbols.js";

export function assoc(coll: unknown, key: unknown, value: unknown): object {
  if (isArrayLike(coll)) {
    if (!isIndex(key, coll.length + 1)) throw outOfRange("assoc", key, coll.length);
    const copy = [...coll];
    copy[key] = value;
    return keepMeta(coll, copy);
  }
  if (typeof key === "string") return assocField(coll, key, value);
  const map = coll ?? {};
  if (!isPlainObject(map)) return keepMeta(map, assocOther(map, key, value));
  const name = plain(key);
  if (typeof name === "string") return assocField(map, name, value);
  return keepMeta(map, hashMapFrom(Object.entries(map)).$assoc(key, value));
}

/** `assoc` with a string key. It never makes a hash map, so a bundle can leave that class out. */
export function assocField(coll: unknown, key: string, value: unknown): object {
  const map = coll ?? {};
  return keepMeta(
    map,
    isPlainObject(map) ? setField(copyObject(map), key, value) : assocOther(map, key, value),
  );
}

function assocOther(coll: unknown, key: unknown, value: unknown): object {
  if (coll instanceof Collection && coll.$assoc) return coll.$assoc(key, value);
  if (coll instanceof Map) return new Map(coll).set(key, value);
  throw wrongKind("assoc", "a map, or a vector and an index", coll);
}

export function dissoc(map: unknown, key: unknown): unknown {
  if (map == null) return null;
  if (isPlainObject(map)) {
    const name = plain(key);
    if (typeof name !== "string" || !Object.hasOwn(map, name)) return map;
    return keepMeta(map, withoutField(map, name));
  }
  if (kindOf(map) !== MAP) throw wrongKind("dissoc", "a map", map);
  return without(map, key);
}

export function disj(set: unknown, item: unknown): unknown {
  if (set == null) return null;
  if (kindOf(set) !== SET) throw wrongKind("disj", "a set", set);
  return without(set, item);
}

function without(coll: unknown, key: unknown): unknown {
  if (coll instanceof Collection && coll.$without) return keepMeta(coll, coll.$without(key));
  const copy = coll instanceof Map ? new Map(coll) : new Set(toArray(coll));
  copy.delete(key);
  return copy;
}

export function conj(coll: unknown, item: unknown): unknown {
  // `toSpliced` allocates once, and is several times faster than a spread.
  if (Array.isArray(coll)) return keepMeta(coll, coll.toSpliced(coll.length, 0, item));
  if (coll == null) return new Cons(item, null);
  if (coll instanceof Collection && coll.$conj) return keepMeta(coll, coll.$conj(item));
  if (isLazyInput(coll)) return keepMeta(coll, cons(item, coll));
  if (kindOf(coll) === MAP) return addEntries(coll, item, assoc);
  if (coll instanceof Set) return new Set(coll).add(item);
  if (isArrayLike(coll)) return [...coll, item];
  throw wrongKind("conj", "a collection", coll);
}

/** What `conj` does to a map: `item` is a `[key value]` pair, or a map or seq of them. */
export function addEntries(
  map: unknown,
  item: unknown,
  add: (map: unknown, key: unknown, value: unknown) => unknown,
): unknown {
  if (kindOf(item) === VECTOR) {
    if (count(item) !== 2) throw notAnEntry(item);
    return add(map, nth(item, 0), nth(item, 1));
  }
  let result = map;
  if (item == null || kindOf(item) === MAP) {
    for (const [key, value] of entries(item)) result = add(result, key, value);
  } else if (item instanceof Seq) {
    for (const entry of item) {
      if (kindOf(entry) !== VECTOR) throw notAnEntry(item);
      result = addEntries(result, entry, add);
    }
  } else {
    throw notAnEntry(item);
  }
  return result;
}

function notAnEntry(item: unknown): Error {
  return wrongKind("conj", "a [key value] pair or a map to add to a map", item);
}

/** The item that `pop` would remove: a vector's last, or a list's first. */
export function peek(coll: unknown): unknown {
  if (Array.isArray(coll)) return coll.length > 0 ? (coll[coll.length - 1] ?? null) : null;
  if (coll == null || coll instanceof Seq) return first(coll);
  if (kindOf(coll) === VECTOR) return nth(coll, count(coll) - 1, null);
  throw wrongKind("peek", "a vector or a list", coll);
}

export function pop(coll: unknown): unknown {
  if (Array.isArray(coll) && coll.length > 0) return keepMeta(coll, coll.slice(0, -1));
  if (coll == null) return null;
  const isStack = coll instanceof Seq || kindOf(coll) === VECTOR;
  if (!isStack || isEmpty(coll)) throw wrongKind("pop", "a vector or a list that has items", coll);
  if (coll instanceof Seq) return rest(coll);
  if (coll instanceof Collection && coll.$pop) return keepMeta(coll, coll.$pop());
  return keepMeta(coll, toArray(coll).slice(0, -1));
}

/** A map of alternating keys and values: a plain object if every key is a string. */
export function mapOf(keysAndValues: readonly unknown[]): object {
  const object: Fields = {};
  for (let index = 0; index < keysAndValues.length; index += 2) {
    const key = keysAndValues[index];
    if (typeof key !== "string") return hashMapOf(keysAndValues);
    setField(object, key, keysAndValues[index + 1]);
  }
  return object;
}
