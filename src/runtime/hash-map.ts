// The persistent hash map. Keys are compared by value, and stay in the order they were added.
import { type Cell, Collection, type Kind, type Show, MAP } from "./collection.js";
import { collect, find, type Node, oldest, replace } from "./hash-trie.js";
import { hash } from "./hashing.js";
import { Cons } from "./pairs.js";
import { text } from "./printing.js";
import { LazySeq, viewOf } from "./seqs.js";

export class HashMap extends Collection {
  readonly #root: Node | undefined;
  readonly #size: number;
  /** The `order` of the next key to be added. */
  readonly #added: number;

  constructor(root?: Node, size = 0, added = 0) {
    super();
    this.#root = root;
    this.#size = size;
    this.#added = added;
  }

  get $kind(): Kind {
    return MAP;
  }

  get size(): number {
    return this.#size;
  }

  has(key: unknown): boolean {
    // The map itself is the one thing that cannot be among its values.
    return this.$get(key, this) !== this;
  }

  get(key: unknown): unknown {
    return this.$get(key, undefined);
  }

  override $get(key: unknown, missing: unknown): unknown {
    const entry = find(this.#root, hash(key), key);
    return entry ? (entry.value ?? null) : missing;
  }

  override $assoc(key: unknown, value: unknown): HashMap {
    const code = hash(key);
    const old = find(this.#root, code, key);
    const entry = { hash: code, key: old ? old.key : key, value, order: old?.order ?? this.#added };
    const growth = old ? 0 : 1;
    const root = replace(this.#root, entry, entry);
    return new HashMap(root, this.#size + growth, this.#added + growth);
  }

  override $without(key: unknown): HashMap {
    const old = find(this.#root, hash(key), key);
    return old
      ? new HashMap(replace(this.#root, old, undefined), this.#size - 1, this.#added)
      : this;
  }

  /** Only the rest costs a walk, so `first` and `seq` are cheap on a large map. */
  override $seq(): Cell | null {
    if (!this.#root) return null;
    const { key, value } = oldest(this.#root);
    return new Cons([key, value], new LazySeq(() => viewOf([...this], 1)));
  }

  [Symbol.iterator](): IterableIterator<[unknown, unknown]> {
    return collect(this.#root, [])
      .sort((a, b) => a.order - b.order)
      .map(({ key, value }): [unknown, unknown] => [key, value])
      .values();
  }

  $inspect(show: Show): string {
    return `Hash${show(new Map(this))}`;
  }

  override toJSON(): unknown {
    return Object.fromEntries([...this].map(([key, value]) => [text(key), value]));
  }
}

/** A hash map of alternating keys and values. */
export function hashMapOf(keysAndValues: readonly unknown[]): HashMap {
  let map = new HashMap();
  for (let index = 0; index < keysAndValues.length; index += 2) {
    map = map.$assoc(keysAndValues[index], keysAndValues[index + 1]);
  }
  return map;
}

export function hashMapFrom(entries: Iterable<readonly [unknown, unknown]>): HashMap {
  let map = new HashMap();
  for (const [key, value] of entries) map = map.$assoc(key, value);
  return map;
}
