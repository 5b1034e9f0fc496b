// Compiles a module again on a thread with a large stack, and waits for it.
//
// The compiler recurses along the nesting of the code. A thread's usual stack holds a few hundred
// levels, which is enough for what people write but less than the limits promise.
import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { CompiledModule, ModuleOptions } from "../modules/compilation.js";
import { defaultSpecifier } from "../modules/specifiers.js";

const STACK_MB = 200;

/** A thread that dies, as for lack of memory, never answers. */
const PATIENCE_MS = 120_000;

export interface Job extends Omit<ModuleOptions, "host" | "specifierFor"> {
  readonly text: string;
  readonly displayName: string;
}

export type Answer = { module: CompiledModule } | { diagnostics: readonly Diagnostic[] };

/** The thread cannot call `specifierFor`, so it leaves these for the imports, in their order. */
export function placeholder(index: number): string {
  return `\0import ${index}`;
}

/** Undefined if the thread could not do it either. */
export function compileOnLargeStack(
  text: string,
  options: ModuleOptions,
): CompiledModule | undefined {
  const {
    host,
    specifierFor = defaultSpecifier,
    file,
    dialect,
    tailCalls,
    sourceMap,
    declarations,
    optimise,
  } = options;
  const job: Job = {
    text,
    file,
    displayName: host.displayName(file),
    dialect,
    tailCalls,
    sourceMap,
    declarations,
    optimise,
  };
  // Loading it takes time that few compilations need to spend.
  const { MessageChannel, receiveMessageOnPort, Worker } =
    process.getBuiltinModule("node:worker_threads");
  const { port1, port2: port } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL("./large-stack-thread.js", import.meta.url), {
    workerData: { job, port, done },
    transferList: [port],
    execArgv: [],
    resourceLimits: { stackSizeMb: STACK_MB },
  });
  worker.unref();
  Atomics.wait(done, 0, 0, PATIENCE_MS);
  const answer: Answer | undefined = receiveMessageOnPort(port1)?.message;
  void worker.terminate();
  if (!answer) return undefined;
  if ("diagnostics" in answer) throw new CompileError(answer.diagnostics);

  const { module } = answer;
  const spelled = (code: string): string =>
    module.imports.reduce(
      (text, target, index) =>
        text.replaceAll(JSON.stringify(placeholder(index)), () =>
          JSON.stringify(specifierFor(target)),
        ),
      code,
    );
  return {
    ...module,
    code: spelled(module.code),
    declarations: module.declarations && spelled(module.declarations),
  };
}
