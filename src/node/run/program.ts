// Runs a Lisp file as this process's program.
import { realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { CompiledModule } from "../../modules/compilation.js";
import { openStore } from "../cache/store.js";
import { runtimeFile } from "../installation.js";
import { isFile } from "../paths.js";
import { withDirective } from "../source-maps.js";
import { compileForLoading, loadableText, type LoaderOptions } from "./loader.js";
import { superviseProgram } from "./supervise.js";

const require = createRequire(import.meta.url);

export type RunOptions = Omit<LoaderOptions, "entry">;

/** A failure is left unhandled, so that the program's own handlers get to see it. */
export async function runProgram(path: string, args: readonly string[], options: RunOptions = {}) {
  const file = isFile(path) ? realpathSync(path) : resolve(path);
  const url = pathToFileURL(file).href;
  process.argv = [process.execPath, file, ...args];
  process.setSourceMapsEnabled(true);
  superviseProgram({ isLisp: true });

  if (/\.[cm]?js$/.test(file) && isFile(file)) {
    (await import("./install-hooks.js")).installHooks(options);
  } else {
    const loading = { ...options, entry: file };
    const module = compileForLoading(file, loading);
    const entryText = loadableText(file, module);
    // `require` loads the runtime sooner than `import` does, above all with hooks on another thread.
    for (const each of module.imports) if (each.kind === "runtime") require(runtimeFile(each.path));
    const store = standsAlone(module) ? openStore(options) : undefined;
    const copy = store?.moduleFile(withDirective(entryText, "sourceURL", url));
    if (copy !== undefined) return runToTheEnd(pathToFileURL(copy).href);
    (await import("./install-hooks.js")).installHooks({ ...loading, entryText });
  }
  return runToTheEnd(url);
}

/** Node would end without a word, or blame this package, if the program waited for ever. */
async function runToTheEnd(url: string): Promise<void> {
  const explain = () => {
    if (process.listenerCount("beforeExit") > 0) return; // The program may have more to do.
    console.error("Error: a top-level `await` is waiting for a promise that nothing can settle");
    process.exit(1);
  };
  process.once("beforeExit", explain);
  try {
    await import(url);
  } finally {
    process.off("beforeExit", explain);
  }
}

/** Whether a module can run from a copy, without the hooks that are slow to start on Node 20. */
function standsAlone({ imports, needsLocation }: CompiledModule): boolean {
  return (
    !needsLocation &&
    imports.every((target) => target.kind === "runtime" || isBuiltin(target.specifier))
  );
}
