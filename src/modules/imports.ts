// The kernel's one import form, which `ns`, `require` and `import` all expand into:
//
//   (import* source {:as alias, :default name, :refer [name [remote local]], :with {…},
//                    :all true, :prefix "p-", :except [name]})
import { missingModule } from "../diagnostics/messages/modules.js";
import { nearest } from "../diagnostics/suggest.js";
import { expected, expectSymbol, fail, placeOf } from "../expand/errors.js";
import { recover } from "../expand/expand.js";
import { isMapForm, isVectorForm, pairsIn, partsOf, recordOf, textOf } from "../expand/forms.js";
import { permitImport } from "../expand/permissions.js";
import type { Binding } from "../expand/scope.js";
import type { Located } from "../read/positions.js";
import { Sym } from "../runtime/symbols.js";
import { exportsOf } from "./exports.js";
import type { Requirement } from "./findings.js";
import {
  aliasOf,
  exportOf,
  findOrFail,
  type Importable,
  opaqueModule,
  runtimeModule,
} from "./importable.js";
import type { LispModule } from "./lisp-module.js";
import type { ModuleScope, Wildcard } from "./module-scope.js";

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
  const referred = listed("refer").map(namesOf);
  const defaultName = option("default");
  const brought = [as, defaultName, ...referred.map(({ local }) => local)];
  const undo = brought.flatMap((name) =>
    name ? top.imported.remember(expectSymbol(name).base) : [],
  );
  const requirement: Requirement = {
    written,
    module: imported,
    alias: alias?.name,
    span: placeOf(source),
    referred: referred.flatMap(({ remote }) => textOf(remote.form) ?? []),
    retract() {
      module.requirements.splice(module.requirements.indexOf(requirement), 1);
      for (const step of undo) step();
    },
  };
  module.requirements.push(requirement);
  if (alias) {
    const binding = aliasOf(imported, alias.name);
    top.imported.set(alias, () => binding, "module");
  }

  if (defaultName) {
    const name = expectSymbol(defaultName).base;
    const origin = imported.origin ?? expected("a module with a default export", source);
    const binding = exportOf(origin, "default", name.name);
    top.imported.set(name, () => binding);
  }

  for (const { remote, local } of referred) refer(top, imported, remote, local);

  if (option("all")) {
    const prefix = textOf(option("prefix")?.form) ?? "";
    const excluded = new Set(listed("except").map(({ form }) => textOf(form)));
    undo.push(() => (top.wildcards = top.wildcards.filter((other) => other !== wildcard)));
    const wildcard: Wildcard = {
      find(name, namespace) {
        const remote = name.slice(prefix.length);
        const isOffered = name.startsWith(prefix) && remote !== "" && !excluded.has(remote);
        return isOffered ? imported.find(remote, namespace) : undefined;
      },
      names: () => Array.from(imported.names() ?? [], (name) => prefix + name),
      greedy: imported.origin?.kind === "javascript",
    };
    top.wildcards.unshift(wildcard);
  }
}

/** A referred name is `name` or `[remote local]`. */
function namesOf(referred: Located): { remote: Located; local: Located } {
  const [remote = referred, local = remote] = isVectorForm(referred.form) ? partsOf(referred) : [];
  return { remote, local };
}

function refer(top: ModuleScope, imported: Importable, remote: Located, local: Located): void {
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
  try {
    return open(module, written, source, attributes);
  } catch (error) {
    recover(error, source, module.scopeAt(0, top));
    return opaqueModule({ kind: "javascript", specifier: written, importer: module.file }, written);
  }
}

function open(module: LispModule, written: string, source: Located, attributes?: Located) {
  const { session, prelude } = module;
  const importer = module.loadedFiles.get(source.span.source) ?? module.file;
  const { host } = session;
  if (source.form instanceof Sym) {
    const builtIn = module.innerModules.get(written) ?? prelude.library(written);
    if (builtIn) return builtIn;
  }
  if (module.allow) {
    const isJavaScript = typeof source.form === "string" && !host.resolve(written, importer);
    permitImport(written, source, module.allow, isJavaScript);
  }
  if (module.live) session.refresh();
  if (source.form instanceof Sym) {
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
  const origin = module.originOf(written, importer);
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
