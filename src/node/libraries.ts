// Imports from a library written in Lisp go to its built modules, which JavaScript users share.
import { dirname, join, relative } from "node:path";
import { isLispFile } from "../dialect-names.js";
import type { ImportTarget } from "../modules/host.js";
import { enclosingPackage, packageName, resolveInPackage } from "./packages.js";
import { isFile, isRecord, isWithin, relativeSpecifier } from "./paths.js";

/**
 * Turns an import of a library's source into one of its built module, if it has one. Compiling
 * the source a second time would give the program two copies of the library's state.
 */
export function preferBuilt(target: ImportTarget, importer: string): ImportTarget {
  if (target.kind !== "lisp") return target;
  const library = enclosingPackage(dirname(target.file));
  if (!library || library.folder === enclosingPackage(dirname(importer))?.folder) return target;

  if (packageName(target.specifier) !== undefined) {
    const exported = resolveInPackage(target.specifier, importer, "import");
    if (exported !== undefined && !isLispFile(exported) && isFile(exported)) {
      return { kind: "javascript", specifier: target.specifier };
    }
  }

  // A library's macro may expand into calls of a module that the library does not export.
  const { osier, exports } = library.manifest;
  if (!JSON.stringify(exports ?? null).includes('"osier":') || !isRecord(osier)) return target;
  if (typeof osier.src !== "string" || typeof osier.outDir !== "string") return target;
  const sources = join(library.folder, osier.src);
  const built = asJavaScript(join(library.folder, osier.outDir, relative(sources, target.file)));
  if (!isWithin(sources, target.file) || !isFile(built)) return target;
  return { kind: "javascript", specifier: relativeSpecifier(built, importer) };
}

/** The path that a Lisp source has once it is built. */
export function asJavaScript(path: string): string {
  return `${path.replace(/(?<=[^\\/])\.[^.\\/]*$/, "")}.js`;
}
