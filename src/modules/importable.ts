// What a module of any kind offers to those that require it.
import { missingExport, privateExport } from "../diagnostics/messages/modules.js";
import { nearest } from "../diagnostics/suggest.js";
import { fail } from "../expand/errors.js";
import type { Binding, ModuleAlias, Namespace, Table } from "../expand/scope.js";
import { javascriptName } from "../ir/spelling.js";
import type { External, Origin } from "../ir/variables.js";
import type { Located } from "../read/positions.js";
import { symbol } from "../runtime/symbols.js";

export interface Importable {
  /** How errors name it. */
  readonly description: string;
  /** The module to load at run time, if there is one. */
  readonly origin?: Origin;
  find(name: string, namespace: Namespace): Binding | undefined;
  /** Its exports, or undefined if they cannot be known without running it. */
  names(): Iterable<string> | undefined;
  /** A costlier search, for a name that must be there. */
  findNested?(name: string): Binding | undefined;
  isPrivate?(name: string): boolean;
}

export function exportOf(origin: Origin, exportName: string, name: string): External {
  return { kind: "external", name, origin, exportName, assigned: origin.kind !== "runtime" };
}

/** A module that is taken to export whatever it is asked for. */
export function opaqueModule(origin: Origin, description: string): Importable {
  const asked = new Map<string, External>();
  const find = (name: string): External => {
    const found = asked.get(name) ?? exportOf(origin, javascriptName(name), name);
    asked.set(name, found);
    return found;
  };
  return { description, origin, find, names: () => undefined };
}

export function runtimeModule(path: string): Importable {
  return { ...opaqueModule({ kind: "runtime", path }, path), origin: undefined };
}

export function tableModule(description: string, table: Table<Binding>): Importable {
  return {
    description,
    find: (name, namespace) => table.get(symbol(name), namespace),
    names: () => Array.from(table.entries(), ([key]) => key.name),
  };
}

export function findOrFail(module: Importable, name: string, where: Located): Binding {
  const found =
    module.find(name, "function") ?? module.find(name, "variable") ?? module.findNested?.(name);
  if (found) return found;
  if (module.isPrivate?.(name)) fail(privateExport(name, module.description), where);
  return fail(missingExport(name, module.description, nearest(name, module.names() ?? [])), where);
}

export function aliasOf(module: Importable, name = "module"): ModuleAlias {
  const { origin } = module;
  return {
    kind: "module",
    member: (member, where) => findOrFail(module, member, where),
    value: (exportName) => origin && exportOf(origin, exportName, name),
  };
}
