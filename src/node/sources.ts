// Finds the Lisp files among the paths that a user names.
import { readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { noSources } from "../diagnostics/messages/files.js";
import { isLispFile } from "../dialect-names.js";
import { aboutFile, accessError, missingSourceError } from "./file-errors.js";
import { isFile, isFolder, statOf } from "./paths.js";

export interface Sources {
  /** Each file once, in an order that does not depend on the file system. */
  readonly files: readonly string[];
  /** The folders named, and the folders of the files named. */
  readonly roots: readonly string[];
}

/** A folder stands for its Lisp files, except hidden ones, packages and those under `skipped`. */
export function findSources(paths: readonly string[], skipped?: string): Sources {
  const files = new Set<string>();
  const roots = new Set<string>();
  const errors: Diagnostic[] = [];
  for (const path of paths) {
    if (isFolder(path)) {
      const folder = realPath(path);
      const found = [...filesUnder(folder, skipped)].filter(isLispFile);
      if (found.length === 0) errors.push(aboutFile(noSources(), folder));
      roots.add(folder);
      for (const file of found) files.add(file);
    } else if (isFile(path)) {
      const folder = realPath(dirname(path));
      roots.add(folder);
      files.add(join(folder, basename(path)));
    } else {
      errors.push(...missingSourceError(resolve(path)).diagnostics);
    }
  }
  if (errors.length > 0) throw new CompileError(errors);
  return { files: [...files], roots: [...roots] };
}

export const isSkippedName = (name: string) => name.startsWith(".") || name === "node_modules";

export function* filesUnder(
  folder: string,
  skipped?: string,
  visited = new Set([folder]),
): Generator<string> {
  for (const name of namesIn(folder)) {
    const path = join(folder, name);
    if (isSkippedName(name) || path === skipped) continue;
    const stats = statOf(path);
    if (stats?.isFile()) yield path;
    if (!stats?.isDirectory() || visited.has(realPath(path))) continue;
    yield* filesUnder(path, skipped, visited.add(realPath(path)));
  }
}

/** A path without symbolic links, as Node will see it. It need not exist yet. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  if (statOf(absolute)) return realpathSync(absolute);
  const parent = dirname(absolute);
  return parent === absolute ? absolute : join(realPath(parent), basename(absolute));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    throw accessError("read", folder, error);
  }
}
