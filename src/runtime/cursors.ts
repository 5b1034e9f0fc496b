// A place in a collection, held as two values so that moving on allocates nothing. For an array or a
// string they are that and an index. Anything else is its own remainder, and the index means
// nothing.
import { Collection, isArrayLike } from "./collection.js";
import { EMPTY } from "./pairs.js";
import {
  ArraySeq,
  first,
  isEmpty,
  isLazyInput,
  items,
  next,
  rest,
  seq,
  sizeOf,
  toArray,
  viewOf,
} from "./seqs.js";

function hasIndices(coll: unknown): coll is ArrayLike<unknown> {
  return Array.isArray(coll) || typeof coll === "string";
}

export function firstAt(coll: unknown, index: number): unknown {
  return hasIndices(coll) ? (coll[index] ?? null) : first(coll);
}

export function isEmptyAt(coll: unknown, index: number): boolean {
  return hasIndices(coll) ? index >= coll.length : isEmpty(coll);
}

// These three give the collection to go on with.

export function restAt(coll: unknown): unknown {
  return hasIndices(coll) ? coll : rest(coll);
}

export function nextAt(coll: unknown, index: number): unknown {
  if (hasIndices(coll)) return index + 1 < coll.length ? coll : null;
  return next(coll);
}

export function seqAt(coll: unknown, index: number): unknown {
  if (hasIndices(coll)) return index < coll.length ? coll : null;
  return seq(coll);
}

/** The seq that the place stands for. */
export function seqFrom(coll: unknown, index: number): unknown {
  return hasIndices(coll) ? (viewOf(coll, index) ?? EMPTY) : coll;
}

/** The same, for a walk that started from the collection itself and not from a seq of it. */
export function remainderAt(coll: unknown, index: number): unknown {
  return index === 0 ? coll : seqFrom(coll, index);
}

/** Shows the items of a collection one at a time, each at index 0. */
class Window {
  declare readonly source: Iterator<unknown>;
  declare length: number;
  [index: number]: unknown;

  // A field named `0` would take V8's slow path, each time that one is made.
  constructor(source: Iterator<unknown>) {
    this.source = source;
    this.length = 0;
  }
}

/** A longer collection is not copied into an array, since the loop may stop at its first item. */
const SHORT = 32;

/** What a counted loop can walk, calling `refill` each time that it comes to the end. */
export function indexed(coll: unknown, caller?: string): ArrayLike<unknown> {
  if (Array.isArray(coll) || typeof coll === "string" || isArrayLike(coll)) return coll;
  if (coll instanceof ArraySeq) {
    const { array, index } = coll;
    if (Array.isArray(array) && array.length - index <= SHORT) return array.slice(index);
  }
  if (coll instanceof Collection && (sizeOf(coll) ?? Infinity) <= SHORT) return toArray(coll);
  const all = items(coll, caller);
  return Array.isArray(all) ? all : new Window(all[Symbol.iterator]());
}

/** The same, but an iterator remembers the items that are read, as it would for a lazy function. */
export function indexedLazily(coll: unknown, caller?: string): ArrayLike<unknown> {
  return Array.isArray(coll) ? coll : indexed(isLazyInput(coll) ? seq(coll) : coll, caller);
}

/** Whether there is more to walk, from index 0 again. */
export function refill(window: ArrayLike<unknown>): boolean {
  if (!(window instanceof Window)) return false;
  const step = window.source.next();
  window[0] = step.value;
  window.length = 1;
  return !step.done;
}
