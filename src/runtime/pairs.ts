// The cons cell that all dialects share, and the empty list.

/** A pair. Lists end in `null`; in the default language `cdr` may also be any other seq. */
export class Cons {
  declare car: unknown;
  declare cdr: unknown;

  constructor(car: unknown, cdr: unknown) {
    this.car = car;
    this.cdr = cdr;
  }
}

/** `()` in the languages where it differs from nil. */
export const EMPTY: object = {};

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
