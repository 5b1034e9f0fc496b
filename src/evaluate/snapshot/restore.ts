// Puts the definitions of a snapshot into a new top level.
import { LazyCell } from "../../modules/definition.js";
import { runAtOnce } from "../steps.js";
import type { LiveTopLevel } from "../top-level.js";
import { Decoder } from "./decode.js";
import { damaged, type Slot, type Snapshot } from "./format.js";

export function restoreSnapshot(
  { dialect, forms, variables, objects }: Snapshot,
  live: LiveTopLevel,
  globals: ReadonlyMap<string, unknown>,
): void {
  const { module } = live;
  if (dialect !== module.dialect.name) throw damaged(`it is of the ${dialect} dialect`);
  const findNamed = (kind: string, name: string, detail: Slot | undefined): unknown => {
    if (kind === "definition") return live.get(name, detail === "function" ? detail : "variable");
    const found =
      kind === "global" ? globals.get(name) : module.prelude.module(name)?.[`${detail}`];
    if (found !== undefined) return found;
    throw damaged(
      kind === "global" ? `it needs \`${name}\` in \`globals\`` : `${name} lacks ${detail}`,
    );
  };

  // Macros run again as the forms are compiled. They get data of their own, in case they change it.
  const forMacros = new Decoder(objects, findNamed);
  for (const { name, meta, value } of variables) {
    const cell: LazyCell = new LazyCell(() => (cell.value = forMacros.decode(value ?? null)));
    live.define(name, meta, value === undefined ? undefined : cell);
  }
  for (const { source, run } of forms) {
    runAtOnce(live.evaluate(live.read(source, "<snapshot>"), (index) => run.includes(index)));
  }
  const decoder = new Decoder(objects, findNamed);
  for (const { name, meta, value } of variables) {
    if (value !== undefined) live.define(name, meta).cell.value = decoder.decode(value);
  }
}
