// Does without an array that is made only to be taken apart.
//
//   (let [[a b] [x (f y)]] …)   →   (let [a x b (f y)] …)
import * as build from "../ir/build.js";
import { factsOf } from "../ir/effects.js";
import type { Node, Step } from "../ir/nodes.js";
import { countUses } from "../ir/usage.js";
import type { Local, Variable } from "../ir/variables.js";
import { rewriteChildren, visit } from "../ir/walk.js";
import { simplify } from "./simplify.js";

interface Tuple {
  readonly variable: Local;
  readonly items: Node[];
  fetches: number;
}

/** Returns whether it changed anything. */
export function unpackTuples(step: Step): boolean {
  const form = step.value;
  const tuples = new Map<Variable, Tuple>();
  /** The tuple and the index, if `node` fetches an item that is there. */
  const fetched = (node: Node): [Tuple, number] | undefined => {
    const [from, key, missing] =
      node.kind === "call" && factsOf(node)?.fetches ? node.operands : [];
    const tuple = from?.kind === "reference" ? tuples.get(from.variable) : undefined;
    if (!tuple || key?.kind !== "literal" || typeof key.value !== "number") return undefined;
    return key.value in tuple.items && (!missing || missing.kind === "literal")
      ? [tuple, key.value]
      : undefined;
  };

  visit(form, (node) => {
    for (const { variable, value } of node.kind === "sequence" && !node.recursive
      ? node.steps
      : []) {
      if (!variable || variable.assigned || value.kind !== "array") continue;
      if (value.items.some(({ kind }) => kind === "spread")) continue;
      tuples.set(variable, { variable, items: value.items, fetches: 0 });
    }
    const [tuple] = tuples.size > 0 ? (fetched(node) ?? []) : [];
    if (tuple) tuple.fetches++;
  });
  if (![...tuples.values()].some(({ fetches }) => fetches > 0)) return false;
  countUses(form);
  for (const { variable, fetches } of tuples.values())
    if (fetches !== variable.uses) tuples.delete(variable);

  const parts = new Map<Variable, Step[]>();
  for (const { variable, items } of tuples.values()) {
    const steps: Step[] = [];
    for (const item of items) build.save(item, steps, "item");
    parts.set(variable, steps);
  }
  const unpack = (node: Node): Node => {
    const [tuple, index = 0] = fetched(node) ?? [];
    const part = tuple && parts.get(tuple.variable)?.[index]?.variable;
    if (part) return build.reference(part, node.span);
    if (node.kind === "sequence") {
      node.steps = node.steps.flatMap(
        (step) => (step.variable && parts.get(step.variable)) || step,
      );
    }
    return rewriteChildren(node, unpack);
  };
  step.value = simplify(unpack(form));
  return true;
}
