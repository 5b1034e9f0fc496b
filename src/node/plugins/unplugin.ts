// The one plugin from which those of Vite, Rollup, esbuild and webpack are made.
import { resolve } from "node:path";
import { createUnplugin, type UnpluginMessage } from "unplugin";
import { CompileError, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { LISP_EXTENSIONS } from "../../dialect-names.js";
import { isFile } from "../paths.js";
import { renderAll } from "../report.js";
import { compileForBundling, type PluginOptions } from "./bundling.js";

/** Vite marks a dependency with `?v=`. Other queries, such as `?raw`, ask for something else. */
const VERSION_QUERY = /\?v=\w+$/;
const LISP_ID = new RegExp(`(\\${LISP_EXTENSIONS.join("|\\")})(\\?v=\\w+)?$`, "i");

export const plugin = createUnplugin<PluginOptions | undefined, false>((options = {}, meta) => ({
  name: "osier",
  enforce: "pre",
  // Loading rather than transforming lets the compiler decode the file's bytes itself.
  load: {
    filter: { id: LISP_ID },
    handler(id) {
      const file = resolve(id.replace(VERSION_QUERY, ""));
      // Vite makes an import of each watched file, and would fail on one that is missing.
      const watch = (read: string) => {
        if (read !== file && (meta.framework !== "vite" || isFile(read))) this.addWatchFile(read);
      };
      try {
        const { code, map, warnings } = compileForBundling(file, options, watch);
        for (const warning of warnings) this.warn(messageFor([warning]));
        return { code, map };
      } catch (error) {
        if (!(error instanceof CompileError)) throw error;
        this.error(messageFor(error.diagnostics));
        return ""; // Only Vite and Rollup stop at `error`.
      }
    },
  },
}));

/** A bundler takes one error a module, so it gets all of them at the place of the first. */
function messageFor(diagnostics: readonly Diagnostic[]): UnpluginMessage {
  const [first] = diagnostics;
  const loc = first && { file: resolve(first.file), line: first.line, column: first.column - 1 };
  return { message: renderAll(diagnostics), loc, stack: "" };
}
