// Questions about paths, answered alike on every platform.
import { statSync, type Stats } from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";

/** What is at a path, or undefined if nothing can be reached there. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string) => statOf(path)?.isFile() ?? false;

export const isFolder = (path: string) => statOf(path)?.isDirectory() ?? false;

export const isRelativeSpecifier = (specifier: string) => /^\.\.?(\/|$)/.test(specifier);

/** Whether `path` is `folder` or lies under it. */
export function isWithin(folder: string, path: string): boolean {
  const route = routeTo(path, folder);
  return route !== ".." && !route.startsWith("../") && !isAbsolute(route);
}

/** The way from a folder to a path, with forward slashes. Both must be normalised. */
export function routeTo(path: string, folder: string): string {
  // `relative` is slow, and a build asks thousands of times.
  const isBelow = path.startsWith(folder + sep);
  return (isBelow ? path.slice(folder.length + 1) : relative(folder, path)).replaceAll(sep, "/");
}

/** The specifier, not escaped, that names `file` from the module `importer`. */
export function relativeSpecifier(file: string, importer: string): string {
  const route = routeTo(file, dirname(importer));
  return route.startsWith("../") ? route : `./${route}`;
}

/** A path as a message shows it: from the working folder, if it lies there. */
export function displayName(path: string): string {
  return isWithin(process.cwd(), path) ? routeTo(path, process.cwd()) || "." : path;
}

/** A folder, then its parent, and so on up to the root. */
export function* ancestors(folder: string): Generator<string> {
  for (let previous; folder !== previous; previous = folder, folder = dirname(folder)) yield folder;
}

/** The `code` of one of Node's errors, such as "ENOENT". */
export function errorCode(error: unknown): string | undefined {
  return isRecord(error) && typeof error.code === "string" ? error.code : undefined;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
