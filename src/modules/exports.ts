// What a Lisp module offers to other Lisp modules. They import by Lisp names.
import { expectSymbol } from "../expand/errors.js";
import { lookup } from "../expand/hygiene.js";
import type { Binding, Namespace } from "../expand/scope.js";
import type { Origin } from "../ir/variables.js";
import { symbol } from "../runtime/symbols.js";
import { definitionOf } from "./definition.js";
import type { Reexport } from "./findings.js";
import type { Importable } from "./importable.js";
import type { LispModule } from "./lisp-module.js";
import { scanModule } from "./scan.js";

export function findReexport(
  reexports: readonly Reexport[],
  name: string,
  namespace: Namespace,
): Binding | undefined {
  const found = reexports.find(({ as }) => as === name);
  return found && lookup(expectSymbol(found.name), found.scope, namespace);
}

export function exportsOf(module: LispModule, origin?: Origin): Importable {
  const own = (name: string, namespace: Namespace) => module.top.own.get(symbol(name), namespace);

  const findScanned = (name: string, namespace: Namespace): Binding | undefined => {
    const binding = own(name, namespace);
    // Without an origin it is the module itself that asks.
    if (binding && !(origin && definitionOf(binding)?.isPrivate)) return binding;
    return findReexport(module.reexports, name, namespace);
  };

  return {
    description: module.source.name,
    origin,
    find(name, namespace) {
      scanModule(module);
      return findScanned(name, namespace);
    },
    findNested(name) {
      // A `def` inside another form comes to light only when that form is expanded.
      for (const item of module.items) if (!module.session.isDemanded(item)) item.node();
      return findScanned(name, "function") ?? findScanned(name, "variable");
    },
    names() {
      scanModule(module);
      const shown = module.definitions.filter(({ isPrivate }) => !isPrivate);
      return [...shown.map(({ name }) => name), ...module.reexports.map(({ as }) => as)];
    },
    isPrivate: (name) => (own(name, "function") ?? own(name, "variable")) !== undefined,
  };
}
