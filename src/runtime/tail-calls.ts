// Tail calls to unknown functions in constant stack, with JavaScript's own calling convention.
//
//   function apply1(f, x) {
//     const depth = enter(apply1);
//     return settle(depth, tail(depth, f)(x));
//   }
//
// A tail call notes its callee and depth, and calls directly. Only a function that finds itself
// noted continues the chain; called in any other way it is a first frame, at depth 0. Past the
// limit the chain returns a marker to its first frame, which resumes it. So no other caller ever
// sees the marker.

type Callee = (...operands: unknown[]) => unknown;

const LIMIT = 100;
const UNWINDING = {};

const chain: { callee: Callee | null; depth: number } = { callee: null, depth: 0 };
let postponed: Callee = () => null;
let postponedOperands: unknown[] = [];

/** How many tail calls led to this call of `self`. */
export function enter(self: Callee): number {
  if (chain.callee !== self) return 0;
  chain.callee = null;
  return chain.depth;
}

/** The function to call in place of `callee`, at once: its operands must be evaluated already. */
export function tail(depth: number, callee: Callee): Callee {
  if (depth < LIMIT) {
    chain.callee = callee;
    chain.depth = depth + 1;
    return callee;
  }
  // What is no function fails here, in the frame that called it.
  if (typeof callee !== "function") return callee;
  postponed = callee;
  return postpone;
}

function postpone(...operands: unknown[]): unknown {
  postponedOperands = operands;
  return UNWINDING;
}

export function settle(depth: number, result: unknown): unknown {
  return depth === 0 && result === UNWINDING ? resume() : result;
}

function resume(): unknown {
  for (;;) {
    const result = tail(0, postponed)(...postponedOperands);
    if (result !== UNWINDING) return result;
  }
}

/** Forgets a noted call that never started, as happens when the stack overflows just then. */
export function abandonTailCall(): void {
  chain.callee = null;
}
