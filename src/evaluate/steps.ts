// Evaluation that may have to wait. It is written once, as a generator, and driven either way.
import { CompileError } from "../diagnostics/diagnostic.js";
import { cannotWait } from "../diagnostics/messages/evaluation.js";
import type { Span } from "../diagnostics/source.js";
import { diagnoseAt } from "../expand/errors.js";

/** Asks the driver to call `start`, and to go on with what its promise gives. */
export interface Wait {
  readonly span: Span;
  start(): unknown;
  /** Whether the evaluation can do without it, so that a driver which cannot wait just goes on. */
  readonly optional?: boolean;
}

export type Steps<T> = Generator<Wait, T, unknown>;

/** Wraps each stretch of work between two waits. */
export type Around = <T>(stretch: () => T) => T;

export function runAtOnce<T>(steps: Steps<T>): T {
  let step = steps.next();
  while (!step.done) {
    const { optional, span } = step.value;
    step = optional ? steps.next() : steps.throw(new CompileError([diagnoseAt(cannotWait, span)]));
  }
  return step.value;
}

/** The result is boxed, since it may itself be a promise. It comes at once if nothing waits. */
export function runWaiting<T>(
  steps: Steps<T>,
  around: Around = (stretch) => stretch(),
): { value: T } | Promise<{ value: T }> {
  const advance = (resume: () => IteratorResult<Wait, T>): ReturnType<typeof runWaiting<T>> => {
    const step = around(resume);
    if (step.done) return { value: step.value };
    return new Promise((resolve) => resolve(around(step.value.start))).then(
      (value) => advance(() => steps.next(value)),
      (error: unknown) => advance(() => steps.throw(error)),
    );
  };
  return advance(() => steps.next());
}
