// The passes, in order. Those of ../lower always run; those of this folder only make code faster.
import type { Program } from "../ir/program.js";
import { lowerArities } from "../lower/arities.js";
import { lowerBlocks } from "../lower/blocks.js";
import { lowerConstants } from "../lower/constants.js";
import { lowerGeneralTailCalls } from "../lower/general-tail-calls.js";
import { lowerKnownTailCalls } from "../lower/known-tail-calls.js";
import { lowerMultipleValues } from "../lower/multiple-values.js";
import { lowerOperations } from "../lower/operations.js";
import { lowerSharedLoopVariables } from "../lower/shared-loop-variables.js";
import { useCursors } from "./cursors.js";
import { fuse } from "./fuse.js";
import { hoistConstants } from "./hoist-constants.js";
import { indexLoops } from "./index-loops.js";
import { inferPurity } from "./infer-purity.js";
import { inferTypes } from "./infer-types.js";
import { inline } from "./inline.js";
import { updateInPlace } from "./ownership/index.js";
import { pinImports } from "./pin-imports.js";
import { unpackTuples } from "./unpack-tuples.js";

export function transform(program: Program, optimise: boolean): void {
  if (program.multipleValues) lowerMultipleValues(program);
  lowerKnownTailCalls(program);

  if (optimise) {
    noteTopLevel(program);
    inline(program, "early");
    inferPurity(program);
    inferTypes(program);
    fuse(program);
    unpackTuples(program);
    inferTypes(program);
    inline(program, "typed");
    useCursors(program);
    updateInPlace(program);
    if (!program.live) hoistConstants(program);
    inferTypes(program);
    inline(program, "final");
    indexLoops(program);
  }

  lowerSharedLoopVariables(program);
  lowerBlocks(program);
  if (program.tailCalls === "all") lowerGeneralTailCalls(program);
  lowerArities(program);
  lowerOperations(program);
  if (!program.live) lowerConstants(program);
  if (optimise && !program.live) pinImports(program);
}

/** The passes look at one top-level form at a time, and must be told what they cannot see there. */
function noteTopLevel({ body }: Program): void {
  for (const { variable, value } of body.steps) {
    if (!variable) continue;
    variable.captured = true;
    if (!variable.assigned && value.kind === "literal" && typeof value.value === "number")
      variable.number = value.value;
  }
}
