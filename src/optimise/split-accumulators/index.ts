// Keeps an accumulator that is always a written vector or map of one shape in separate variables,
// so that it is built only once and its parts can be updated in place.
//
//   (reduce (fn [[kept n] x] [(conj kept x) (inc n)]) [[] 0] xs)
//   →  let kept = [], n = 0; for (…) { kept.push(x); n++; } return [kept, n];
import { isPureApartFrom } from "../../ir/effects.js";
import type { Node, Sequence, Step } from "../../ir/nodes.js";
import { countUses } from "../../ir/usage.js";
import { referenceIn, refersTo, rewriteUp, tailsOf, visit } from "../../ir/walk.js";
import { simplify } from "../simplify.js";
import { assigningInstead } from "./loop-variables.js";
import { partsOf } from "./shapes.js";
import { split } from "./slots.js";

/** Returns whether it changed anything. */
export function splitAccumulators(form: Step): boolean {
  let changed = false;
  const attempt = (root: Node, scope: Sequence, step: Step): boolean => {
    const model = modelOf(scope, step);
    if (model) countUses(root);
    const isSplit = model !== undefined && split(scope, step, model);
    changed ||= isSplit;
    return isSplit;
  };
  form.value = rewriteUp(form.value, (node) => {
    if (node.kind === "sequence" && !node.recursive) {
      for (const step of [...node.steps]) if (step.variable?.assigned) attempt(node, node, step);
    }
    for (const position of node.kind === "loop" ? node.bindings.keys() : []) {
      const scope = node.kind === "loop" && assigningInstead(node, position);
      if (scope && scope.steps[0] && attempt(scope, scope, scope.steps[0])) return scope;
    }
    return node;
  });
  if (changed) form.value = simplify(form.value);
  return changed;
}

/**
 * A value that shows the accumulator's shape. A map may start as any value: its keys are looked up
 * ahead of time, which cannot fail, and gives the same answers as long as nothing changes it.
 */
function modelOf(scope: Sequence, step: Step): Node | undefined {
  if (partsOf(step.value)) return step.value;
  let model: Node | undefined;
  visit(scope, (node) => {
    if (node.kind === "assign" && refersTo(node.target, step.variable))
      model ??= tailsOf(node.value).find((tail) => tail.kind === "object" && partsOf(tail));
  });
  const later = scope.steps.slice(scope.steps.indexOf(step) + 1).map(({ value }) => value);
  return model && [...later, scope.result].every(changesNoData) ? model : undefined;
}

function changesNoData(root: Node): boolean {
  return isPureApartFrom(
    root,
    (node) => node.kind === "recur" || node.kind === "exit" || referenceIn(node) !== undefined,
  );
}
