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

/** The file behind `osier/PATH`. This mirrors the "exports" of package.json. */
export function runtimeFile(path: string): string {
  return /^(runtime|evaluate)\//.test(path) ? join(DIST, path) : join(DIST, "prelude", path);
}

/** The PATH of a specifier `osier/PATH` that names part of the runtime. */
export function runtimePath(specifier: string): string | undefined {
  return /^osier\/([\w-]+\/.+\.js)$/.exec(specifier)?.[1];
}
