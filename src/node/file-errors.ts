// Diagnostics about whole files, and about text in files that the reader never sees.
import { readdirSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import {
  CompileError,
  diagnose,
  type Diagnostic,
  type Problem,
  type Severity,
} from "../diagnostics/diagnostic.js";
import { fileAccess, folderForFile, missingSource } from "../diagnostics/messages/files.js";
import { Source } from "../diagnostics/source.js";
import { nearest } from "../diagnostics/suggest.js";
import { displayName, isFolder, isRecord } from "./paths.js";

export function aboutFile(problem: Problem, file: string): Diagnostic {
  return diagnose(problem, { source: new Source(displayName(file), ""), start: 0, end: 0 });
}

export function fileError(problem: Problem, file: string): CompileError {
  return new CompileError([aboutFile(problem, file)]);
}

/** A diagnostic at the first place where a file's `text` has `string` in quotes. */
export function aboutString(
  problem: Problem,
  { file, text, string }: { file: string; text: string; string: string },
  severity?: Severity,
): Diagnostic {
  const found = [`"${string}"`, `'${string}'`].map((s) => text.indexOf(s)).find((at) => at >= 0);
  const [start, end] = found === undefined ? [0, 0] : [found, found + string.length + 2];
  return diagnose(problem, { source: new Source(displayName(file), text), start, end }, severity);
}

/** Words a failure of the file system, such as "permission denied". */
export function accessError(action: "read" | "write", file: string, error: unknown): CompileError {
  const errno = isRecord(error) && typeof error.errno === "number" ? error.errno : 0;
  return fileError(
    fileAccess(
      action,
      process.getBuiltinModule("node:util").getSystemErrorMap().get(errno)?.[1] ?? String(error),
    ),
    file,
  );
}

export function missingSourceError(file: string): CompileError {
  if (isFolder(file)) return fileError(folderForFile(), file);
  return fileError(missingSource(nearestFile(displayName(file), process.cwd())), file);
}

/** The paths, spelt like `path` is from `folder`, of everything in the folder where it would be. */
export function siblings(path: string, folder: string): string[] {
  const prefix = path.slice(0, path.length - basename(path).length);
  try {
    return readdirSync(dirname(resolve(folder, path))).map((name) => prefix + name);
  } catch {
    return [];
  }
}

/** The existing file that a missing `path` most likely meant. */
export function nearestFile(path: string, folder: string): string | undefined {
  const candidates = siblings(path, folder);
  const stem = (name: string) => name.replace(/\.\w+$/, "");
  return candidates.find((other) => stem(other) === stem(path)) ?? nearest(path, candidates);
}
