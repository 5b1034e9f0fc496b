// Reading from any collection: `count`, `get`, `nth`, and collections as functions.
import {
  Collection,
  isArrayLike,
  isNative,
  isObject,
  isObjectLiteral,
  isPlainObject,
  kindOf,
  MAP,
  SEQ,
  SET,
  VECTOR,
} from "./collection.js";
import { outOfRange, wrongKind } from "./errors.js";
import { isProto } from "./objects.js";
import { ArraySeq, isLazyInput, items, nthNext, sizeOf } from "./seqs.js";
import { isName, plain } from "./symbols.js";

export { isPlainObject };

/** A default that no collection holds. */
export const NOT_FOUND: unique symbol = /* @__PURE__ */ Symbol();

export function isMap(value: unknown): boolean {
  return kindOf(value) === MAP;
}

export function isSet(value: unknown): boolean {
  return kindOf(value) === SET;
}

export function isVector(value: unknown): boolean {
  return Array.isArray(value) || (value instanceof Collection && value.$kind === VECTOR);
}

export function count(coll: unknown): number {
  if (Array.isArray(coll) || typeof coll === "string") return coll.length;
  if (coll instanceof ArraySeq) return coll.array.length - coll.index;
  if (isPlainObject(coll)) return Object.keys(coll).length;
  const size = isArrayLike(coll) ? coll.length : sizeOf(coll);
  if (size !== undefined) return size;
  const iterator = items(coll, "count")[Symbol.iterator]();
  let total = 0;
  while (!iterator.next().done) total++;
  return total;
}

export function isIndex(key: unknown, length: number): key is number {
  return typeof key === "number" && key >>> 0 === key && key < length;
}

/** The value at `key`, or `missing`. It is never `undefined`. */
export function get(coll: unknown, key: unknown, missing: unknown = null): unknown {
  if (typeof key === "number" && Array.isArray(coll)) {
    const item: unknown = coll[key];
    if (item !== undefined) return item;
  }
  if (typeof key === "string" && isObjectLiteral(coll)) {
    const value = coll[key];
    // It inherits only methods and `__proto__`, so most hits need no second look.
    if (value !== undefined && typeof value !== "function" && !isProto(key)) return value;
    return (value ?? missing) !== null && Object.hasOwn(coll, key) ? (value ?? null) : missing;
  }
  if (coll instanceof Collection) return coll.$get ? coll.$get(key, missing) : missing;
  return getOther(coll, key, missing);
}

function getOther(coll: unknown, given: unknown, missing: unknown): unknown {
  if (isArrayLike(coll) || typeof coll === "string") {
    return isIndex(given, coll.length) ? (coll[given] ?? null) : missing;
  }
  const key = plain(given);
  if (isNative(coll)) {
    return coll.has(key) ? ((coll instanceof Map ? coll.get(key) : key) ?? null) : missing;
  }
  if (typeof key !== "string" || !isObject(coll) || isName(coll)) return missing;
  // An instance of a class shows its getters too, but not what every object has.
  const isShown = Object.hasOwn(coll, key) || (key in coll && !(key in Object.prototype));
  return isShown ? (coll[key] ?? null) : missing;
}

const NO_FIELDS = {};

/** Starts `(:name coll)`, for a key that a function or an array would answer by accident. */
export function fieldsOf(coll: unknown): object {
  return coll != null && coll.constructor === Object ? coll : NO_FIELDS;
}

/** Finishes `(:key coll)` once `coll?.key` has given nil, which settles it for a plain object. */
export function lookup(coll: unknown, key: string): unknown {
  return coll == null || coll.constructor === Object ? null : get(coll, key);
}

export function contains(coll: unknown, key: unknown): boolean {
  return get(coll, key, NOT_FOUND) !== NOT_FOUND;
}

/** The item at `index`. Out of range it is `missing`, or without that an error. */
export function nth(coll: unknown, index: unknown, missing: unknown = NOT_FOUND): unknown {
  if (Array.isArray(coll) && typeof index === "number") {
    const item: unknown = coll[index];
    if (item !== undefined) return item;
    if (missing !== NOT_FOUND && index >= coll.length) return missing;
  }
  return nthOfAny(coll, index, missing);
}

/** Finishes destructuring an item once `coll?.[index]` has given nil, which settles it for an array. */
export function itemAt(coll: unknown, index: number): unknown {
  if (Array.isArray(coll)) return null;
  const isInView = coll instanceof ArraySeq && Number.isInteger(index) && index >= 0;
  return isInView ? (coll.array[coll.index + index] ?? null) : nthOfAny(coll, index, null);
}

/** The position in a seq that `index` stands for. */
export function positionOf(index: unknown): number {
  if (typeof index !== "number") throw wrongKind("nth", "a number as the index", index);
  if (!(index > -1)) throw wrongKind("nth", "an index from 0 up", index);
  return Math.trunc(index);
}

function nthOfAny(coll: unknown, index: unknown, missing: unknown): unknown {
  if (typeof index !== "number") throw wrongKind("nth", "a number as the index", index);
  if (coll == null) return missing === NOT_FOUND ? null : missing;
  const position = Math.trunc(index);
  let item: unknown = NOT_FOUND;
  if (typeof coll === "string" || kindOf(coll) === VECTOR) {
    item = get(coll, position, NOT_FOUND);
  } else if (isLazyInput(coll)) {
    if (!(position >= 0) && missing === NOT_FOUND)
      throw wrongKind("nth", "an index from 0 up", index);
    const cell = position >= 0 && nthNext(coll, position);
    if (cell) item = cell.car ?? null;
  } else {
    throw wrongKind("nth", "a vector, a seq or a string", coll);
  }
  if (item !== NOT_FOUND) return item;
  if (missing === NOT_FOUND) throw outOfRange("nth", index, count(coll));
  return missing;
}

/** What calling `value`, which is no function, gives for one operand. */
export function lookUp(value: unknown, operand: unknown): unknown {
  const item: unknown = Array.isArray(value) && typeof operand === "number" ? value[operand] : null;
  return item ?? lookUpOther(value, operand);
}

function lookUpOther(value: unknown, operand: unknown): unknown {
  return kindOf(value) > SEQ ? get(value, operand) : asFunction(value)(operand);
}

type Callable = (...operands: unknown[]) => unknown;

/** `value` as a function: a keyword looks itself up, and a collection looks up its argument. */
export function asFunction(value: unknown, caller?: string): Callable;
export function asFunction(value: unknown, caller = "a call"): unknown {
  if (typeof value === "function") return value;
  if (typeof value === "string" || isName(value)) {
    return (coll: unknown, missing: unknown) => get(coll, value, missing);
  }
  if (kindOf(value) > SEQ) return (key: unknown, missing: unknown) => get(value, key, missing);
  throw wrongKind(caller, "a function", value);
}
