// The output folder's record of which files builds have put there.
import { join, resolve } from "node:path";
import { hash } from "../cache/evidence.js";
import { readBytes } from "../host.js";
import { isFile, isRecord, isWithin, routeTo } from "../paths.js";
import type { Output } from "./output.js";

export const manifestPath = (outDir: string) => join(outDir, ".osier-manifest.json");

/** Paths are absolute here, and relative to the output folder on disk. */
export interface Entry {
  readonly path: string;
  readonly hash: string;
  /** The source, if the user asked for this output. */
  readonly source?: string;
  readonly needs: readonly string[];
}

export function entryFor({ path, contents, source, isRequested, needs = [] }: Output): Entry {
  return { path, hash: hash(contents), source: isRequested ? source : undefined, needs };
}

/** A damaged manifest claims no files, and none may claim a file outside its folder. */
export function readManifest(outDir: string): Entry[] {
  const absolute = (path: unknown) => resolve(outDir, String(path));
  return parseList(readBytes(manifestPath(outDir)))
    .filter(isRecord)
    .map(({ path, hash, source, needs }) => ({
      path: absolute(path),
      hash: String(hash),
      source: source === undefined ? undefined : absolute(source),
      needs: Array.isArray(needs) ? needs.map(absolute) : [],
    }))
    .filter(({ path }) => isWithin(outDir, path));
}

export function formatManifest(entries: readonly Entry[], outDir: string): string {
  const route = (path: string) => routeTo(path, outDir);
  const lines = entries.map(({ path, hash, source, needs }) =>
    JSON.stringify({
      path: route(path),
      hash,
      source: source && route(source),
      needs: needs.length > 0 ? needs.map(route) : undefined,
    }),
  );
  return `[\n${[...new Set(lines)].sort().join(",\n")}\n]\n`;
}

/**
 * The earlier entries that outlive a build. Several builds may share a folder, so an output stays
 * while its source exists and was not built this time, and so does everything that it needs.
 */
export function survivors(earlier: readonly Entry[], outputs: readonly Output[]): Entry[] {
  const rebuilt = new Set(outputs.flatMap(({ path, source }) => [path, source]));
  const candidates = new Map(earlier.filter((e) => !rebuilt.has(e.path)).map((e) => [e.path, e]));
  const kept = new Set(
    [...candidates.values()].filter(
      ({ source }) => source && !rebuilt.has(source) && isFile(source),
    ),
  );
  for (const { needs } of kept) {
    for (const path of needs) {
      const needed = candidates.get(path);
      if (needed) kept.add(needed);
    }
  }
  return [...kept];
}

function parseList(bytes: Buffer | undefined): unknown[] {
  try {
    const value: unknown = JSON.parse(bytes?.toString() ?? "[]");
    return Array.isArray(value) ? value : [];
  } catch {
    return [];
  }
}
