// The natural order of values, which `sort` uses.
import { kindOf, VECTOR } from "./collection.js";
import { equals } from "./equality.js";
import { wrongKind } from "./errors.js";
import { toArray } from "./seqs.js";

/** Negative, zero or positive. Nil comes first; vectors go by length and then item by item. */
export function compare(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return a < b ? -1 : +(a > b);
  if (a == null || b == null) return +(b == null) - +(a == null);
  if (typeof a === "string" && typeof b === "string") return a < b ? -1 : +(a > b);
  if (kindOf(a) === VECTOR && kindOf(b) === VECTOR) {
    const left = toArray(a);
    const right = toArray(b);
    let order = Math.sign(left.length - right.length);
    for (let at = 0; !order && at < left.length; at++) order = compare(left[at], right[at]);
    return order;
  }
  // JavaScript's `<` orders symbols by name, dates by time, and numbers against bigints.
  if (!kindOf(a) && !kindOf(b) && family(a) === family(b)) {
    if (a < b) return -1;
    if (a > b) return 1;
    if (a == b) return 0;
  }
  if (equals(a, b)) return 0;
  throw wrongKind("compare", "values with an order", [a, b]);
}

function family(value: unknown): string {
  return typeof value === "bigint" ? "number" : typeof value;
}
