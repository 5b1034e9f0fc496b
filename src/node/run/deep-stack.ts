// Runs a program on a thread with a stack of a given size.
//
// V8's own `--stack-size` only moves the limit that it checks. The main thread's real stack stays as
// the system made it, so a deep recursion would crash the process.
import { Worker } from "node:worker_threads";
import type { RunOptions } from "./program.js";

export interface Program {
  readonly file: string;
  readonly args: readonly string[];
  readonly options: RunOptions;
}

/** Resolves to the program's exit status. */
export function runWithStack(program: Program, stackSizeMb: number): Promise<number> {
  const worker = new Worker(new URL("./deep-stack-thread.js", import.meta.url), {
    workerData: program,
    // Every minor collection walks the whole stack, so they must be rare.
    resourceLimits: { stackSizeMb, maxYoungGenerationSizeMb: 192 },
  });
  return new Promise((resolve, reject) => worker.on("exit", resolve).on("error", reject));
}
