// The hash array mapped trie behind hash maps and sets. Each level takes five bits of the hash.
import { equals } from "./equality.js";

export interface Entry {
  readonly hash: number;
  readonly key: unknown;
  readonly value: unknown;
  /** When the key was added. No two entries of a trie have the same. */
  readonly order: number;
}

export class Branch {
  /** Which of the 32 slots are filled. */
  declare readonly bitmap: number;
  declare readonly children: readonly Node[];
  /** The cached result of `oldest`. */
  declare oldest: Entry | undefined;

  constructor(bitmap: number, children: readonly Node[]) {
    this.bitmap = bitmap;
    this.children = children;
    this.oldest = undefined;
  }
}

export type Node = Branch | Entry;

/** Past this shift the hash is used up, and a branch is a plain list of colliding entries. */
const LAST_SHIFT = 30;

/** The index in `children` of the slot that `bit` stands for. */
function indexOf(bitmap: number, bit: number): number {
  let bits = bitmap & (bit - 1);
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function find(
  root: Node | undefined,
  hash: number,
  key: unknown,
  shift = 0,
): Entry | undefined {
  let node = root;
  for (; node instanceof Branch; shift += 5) {
    if (shift > LAST_SHIFT) {
      return node.children.map((child) => find(child, hash, key)).find(Boolean);
    }
    const bit = 1 << (hash >>> shift);
    node = node.bitmap & bit ? node.children[indexOf(node.bitmap, bit)] : undefined;
  }
  return node?.hash === hash && (equals(node.key, key) || Object.is(node.key, key))
    ? node
    : undefined;
}

/**
 * A copy of `node` in which `replacement` stands where `target` belongs. It takes the place of the
 * entry with the same `order`, if there is one. Without a replacement, that entry is removed.
 */
export function replace(
  node: Node | undefined,
  target: Entry,
  replacement: Entry | undefined,
  shift = 0,
): Node | undefined {
  if (!node) return replacement;
  if (!(node instanceof Branch)) {
    if (node.order === target.order) return replacement;
    node = new Branch(1 << (node.hash >>> shift), [node]);
  }
  const { bitmap, children } = node;
  const bit = 1 << (target.hash >>> shift);
  const colliding = shift > LAST_SHIFT;
  const index = colliding
    ? children.findIndex((child) => oldest(child).order === target.order)
    : indexOf(bitmap, bit);
  const filled = colliding ? index >= 0 : bitmap & bit;
  if (!filled) return new Branch(bitmap | bit, inserted(children, Math.max(index, 0), target));
  const child = replace(children[index], target, replacement, shift + 5);
  if (!child) return children[1] && new Branch(bitmap ^ bit, children.toSpliced(index, 1));
  const copy = children.slice();
  copy[index] = child;
  return new Branch(bitmap, copy);
}

/** Several times faster than `toSpliced` on Node 20. */
function inserted(children: readonly Node[], index: number, child: Node): Node[] {
  const copy = new Array<Node>(children.length + 1);
  let at = 0;
  for (const other of children) copy[at < index ? at++ : ++at] = other;
  copy[index] = child;
  return copy;
}

/** The entry that was added first. It is cached, so taking items from the front stays cheap. */
export function oldest(node: Node): Entry {
  if (!(node instanceof Branch)) return node;
  return (node.oldest ??= node.children.map(oldest).reduce((a, b) => (a.order < b.order ? a : b)));
}

/** Adds the entries under `node` to `found`, in no particular order. */
export function collect(node: Node | undefined, found: Entry[]): Entry[] {
  if (node instanceof Branch) for (const child of node.children) collect(child, found);
  else if (node) found.push(node);
  return found;
}
