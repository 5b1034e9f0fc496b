// Gathers what a module uses of others, and writes its import declarations.
import type * as es from "estree";
import { isIdentifier, javascriptName } from "../ir/spelling.js";
import type { External, Origin } from "../ir/variables.js";
import * as js from "./estree.js";
import { type JavaScriptScope, Name, NameUse } from "./names.js";

interface Imported {
  readonly specifier: string;
  readonly origin: Origin;
  /** By export name. */
  readonly names: Map<string, Name>;
}

export class Imports {
  readonly #modules = new Map<string, Imported>();
  readonly #names = new Map<External, Name>();

  constructor(private readonly specifierOf: (origin: Origin) => string) {}

  load(origin: Origin): Imported {
    const specifier = this.specifierOf(origin);
    const found = this.#modules.get(specifier) ?? { specifier, origin, names: new Map() };
    this.#modules.set(specifier, found);
    return found;
  }

  nameOf(variable: External, root: JavaScriptScope): Name {
    const known = this.#names.get(variable);
    if (known) return known;
    const { names } = this.load(variable.origin);
    const name =
      names.get(variable.exportName) ??
      new Name(variable.localName ?? javascriptName(variable.name));
    names.set(variable.exportName, name);
    this.#names.set(variable, name);
    root.declared.add(name);
    return name;
  }

  /** The runtime's come first; having no effects, they can go in any order. */
  declarations(): es.ImportDeclaration[] {
    const all = [...this.#modules.values()];
    const ofRuntime = all.filter(({ origin }) => origin.kind === "runtime");
    ofRuntime.sort((a, b) => (a.specifier < b.specifier ? -1 : 1));
    return [...ofRuntime, ...all.filter(({ origin }) => origin.kind !== "runtime")].flatMap(
      declare,
    );
  }
}

function declare({ specifier, origin, names }: Imported): es.ImportDeclaration[] {
  const named: es.ImportDeclaration["specifiers"] = [];
  const groups: es.ImportDeclaration["specifiers"][] = [];
  for (const [exported, name] of [...names].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const local = new NameUse(name);
    if (exported === "*") groups.push([{ type: "ImportNamespaceSpecifier", local }]);
    else if (exported === "default") named.unshift({ type: "ImportDefaultSpecifier", local });
    else {
      // astring prints only identifiers here, so a string goes in as one's text.
      const text = isIdentifier(exported) ? exported : String(js.string(exported).raw);
      named.push({ type: "ImportSpecifier", imported: js.identifier(text), local });
    }
  }
  if (named.length > 0 || groups.length === 0) groups.push(named);
  const stated = Object.entries((origin.kind === "javascript" && origin.attributes) || {});
  return groups.map((specifiers) => ({
    type: "ImportDeclaration",
    specifiers,
    source: js.string(specifier),
    attributes: stated.map(([key, value]) => ({
      type: "ImportAttribute",
      key: js.identifier(key),
      value: js.string(value),
    })),
  }));
}
