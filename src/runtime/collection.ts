// What Osier's own collections have in common, and how any value is sorted into a kind.
//
// Core functions reach a collection through its methods, not by naming its class, so a bundle holds
// only the classes that the program makes. The methods start with `$` to stay clear of users' keys.

export const SEQ = 1;
export const VECTOR = 2;
export const MAP = 3;
export const SET = 4;

export type Kind = typeof SEQ | typeof VECTOR | typeof MAP | typeof SET;

/** A seq that has a first item. */
export interface Cell {
  readonly car: unknown;
  readonly cdr: unknown;
}

/** Formats a native value as `console.log` would. */
export type Show = (value: unknown) => string;

/** A subclass has those of the optional methods that make sense for it. */
export abstract class Collection {
  abstract get $kind(): Kind;
  abstract [Symbol.iterator](): IterableIterator<unknown>;
  /** Text for `console.log`, or the collection itself to be shown as any object is. */
  abstract $inspect(show: Show): unknown;

  $seq?(): Cell | null;
  $get?(key: unknown, missing: unknown): unknown;
  $assoc?(key: unknown, value: unknown): Collection;
  /** Removes a key from a map, or a member from a set. */
  $without?(key: unknown): object;
  $conj?(item: unknown): Collection;
  $pop?(): Collection;
  /** An equal collection with an identity of its own. */
  $copy?(): Collection;
  /** The name of a record's type. */
  $name?(): string;

  toJSON(): unknown {
    return [...this];
  }

  /** What `console.log` shows on Node. In a subclass, this key would stop bundlers dropping it. */
  [Symbol.for("nodejs.util.inspect.custom")](
    depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): unknown {
    return this.$inspect((value) => inspect(value, { ...options, depth }));
  }
}

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === "object" && value !== null;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

/**
 * The object literal that was last updated in place. One with many keys is a hash table to V8, in
 * which finding `constructor` costs as much as the lookup that it precedes.
 */
let filling: unknown = {};

export function noteFilling<T extends object>(literal: T): T {
  return (filling = literal);
}

/** A quick test that nearly every plain object passes. So do the built-in iterators of Node 20. */
export function isObjectLiteral(value: unknown): value is Record<string, unknown> {
  return value === filling || value?.constructor === Object;
}

/** Whether `value` is an object literal or the like, from this realm or another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value) || value[Symbol.iterator]) return false;
  return isObjectLiteral(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}

/** Whether `value` is an array or a typed array. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> & Iterable<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && isIterable(value));
}

export function isNative(value: unknown): value is Map<unknown, unknown> | Set<unknown> {
  return value instanceof Map || value instanceof Set;
}

/** The kind of collection that `value` is, or 0 if it is none. */
export function kindOf(value: unknown): Kind | 0 {
  if (isArrayLike(value)) return VECTOR;
  if (value instanceof Collection) return value.$kind;
  if (isPlainObject(value) || value instanceof Map) return MAP;
  return value instanceof Set ? SET : 0;
}
