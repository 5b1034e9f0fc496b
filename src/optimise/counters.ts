// Counts with plain operators where arithmetic is otherwise checked.
//
//   (do ((i 0 (+ i 1))) …)   →   i + 1, and not add(i, 1)
//
// A variable that starts small and moves by one or two at a time is always a number, and would take
// weeks to reach 2^53.
import * as build from "../ir/build.js";
import { factsOf } from "../ir/effects.js";
import type { Call, Loop, Node, Step } from "../ir/nodes.js";
import type { Label, Variable } from "../ir/variables.js";
import { refersTo, rewriteUp, visit } from "../ir/walk.js";

const LARGEST_START = 2 ** 40;
const LARGEST_STEP = 2;

/** Returns whether it changed anything. */
export function countPlainly(form: Step): boolean {
  const steps = new Set<Node>();
  for (const [variable, values] of valuesOfVariables(form.value)) {
    const others = values.filter((value) => !isNumberUpTo(value, LARGEST_START));
    const moves = others.filter((value) => !refersTo(value, variable));
    if (moves.every((value) => isStepOf(variable, value)))
      for (const move of moves) steps.add(move);
  }
  if (steps.size === 0) return false;
  form.value = rewriteUp(form.value, (node) =>
    node.kind === "call" && steps.has(node) ? asOperator(node) : node,
  );
  return true;
}

/** Every value that each variable is given, for the variables that a binding within `root` starts. */
function valuesOfVariables(root: Node): Map<Variable, Node[]> {
  const values = new Map<Variable, Node[]>();
  const loops = new Map<Label, Loop>();
  visit(root, (node) => {
    if (node.kind === "loop") {
      loops.set(node.label, node);
      for (const { variable, value } of node.bindings) values.set(variable, [value]);
    } else if (node.kind === "sequence") {
      for (const { variable, value } of node.steps) if (variable) values.set(variable, [value]);
    } else if (node.kind === "assign" && node.target.kind === "reference") {
      values.get(node.target.variable)?.push(node.value);
    } else if (node.kind === "recur") {
      loops.get(node.label)?.bindings.forEach(({ variable }, index) => {
        values.get(variable)?.push(node.operands[index] ?? node);
      });
    }
  });
  return values;
}

function isNumberUpTo(node: Node | undefined, largest: number): boolean {
  return (
    node?.kind === "literal" && typeof node.value === "number" && Math.abs(node.value) <= largest
  );
}

function isStepOf(variable: Variable, node: Node): boolean {
  if (node.kind !== "call" || node.operands.length !== 2) return false;
  const operator = factsOf(node)?.checked;
  const [left, right] = node.operands;
  if (!operator || !left || !right) return false;
  if (refersTo(left, variable)) return isNumberUpTo(right, LARGEST_STEP);
  return operator === "+" && refersTo(right, variable) && isNumberUpTo(left, LARGEST_STEP);
}

function asOperator(call: Call): Node {
  const operator = factsOf(call)?.checked;
  return operator ? build.operator(operator, call.operands, call.span) : call;
}
