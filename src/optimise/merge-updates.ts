// Joins a run of updates of one part of a collection, so that all is read before anything is set.
// Only then can the part be changed in place.
//
//   (-> row (update :won inc) (update :played inc))
//   →  (assoc row :won (inc (:won row)) :played (inc (:played row)))
import * as build from "../ir/build.js";
import { factsOf, isPureApartFrom, isTrivial } from "../ir/effects.js";
import type { Node, Sequence, Step } from "../ir/nodes.js";
import { builtInNamed } from "../ir/type-of.js";
import { countUses } from "../ir/usage.js";
import type { Variable } from "../ir/variables.js";
import { mentions, refersTo, visit } from "../ir/walk.js";
import { isLibraryUpdate, type Update } from "./ownership/families.js";
import { isFetch } from "./ownership/views.js";
import { simplify } from "./simplify.js";

/** Returns whether it changed anything. */
export function mergeUpdates(form: Step): boolean {
  const parts = new Set<Variable>();
  let isCounted = false;
  let changed = false;
  visit(form.value, (node) => {
    if (node.kind !== "sequence" || node.recursive) return;
    for (const step of node.steps) {
      const { variable, value } = step;
      if (!variable || variable.assigned) continue;
      if (isFetch(value.kind === "logical" ? value.left : value)) parts.add(variable);
      if (!setsFields(value)) continue;
      const [subject] = value.operands;
      if (subject.kind !== "reference" || !parts.has(subject.variable)) continue;
      if (!isCounted) countUses(form.value);
      isCounted = true;
      if (mergeIntoNext(step, value, node)) changed = true;
    }
  });
  if (changed) form.value = simplify(form.value);
  return changed;
}

/** Whether `node` is an `assoc` whose keys are all written out. */
function setsFields(node: Node): node is Update {
  if (!isLibraryUpdate(node) || factsOf(node)?.fold !== 2) return false;
  const { operands } = node;
  return operands.length % 2 === 1 && keysOf(node).every((key) => typeof key === "string");
}

function keysOf({ operands }: Update): unknown[] {
  return operands
    .filter((_, index) => index % 2 === 1)
    .map((key) => key.kind === "literal" && key.value);
}

function mergeIntoNext(step: Step, first: Update, within: Sequence): boolean {
  const { variable } = step;
  if (!variable || variable.captured) return false;
  const start = within.steps.indexOf(step);
  const later = [...within.steps.slice(start + 1).map(({ value }) => value), within.result];
  const users = later.slice(0, later.findLastIndex((node) => mentions(node, variable)) + 1);
  // The old map is read later than it was, so JavaScript must not get to change it meanwhile.
  const isHarmless = (node: Node) =>
    node.kind === "recur" || (node.kind === "assign" && node.target.kind === "reference");
  if (!users.every((node) => isPureApartFrom(node, isHarmless))) return false;

  const keys = keysOf(first);
  const isOther = (key: unknown) => typeof key === "string" && !keys.includes(key);
  const updates: Update[] = [];
  const fetches: Node[][] = [];
  for (const user of users) {
    visit(user, (node) => {
      const [subject, key] = node.kind === "call" ? node.operands : [];
      if (!subject || !refersTo(subject, variable)) return;
      // Calling the map fetches too, but would throw if the old one was nil.
      if (
        isFetch(node) &&
        builtInNamed(node.callee) &&
        key?.kind === "literal" &&
        isOther(key.value)
      )
        fetches.push(node.operands);
      else if (setsFields(node) && keysOf(node).every(isOther)) updates.push(node);
    });
  }
  const [next] = updates;
  if (!next || fetches.length + 1 !== variable.uses) return false;

  const [original, ...entries] = first.operands;
  const steps: Step[] = [];
  const held = entries.map((node) =>
    isTrivial(node) ? node : build.reference(build.save(node, steps), node.span),
  );
  for (const operands of fetches) operands[0] = build.copyOfLeaf(original);
  next.operands = [original, ...held, ...next.operands.slice(1)];
  within.steps = within.steps.toSpliced(start, 1, ...steps);
  return true;
}
