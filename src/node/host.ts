// The compiler's view of the world on Node: the file system and npm packages.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isLispFile, type DialectName } from "../dialect-names.js";
import type { Host } from "../modules/host.js";
import type { PreludeBundle } from "../modules/prelude-bundle.js";
import { decodeSource } from "../read/decode.js";
import { accessError, siblings } from "./file-errors.js";
import { compileOnLargeStack } from "./large-stack.js";
import { resolveInPackage } from "./packages.js";
import { displayName, errorCode, relativeSpecifier } from "./paths.js";
import { resolveLisp, resolveNamespace, resolvePath } from "./resolve.js";

const require = createRequire(import.meta.url);

// The specifiers are literal so that a build which copies the compiler can follow them.
const PRELUDES: Record<DialectName, () => { default: PreludeBundle }> = {
  osier: () => require("../prelude/osier.lazy.js"),
  classic: () => require("../prelude/classic.lazy.js"),
  scheme: () => require("../prelude/scheme.lazy.js"),
  mal: () => require("../prelude/mal.lazy.js"),
};

/**
 * By default a prelude is loaded when it is first needed. That takes `require` of an ES module,
 * which sandboxes such as Jest's lack; there, pass the `loadPrelude` of preludes.ts.
 */
export function createNodeHost(
  loadPrelude: Host["loadPrelude"] = (dialect) => PRELUDES[dialect]().default,
): Host {
  return {
    resolve: resolveLisp,
    resolveNamespace,
    read(file) {
      const bytes = readBytes(file);
      return bytes && decodeSource(bytes, displayName(file));
    },
    neighbours: (specifier, importer) => siblings(specifier, dirname(importer)).filter(isLispFile),
    join: (path, importer) => resolve(dirname(importer ?? "."), path),
    relative: relativeSpecifier,
    url: (file) => pathToFileURL(file).href,
    displayName,
    require: (specifier, importer) =>
      asNamespace(createRequire(importer)(resolveJavaScript(specifier, importer) ?? specifier)),
    async import(specifier, importer) {
      const load = createRequire(importer);
      const file = resolveJavaScript(specifier, importer) ?? load.resolve(specifier);
      if (file.endsWith(".json")) return asNamespace(load(file));
      return import(isAbsolute(file) ? pathToFileURL(file).href : file);
    },
    compileOnLargeStack,
    loadPrelude,
  };
}

/** A file's contents, or undefined if there is no such file. */
export function readBytes(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "EISDIR"].includes(errorCode(error) ?? "")) return undefined;
    throw accessError("read", file, error);
  }
}

/** The file that `import` would load, which is not always the one that `require` would. */
export function resolveJavaScript(specifier: string, importer: string): string | undefined {
  return resolvePath(specifier, importer) ?? resolveInPackage(specifier, importer, "import");
}

function asNamespace(loaded: unknown): Readonly<Record<string, unknown>> {
  const members: Record<string, unknown> = Object(loaded);
  // Importing it would load all that it only offers on demand.
  const { types } = process.getBuiltinModule("node:util");
  return types.isModuleNamespaceObject(loaded) ? members : { ...members, default: loaded };
}
