// Updates in place, for a collection that nobody else can see.
//
// `own` gives such a collection. Each update takes one and returns the one to use from then on.
// There is no last step: the result is an ordinary value, which nothing changes once it is shared.
import {
  isObject,
  isObjectLiteral,
  isPlainObject,
  kindOf,
  MAP,
  noteFilling,
} from "./collection.js";
import { outOfRange } from "./errors.js";
import { HashMap } from "./hash-map.js";
import { addMember, HashSet } from "./hash-set.js";
import { deleteOwned, HashTable, setOwned, SMALL, tableOf } from "./hash-table.js";
import { isIndex } from "./lookup.js";
import { keepMeta } from "./meta-table.js";
import { copyObject, setField } from "./objects.js";
import { Reduced } from "./reduced.js";
import { plain } from "./symbols.js";
import { addEntries, assoc, conj, disj, dissoc, pop } from "./update.js";

/** A large trie stays one, since a few updates to it must cost O(log n) each, not a copy. */
function ownHashMap(map: HashMap): HashMap {
  if (map instanceof HashTable) return HashTable.toChange(map);
  return map.size <= SMALL ? tableOf(map) : map;
}

/** A collection equal to `coll` that the functions below may change: itself, if it is `owned`. */
export function own(coll: unknown, owned?: unknown): unknown {
  return coll === owned ? coll : copyToOwn(coll);
}

function copyToOwn(coll: unknown): unknown {
  if (Array.isArray(coll)) return keepMeta(coll, coll.slice());
  if (isPlainObject(coll)) return keepMeta(coll, copyObject(coll));
  if (coll instanceof HashSet) return keepMeta(coll, new HashSet(ownHashMap(coll.$members)));
  if (coll instanceof HashMap) return keepMeta(coll, ownHashMap(coll));
  if (coll instanceof Map) return new Map(coll);
  if (coll instanceof Reduced) return new Reduced(copyToOwn(coll.value));
  return coll instanceof Set ? new Set(coll) : coll;
}

function isTrie(value: unknown): boolean {
  return value instanceof HashMap && !(value instanceof HashTable);
}

/** The collections within an owned one that nothing else can see either. */
export class OwnedParts {
  #last: unknown = null;
  /** All of them, once another than the first has been asked for. */
  #all: Set<unknown> | undefined;
  /** For some of the parts, those that they hold in turn. */
  #inner: Map<unknown, OwnedParts> | undefined;
  /** Those of `#last`, if they have been looked up. */
  #lastInner: OwnedParts | undefined;

  own(part: unknown): unknown {
    if (part === this.#last) return part;
    this.#lastInner = undefined;
    return this.#all?.has(part) ? (this.#last = part) : this.#adopt(part);
  }

  #adopt(part: unknown): unknown {
    if (this.#last !== null) this.#all ??= new Set([this.#last]);
    const copy = copyToOwn(part);
    // A persistent value is never changed, so it is not copied, and is not ours.
    this.#last = copy === part || isTrie(copy) ? null : copy;
    if (this.#last !== null) this.#all?.add(copy);
    return copy;
  }

  /** The parts of what `own` has just given. */
  inner(): OwnedParts {
    if (this.#last === null) return new OwnedParts();
    let parts = (this.#lastInner ??= this.#inner?.get(this.#last));
    if (!parts) (this.#inner ??= new Map()).set(this.#last, (parts = new OwnedParts()));
    return parts;
  }

  /** For a value that was fetched from the whole, to be kept. */
  release(value: unknown): unknown {
    if (value === this.#last) this.#last = null;
    if (typeof value === "object") this.#all?.delete(value);
    return value;
  }

  /** For a value that came from within a part, and so may be or hold the part of a part. */
  releaseInner(value: unknown): unknown {
    if (isObject(value) || typeof value === "function") this.#inner = this.#lastInner = undefined;
    return value;
  }

  /** For a value that was worked out from the whole, and so may hold any of its parts. */
  forgetUnlessPrimitive(value: unknown): unknown {
    if (isObject(value) || typeof value === "function") this.forget();
    return value;
  }

  forget(): void {
    this.#last = null;
    this.#all = this.#inner = this.#lastInner = undefined;
  }
}

export function conjOwned(coll: unknown, item: unknown): unknown {
  if (Array.isArray(coll)) {
    coll.push(item);
    return coll;
  }
  if (coll instanceof HashSet) return withMembers(coll, addMember(coll.$members, item));
  if (coll instanceof Set) return coll.add(item);
  return kindOf(coll) === MAP ? addEntries(coll, item, assocOwned) : conj(coll, item);
}

export function assocOwned(coll: unknown, key: unknown, value: unknown): unknown {
  if (typeof key === "string" && isObjectLiteral(coll))
    return setField(noteFilling(coll), key, value);
  if (Array.isArray(coll) && isIndex(key, coll.length + 1)) {
    coll[key] = value;
    return coll;
  }
  return assocOtherOwned(coll, key, value);
}

/** Apart from the common cases, so that V8 finds those small enough to inline. */
function assocOtherOwned(coll: unknown, key: unknown, value: unknown): unknown {
  if (coll instanceof HashMap) return successor(coll, setOwned(coll, key, value));
  if (coll instanceof Map) return coll.set(key, value);
  const map = coll ?? {};
  if (!isPlainObject(map)) return assoc(coll, key, value);
  const name = plain(key);
  if (typeof name === "string") return setField(map, name, value);
  return keepMeta(map, setOwned(tableOf(Object.entries(map)), key, value));
}

/** `assocOwned` for a key that was written out, and is not `__proto__`. */
export function assocFieldOwned(coll: unknown, key: string, value: unknown): unknown {
  if (!isObjectLiteral(coll)) return assocOwned(coll, key, value);
  coll[key] = value;
  return coll;
}

/** `assocOwned` for what is known to be an array. */
export function assocIndex(array: unknown[], index: unknown, value: unknown): unknown[] {
  if (!isIndex(index, array.length + 1)) throw outOfRange("assoc", index, array.length);
  array[index] = value;
  return array;
}

/** Adds the entries of `other`, which `conj` would take. */
export function mergeOwned(map: unknown, other: unknown): unknown {
  if (!isObjectLiteral(map) || !isPlainObject(other)) return conjOwned(map, other);
  for (const key of Object.keys(other)) setField(map, key, other[key]);
  return map;
}

export function dissocOwned(map: unknown, key: unknown): unknown {
  if (map instanceof HashMap) return successor(map, deleteOwned(map, key));
  if (map instanceof Map) map.delete(key);
  else if (typeof key === "string" && isPlainObject(map)) Reflect.deleteProperty(map, key);
  else return dissoc(map, key);
  return map;
}

export function disjOwned(set: unknown, item: unknown): unknown {
  if (set instanceof HashSet) return withMembers(set, deleteOwned(set.$members, item));
  if (!(set instanceof Set)) return disj(set, item);
  set.delete(item);
  return set;
}

export function popOwned(coll: unknown): unknown {
  if (!Array.isArray(coll) || coll.length === 0) return pop(coll);
  coll.pop();
  return coll;
}

function successor(map: HashMap, updated: HashMap): HashMap {
  return updated === map ? map : keepMeta(map, updated);
}

function withMembers(set: HashSet, members: HashMap): HashSet {
  set.$members = members;
  return set;
}
