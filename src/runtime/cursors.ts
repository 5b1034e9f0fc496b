// A place in a collection, held as two values so that moving on allocates nothing. For an array they
// are the array and an index. Anything else is its own remainder, and the index means nothing.
import { isArrayLike } from "./collection.js";
import { EMPTY } from "./pairs.js";
import { first, isEmpty, items, next, rest, seq, viewOf } from "./seqs.js";

export function firstAt(coll: unknown, index: number): unknown {
  return Array.isArray(coll) ? (coll[index] ?? null) : first(coll);
}

export function isEmptyAt(coll: unknown, index: number): boolean {
  return Array.isArray(coll) ? index >= coll.length : isEmpty(coll);
}

// These three give the collection to go on with.

export function restAt(coll: unknown): unknown {
  return Array.isArray(coll) ? coll : rest(coll);
}

export function nextAt(coll: unknown, index: number): unknown {
  if (Array.isArray(coll)) return index + 1 < coll.length ? coll : null;
  return next(coll);
}

export function seqAt(coll: unknown, index: number): unknown {
  if (Array.isArray(coll)) return index < coll.length ? coll : null;
  return seq(coll);
}

/** The seq that the place stands for. */
export function seqFrom(coll: unknown, index: number): unknown {
  return Array.isArray(coll) ? (viewOf(coll, index) ?? EMPTY) : coll;
}

/** The same, for a walk that started from the collection itself and not from a seq of it. */
export function remainderAt(coll: unknown, index: number): unknown {
  return index === 0 ? coll : seqFrom(coll, index);
}

/** Shows the items of a collection one at a time, each at index 0. */
class Window {
  0: unknown = null;
  length = 0;

  constructor(readonly source: Iterator<unknown>) {}

  [index: number]: unknown;
}

/** What a counted loop can walk, calling `refill` each time that it comes to the end. */
export function indexed(coll: unknown, caller?: string): ArrayLike<unknown> {
  if (Array.isArray(coll) || typeof coll === "string" || isArrayLike(coll)) return coll;
  const all = items(coll, caller);
  return Array.isArray(all) ? all : new Window(all[Symbol.iterator]());
}

/** Whether there is more to walk, from index 0 again. */
export function refill(window: ArrayLike<unknown>): boolean {
  if (!(window instanceof Window)) return false;
  const step = window.source.next();
  window[0] = step.value;
  window.length = 1;
  return !step.done;
}
