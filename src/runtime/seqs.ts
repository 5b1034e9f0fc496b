// Seqs: views of arrays, lazy seqs, and the way to walk any collection.
import {
  type Cell,
  Collection,
  isArrayLike,
  isIterable,
  isNative,
  isObject,
  isPlainObject,
} from "./collection.js";
import { wrongKind } from "./errors.js";
import { Cons, EMPTY, Seq } from "./pairs.js";

/** The items of an array or a string from `index` on. There is at least one. */
export class ArraySeq extends Seq implements Cell {
  declare readonly array: ArrayLike<unknown>;
  declare readonly index: number;

  constructor(array: ArrayLike<unknown>, index: number) {
    super();
    this.array = array;
    this.index = index;
  }

  get car(): unknown {
    return this.array[this.index];
  }

  get cdr(): ArraySeq | null {
    return viewOf(this.array, this.index + 1);
  }

  $seq(): Cell {
    return this;
  }
}

/** A view of `array` from `index` on, or null if nothing is left. */
export function viewOf(array: ArrayLike<unknown>, index: number): ArraySeq | null {
  return index < array.length ? new ArraySeq(array, index) : null;
}

/** A seq whose body runs once, when its first item is needed. */
export class LazySeq extends Seq {
  /** Null once it has run. */
  declare $body: (() => unknown) | null;
  #value: unknown;

  constructor(body: () => unknown) {
    super();
    this.$body = body;
  }

  // A private method that was not static would add a field to every instance.
  static #step(lazy: LazySeq): unknown {
    const body = lazy.$body;
    if (body) {
      lazy.#value = body();
      lazy.$body = null;
    }
    return lazy.#value;
  }

  $seq(): Cell | null {
    // A body may return another lazy seq, a million times over, so this loops and does not recurse.
    let value = LazySeq.#step(this);
    while (value instanceof LazySeq) value = this.#value = LazySeq.#step(value);
    return (this.#value = seq(value));
  }
}

export function lazySeq(body: () => unknown): LazySeq {
  return new LazySeq(body);
}

export function isSeq(value: unknown): value is Seq {
  return value instanceof Seq;
}

function isIterator(value: unknown): value is IterableIterator<unknown> {
  return isObject(value) && typeof value.next === "function" && isIterable(value);
}

/** Whether sequence functions answer `value` with a lazy seq, not an array. */
export function isLazyInput(value: unknown): boolean {
  return value instanceof Seq || isIterator(value);
}

/** "Array in, array out; seq in, seq out": `result` as the kind that `input` calls for. */
export function likeInput(input: unknown, result: unknown): unknown {
  if (!isLazyInput(input)) return toArray(result);
  return result instanceof Seq ? result : (seq(result) ?? EMPTY);
}

/** An iterator can be read only once, so all readers share one seq of it. */
const iteratorSeqs = /* @__PURE__ */ new WeakMap<object, Seq>();

function remainderOf(iterator: Iterator<unknown>): Seq {
  return new LazySeq(() => {
    const step = iterator.next();
    return step.done ? null : new Cons(step.value, remainderOf(iterator));
  });
}

/** The items of `coll` as a seq, or null if it has none. `caller` is the name for an error. */
export function seq(coll: unknown, caller = "seq"): Cell | null {
  if (coll instanceof Collection && coll.$seq) return coll.$seq();
  if (coll == null) return null;
  if (isArrayLike(coll) || typeof coll === "string") return viewOf(coll, 0);
  if (isPlainObject(coll) || isNative(coll)) return viewOf(toArray(coll), 0);
  // Any other iterable may be endless.
  let remainder = iteratorSeqs.get(coll);
  if (!remainder) {
    remainder = remainderOf(items(coll, caller)[Symbol.iterator]());
    if (isIterator(coll)) iteratorSeqs.set(coll, remainder);
  }
  return remainder.$seq();
}

export function first(coll: unknown): unknown {
  if (coll instanceof Cons) return coll.car;
  if (coll instanceof ArraySeq) return coll.car ?? null;
  return (Array.isArray(coll) ? coll[0] : seq(coll, "first")?.car) ?? null;
}

export function rest(coll: unknown): unknown {
  if (coll instanceof Cons || coll instanceof ArraySeq) return coll.cdr ?? EMPTY;
  return (Array.isArray(coll) ? viewOf(coll, 1) : seq(coll, "rest")?.cdr) ?? EMPTY;
}

export function next(coll: unknown): Cell | null {
  if (coll instanceof Cons) return seq(coll.cdr, "next");
  if (Array.isArray(coll)) return viewOf(coll, 1);
  return coll instanceof ArraySeq ? coll.cdr : seq(seq(coll, "next")?.cdr, "next");
}

/** The seq after the first `count` items, or null. */
export function nthNext(coll: unknown, count: number): Cell | null {
  let cell = seq(coll, "nthnext");
  for (let left = count; cell && left > 0; left--) {
    if (cell instanceof ArraySeq) return viewOf(cell.array, cell.index + Math.ceil(left));
    cell = seq(cell.cdr, "nthnext");
  }
  return cell;
}

export function cons(item: unknown, coll: unknown): Cons {
  if (coll instanceof Seq) return new Cons(item, coll === EMPTY ? null : coll);
  return new Cons(item, seq(coll, "cons"));
}

/** Something for `for…of` to walk. A map gives `[key, value]` arrays. */
export function items(coll: unknown, caller = "seq"): Iterable<unknown> {
  if (Array.isArray(coll)) return coll;
  if (coll == null) return [];
  // By UTF-16 unit, as `count` and `nth` go.
  if (typeof coll === "string") return coll.split("");
  // On a large object, `Object.entries` takes three times as long.
  if (isPlainObject(coll)) return Object.keys(coll).map((key) => [key, coll[key]]);
  if (!isIterable(coll)) throw wrongKind(caller, "a collection", coll);
  const source = iteratorSeqs.get(coll) ?? coll;
  // A loop keeps what it was given alive, and the head of a lazy seq keeps all the rest. A
  // table's iterator is a native one, which V8 spreads quickly.
  return source instanceof Collection ? source[Symbol.iterator]() : source;
}

/** The items of `coll` in an array, which is `coll` itself if that is one. */
export function toArray(coll: unknown, caller?: string): readonly unknown[] {
  const all = items(coll, caller);
  return Array.isArray(all) ? all : [...all];
}

export function isEmpty(coll: unknown): boolean {
  if (Array.isArray(coll) || typeof coll === "string") return coll.length === 0;
  if (coll instanceof Seq) return !coll.$seq();
  if (isPlainObject(coll)) {
    for (const key in coll) if (Object.hasOwn(coll, key)) return false;
    return true;
  }
  const size = sizeOf(coll);
  return size === undefined ? !seq(coll, "empty?") : size === 0;
}

/** The size of a collection that keeps count of its items. */
export function sizeOf(coll: unknown): number | undefined {
  // A record's `size` would be a field.
  if (coll instanceof Collection && !coll.$name && "size" in coll) return Number(coll.size);
  return isNative(coll) ? coll.size : undefined;
}

/** The entries of a map of any kind, or of nil. */
export function entries(map: unknown, caller?: string): Iterable<readonly [unknown, unknown]>;
export function entries(map: unknown, caller?: string): Iterable<unknown> {
  return items(map, caller);
}
