// Puts a build's files in place without harming anything else, however the process ends.
import { mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { CompileError } from "../../diagnostics/diagnostic.js";
import { foreignOutput } from "../../diagnostics/messages/files.js";
import { hash } from "../cache/evidence.js";
import { aboutFile, accessError } from "../file-errors.js";
import { readBytes } from "../host.js";
import { isFolder } from "../paths.js";
import { entryFor, formatManifest, manifestPath, readManifest, survivors } from "./manifest.js";
import { hasBanner, type Output } from "./output.js";

type Standing = "absent" | "generated" | "foreign";

export function writeOutputs(outputs: readonly Output[], outDir: string) {
  const earlier = readManifest(outDir);
  const recorded = new Set(earlier.map((entry) => entry.hash + entry.path));
  const standingOf = (path: string, bytes = readBytes(path)): Standing => {
    if (!bytes) return isFolder(path) ? "foreign" : "absent";
    if (hasBanner(bytes) || recorded.has(hash(bytes) + path)) return "generated";
    const isOurMap = path.endsWith(".js.map") && standingOf(path.slice(0, -4)) === "generated";
    return isOurMap ? "generated" : "foreign";
  };

  const surveyed = outputs.map((output) => {
    const entry = entryFor(output);
    const bytes = readBytes(output.path);
    const isCurrent = bytes?.equals(Buffer.from(output.contents)) ?? false;
    const isUntouched = isCurrent && recorded.has(entry.hash + entry.path);
    const isOurs = isUntouched || standingOf(output.path, bytes) !== "foreign";
    return { output, entry, isCurrent, isOurs };
  });
  const inTheWay = surveyed.filter(({ isCurrent, isOurs }) => !isCurrent && !isOurs);
  if (inTheWay.length > 0) {
    throw new CompileError(inTheWay.map(({ output }) => aboutFile(foreignOutput(), output.path)));
  }

  const changed = surveyed.filter(({ isCurrent }) => !isCurrent).map(({ output }) => output);
  const entries = [
    ...surveyed.filter(({ isOurs }) => isOurs).map(({ entry }) => entry),
    ...survivors(earlier, outputs),
  ];
  const kept = new Set(entries.map(({ path }) => path));
  const stale = [...new Set(earlier.map(({ path }) => path))].filter(
    (path) => !kept.has(path) && standingOf(path) === "generated",
  );

  // While files are moving, the manifest claims both their old and their new contents.
  const manifest = { path: manifestPath(outDir), contents: formatManifest(entries, outDir) };
  if (changed.length > 0) {
    replaceAll([
      { ...manifest, contents: formatManifest([...earlier, ...entries], outDir) },
      ...changed,
    ]);
  }
  for (const path of stale) remove(path, outDir);
  if (readBytes(manifest.path)?.toString() !== manifest.contents) replaceAll([manifest]);
  return { written: changed.map(({ path }) => path), removed: stale };
}

/** Writes every file beside its place before moving any, so that a full disk changes nothing. */
function replaceAll(files: readonly Omit<Output, "source">[]): void {
  const temporary = (path: string) => join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  const staged: string[] = [];
  try {
    for (const { path, contents, isExecutable } of files) {
      writing(path, () => {
        mkdirSync(dirname(path), { recursive: true });
        staged.push(temporary(path));
        writeFileSync(temporary(path), contents, { mode: isExecutable ? 0o777 : 0o666 });
      });
    }
    for (const { path } of files) writing(path, () => renameSync(temporary(path), path));
  } catch (error) {
    for (const path of staged) writing(path, () => rmSync(path, { force: true }));
    throw error;
  }
}

/** Also removes the folders that this leaves empty. */
function remove(path: string, outDir: string): void {
  writing(path, () => rmSync(path, { force: true }));
  try {
    for (let folder = dirname(path); folder !== outDir; folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // The folder still holds something.
  }
}

function writing(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw accessError("write", path, error);
  }
}
