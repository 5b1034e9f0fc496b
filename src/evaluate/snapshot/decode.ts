// The table of a snapshot to values. encode.ts is its inverse.
import { character } from "../../runtime/characters.js";
import { hashMapOf } from "../../runtime/hash-map.js";
import { hashSetOf } from "../../runtime/hash-set.js";
import { setMeta, withMeta } from "../../runtime/meta.js";
import { Cons, EMPTY } from "../../runtime/pairs.js";
import { persistentVectorOf } from "../../runtime/persistent-vector.js";
import { keyword, Sym, symbol } from "../../runtime/symbols.js";
import { damaged, type SavedObject, type Slot } from "./format.js";

type FindNamed = (kind: string, name: string, detail: Slot | undefined) => unknown;

/** The kinds that are made whole from their parts. */
const MAKERS: Readonly<Record<string, (parts: unknown[]) => unknown>> = {
  undefined: () => undefined,
  number: ([text]) => Number(text),
  bigint: ([text]) => BigInt(String(text)),
  symbol: ([name]) => symbol(String(name)),
  uninterned: ([name]) => new Sym(String(name)),
  keyword: ([name]) => keyword(String(name)),
  character: ([code]) => character(Number(code)),
  date: ([time]) => new Date(Number(time)),
  regexp: ([source, flags]) => new RegExp(String(source), String(flags)),
  "empty-list": () => EMPTY,
  "typed-array": ([type, ...items]) => {
    if (!/^(Buffer|\w+Array)$/.test(String(type))) throw damaged(`${type} is no typed array`);
    return Reflect.get(globalThis, String(type)).from(items);
  },
  vector: persistentVectorOf,
  "hash-map": hashMapOf,
  "hash-set": hashSetOf,
};

export class Decoder {
  readonly #made = new Map<number, unknown>();

  constructor(
    private readonly objects: readonly SavedObject[],
    private readonly findNamed: FindNamed,
  ) {}

  decode(slot: Slot): unknown {
    if (typeof slot !== "object" || slot === null) return slot;
    const [index] = slot;
    if (this.#made.has(index)) return this.#made.get(index);
    const [kind, ...parts] = this.objects[index] ?? ["missing"];
    const value =
      kind === "with-meta"
        ? annotate(
            this.#make(index, String(parts[1]), parts.slice(2)),
            this.decode(parts[0] ?? null),
          )
        : this.#make(index, kind, parts);
    return this.#note(index, value);
  }

  #note<T>(index: number, value: T): T {
    this.#made.set(index, value);
    return value;
  }

  /** What can be changed may hold itself, so it is noted before its parts are decoded. */
  #make(index: number, kind: string, slots: readonly Slot[]): unknown {
    const parts = (from = 0) => slots.slice(from).map((slot) => this.decode(slot));
    switch (kind) {
      case "definition":
      case "built-in":
      case "global":
        return this.findNamed(kind, String(slots[0]), slots[1]);
      case "pair":
        return this.#list(index, slots);
      case "array": {
        const array = this.#note<unknown[]>(index, []);
        for (const item of parts()) array.push(item);
        return array;
      }
      case "map": {
        const map = this.#note(index, new Map());
        const flat = parts();
        for (let at = 0; at < flat.length; at += 2) map.set(flat[at], flat[at + 1]);
        return map;
      }
      case "set": {
        const set = this.#note(index, new Set());
        for (const item of parts()) set.add(item);
        return set;
      }
      case "object":
        return fill(this.#note(index, {}), parts());
      case "instance": {
        const type = this.decode(slots[0] ?? null);
        if (typeof type !== "function") throw damaged("an instance has no class");
        return fill(this.#note(index, Object.create(type.prototype)), parts(1));
      }
      default: {
        const make = Object.hasOwn(MAKERS, kind) ? MAKERS[kind] : undefined;
        if (!make) throw damaged(`its object ${index} is of no known kind`);
        return make(parts());
      }
    }
  }

  /** Loops along the list, which may be long. */
  #list(index: number, slots: readonly Slot[]): Cons {
    const head = this.#note(index, new Cons(null, null));
    let [car = null, cdr = null] = slots;
    for (let cell = head; ;) {
      cell.car = this.decode(car);
      const next = typeof cdr === "object" && cdr && !this.#made.has(cdr[0]) ? cdr[0] : -1;
      const saved = this.objects[next];
      if (saved?.[0] !== "pair") {
        cell.cdr = this.decode(cdr);
        return head;
      }
      cell = cell.cdr = this.#note(next, new Cons(null, null));
      [, car = null, cdr = null] = saved;
    }
  }
}

/** Defines the properties, since assigning would run setters and treat `__proto__` specially. */
function fill(object: object, keysAndValues: readonly unknown[]): object {
  for (let index = 0; index < keysAndValues.length; index += 2) {
    const value = keysAndValues[index + 1];
    const property = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(object, String(keysAndValues[index]), property);
  }
  return object;
}

/** Symbols and the empty list are shared by all, so only a copy may carry metadata. */
function annotate(value: unknown, data: unknown): unknown {
  return value instanceof Sym || value === EMPTY
    ? withMeta(value, data)
    : setMeta(Object(value), data);
}
