// The cons cell that all dialects share, and the empty list.
import { type Cell, Collection, type Kind, type Show, SEQ } from "./collection.js";

/** A list, a view of an array, or a lazy seq. */
export abstract class Seq extends Collection {
  abstract override $seq(): Cell | null;

  get $kind(): Kind {
    return SEQ;
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return new SeqIterator(this);
  }

  $inspect(show: Show): string {
    const shown: unknown[] = [];
    // It may be endless. With one item more than Node shows, Node says that there are more.
    for (const item of this) if (shown.push(item) > 100) break;
    return `List ${show(shown)}`;
  }
}

/** A pair. Lists end in `null`; in the default language `cdr` may also be any other seq. */
export class Cons extends Seq {
  declare car: unknown;
  declare cdr: unknown;

  constructor(car: unknown, cdr: unknown) {
    super();
    this.car = car;
    this.cdr = cdr;
  }

  $seq(): Cell {
    return this;
  }
}

export class EmptyList extends Seq {
  $seq(): null {
    return null;
  }
}

/** `()` in the languages where it differs from nil. */
export const EMPTY: Seq = /* @__PURE__ */ new EmptyList();

const DOT = { $print: () => ".", toJSON: () => "." };

/**
 * Walks a seq without holding its head. An improper list gives its items as they are written, dot
 * and all, so that `(1 . 2)` never passes for `(1)` or `(1 2)`.
 */
class SeqIterator implements IterableIterator<unknown> {
  #rest: unknown;

  constructor(start: Seq) {
    this.#rest = start;
  }

  next(): IteratorResult<unknown> {
    const rest = this.#rest ?? EMPTY;
    const cell = rest instanceof Seq ? rest.$seq() : new Cons(DOT, new Cons(rest, null));
    this.#rest = cell?.cdr;
    return { value: cell?.car, done: !cell };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** The items as cons cells, ending in `tail`. */
export function pairsOf(items: readonly unknown[], tail: unknown = null): unknown {
  let cells = tail;
  for (let index = items.length - 1; index >= 0; index--) cells = new Cons(items[index], cells);
  return cells;
}

/** The items as a list, which is `EMPTY` when there are none. */
export function listOf(items: readonly unknown[]): unknown {
  return pairsOf(items) ?? EMPTY;
}
