// The persistent hash set: a hash map from each member to itself.
import { type Cell, Collection, type Kind, type Show, SET } from "./collection.js";
import { HashMap } from "./hash-map.js";
import { HashTable } from "./hash-table.js";
import { Cons } from "./pairs.js";
import { first, items, LazySeq, viewOf } from "./seqs.js";

export class HashSet extends Collection {
  /** Only the owner of a set that nobody else can see may assign this. */
  declare $members: HashMap;

  constructor(members = new HashMap()) {
    super();
    this.$members = members;
  }

  get $kind(): Kind {
    return SET;
  }

  get size(): number {
    return this.$members.size;
  }

  has(item: unknown): boolean {
    return this.$members.has(item);
  }

  override $get(item: unknown, missing: unknown): unknown {
    return this.$members.$get(item, missing);
  }

  override $conj(item: unknown): HashSet {
    return this.has(item) ? this : new HashSet(this.$members.$assoc(item, item));
  }

  override $without(item: unknown): HashSet {
    return this.has(item) ? new HashSet(this.$members.$without(item)) : this;
  }

  override $copy(): HashSet {
    return new HashSet(this.$members);
  }

  override $seq(): Cell | null {
    const cell = this.$members.$seq();
    if (!cell) return null;
    return new Cons(first(cell.car), new LazySeq(() => viewOf([...this], 1)));
  }

  $inspect(show: Show): string {
    return `Hash${show(new Set(this))}`;
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    const members = this.$members;
    if (members instanceof HashTable) return members.$keys();
    return [...members].map((entry) => entry[0]).values();
  }
}

/** A set of the items of any collection. Of equal items, the first is kept. */
export function hashSetOf(coll: unknown): HashSet {
  let members: HashMap = new HashTable();
  for (const item of items(coll, "set")) members = addMember(members, item);
  return new HashSet(members);
}

/** Adds to the members of a set that the caller owns. */
export function addMember(members: HashMap, item: unknown): HashMap {
  if (members instanceof HashTable) return members.$add(item);
  return members.has(item) ? members : members.$assoc(item, item);
}
