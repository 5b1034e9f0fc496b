// Takes a snapshot: functions and macros by their source, and all else by its present value.
import { Definition } from "../../modules/definition.js";
import type { Item } from "../../modules/item.js";
import { symbol } from "../../runtime/symbols.js";
import type { LiveTopLevel } from "../top-level.js";
import { Encoder, Unsavable } from "./encode.js";
import { FORMAT, type SavedObject, type SavedVariable, type Snapshot, VERSION } from "./format.js";
import type { Entry, Journal } from "./journal.js";

/** `globals` belong to the embedder, who gives them again; so they are saved only by name. */
export function takeSnapshot(
  live: LiveTopLevel,
  { entries }: Journal,
  globals: ReadonlyMap<string, unknown>,
): Snapshot {
  const { module } = live;
  const current = new Set<Definition>();
  for (const [key, binding] of module.top.own.entries()) {
    if (binding instanceof Definition && key === symbol(binding.name)) current.add(binding);
  }

  const named = namedValues(live, globals);
  const bySource = new Set<Definition>();
  for (const [{ definition }, value] of entries.flatMap(({ items }) => [...items])) {
    if (!definition || !current.has(definition) || definition.cell.value !== value) continue;
    bySource.add(definition);
    named.set(value, ["definition", definition.name, definition.namespace ?? "variable"]);
  }

  const encoder = new Encoder(named);
  const isGlobal = ({ name, cell }: Definition) =>
    globals.has(name) && Object.is(globals.get(name), cell.value);
  const variables = [...current]
    .filter((definition) => !bySource.has(definition) && !isGlobal(definition))
    .map((definition) => saveVariable(definition, encoder));

  // A macro or a method may have needed a definition that has since been replaced.
  const allItems = entries.flatMap(({ items }) => [...items.keys()]);
  const keepsAll = module.macros.size > 0 || allItems.some((item) => item.node().kind !== "lambda");
  const isNeeded = ({ items, imports }: Entry) =>
    keepsAll ||
    imports ||
    [...items].some(([item, value]) => item.definition?.cell.value === value);
  const forms = entries
    .filter(isNeeded)
    .map(({ source, items }) => ({ source, run: placesOf(items.keys()) }));
  const { objects } = encoder;
  return {
    format: FORMAT,
    version: VERSION,
    dialect: module.dialect.name,
    forms,
    variables,
    objects,
  };
}

function placesOf(items: Iterable<Item>): number[] {
  return [...new Set(Array.from(items, ({ index }) => index))];
}

/** The functions and other objects that a restored evaluator can find by name. */
function namedValues({ module }: LiveTopLevel, globals: ReadonlyMap<string, unknown>) {
  const named = new Map<unknown, SavedObject>();
  for (let bundle = module.prelude.bundle; ; bundle = bundle.parent) {
    for (const [path, exports] of Object.entries(bundle.modules)) {
      for (const [name, value] of Object.entries(exports)) {
        if (typeof value === "function") named.set(value, ["built-in", path, name]);
      }
    }
    if (!bundle.parent) break;
  }
  for (const [name, value] of globals) named.set(value, ["global", name]);
  return named;
}

function saveVariable(definition: Definition, encoder: Encoder): SavedVariable {
  const { name } = definition;
  const meta: Record<string, boolean | number | string> = {};
  for (const [key, value] of Object.entries(definition.meta)) {
    if (typeof value === "boolean" || typeof value === "number" || typeof value === "string")
      meta[key] = value;
  }
  if (!definition.hasValue) return { name, meta };
  try {
    return { name, meta, value: encoder.encode(definition.cell.value) };
  } catch (error) {
    if (!(error instanceof Unsavable)) throw error;
    throw new TypeError(`cannot save \`${name}\`: it holds ${error.message}`, { cause: error });
  }
}
