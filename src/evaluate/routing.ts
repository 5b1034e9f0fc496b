// Sends what an evaluator's code prints to that evaluator's `output`, across `await` too.
import { setAmbientOutput, withOutput } from "../runtime/output.js";
import type { Around } from "./steps.js";

type Sink = (text: string) => void;

let storage: import("node:async_hooks").AsyncLocalStorage<Sink> | undefined;

/** Browsers cannot tell whose code is running, so the latest unfinished evaluation gets the text. */
const waiting: Sink[] = [];

export function routeTo(sink: Sink | undefined): Around {
  if (!sink) return (action) => action();
  const hooks = globalThis.process?.getBuiltinModule?.("node:async_hooks");
  const own = hooks && (storage ??= new hooks.AsyncLocalStorage());
  setAmbientOutput(() => (storage ? storage.getStore() : waiting.at(-1)));
  return (action) => withOutput(sink, own ? () => own.run(sink, action) : action);
}

export async function whileWaiting<T>(sink: Sink | undefined, action: () => T): Promise<T> {
  if (sink) waiting.push(sink);
  try {
    return await action();
  } finally {
    if (sink) waiting.splice(waiting.lastIndexOf(sink), 1);
  }
}
