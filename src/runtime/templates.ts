// What compiled templates call. Outside a macro they build plain data.
import { currentExpansion } from "./expansion.js";
import { HashMap, hashMapOf } from "./hash-map.js";
import { meta, withMeta } from "./meta.js";
import { items } from "./seqs.js";
import { symbol, type Sym } from "./symbols.js";
import { conj, mapOf } from "./update.js";

/** The symbol that a template written at `home` gives for `name`. */
export function rename(name: string | Sym, home: unknown, capturing = false): Sym {
  const written = typeof name === "string" ? symbol(name) : name;
  return currentExpansion()?.rename(written, home, capturing) ?? written.base;
}

/** The keys and values of the maps that templates made, in the order in which to evaluate them. */
export const writtenOrder = /* @__PURE__ */ new WeakMap<object, readonly unknown[]>();

export function templateMap(keysAndValues: unknown[]): unknown {
  if (!currentExpansion()) return mapOf(keysAndValues);
  const map = hashMapOf([...keysAndValues]);
  writtenOrder.set(map, keysAndValues);
  return map;
}

/** `form` with `added` merged into its metadata. */
export function templateMeta(form: unknown, added: unknown): unknown {
  const old = meta(form);
  if (old === null && added instanceof HashMap) return withMeta(form, added);
  let merged: unknown = old ?? new HashMap();
  for (const entry of items(added)) merged = conj(merged, entry);
  return withMeta(form, merged);
}
