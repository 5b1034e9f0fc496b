// The kernel's one import form, which `ns`, `require` and `import` all expand into:
//
//   (import* source {:as alias, :default name, :refer [name [remote local]], :with {…},
//                    :all true, :prefix "p-", :except [name]})
import { missingModule } from "../diagnostics/messages/modules.js";
import { nearest } from "../diagnostics/suggest.js";
import { Abandoned, expected, expectSymbol, fail } from "../expand/errors.js";
import { recover } from "../expand/expand.js";
import { isMapForm, isVectorForm, pairsIn, partsOf, recordOf, textOf } from "../expand/forms.js";
import type { Binding } from "../expand/scope.js";
import type { Located } from "../read/positions.js";
import { Sym } from "../runtime/symbols.js";
import { Definition } from "./definition.js";
import { exportsOf } from "./exports.js";
import {
  aliasOf,
  exportOf,
  findOrFail,
  type Importable,
  opaqueModule,
  runtimeModule,
} from "./importable.js";
import type { LispModule } from "./lisp-module.js";
import type { ModuleScope } from "./module-scope.js";
import type { ModuleNamespace } from "./prelude-bundle.js";
import { javascriptName } from "../ir/spelling.js";

export function importInto(top: ModuleScope, source: Located, optionsForm: Located): void {
  const { module } = top;
  if (!isMapForm(optionsForm.form)) expected("a map of options", optionsForm);
  const options = new Map(pairsIn(partsOf(optionsForm)).map(([k, v]) => [textOf(k.form), v]));
  const option = (name: string): Located | undefined =>
    options.get(name)?.form == null ? undefined : options.get(name);
  const listed = (name: string): Located[] => partsOf(option(name) ?? { ...source, form: null });

  const written = textOf(source.form) ?? expected("a module's path or name", source);
  const imported = openOrReport(top, written, source, option("with"));

  const as = option("as");
  const alias = as && expectSymbol(as).base;
  module.requirements.push({ written, module: imported, alias: alias?.name });
  if (alias) {
    const binding = aliasOf(imported, alias.name);
    top.imported.set(alias, () => binding, "module");
  }

  const defaultName = option("default");
  if (defaultName) {
    const name = expectSymbol(defaultName).base;
    const origin = imported.origin ?? expected("a module with a default export", source);
    const binding = exportOf(origin, "default", name.name);
    top.imported.set(name, () => binding);
  }

  for (const referred of listed("refer")) refer(top, imported, referred);

  if (option("all")) {
    const prefix = textOf(option("prefix")?.form) ?? "";
    const excluded = new Set(listed("except").map(({ form }) => textOf(form)));
    top.wildcards.unshift({
      find(name, namespace) {
        const remote = name.slice(prefix.length);
        const isOffered = name.startsWith(prefix) && remote !== "" && !excluded.has(remote);
        return isOffered ? imported.find(remote, namespace) : undefined;
      },
      names: () => Array.from(imported.names() ?? [], (name) => prefix + name),
      greedy: imported.origin?.kind === "javascript",
    });
  }
}

function refer(top: ModuleScope, imported: Importable, referred: Located): void {
  const [remote = referred, local = remote] = isVectorForm(referred.form) ? partsOf(referred) : [];
  const remoteName = textOf(remote.form) ?? expected("a name", remote);
  const name = expectSymbol(local).base;
  let renamed: Binding | undefined;
  top.imported.set(name, (namespace) => {
    const found = imported.find(remoteName, namespace);
    if (!found) {
      const elsewhere = findOrFail(imported, remoteName, remote);
      return imported.find(remoteName, namespace) && elsewhere;
    }
    if (found.kind !== "external" || found.origin.kind === "runtime") return found;
    // A string names an export exactly, whatever its spelling.
    const exportName = typeof remote.form === "string" ? remoteName : found.exportName;
    return (renamed ??= { ...found, name: name.name, exportName });
  });
  top.module.deferred.push(() => findOrFail(imported, remoteName, remote));
}

/** A module that is missing stands as one with every export, so that it causes just one error. */
function openOrReport(top: ModuleScope, written: string, source: Located, attributes?: Located) {
  const { module } = top;
  const provided = module.settings.provided?.get(written);
  if (provided) return providedModule(module, written, source, provided);
  try {
    return open(module, written, source, attributes);
  } catch (error) {
    recover(error, source, module.scopeAt(0, top));
    return opaqueModule({ kind: "javascript", specifier: written, importer: module.file }, written);
  }
}

function open(module: LispModule, written: string, source: Located, attributes?: Located) {
  const { session, file: importer, prelude } = module;
  const { host } = session;
  if (source.form instanceof Sym) {
    const builtIn = module.innerModules.get(written) ?? prelude.library(written);
    if (builtIn) return builtIn;
    const file = host.resolveNamespace(written, module.name, importer);
    const found = file === undefined ? undefined : session.module(file);
    if (!found) {
      const known = [...module.innerModules.keys(), ...prelude.libraries.keys()];
      return fail(missingModule(written, nearest(written, known)), source);
    }
    const specifier = host.relative(found.file, importer);
    return exportsOf(found, { kind: "lisp", file: found.file, specifier, importer });
  }
  if (module.preludeFile && written.startsWith("osier/")) {
    return runtimeModule(written.slice("osier/".length));
  }
  const origin = module.originOf(written);
  if (origin.kind === "lisp") {
    const found = session.module(origin.file);
    if (found) return exportsOf(found, origin);
    session.dependencies.add(origin.file);
    return fail(
      missingModule(written, nearest(written, host.neighbours(written, importer))),
      source,
    );
  }
  const stated = Object.entries(recordOf(attributes?.form)).map(([k, v]) => [k, String(v)]);
  const withAttributes = attributes
    ? { ...origin, attributes: Object.fromEntries(stated) }
    : origin;
  return opaqueModule(withAttributes, written);
}

/** A module that the running program has loaded. Its macros are there if its source is. */
function providedModule(
  module: LispModule,
  written: string,
  source: Located,
  namespace: ModuleNamespace,
): Importable {
  let lisp: Importable | undefined;
  try {
    lisp = open(module, written, source);
  } catch (error) {
    if (!(error instanceof Abandoned)) throw error;
  }
  return {
    description: written,
    origin: { kind: "javascript", specifier: written, importer: module.file },
    names: () => lisp?.names() ?? Object.keys(namespace),
    find(name, space) {
      const known = lisp?.find(name, space);
      if (known?.kind === "macro") return known;
      const exportName = known instanceof Definition ? known.exportName : javascriptName(name);
      const { origin } = this;
      return origin && exportName in namespace ? exportOf(origin, exportName, name) : undefined;
    },
  };
}
