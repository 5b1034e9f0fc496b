// `osier/jest`: a transformer for Jest, in both its CommonJS and its ES module mode.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { threadId } from "node:worker_threads";
import { CompileError } from "../../diagnostics/diagnostic.js";
import { hash } from "../cache/evidence.js";
import { fingerprint } from "../cache/store.js";
import { DIST, ownFile } from "../installation.js";
import { packageName, resolveInPackage } from "../packages.js";
import { isFile, isWithin } from "../paths.js";
import { renderAll } from "../report.js";
import { resolvePath } from "../resolve.js";
import { shiftedDown } from "../source-maps.js";
import { compileForBundling, type PluginOptions } from "./bundling.js";
import { toCommonJs } from "./commonjs.js";

/** The part of Jest's `TransformOptions` that matters here. */
interface JestContext {
  readonly supportsStaticESM: boolean;
  readonly config: { readonly cacheDirectory: string };
}

function createTransformer(options: PluginOptions = {}) {
  function process(_text: string, file: string, { supportsStaticESM, config }: JestContext) {
    const { code, map } = compileOrExplain(file, options);
    if (supportsStaticESM) return { code, map };
    const spell = (specifier: string) => requirable(specifier, file, config.cacheDirectory);
    return { code: toCommonJs(code, file, spell), map: map && shiftedDown(map, 1) };
  }
  return {
    process,
    // The result is its own key, because it depends on macros in files that Jest cannot see.
    getCacheKey: (...args: Parameters<typeof process>) => hash(JSON.stringify(process(...args))),
    // Keeps Jest from instrumenting with Babel, which cannot parse the `with` of commonjs.ts.
    canInstrument: true,
  };
}

export default { createTransformer };

function compileOrExplain(file: string, options: PluginOptions) {
  try {
    return compileForBundling(file, options);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const message = renderAll(error.diagnostics);
    throw Object.assign(error, { message, stack: "" });
  }
}

/** The runtime is ES modules that Jest does not transform, so CommonJS gets a converted copy. */
function requirable(specifier: string, importer: string, cacheDirectory: string): string {
  const file = ownFile(specifier) ?? resolvePath(specifier, importer);
  if (file !== undefined && isWithin(DIST, file)) return convertedCopy(file, cacheDirectory);
  const isDependency = isWithin(DIST, importer) && packageName(specifier) !== undefined;
  return (isDependency && resolveInPackage(specifier, importer, "require")) || specifier;
}

const converted = new Set<string>();

function convertedCopy(file: string, cacheDirectory: string): string {
  // Jest leaves alone whatever lies in a folder called node_modules.
  const folder = join(cacheDirectory, `osier-${hash(DIST + fingerprint())}`, "node_modules");
  const copy = join(folder, relative(DIST, file)).replace(/\.js$/, ".cjs");
  if (converted.has(copy)) return copy;
  converted.add(copy);
  if (isFile(copy)) return copy;
  const spell = (specifier: string) => requirable(specifier, file, cacheDirectory);
  const temporary = `${copy}.${process.pid}-${threadId}`;
  mkdirSync(dirname(copy), { recursive: true });
  writeFileSync(temporary, toCommonJs(readFileSync(file, "utf8"), file, spell));
  renameSync(temporary, copy);
  return copy;
}
