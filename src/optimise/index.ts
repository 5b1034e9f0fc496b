// The passes, in order. Those of ../lower always run; those of this folder only make code faster.
//
// Between the steps that need the whole module, each top-level form goes through several passes
// in a row, while it is still in the processor's cache.
import type { Step } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { lowerArities } from "../lower/arities.js";
import { lowerBlocks } from "../lower/blocks.js";
import { ConstantPool } from "../lower/constants.js";
import { lowerGeneralTailCalls } from "../lower/general-tail-calls.js";
import { lowerKnownTailCalls } from "../lower/known-tail-calls.js";
import { lowerMultipleValues } from "../lower/multiple-values.js";
import { lowerOperations } from "../lower/operations.js";
import { lowerSharedLoopVariables } from "../lower/shared-loop-variables.js";
import { Census } from "./census.js";
import { countPlainly } from "./counters.js";
import { useCursors } from "./cursors.js";
import { fuse } from "./fuse.js";
import { hoistConstants } from "./hoist-constants.js";
import { indexLoops } from "./index-loops.js";
import { inferFreshness } from "./infer-freshness.js";
import { inferPurity } from "./infer-purity.js";
import { inferTypes, inferTypesIn } from "./infer-types.js";
import { inline } from "./inline.js";
import { mergeUpdates } from "./merge-updates.js";
import { Helpers, openClosures } from "./open-helpers.js";
import { openMakers } from "./open-makers.js";
import { Ownership } from "./ownership/index.js";
import { PerKeyCopies } from "./per-key.js";
import { pinImports } from "./pin-imports.js";
import { splitAccumulators } from "./split-accumulators/index.js";
import { useUnkept } from "./unkept.js";
import { unpackTuples } from "./unpack-tuples.js";

export function transform(program: Program, optimise: boolean): void {
  if (program.multipleValues) lowerMultipleValues(program);
  lowerKnownTailCalls(program);

  if (optimise) makeFaster(program);
  else forEachForm(program, lowerJumps);

  if (program.tailCalls === "all") lowerGeneralTailCalls(program);
  const constants = new ConstantPool();
  let hasHotImports = false;
  forEachForm(program, (form) => {
    const has = new Census(form);
    if (has.severalClauses) lowerArities(form);
    if (has.operations) lowerOperations(form, program);
    if (has.constants && !program.live) constants.lower(form);
    hasHotImports ||= has.hot;
  });
  program.body.steps = [...constants.steps, ...program.body.steps];
  if (optimise && hasHotImports && !program.live) pinImports(program);
}

function makeFaster(program: Program): void {
  noteTopLevel(program);
  forEachForm(program, (form) => inline(form, "early"));
  inferPurity(program);
  inferTypes(program);

  const ownership = new Ownership();
  const helpers = new Helpers();
  /** The forms that have changed since their types were inferred. */
  const stale = new Set<Step>();
  forEachForm(program, (form) => {
    let has = new Census(form);
    const isFused = (has.eaches || has.producers) && fuse(form);
    if (isFused) has = new Census(form);
    if ((has.literals && has.fetches && unpackTuples(form)) || isFused) inferTypesIn(form);
    if (inline(form, "typed")) {
      stale.add(form);
      has = new Census(form);
    }
    if (has.makers && openAllMakers(form)) {
      stale.add(form);
      has = new Census(form);
    }
    const opensClosures = has.closures && has.updates && openClosures(form);
    const repeats = has.loops || has.eaches;
    if ((repeats && helpers.hasBuilders && helpers.openBuilders(form)) || opensClosures) {
      inferTypesIn(form);
      inline(form, "typed");
      stale.add(form);
      has = new Census(form);
    }
    if (has.literals && has.fetches && splitAccumulators(form)) {
      unpackTuples(form);
      inferTypesIn(form);
    }
    if (has.updates && has.fetches && mergeUpdates(form)) stale.add(form);
    if (has.checked && countPlainly(form)) stale.add(form);
    if (has.loops && has.walks && useCursors(form)) stale.add(form);
    if (has.unkept) useUnkept(form, program);
    inferFreshness(form);
    if (has.updates) ownership.considerTwin(form);
    if (has.updates && has.fetches && has.literals) helpers.consider(form);
  });

  const hoisted: Step[] = [];
  const copies = new PerKeyCopies();
  const finish = (form: Step, before: Census): void => {
    if (before.literals && !program.live) hoistConstants(form, hoisted);
    if (stale.has(form) || !form.variable) inferTypesIn(form);
    const has =
      (before.templates || before.updates) && inline(form, "final") ? new Census(form) : before;
    if (has.perKey && !program.live) copies.useIn(form);
    if (has.eaches) indexLoops(form);
    if (has.hardJumps) lowerJumps(form);
  };
  forEachForm(program, (form) => {
    const has = new Census(form);
    if (has.updates) {
      ownership.updateInPlace(form);
      stale.add(form);
    }
    finish(form, has);
  });
  for (const twin of ownership.addTwins(program)) {
    stale.add(twin);
    finish(twin, new Census(twin));
  }
  program.body.steps = [...hoisted, ...program.body.steps, ...copies.steps];
}

/** One maker may have been given another, as in `(comp inc (partial * 2))`. */
function openAllMakers(form: Step): boolean {
  if (!openMakers(form)) return false;
  inline(form, "typed");
  inferTypesIn(form);
  inline(form, "typed");
  openAllMakers(form);
  return true;
}

function lowerJumps(form: Step): void {
  lowerSharedLoopVariables(form);
  lowerBlocks(form);
}

/** Live code's result is a form too. */
export function forEachForm({ body }: Program, pass: (form: Step) => unknown): void {
  for (const step of body.steps) pass(step);
  const last = { variable: undefined, value: body.result };
  pass(last);
  body.result = last.value;
}

/** The passes look at one top-level form at a time, and must be told what they cannot see there. */
function noteTopLevel({ body }: Program): void {
  for (const { variable, value } of body.steps) {
    if (!variable) continue;
    variable.captured = true;
    const isConstant = !variable.assigned && value.kind === "literal";
    if (isConstant && typeof value.value === "number") variable.number = value.value;
  }
}
