// As much of a native Map as `HashTable` needs, for keys that are compared by value.
import { equals } from "./equality.js";
import { hash } from "./hashing.js";

const DELETED: unique symbol = /* @__PURE__ */ Symbol();
const NONE = -1;

/** Entries are numbered in the order of their arrival, and those of one bucket form a chain. */
export class ValueMap {
  size = 0;
  #keys: unknown[] = [];
  #values: unknown[] = [];
  #hashes: number[] = [];
  /** For each entry, the one before it in its bucket. */
  #chains: number[] = [];
  /** The latest entry of each bucket. Its length is a power of two. */
  #buckets: number[] = [NONE, NONE, NONE, NONE];
  /** The entries before this one are all deleted. */
  #start = 0;

  constructor(entries: Iterable<readonly [unknown, unknown]>) {
    for (const [key, value] of entries) this.set(key, value);
  }

  copy(): ValueMap {
    const copy = new ValueMap([]);
    copy.size = this.size;
    copy.#keys = this.#keys.slice();
    copy.#values = this.#values.slice();
    copy.#hashes = this.#hashes.slice();
    copy.#chains = this.#chains.slice();
    copy.#buckets = this.#buckets.slice();
    copy.#start = this.#start;
    if (this.#keys.length > 2 * this.size) copy.#rebuild();
    return copy;
  }

  firstKey(): unknown {
    while (this.#keys[this.#start] === DELETED) this.#start++;
    return this.#keys[this.#start];
  }

  get(key: unknown): unknown {
    const at = this.#find(key, hash(key));
    return at === NONE ? undefined : this.#values[at];
  }

  /** Where an equal key is there already it stays, and so does its value unless `replaces`. */
  set(key: unknown, value: unknown, replaces = true): void {
    const code = hash(key);
    const at = this.#find(key, code);
    if (at === NONE) {
      if (this.#keys.length >= this.#buckets.length) this.#rebuild();
      this.#append(key, value, code);
      this.size++;
    } else if (replaces) this.#values[at] = value;
  }

  delete(key: unknown): void {
    const at = this.#find(key, hash(key));
    if (at === NONE) return;
    this.#keys[at] = DELETED;
    this.#values[at] = null;
    this.size--;
  }

  keys(): IterableIterator<unknown> {
    return this.#keys.filter((key) => key !== DELETED).values();
  }

  entries(): IterableIterator<[unknown, unknown]> {
    const all = this.#keys.map((key, at): [unknown, unknown] => [key, this.#values[at]]);
    return all.filter(([key]) => key !== DELETED).values();
  }

  #find(key: unknown, code: number): number {
    let at = this.#buckets[this.#bucketOf(code)] ?? NONE;
    while (at !== NONE && (this.#hashes[at] !== code || !isSameKey(this.#keys[at], key)))
      at = this.#chains[at] ?? NONE;
    return at;
  }

  /** An integer is its own hash, so the low bits alone would put multiples together. */
  #bucketOf(code: number): number {
    return Math.imul(code, 0x9e3779b1) >>> (Math.clz32(this.#buckets.length) + 1);
  }

  #append(key: unknown, value: unknown, code: number): void {
    const bucket = this.#bucketOf(code);
    this.#chains.push(this.#buckets[bucket] ?? NONE);
    this.#buckets[bucket] = this.#keys.length;
    this.#keys.push(key);
    this.#values.push(value);
    this.#hashes.push(code);
  }

  /** Makes room for as many entries again, and drops the deleted ones. */
  #rebuild(): void {
    const [keys, values, hashes] = [this.#keys, this.#values, this.#hashes];
    this.#start = 0;
    this.#keys = [];
    this.#values = [];
    this.#hashes = [];
    this.#chains = [];
    this.#buckets = new Array<number>(2 ** (33 - Math.clz32(Math.max(this.size - 1, 1)))).fill(
      NONE,
    );
    keys.forEach((key, at) => {
      if (key !== DELETED) this.#append(key, values[at], hashes[at] ?? 0);
    });
  }
}

/** As in a native Map, NaN can be found again. */
function isSameKey(a: unknown, b: unknown): boolean {
  return isSamePoint(a, b) || equals(a, b) || Object.is(a, b);
}

/** Settles the commonest keys of all, without the call for each item that `equals` makes. */
function isSamePoint(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}
