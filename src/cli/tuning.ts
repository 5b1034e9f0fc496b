// Suits V8 to a process that compiles once and ends.

/**
 * The passes are small functions that call each other, and V8 inlines so much of them that most are
 * still waiting to be optimised when the build is over. From version 12 it has a quicker compiler
 * to fill that gap.
 */
export function optimiseSooner(): void {
  if (Number.parseInt(process.versions.v8) >= 12) return;
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
}
