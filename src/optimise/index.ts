// The passes, in order. Those of ../lower always run; those of this folder only make code faster.
import type { Program } from "../ir/program.js";
import { lowerArities } from "../lower/arities.js";
import { lowerBlocks } from "../lower/blocks.js";
import { lowerConstants } from "../lower/constants.js";
import { lowerGeneralTailCalls } from "../lower/general-tail-calls.js";
import { lowerKnownTailCalls } from "../lower/known-tail-calls.js";
import { lowerOperations } from "../lower/operations.js";
import { inferTypes } from "./infer-types.js";
import { inline } from "./inline.js";

export function transform(program: Program, optimise: boolean): void {
  lowerKnownTailCalls(program);

  if (optimise) {
    inline(program, "early");
    inferTypes(program);
    if (inline(program, "typed")) inferTypes(program);
    inline(program, "final");
  }

  lowerBlocks(program);
  if (program.tailCalls === "all") lowerGeneralTailCalls(program);
  lowerArities(program);
  lowerOperations(program);
  if (!program.live) lowerConstants(program);
}
