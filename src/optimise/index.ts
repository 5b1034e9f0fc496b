// The passes, in order. Those of ../lower always run; those of this folder only make code faster.
import type { Program } from "../ir/program.js";
import { lowerArities } from "../lower/arities.js";
import { lowerBlocks } from "../lower/blocks.js";
import { lowerConstants } from "../lower/constants.js";
import { lowerGeneralTailCalls } from "../lower/general-tail-calls.js";
import { lowerKnownTailCalls } from "../lower/known-tail-calls.js";
import { lowerOperations } from "../lower/operations.js";
import { lowerSharedLoopVariables } from "../lower/shared-loop-variables.js";
import { useCursors } from "./cursors.js";
import { fuse } from "./fuse.js";
import { hoistConstants } from "./hoist-constants.js";
import { inferPurity } from "./infer-purity.js";
import { inferTypes } from "./infer-types.js";
import { inline } from "./inline.js";
import { updateInPlace } from "./ownership/index.js";
import { pinImports } from "./pin-imports.js";

export function transform(program: Program, optimise: boolean): void {
  lowerKnownTailCalls(program);

  if (optimise) {
    // Any function may use a top-level variable, and the passes look at one form at a time.
    for (const { variable } of program.body.steps) if (variable) variable.captured = true;
    inline(program, "early");
    inferPurity(program);
    inferTypes(program);
    fuse(program);
    inferTypes(program);
    inline(program, "typed");
    useCursors(program);
    updateInPlace(program);
    if (!program.live) hoistConstants(program);
    inferTypes(program);
    inline(program, "final");
  }

  lowerSharedLoopVariables(program);
  lowerBlocks(program);
  if (program.tailCalls === "all") lowerGeneralTailCalls(program);
  lowerArities(program);
  lowerOperations(program);
  if (!program.live) lowerConstants(program);
  if (optimise && !program.live) pinImports(program);
}
