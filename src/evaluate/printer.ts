// Prints values as a dialect does.
import type { Dialect } from "../dialects.js";
import type { Prelude } from "../modules/prelude.js";
import { printValue } from "../runtime/printing.js";
import { symbol } from "../runtime/symbols.js";

export function printerOf({ printer }: Dialect, prelude: Prelude): (value: unknown) => string {
  const key = symbol(printer);
  const binding = prelude.visible.get(key, "function") ?? prelude.internal(key, "function");
  const entry = binding && prelude.sourceOf(binding)?.entry;
  const print = entry && prelude.module(entry.path)?.[entry.exportName];
  return (value) => (typeof print === "function" ? String(print(value)) : printValue(value));
}
