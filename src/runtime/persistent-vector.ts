// The persistent vector: a tree of 32-item leaves, with the last leaf kept aside as its tail.
import { Collection, type Kind, type Show, VECTOR } from "./collection.js";
import { outOfRange } from "./errors.js";
import { items } from "./seqs.js";

const BITS = 5;
const WIDTH = 1 << BITS;
const MASK = WIDTH - 1;

type Tree = readonly unknown[];

function childOf(tree: Tree, slot: number): Tree {
  const child = tree[slot];
  return Array.isArray(child) ? child : [];
}

/** A copy of `tree` with `leaf` as the leaf that holds `index`. */
function withLeaf(tree: Tree, shift: number, index: number, leaf: Tree): Tree {
  if (shift === 0) return leaf;
  const slot = (index >>> shift) & MASK;
  return withItem(tree, slot, withLeaf(childOf(tree, slot), shift - BITS, index, leaf));
}

function withItem(tree: Tree, slot: number, item: unknown): Tree {
  const copy = tree.slice();
  copy[slot] = item;
  return copy;
}

export class PersistentVector extends Collection {
  readonly #size: number;
  /** How far to shift an index to find its slot in the root. */
  readonly #shift: number;
  readonly #root: Tree;
  readonly #tail: Tree;

  constructor(size = 0, shift = BITS, root: Tree = [], tail: Tree = []) {
    super();
    this.#size = size;
    this.#shift = shift;
    this.#root = root;
    this.#tail = tail;
  }

  get $kind(): Kind {
    return VECTOR;
  }

  get size(): number {
    return this.#size;
  }

  get #tailStart(): number {
    return this.#size - this.#tail.length;
  }

  #holds(index: unknown): index is number {
    return typeof index === "number" && index >>> 0 === index && index < this.#size;
  }

  #leaf(index: number): Tree {
    if (index >= this.#tailStart) return this.#tail;
    let tree = this.#root;
    for (let shift = this.#shift; shift > 0; shift -= BITS) {
      tree = childOf(tree, (index >>> shift) & MASK);
    }
    return tree;
  }

  get(index: number): unknown {
    return this.$get(index, undefined);
  }

  override $get(index: unknown, missing: unknown): unknown {
    return this.#holds(index) ? (this.#leaf(index)[index & MASK] ?? null) : missing;
  }

  override $assoc(index: unknown, item: unknown): PersistentVector {
    if (index === this.#size) return this.$conj(item);
    if (!this.#holds(index)) throw outOfRange("assoc", index, this.#size);
    const leaf = withItem(this.#leaf(index), index & MASK, item);
    if (index >= this.#tailStart) {
      return new PersistentVector(this.#size, this.#shift, this.#root, leaf);
    }
    const root = withLeaf(this.#root, this.#shift, index, leaf);
    return new PersistentVector(this.#size, this.#shift, root, this.#tail);
  }

  override $conj(item: unknown): PersistentVector {
    const size = this.#size + 1;
    if (this.#tail.length < WIDTH) {
      return new PersistentVector(size, this.#shift, this.#root, [...this.#tail, item]);
    }
    const isFull = this.#tailStart >>> this.#shift >= WIDTH;
    const shift = isFull ? this.#shift + BITS : this.#shift;
    const root = withLeaf(isFull ? [this.#root] : this.#root, shift, this.#tailStart, this.#tail);
    return new PersistentVector(size, shift, root, [item]);
  }

  /** The vector without its last item, which it must have. */
  override $pop(): PersistentVector {
    const size = this.#size - 1;
    if (size === 0) return new PersistentVector();
    if (this.#tail.length > 1) {
      return new PersistentVector(size, this.#shift, this.#root, this.#tail.slice(0, -1));
    }
    const root = withLeaf(this.#root, this.#shift, size - 1, []);
    return new PersistentVector(size, this.#shift, root, this.#leaf(size - 1));
  }

  override $copy(): PersistentVector {
    return new PersistentVector(this.#size, this.#shift, this.#root, this.#tail);
  }

  $inspect(show: Show): string {
    return `PersistentVector ${show([...this])}`;
  }

  *[Symbol.iterator](): IterableIterator<unknown> {
    for (let start = 0; start < this.#size; start += WIDTH) yield* this.#leaf(start);
  }
}

export function persistentVectorOf(coll: unknown): PersistentVector {
  let vector = new PersistentVector();
  for (const item of items(coll, "persistent-vector")) vector = vector.$conj(item);
  return vector;
}
