// Turns a Lisp file into the text of a module that Node can load in its place.
import { createRequire } from "node:module";
import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { DialectName } from "../../dialect-names.js";
import type { CompiledModule } from "../../modules/compilation.js";
import type { ImportTarget } from "../../modules/host.js";
import type { TailCalls } from "../../options.js";
import { openStore } from "../cache/store.js";
import { compileFile } from "../compile-file.js";
import { runtimeFile } from "../installation.js";
import { preferBuilt } from "../libraries.js";
import { isFile } from "../paths.js";
import { resolvePath } from "../resolve.js";
import { withInlineMap, withSource } from "../source-maps.js";

const require = createRequire(import.meta.url);

/** Plain data, since on Node 20 the hooks run on a thread of their own. */
export interface LoaderOptions {
  /** The program's own file, which is Lisp whatever it is called. `dialect` applies only to it. */
  readonly entry?: string;
  readonly dialect?: DialectName;
  readonly tailCalls?: TailCalls;
  readonly cache?: boolean;
}

export function compileForLoading(file: string, options: LoaderOptions): CompiledModule {
  const { entry, dialect, tailCalls } = options;
  const module = compileFile(
    {
      file,
      options: { dialect: file === entry ? dialect : undefined, tailCalls },
      destination: "loader",
      specifierFor: (target) => urlFor(preferBuilt(target, file), file),
    },
    { store: openStore(options) },
  );
  // Node would report these too, but without the line or a near name.
  const missing = module.imports.flatMap((target) => {
    if (target.kind !== "javascript") return [];
    const path = resolvePath(target.specifier, file);
    return path === undefined || isFile(path) ? [] : [target.specifier];
  });
  if (missing.length > 0) {
    const checks: typeof import("../missing-imports.js") = require("../missing-imports.js");
    checks.refuseMissing(missing, file, module);
  }
  return module;
}

/** Reports the module's warnings, unless it is somebody else's, and gives its code and map. */
export function loadableText(file: string, { code, map, warnings }: CompiledModule): string {
  if (warnings.length > 0 && !file.split(sep).includes("node_modules")) {
    const { report }: typeof import("../report.js") = require("../report.js");
    report(warnings);
  }
  return map ? withInlineMap(code, withSource(map, pathToFileURL(file).href)) : code;
}

function urlFor(target: ImportTarget, importer: string): string {
  switch (target.kind) {
    case "runtime":
      return pathToFileURL(runtimeFile(target.path)).href;
    case "lisp":
      return pathToFileURL(target.file).href;
    case "javascript": {
      const file = resolvePath(target.specifier, importer);
      const isPlainPath = file !== undefined && isFile(file) && !target.specifier.includes("?");
      return isPlainPath ? pathToFileURL(file).href : target.specifier;
    }
  }
}
