// Boxes a loop variable that is assigned, and captured by one of the loop's own first values. That
// closure shares the variable with the first iteration alone, which no JavaScript loop can say.
//
//   (loop [x 0 f (fn [] (set! x 1))] … (recur 2 f))
//   →  (loop [x [0] f (fn [] (aset x 0 1))] … (recur [2] f))
import * as build from "../ir/build.js";
import type { Loop, Member, Node, Step } from "../ir/nodes.js";
import { Local } from "../ir/variables.js";
import { contains, mentions, refersTo, rewriteUp, visit } from "../ir/walk.js";

export function lowerSharedLoopVariables(form: Step): void {
  visit(form.value, (loop) => {
    if (loop.kind !== "loop") return;
    for (const binding of loop.bindings) {
      const captures = (node: Node) => node.kind === "lambda" && mentions(node, binding.variable);
      const isShared =
        binding.variable.assigned && loop.bindings.some(({ value }) => contains(value, captures));
      if (isShared) box(loop, binding);
    }
  });
}

function box(loop: Loop, binding: Loop["bindings"][number]): void {
  const { variable } = binding;
  const position = loop.bindings.indexOf(binding);
  const cell = new Local(variable.name);
  const boxed = (value: Node): Node => build.array([value], value.span);
  const content = ({ span }: Node): Member => ({
    ...build.member(build.reference(cell, span), "", span),
    property: build.literal(0, span),
  });

  binding.variable = cell;
  binding.value = boxed(binding.value);
  rewriteUp(loop, (node) => {
    if (node.kind === "assign" && refersTo(node.target, variable)) node.target = content(node);
    if (node.kind === "recur" && node.label === loop.label) {
      node.operands = node.operands.map((one, index) => (index === position ? boxed(one) : one));
    }
    return refersTo(node, variable) ? content(node) : node;
  });
}
