// Where the parts of this copy of the package are.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const PACKAGE_ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const DIST = join(PACKAGE_ROOT, "dist");

export function version(): string {
  const manifest: { version: string } = JSON.parse(
    readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8"),
  );
  return manifest.version;
}

/** Where `osier/PATH` lies in dist. This mirrors the "exports" of package.json. */
export function placeOf(path: string): string {
  return /^(runtime|evaluate|open)\//.test(path) ? path : `prelude/${path}`;
}

export function runtimeFile(path: string): string {
  return join(DIST, placeOf(path));
}

/** The file behind a specifier, if it names this package's API or part of its runtime. */
export function ownFile(specifier: string): string | undefined {
  if (specifier === "osier") return join(DIST, "index.js");
  const path = /^osier\/([\w-]+\/.+\.js)$/.exec(specifier)?.[1];
  return path && runtimeFile(path);
}
