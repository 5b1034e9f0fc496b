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
  if (Array.isArray(a) && Array.isArray(b)) {
    let order = Math.sign(a.length - b.length);
    for (let at = 0; !order && at < a.length; at++) order = compare(a[at], b[at]);
    return order;
  }
  if (kindOf(a) === VECTOR && kindOf(b) === VECTOR) return compare(toArray(a), toArray(b));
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
