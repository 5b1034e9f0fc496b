// The lazy seq of `map`, `filter` and their like.
import type { Cell } from "./collection.js";
import { NOT_FOUND } from "./lookup.js";
import { Seq } from "./pairs.js";
import { LazySeq, seq } from "./seqs.js";

/**
 * What a function gives for the items of another seq, leaving out each `NOT_FOUND`. It is its own
 * first cell, so an item costs one object where `lazy-seq` and `cons` make four.
 */
export class MappedSeq extends Seq implements Cell {
  /** Null once the first item, or the end, has been found. */
  declare $body: ((item: unknown) => unknown) | null;
  declare car: unknown;
  /** Until then, what remains of the other seq. */
  declare cdr: unknown;

  constructor(f: (item: unknown) => unknown, source: unknown) {
    super();
    this.$body = f;
    this.car = null;
    this.cdr = source;
  }

  $seq(): Cell | null {
    for (let f; (f = this.$body);) {
      const cell = seq(this.cdr);
      if ((this.car = cell && f(cell.car)) === NOT_FOUND) {
        this.cdr = cell?.cdr;
      } else {
        this.cdr = cell && new MappedSeq(f, cell.cdr);
        this.$body = null;
      }
    }
    return this.cdr ? this : null;
  }
}

/** Whether `value` computes its items as they are needed. Its `$body` tells if it has started. */
export function isLazySeq(value: unknown): value is LazySeq | MappedSeq {
  return value instanceof LazySeq || value instanceof MappedSeq;
}
