// Finds the files that a module's specifiers and namespaces name.
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isLispFile, LISP_EXTENSIONS } from "../dialect-names.js";
import { enclosingPackage, resolveInPackage } from "./packages.js";
import { isFile, isRecord, isRelativeSpecifier } from "./paths.js";

/** The file that a specifier names by its path or URL, whether or not it exists. */
export function resolvePath(specifier: string, importer: string): string | undefined {
  const isPath = isRelativeSpecifier(specifier) || isAbsolute(specifier);
  if (!isPath && !specifier.startsWith("file:")) return undefined;
  // To Node a specifier is a URL, but people write `./a #1.lisp` for the file of that name.
  const asWritten = resolve(dirname(importer), specifier);
  if (isPath && isFile(asWritten)) return asWritten;
  try {
    const asUrl = fileURLToPath(new URL(specifier, pathToFileURL(importer)));
    return !isPath || isFile(asUrl) ? asUrl : asWritten;
  } catch {
    return asWritten;
  }
}

/** The Lisp source that a specifier names. A library offers its own under the "osier" condition. */
export function resolveLisp(specifier: string, importer: string): string | undefined {
  const file = resolvePath(specifier, importer) ?? resolveInPackage(specifier, importer, "osier");
  return file !== undefined && isLispFile(file) ? file : undefined;
}

/**
 * `app.data-model` is app/data-model.lisp, or app/data_model.lisp as Clojure spells it. It is
 * sought from the root that the importer's own namespace implies, then beside the importer, then
 * in the package's source folders.
 */
export function resolveNamespace(name: string, from: string | undefined, importer: string) {
  const folder = dirname(importer);
  const depth = (from ?? "").split(".").length - 1;
  const roots = [resolve(folder, "../".repeat(depth)), folder, ...sourceFolders(folder)];
  const path = name.replaceAll(".", "/");
  const stems = [path, path.replaceAll("-", "_")];
  return roots
    .flatMap((root) => stems.map((stem) => join(root, stem)))
    .flatMap((stem) => LISP_EXTENSIONS.map((extension) => stem + extension))
    .find(isFile);
}

function sourceFolders(folder: string): string[] {
  const own = enclosingPackage(folder);
  if (!own) return [];
  const { osier } = own.manifest;
  const folders: unknown[] = [(isRecord(osier) && osier.src) || "src"].flat();
  return folders.filter((src) => typeof src === "string").map((src) => resolve(own.folder, src));
}

/** The file that `require` would load for a path that may lack its ending. */
export function withExtension(path: string): string {
  const endings = ["", ".js", ".json", "/index.js"];
  return endings.map((ending) => resolve(path + ending)).find(isFile) ?? path;
}
