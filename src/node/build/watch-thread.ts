// The thread on which watch.ts builds. It remembers compiled modules from one build to the next.
import { parentPort, workerData } from "node:worker_threads";
import { CompileError, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Compilation } from "../cache/evidence.js";
import { hasStaleJavaScript } from "../cache/record.js";
import { openStore, type Store } from "../cache/store.js";
import { compileModule } from "../compiler.js";
import { createNodeHost } from "../host.js";
import { buildProject } from "./index.js";
import type { BuildOptions, BuildResult } from "./options.js";

export type Outcome =
  | { readonly kind: "built"; readonly result: BuildResult }
  | { readonly kind: "failed"; readonly diagnostics: readonly Diagnostic[] };

export type Message =
  | { readonly kind: "progress"; readonly done: number; readonly total: number }
  | { readonly kind: "finished"; readonly outcome: Outcome; readonly inputs: ReadonlySet<string> }
  /** Macros here use JavaScript that has changed, and only a new thread can load it again. */
  | { readonly kind: "outdated" };

const options: BuildOptions = workerData;
const send = (message: Message) => parentPort?.postMessage(message);

const disk = openStore(options);
const memory = new Map<string, Compilation | undefined>();
const store: Store = {
  get(key) {
    if (!memory.has(key)) memory.set(key, disk?.get(key));
    return memory.get(key);
  },
  set(key, compilation) {
    memory.set(key, compilation);
    disk?.set(key, compilation);
  },
};

// The first build may come wholly from the cache, and then the first edit would wait for the compiler
// and the commonest macros to load.
const SAMPLE = `(ns sample)
(defmacro twice [form] \`(do ~form ~form))
(defn sample [{:keys [items]}]
  (loop [[x & more] items out []]
    (cond (nil? x) (->> out (filter some?) (reduce + 0))
          :else (recur more (conj out (case x 0 (twice x) (for [y x] (str y))))))))`;
compileModule(SAMPLE, { host: createNodeHost(), file: "sample.lisp" });
if (options.dialect) createNodeHost().loadPrelude(options.dialect);

function attemptBuild(inputs: Set<string>): Outcome {
  try {
    const result = buildProject(options, {
      store,
      onRead: (file) => inputs.add(file),
      onProgress: (done, total) => send({ kind: "progress", done, total }),
    });
    return { kind: "built", result };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { kind: "failed", diagnostics: error.diagnostics };
  }
}

parentPort?.on("message", () => {
  const inputs = new Set<string>();
  if (hasStaleJavaScript()) send({ kind: "outdated" });
  else send({ kind: "finished", outcome: attemptBuild(inputs), inputs });
});
