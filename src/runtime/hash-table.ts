// A hash map that is filled in place, at the speed of a native Map, and then used like any other.
import { type Cell, isObject } from "./collection.js";
import { HashMap, hashMapFrom } from "./hash-map.js";
import { KeywordForm } from "./symbols.js";
import { ValueMap } from "./value-map.js";

export class HashTable extends HashMap {
  /** A native Map knows objects only by identity, so the first such key replaces it. */
  #values: Map<unknown, unknown> | ValueMap = new Map();
  /** The same entries as a trie. Once it is made, the table no longer changes. */
  #trie: HashMap | undefined;

  override get size(): number {
    return this.#values.size;
  }

  override $get(key: unknown, missing: unknown): unknown {
    const found = this.#values.get(storedKey(key));
    return found === undefined ? missing : found;
  }

  /** Sets a key, in place if it can. Returns the map to use from now on. */
  $set(key: unknown, value: unknown): HashMap {
    if (this.#trie) return this.$assoc(key, value);
    if (!isObject(key)) this.#values.set(key ?? null, value ?? null);
    // A keyword form equals a string, and only the trie can hold it as it is.
    else if (key instanceof KeywordForm) return this.$assoc(key, value);
    else this.#byValue().set(key, value ?? null);
    return this;
  }

  /** Maps `item` to itself unless it is there already, as `$set` would. */
  $add(item: unknown): HashMap {
    if (!isObject(item)) return this.$set(item, item);
    if (this.#trie || item instanceof KeywordForm) {
      return this.has(item) ? this : this.$assoc(item, item);
    }
    this.#byValue().set(item, item, false);
    return this;
  }

  /** Removes a key, in place if it can. Returns the map to use from now on. */
  $delete(key: unknown): HashMap {
    if (this.#trie) return this.$without(key);
    this.#values.delete(storedKey(key));
    return this;
  }

  #byValue(): ValueMap {
    const values = this.#values;
    return values instanceof ValueMap ? values : (this.#values = new ValueMap(values));
  }

  $persistent(): HashMap {
    return (this.#trie ??= hashMapFrom(this.#values.entries()));
  }

  override $assoc(key: unknown, value: unknown): HashMap {
    return this.$persistent().$assoc(key, value);
  }

  override $without(key: unknown): HashMap {
    return this.$persistent().$without(key);
  }

  override $seq(): Cell | null {
    return this.$persistent().$seq();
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
