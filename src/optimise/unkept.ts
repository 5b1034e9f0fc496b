// Where nothing keeps a call's result, calls its `:unkept` counterpart, which need not give one that
// stays as it is. That is how an atom comes to update its collection in place.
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
  if (!variable && !program.live) tailsOf(value).forEach(replace);
  visit(value, (node) => unkeptIn(node).forEach(replace));
}

function replace(node: Node): void {
  const counterpart = node.kind === "call" && factsOf(node)?.unkept;
  if (counterpart) node.callee = reference(counterpart, node.callee.span);
}

function unkeptIn(node: Node): readonly Node[] {
  if (node.kind === "each") return tailsOf(node.body);
  if (node.kind === "sequence") {
    return node.steps.flatMap(({ variable, value }) => (variable ? [] : tailsOf(value)));
  }
  if (node.kind !== "call" || !factsOf(node)?.pure) return [];
  // A later operand could change the value before the call has looked at it.
  return readOperands(node).filter((operand) =>
    node.operands.slice(node.operands.indexOf(operand) + 1).every(isPure),
  );
}
