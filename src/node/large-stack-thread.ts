// The thread of large-stack.ts.
import { type MessagePort, workerData } from "node:worker_threads";
import { CompileError } from "../diagnostics/diagnostic.js";
import type { ImportTarget } from "../modules/host.js";
import { defaultSpecifier } from "../modules/specifiers.js";
import { compileModule } from "./compiler.js";
import { createNodeHost } from "./host.js";
import { type Answer, type Job, placeholder } from "./large-stack.js";

const { job, port, done }: { job: Job; port: MessagePort; done: Int32Array } = workerData;

function answer(): Answer {
  const usual = createNodeHost();
  const displayName = (file: string) =>
    file === job.file ? job.displayName : usual.displayName(file);
  const host = { ...usual, displayName, compileOnLargeStack: undefined };
  const seen: string[] = [];
  const specifierFor = (target: ImportTarget): string => {
    const key = defaultSpecifier(target);
    return placeholder(seen.includes(key) ? seen.indexOf(key) : seen.push(key) - 1);
  };
  try {
    return { module: compileModule(job.text, { ...job, host, specifierFor }) };
  } catch (error) {
    if (error instanceof CompileError) return { diagnostics: error.diagnostics };
    throw error;
  }
}

try {
  port.postMessage(answer());
} finally {
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
}
