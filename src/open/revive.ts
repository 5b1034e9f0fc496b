// Builds the live top level in which an open module's `eval` works.
import { fileURLToPath } from "node:url";
import { createTopLevel, type LiveTopLevel } from "../evaluate/top-level.js";
import type { Host } from "../modules/host.js";
import type { LispModule } from "../modules/lisp-module.js";
import type { ModuleNamespace } from "../modules/prelude-bundle.js";
import { scanModule } from "../modules/scan.js";
import { keyOf } from "../modules/specifiers.js";
import { createNodeHost } from "../node/host.js";
import type { OpenModule } from "./open-module.js";

export function revive(open: OpenModule, loadPrelude?: Host["loadPrelude"]): LiveTopLevel {
  const file = fileURLToPath(open.url);
  const host = withRequired(createNodeHost(loadPrelude), open, file);
  const live = createTopLevel({ host, dialect: open.dialect, file });
  live.isOfProgram = true;
  const { session } = live.module;
  for (const [specifier, namespace] of Object.entries(open.modules)) {
    session.provided.set(keyOf({ kind: "javascript", specifier, importer: file }), namespace);
  }
  for (const { path, exports } of open.required) {
    const module = session.module(host.join(path, file));
    if (module) attach(module, exports);
  }
  const share = (): void => {
    for (const [name, flags, get, set] of open.variables) {
      live.define(name, flags, Object.defineProperty({ value: null }, "value", { get, set }));
    }
  };
  // The macros may need the variables, and their forms may define those same variables again.
  share();
  live.absorb(open.syntax.join("\n"));
  share();
  return live;
}

/** A host on which the required files are as they were when compiled, even if they are gone. */
function withRequired(host: Host, open: OpenModule, file: string): Host {
  const files = new Map(open.required.map((each) => [host.join(each.path, file), each]));
  const linked = (written: string, importer: string): string | undefined => {
    const links = importer === file ? open.links : (files.get(importer)?.links ?? {});
    return Object.hasOwn(links, written) ? host.join(String(links[written]), file) : undefined;
  };
  return {
    ...host,
    read: (other) => files.get(other)?.text ?? host.read(other),
    resolve: (specifier, importer) =>
      linked(specifier, importer) ?? host.resolve(specifier, importer),
    resolveNamespace: (name, from, importer) =>
      linked(name, importer) ?? host.resolveNamespace(name, from, importer),
  };
}

/** Makes a module's definitions stand for the variables of its running self, not for copies. */
function attach(module: LispModule, exports: ModuleNamespace): void {
  module.started = true;
  scanModule(module);
  const { definitions, defaultExport, macros } = module;
  for (const definition of defaultExport ? [...definitions, defaultExport] : definitions) {
    const { exportName, setterName } = definition;
    if (macros.has(definition) || !(exportName in exports)) continue;
    definition.cell = {
      get value() {
        return exports[exportName];
      },
      set value(value) {
        const setter = exports[setterName];
        if (typeof setter !== "function") throw new TypeError(`cannot assign ${definition.name}`);
        setter(value);
      },
    };
  }
}
