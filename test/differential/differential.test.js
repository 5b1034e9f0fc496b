// For a longer search, set OSIER_FUZZ_SECONDS; it then takes a new seed, or OSIER_FUZZ_SEED.
import fc from "fast-check";
import { compare } from "./compare.js";
import { nestedStateProgram } from "./nested-state.js";
import { anyProgram, Programs } from "./programs.js";

const { OSIER_FUZZ_SECONDS: seconds, OSIER_FUZZ_SEED: seed = Date.now() } = process.env;

const search = seconds
  ? { seed: Number(seed), numRuns: Infinity, interruptAfterTimeLimit: seconds * 1000 }
  : { seed: 1, numRuns: 60 };

test.each([
  ["any kind", anyProgram],
  ["nested state", nestedStateProgram],
])(
  "programs of %s do what the reference evaluator does, however they are compiled",
  (_, make) => fc.assert(fc.asyncProperty(new Programs(make), compare), search),
  120_000 + (seconds ?? 0) * 1000,
);
