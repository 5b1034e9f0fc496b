// Turns a variable that `recur` rebinds into one that is assigned, as that of `reduce` is.
import * as build from "../../ir/build.js";
import { clone } from "../../ir/clone.js";
import { isInert } from "../../ir/effects.js";
import type { Loop, Node, Recur, Sequence, Step } from "../../ir/nodes.js";
import { contains, mentions, rewriteUp, tailsOf } from "../../ir/walk.js";
import { shapeOf } from "./shapes.js";

/** A copy of `loop` in which a variable that goes on as a written vector or map is an assigned one. */
export function assigningInstead(loop: Loop, position: number): Sequence | undefined {
  const initial = loop.bindings[position]?.value;
  const recursOf = ({ body, label }: Loop) =>
    tailsOf(body).filter((tail): tail is Recur => tail.kind === "recur" && tail.label === label);
  const isWritten = ({ operands }: Recur) => tailsOf(operands[position] ?? loop).some(shapeOf);
  if (!initial || !recursOf(loop).some(isWritten)) return undefined;
  const earlier = loop.bindings.slice(0, position);
  const canGoFirst = earlier.every(
    ({ variable, value }) => isInert(value) && !variable.assigned && !mentions(initial, variable),
  );
  if (!canGoFirst || earlier.some(({ value }) => contains(value, isAssigned))) return undefined;

  const copy = clone(loop);
  const [step] = copy.kind === "loop" ? copy.bindings.splice(position, 1) : [];
  if (!step || copy.kind !== "loop" || step.variable.assigned) return undefined;
  const { variable } = step;
  let isSound = true;
  copy.body = rewriteUp(copy.body, (node) => {
    if (node.kind !== "recur" || node.label !== copy.label) return node;
    const { span } = node;
    const steps: Step[] = [];
    const [next = node, ...later] = node.operands.slice(position);
    isSound &&= !later.some((operand) => mentions(operand, variable));
    const held = node.operands
      .slice(0, position)
      .map((operand) => build.reference(build.save(operand, steps, "next"), span));
    steps.push(build.effect(build.assign(variable, next, span)));
    return build.sequence(steps, { ...node, operands: [...held, ...later] }, span);
  });
  const { span } = loop;
  return isSound
    ? { kind: "sequence", span, steps: [step], result: copy, recursive: false }
    : undefined;
}

function isAssigned(node: Node): boolean {
  return node.kind === "reference" && node.variable.assigned;
}
