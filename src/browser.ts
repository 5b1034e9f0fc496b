// The public API where there is no Node: all of it that needs no files.
import { type Evaluator, evaluatorOn, type EvaluatorOptions } from "./evaluate/evaluator.js";
import type { Host } from "./modules/host.js";
import { loadPrelude } from "./preludes.js";

export { CompileError } from "./diagnostics/diagnostic.js";
export { list, print, read, symbol } from "./evaluate/data.js";

const host: Host = {
  resolve: () => undefined,
  resolveNamespace: () => undefined,
  read: () => undefined,
  neighbours: () => [],
  join: (path) => path,
  relative: (file) => file,
  url: (file) => file,
  displayName: (file) => file,
  require() {
    throw new Error("a browser loads modules only in `evalAsync`");
  },
  import: (specifier) => import(/* @vite-ignore */ /* webpackIgnore: true */ specifier),
  loadPrelude,
};

export function createEvaluator(options: EvaluatorOptions = {}): Evaluator {
  return evaluatorOn(host, "<eval>", options);
}
