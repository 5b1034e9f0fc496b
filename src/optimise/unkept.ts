// Where nothing keeps a call's result, calls its `:unkept` counterpart, which need not give one that
// stays as it is. That is how an atom comes to update its collection in place. What is found in such a
// result may still be kept, so a `:dropped` counterpart is only for one that nothing looks into.
//
//   get(deref(cache), key)  →  get(glance(cache), key)
import { reference } from "../ir/build.js";
import { factsOf, isPure } from "../ir/effects.js";
import type { Node, Step } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { tailsOf, visit } from "../ir/walk.js";
import { readOperands } from "./reads.js";

export function useUnkept({ variable, value }: Step, program: Program): void {
  // The last form of live code gives its result.
  if (!variable && !program.live) tailsOf(value).forEach(drop);
  visit(value, (node) => {
    droppedIn(node).forEach(drop);
    for (const operand of lookedIntoBy(node)) replace(operand, "unkept");
  });
}

function drop(node: Node): void {
  if (!replace(node, "dropped")) replace(node, "unkept");
}

function replace(node: Node, fact: "unkept" | "dropped"): boolean {
  const counterpart = node.kind === "call" && factsOf(node)?.[fact];
  if (counterpart) node.callee = reference(counterpart, node.callee.span);
  return Boolean(counterpart);
}

function droppedIn(node: Node): readonly Node[] {
  if (node.kind === "each") return tailsOf(node.body);
  if (node.kind !== "sequence") return [];
  return node.steps.flatMap(({ variable, value }) => (variable ? [] : tailsOf(value)));
}

function lookedIntoBy(node: Node): readonly Node[] {
  if (node.kind !== "call" || !factsOf(node)?.pure) return [];
  // A later operand could change the value before the call has looked at it.
  return readOperands(node).filter((operand) =>
    node.operands.slice(node.operands.indexOf(operand) + 1).every(isPure),
  );
}
