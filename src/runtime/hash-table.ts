// A hash map that is filled in place, at the speed of a native Map, and then used like any other.
import { type Cell, isObject } from "./collection.js";
import { HashMap, hashMapFrom } from "./hash-map.js";
import { Cons } from "./pairs.js";
import { LazySeq, viewOf } from "./seqs.js";
import { KeywordForm } from "./symbols.js";
import { ValueMap } from "./value-map.js";

/** Up to this size a map is always worth copying into a table. */
export const SMALL = 8;

/** An update of a trie takes about as long as copying this many entries of a table. */
const COST_OF_UPDATE = 8;

/** How many copies of itself a table may owe before it gives way to a trie, which shares. */
const MOST_COPIES = 4;

export class HashTable extends HashMap {
  /** A native Map knows objects only by identity, so the first such key replaces it. */
  #values: Map<unknown, unknown> | ValueMap = new Map();
  /** The same entries as a trie. Once it is made, the table no longer changes. */
  #trie: HashMap | undefined;
  /** The entries that were copied on the way to this table, less what updates in place have saved. */
  #debt = 0;
  /** A native Map steps over deleted keys, so a table that is emptied from the front keeps its place. */
  #front: { readonly keys: Iterator<unknown>; key: unknown } | undefined;

  override get size(): number {
    return this.#values.size;
  }

  override $get(key: unknown, missing: unknown): unknown {
    const found = this.#values.get(storedKey(key));
    return found === undefined ? missing : found;
  }

  /** Sets a key, in place if it can. Returns the map to use from now on. */
  $set(key: unknown, value: unknown): HashMap {
    if (this.#trie) return this.#trie.$assoc(key, value);
    if (this.#debt > 0) this.#debt -= COST_OF_UPDATE;
    if (!isObject(key)) this.#values.set(key ?? null, value ?? null);
    // A keyword form equals a string, and only the trie can hold it as it is.
    else if (key instanceof KeywordForm) return this.$persistent().$assoc(key, value);
    else this.#byValue().set(key, value ?? null);
    return this;
  }

  /** Maps `item` to itself unless it is there already, as `$set` would. */
  $add(item: unknown): HashMap {
    if (!isObject(item)) return this.$set(item, item);
    if (this.#trie || item instanceof KeywordForm) {
      return this.has(item) ? this : this.$persistent().$assoc(item, item);
    }
    if (this.#debt > 0) this.#debt -= COST_OF_UPDATE;
    this.#byValue().set(item, item, false);
    return this;
  }

  /** Removes a key, in place if it can. Returns the map to use from now on. */
  $delete(key: unknown): HashMap {
    if (this.#trie) return this.#trie.$without(key);
    if (this.#debt > 0) this.#debt -= COST_OF_UPDATE;
    this.#values.delete(storedKey(key));
    if (this.#front && this.#values.get(this.#front.key) === undefined) this.#front.key = undefined;
    return this;
  }

  /** An equal map that `setOwned` may be given: a copy, unless copies have not been paying. */
  static toChange(table: HashTable): HashMap {
    const values = table.#values;
    const isLarge = values.size > SMALL;
    if (isLarge && (table.#trie || table.#debt >= MOST_COPIES * values.size))
      return table.$persistent();
    const copy = new HashTable();
    if (isLarge) copy.#debt = table.#debt += values.size;
    if (values instanceof ValueMap) copy.#values = values.copy();
    else values.forEach((value, key) => copy.#values.set(key, value));
    return copy;
  }

  #firstKey(): unknown {
    const values = this.#values;
    if (values instanceof ValueMap) return values.firstKey();
    const front = (this.#front ??= { keys: values.keys(), key: undefined });
    if (front.key === undefined) front.key = front.keys.next().value;
    return front.key;
  }

  #byValue(): ValueMap {
    const values = this.#values;
    return values instanceof ValueMap ? values : (this.#values = new ValueMap(values));
  }

  $persistent(): HashMap {
    return (this.#trie ??= hashMapFrom(this.#values.entries()));
  }

  override $assoc(key: unknown, value: unknown): HashMap {
    return setOwned(this.size > SMALL ? HashTable.toChange(this) : this.$persistent(), key, value);
  }

  override $without(key: unknown): HashMap {
    return deleteOwned(this.size > SMALL ? HashTable.toChange(this) : this.$persistent(), key);
  }

  override $seq(): Cell | null {
    if (this.size === 0) return null;
    const key = this.#firstKey();
    return new Cons([key, this.#values.get(key)], new LazySeq(() => viewOf([...this], 1)));
  }

  override [Symbol.iterator](): IterableIterator<[unknown, unknown]> {
    return this.#values.entries();
  }

  $keys(): IterableIterator<unknown> {
    return this.#values.keys();
  }
}

function storedKey(key: unknown): unknown {
  return typeof key === "object" && key instanceof KeywordForm ? key.name : (key ?? null);
}

/** `map` with a key set: in place if `map` is a table, which the caller must own. */
export function setOwned(map: HashMap, key: unknown, value: unknown): HashMap {
  return map instanceof HashTable ? map.$set(key, value) : map.$assoc(key, value);
}

export function deleteOwned(map: HashMap, key: unknown): HashMap {
  return map instanceof HashTable ? map.$delete(key) : map.$without(key);
}

export function tableOf(entries: Iterable<readonly [unknown, unknown]>): HashMap {
  let map: HashMap = new HashTable();
  for (const [key, value] of entries) map = setOwned(map, key, value);
  return map;
}
