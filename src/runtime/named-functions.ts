// Finds the function that a symbol names, for a dialect in which a symbol can be called.
import type { TopLevel } from "./top-level.js";
import type { Sym } from "./symbols.js";

type Lookups = Readonly<Record<string, () => unknown>>;

const lookups = /* @__PURE__ */ new Map<string, () => unknown>();
const openModules: TopLevel[] = [];
let live: TopLevel | undefined;

/** A module that is not open offers just the functions that its data could name. */
export function offerFunctions(offered: Lookups): void {
  live = undefined;
  for (const [name, lookup] of Object.entries(offered)) lookups.set(name, lookup);
}

export function offerModule(topLevel: TopLevel): void {
  live = undefined;
  openModules.unshift(topLevel);
}

/** Code that runs inside the compiler offers its top level, until other code starts to run. */
export function offerLive(topLevel: TopLevel): void {
  live = topLevel;
}

/** The top level to compile a quoted function in, if the program has one. */
export function offeredTopLevel(): TopLevel | undefined {
  return live ?? openModules[0];
}

export function namedFunction(name: Sym): unknown {
  if (live?.has(name, "function")) return live.get(name, "function");
  const lookup = lookups.get(name.name);
  if (lookup) return lookup();
  return openModules.find((module) => module.has(name, "function"))?.get(name, "function");
}
