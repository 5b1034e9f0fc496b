// Compiles a Lisp file for a tool that resolves imports itself: a bundler, or Jest.
import { dirname } from "node:path";
import type { CompiledModule } from "../../modules/compilation.js";
import type { ImportTarget } from "../../modules/host.js";
import type { CompileOptions } from "../../options.js";
import { openStore } from "../cache/store.js";
import { compileFile } from "../compile-file.js";
import { runtimeFile } from "../installation.js";
import { preferBuilt } from "../libraries.js";
import { findPackage, packageName } from "../packages.js";
import { relativeSpecifier } from "../paths.js";
import { withSource } from "../source-maps.js";

export interface PluginOptions extends Pick<CompileOptions, "dialect" | "tailCalls"> {
  /** Whether to use the disk cache. On unless false. */
  readonly cache?: boolean;
}

export function compileForBundling(
  file: string,
  { dialect, tailCalls, cache }: PluginOptions,
  onRead?: (file: string) => void,
): CompiledModule {
  const isInstalled = findPackage("osier", dirname(file)) !== undefined;
  // These tools take a specifier as a path, not as a URL, so nothing is escaped.
  const spell = (target: ImportTarget) => {
    switch (target.kind) {
      case "runtime": {
        const path = target.path === "open/lazy.js" ? "open/static.js" : target.path;
        return isInstalled ? `osier/${path}` : runtimeFile(path);
      }
      case "lisp":
        return packageName(target.specifier)
          ? relativeSpecifier(target.file, file)
          : target.specifier;
      case "javascript":
        return target.specifier;
    }
  };
  const module = compileFile(
    {
      file,
      options: { dialect, tailCalls },
      destination: "bundler",
      specifierFor: (target) => spell(preferBuilt(target, file)),
      onRead,
    },
    { store: openStore({ cache }) },
  );
  return { ...module, map: module.map && withSource(module.map, file) };
}
