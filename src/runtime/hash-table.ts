// A hash map that is filled in place, at the speed of a native Map, and then used like any other.
import type { Cell } from "./collection.js";
import { equals } from "./equality.js";
import { HashMap, hashMapFrom } from "./hash-map.js";
import { hash } from "./hashing.js";
import { KeywordForm } from "./symbols.js";

export class HashTable extends HashMap {
  readonly #values = new Map<unknown, unknown>();
  /** The keys that are objects, by hash. A native Map knows them only by identity. */
  #objectKeys: Map<number, object[]> | undefined;
  /** The same entries as a trie. Once it is made, the table no longer changes. */
  #trie: HashMap | undefined;

  override get size(): number {
    return this.#values.size;
  }

  override $get(key: unknown, missing: unknown): unknown {
    const found = this.#values.get(this.#storedKey(key, false));
    return found === undefined ? missing : found;
  }

  /** Sets a key, in place if it can. Returns the map to use from now on. */
  $set(key: unknown, value: unknown): HashMap {
    // A keyword form equals a string, and only the trie can hold it as it is.
    if (this.#trie || (typeof key === "object" && key instanceof KeywordForm)) {
      return this.$assoc(key, value);
    }
    this.#values.set(this.#storedKey(key, true), value ?? null);
    return this;
  }

  /** Maps `item` to itself unless it is there already, as `$set` would. */
  $add(item: unknown): HashMap {
    if (typeof item !== "object" || item === null) return this.$set(item, item);
    if (this.#trie || item instanceof KeywordForm) {
      return this.has(item) ? this : this.$assoc(item, item);
    }
    const stored = this.#storedKey(item, true);
    if (stored === item) this.#values.set(item, item);
    return this;
  }

  /** Removes a key, in place if it can. Returns the map to use from now on. */
  $delete(key: unknown): HashMap {
    if (this.#trie) return this.$without(key);
    const stored = this.#storedKey(key, false);
    if (this.#values.delete(stored) && typeof stored === "object" && stored !== null) {
      const code = hash(stored);
      const others = this.#objectKeys?.get(code)?.filter((other) => other !== stored) ?? [];
      if (others.length > 0) this.#objectKeys?.set(code, others);
      else this.#objectKeys?.delete(code);
    }
    return this;
  }

  /** The key under which the native Map holds, or would hold, the value for `key`. */
  #storedKey(key: unknown, adding: boolean): unknown {
    if (typeof key !== "object" || key === null) return key ?? null;
    if (key instanceof KeywordForm) return key.name;
    const code = hash(key);
    const candidates = this.#objectKeys?.get(code);
    if (candidates) {
      for (const candidate of candidates) if (equals(candidate, key)) return candidate;
      if (adding) candidates.push(key);
    } else if (adding) {
      (this.#objectKeys ??= new Map()).set(code, [key]);
    }
    return key;
  }

  $persistent(): HashMap {
    return (this.#trie ??= hashMapFrom(this.#values));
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
