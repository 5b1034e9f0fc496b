// The base class of records: maps with a type, whose entries are their own enumerable properties.
import { Collection, type Kind, MAP } from "./collection.js";
import { hashMapFrom } from "./hash-map.js";
import { type Fields, setField, withoutField } from "./objects.js";
import { plain } from "./symbols.js";

export class Rec extends Collection {
  [field: string]: unknown;

  get $kind(): Kind {
    return MAP;
  }

  /** The name that it prints under. A subclass may put its namespace in front. */
  override $name(): string {
    return this.constructor.name;
  }

  /** The declared fields, which a subclass lists. Without one of them a record is a plain map. */
  $fields(): readonly string[] {
    return [];
  }

  override $get(key: unknown, missing: unknown): unknown {
    const name = plain(key);
    return typeof name === "string" && Object.hasOwn(this, name) ? (this[name] ?? null) : missing;
  }

  override $assoc(key: unknown, value: unknown): Collection {
    const name = plain(key);
    if (typeof name === "string") return setField(this.$copy(), name, value);
    return hashMapFrom(this).$assoc(key, value);
  }

  override $without(key: unknown): object {
    const name = plain(key);
    if (typeof name !== "string" || !Object.hasOwn(this, name)) return this;
    const remaining = withoutField(this, name);
    return this.$fields().includes(name) ? remaining : sameType(this, remaining);
  }

  override $copy(): Rec {
    return sameType(this, this);
  }

  [Symbol.iterator](): IterableIterator<[string, unknown]> {
    return Object.entries(this).values();
  }

  $inspect(): this {
    return this;
  }

  override toJSON(): unknown {
    return { ...this };
  }
}

/** Unlike `Object.keys`, this allocates nothing. */
export function countKeys(record: Rec): number {
  let count = 0;
  for (const key in record) if (Object.prototype.hasOwnProperty.call(record, key)) count++;
  return count;
}

function sameType(record: Rec, fields: Fields): Rec {
  const copy: Rec = Object.create(Object.getPrototypeOf(record));
  if (!Object.hasOwn(fields, "__proto__")) return Object.assign(copy, fields);
  return Object.defineProperties(copy, Object.getOwnPropertyDescriptors(fields));
}
