// Hashing by value: values that are `=` have the same hash.
import { isObject, kindOf, VECTOR } from "./collection.js";
import { items } from "./seqs.js";
import { KeywordForm, Sym } from "./symbols.js";

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let identitiesGiven = 0;

function mix(code: number, next: number): number {
  const product = Math.imul(code ^ next, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** A signed 32-bit integer. */
export function hash(value: unknown): number {
  if (typeof value === "number" && (value | 0) === value) return value | 0;
  if (value == null) return 0;
  let code = 1;
  if (Array.isArray(value)) {
    // Points are the commonest keys of all, so arrays have a loop of their own.
    for (let at = 0; at < value.length; at++) code = mix(mix(code, 1), hash(value[at]));
    return code;
  }
  const kind = isObject(value) && kindOf(value);
  if (kind) {
    // The order of a map or a set does not count.
    for (const item of items(value)) {
      code = kind > VECTOR ? (code + mix(1, hash(item))) | 0 : mix(mix(code, 1), hash(item));
    }
    return code;
  }
  if (value instanceof Date) return hash(+value);
  if (Object(value) !== value || value instanceof Sym || value instanceof KeywordForm) {
    const spelling = String(value);
    for (let at = 0; at < spelling.length; at++) code = mix(code, spelling.charCodeAt(at));
    return code;
  }
  if (isObject(value) && typeof value.$hash === "function") return Number(value.$hash()) | 0;
  if (!identities.has(value)) identities.set(value, ++identitiesGiven);
  return identities.get(value) ?? 0;
}
