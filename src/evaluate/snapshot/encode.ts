// Values to the table of a snapshot. decode.ts is its inverse.
import { Char } from "../../runtime/characters.js";
import { isArrayLike, isPlainObject } from "../../runtime/collection.js";
import { HashMap } from "../../runtime/hash-map.js";
import { HashSet } from "../../runtime/hash-set.js";
import { isLazySeq } from "../../runtime/mapped-seq.js";
import { meta } from "../../runtime/meta.js";
import { Cons, Seq } from "../../runtime/pairs.js";
import { PersistentVector } from "../../runtime/persistent-vector.js";
import { printValue } from "../../runtime/printing.js";
import { Keyword, Sym, symbol } from "../../runtime/symbols.js";
import type { SavedObject, Slot } from "./format.js";

/** Its message describes the value. */
export class Unsavable extends Error {}

/** A lazy seq that needs more steps than this to reach its end may have none. */
const MOST_LAZY_STEPS = 100_000;

type Parts = [kind: string, ...parts: unknown[]];

export class Encoder {
  readonly objects: SavedObject[] = [];
  readonly #indexes = new Map<unknown, number>();
  #pending: [unknown, number][] = [];
  #lazySteps = 0;

  /** `named` holds the objects that are saved as a way to find them again. */
  constructor(private readonly named: ReadonlyMap<unknown, SavedObject>) {}

  encode(value: unknown): Slot {
    this.#pending = [];
    this.#lazySteps = 0;
    const slot = this.#slotOf(value);
    // The queue grows as it is walked, so a long list takes no stack.
    for (const [object, index] of this.#pending) this.objects[index] = this.#save(object);
    return slot;
  }

  #slotOf(value: unknown): Slot {
    if (value === null || typeof value === "string" || typeof value === "boolean") return value;
    if (typeof value === "number" && Number.isFinite(value) && !Object.is(value, -0)) return value;
    let index = this.#indexes.get(value);
    if (index === undefined) {
      this.#indexes.set(value, (index = this.objects.push(["undefined"]) - 1));
      this.#pending.push([value, index]);
    }
    return [index];
  }

  #save(value: unknown): SavedObject {
    const isReference = Object(value) === value;
    const found = isReference ? this.named.get(value) : undefined;
    if (found) return found;
    const [kind, ...parts] = this.#partsOf(value);
    const data = meta(value);
    const head = data === null ? [] : [data, kind];
    const slots = head.concat(parts).map((part) => this.#slotOf(part));
    return [data === null ? kind : "with-meta", ...slots];
  }

  #partsOf(value: unknown): Parts {
    if (value === undefined) return ["undefined"];
    if (typeof value === "number") return ["number", value === 0 ? "-0" : String(value)];
    if (typeof value === "bigint") return ["bigint", String(value)];
    if (typeof value === "function") {
      throw new Unsavable("a function that has no top-level definition of its own");
    }
    if (value instanceof Sym) {
      return [value.base === symbol(value.name) ? "symbol" : "uninterned", value.name];
    }
    if (value instanceof Keyword) return ["keyword", value.name];
    if (value instanceof Char) return ["character", value.code];
    if (value instanceof Date) return ["date", value.getTime()];
    if (value instanceof RegExp) return ["regexp", value.source, value.flags];
    if (value instanceof Cons) return ["pair", value.car, value.cdr];
    if (value instanceof Seq) return this.#seqParts(value);
    if (Array.isArray(value)) return ["array", ...value];
    if (isArrayLike(value)) return ["typed-array", value.constructor.name, ...value];
    if (value instanceof PersistentVector) return ["vector", ...value];
    if (value instanceof HashMap) return ["hash-map", ...[...value].flat()];
    if (value instanceof HashSet) return ["hash-set", ...value];
    if (value instanceof Map) return ["map", ...[...value].flat()];
    if (value instanceof Set) return ["set", ...value];
    if (isPlainObject(value)) return ["object", ...Object.entries(value).flat()];
    if (typeof value === "object" && value && this.#isRebuildable(value)) {
      return ["instance", value.constructor, ...Object.entries(value).flat()];
    }
    throw new Unsavable(printValue(value, true, 5));
  }

  #seqParts(seq: Seq): Parts {
    const isWork = isLazySeq(seq) && seq.$body !== null;
    if (isWork && ++this.#lazySteps > MOST_LAZY_STEPS) {
      throw new Unsavable("a lazy seq that may be endless");
    }
    const cell = seq.$seq();
    return cell ? ["pair", cell.car, cell.cdr] : ["empty-list"];
  }

  /** Whether its class can be found by name, and its properties are all that there is to it. */
  #isRebuildable(value: object): boolean {
    const [kind] = this.named.get(value.constructor) ?? [];
    if (kind !== "definition" && kind !== "built-in") return false;
    if (Reflect.ownKeys(value).length !== Object.keys(value).length) return false;
    for (
      let type = value.constructor;
      type !== Function.prototype;
      type = Object.getPrototypeOf(type)
    ) {
      if (/\[native code\]|\.#\w/.test(Function.prototype.toString.call(type))) return false;
    }
    return true;
  }
}
