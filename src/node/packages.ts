// Finds npm packages, and the files that their specifiers name.
import { readFileSync, realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { basename, dirname, isAbsolute, join } from "node:path";
import { ancestors, isFile, isRecord, isRelativeSpecifier } from "./paths.js";

const require = createRequire(import.meta.url);

export interface Package {
  readonly folder: string;
  /** Its package.json; empty if that is not a JSON object, which Node and npm report themselves. */
  readonly manifest: Readonly<Record<string, unknown>>;
}

let remembered: Map<string, Package | undefined> | undefined;

/** Runs `action`, during which each package.json is looked for only once. */
export function rememberingPackages<T>(action: () => T): T {
  const outer = remembered;
  remembered = new Map();
  try {
    return action();
  } finally {
    remembered = outer;
  }
}

function packageAt(folder: string): Package | undefined {
  if (remembered?.has(folder)) return remembered.get(folder);
  const found = readPackage(folder);
  remembered?.set(folder, found);
  return found;
}

function readPackage(folder: string): Package | undefined {
  const file = join(folder, "package.json");
  if (!isFile(file)) return undefined;
  try {
    const manifest: unknown = JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
    return { folder, manifest: isRecord(manifest) ? manifest : {} };
  } catch {
    return { folder, manifest: {} };
  }
}

/** The package that a folder belongs to. */
export function enclosingPackage(folder: string): Package | undefined {
  for (const ancestor of ancestors(folder)) {
    if (basename(ancestor) === "node_modules") return undefined;
    const found = packageAt(ancestor);
    if (found) return found;
  }
  return undefined;
}

/** The package that Node would find under `name` from a folder. */
export function findPackage(name: string, folder: string): Package | undefined {
  const own = enclosingPackage(folder);
  if (own?.manifest.name === name && own.manifest.exports) return own;
  for (const ancestor of ancestors(folder)) {
    const found = packageAt(join(ancestor, "node_modules", name));
    if (found) return { ...found, folder: realpathSync(found.folder) };
  }
  return undefined;
}

/** The package that a specifier such as `@scope/name/part` asks for, if it asks for one. */
export function packageName(specifier: string): string | undefined {
  const isOther = isRelativeSpecifier(specifier) || isAbsolute(specifier) || isBuiltin(specifier);
  return isOther ? undefined : /^(@[^/]+\/)?[^#:/]+(?=\/|$)/.exec(specifier)?.[0];
}

/** Who is asking: an `import`, a `require`, or the compiler, which wants the Lisp source. */
export type Condition = "import" | "require" | "osier";

/** The file behind a package's specifier, or behind a `#name` of the importer's "imports". */
export function resolveInPackage(
  specifier: string,
  importer: string,
  condition: Condition,
): string | undefined {
  const name = packageName(specifier);
  if (name === undefined && !specifier.startsWith("#")) return undefined;
  const from = dirname(importer);
  const found = name === undefined ? enclosingPackage(from) : findPackage(name, from);
  if (!found) return undefined;
  if (name !== undefined && !found.manifest.exports) {
    return resolveWithoutExports(join(found.folder, specifier.slice(name.length)));
  }
  const subpath = name === undefined ? specifier : `.${specifier.slice(name.length)}`;
  const target = mappedTarget(found, subpath, condition);
  if (target === undefined) return undefined;
  if (isRelativeSpecifier(target)) return join(found.folder, target);
  return target.startsWith("#") ? undefined : resolveInPackage(target, importer, condition);
}

function mappedTarget({ manifest }: Package, subpath: string, condition: Condition) {
  const resolver: typeof import("resolve.exports") = require("resolve.exports");
  const options = { require: condition === "require", conditions: [condition] };
  try {
    return resolver.resolve(manifest, subpath, options)?.[0];
  } catch {
    return undefined; // The package does not export this.
  }
}

function resolveWithoutExports(path: string): string | undefined {
  try {
    return require.resolve(path);
  } catch {
    return undefined;
  }
}
