// Puts a function that the prelude makes where it is called, so that its template can take over.
//
//   (let [f (partial visit graph)] … (f state name))   →   … ((partial visit graph) state name)
import * as build from "../ir/build.js";
import { factsOf, isTrivial } from "../ir/effects.js";
import type { Call, Node, Sequence, Step } from "../ir/nodes.js";
import { typeOf } from "../ir/type-of.js";
import { countUses } from "../ir/usage.js";
import type { Variable } from "../ir/variables.js";
import { visit } from "../ir/walk.js";
import { templateForCalled } from "./inline.js";

interface Made {
  readonly maker: Call;
  readonly within: Sequence;
  readonly calls: Call[];
}

/** `as-function` is left where it is: it has templates of its own, and is there to check its operand. */
export function isMaker(node: Node): node is Call {
  const facts = node.kind === "call" && factsOf(node);
  return Boolean(facts && facts.called && !facts.inline);
}

/** Returns whether it changed anything. */
export function openMakers(form: Step): boolean {
  const found = new Map<Variable, Made>();
  countUses(form.value);
  visit(form.value, (node) => {
    if (node.kind === "sequence" && !node.recursive) {
      for (const { variable, value } of node.steps)
        if (variable?.temporary && !variable.assigned && isMaker(value))
          found.set(variable, { maker: value, within: node, calls: [] });
    }
    if (node.kind !== "call" || node.callee.kind !== "reference") return;
    const made = found.get(node.callee.variable);
    if (made && templateForCalled(made.maker, node.operands)) made.calls.push(node);
  });

  let changed = false;
  for (const [variable, made] of found) {
    if (variable.kind !== "local" || made.calls.length < Math.max(variable.uses, 1)) continue;
    open(made);
    changed = true;
  }
  return changed;
}

/** The maker's operands are still evaluated once, where they stand. */
function open({ maker, within, calls }: Made): void {
  const steps: Step[] = [];
  const held = maker.operands.map((value) => {
    if (isTrivial(value)) return value;
    const variable = Object.assign(build.save(value, steps), { type: typeOf(value) });
    return build.reference(variable, value.span);
  });
  within.steps = within.steps.flatMap((step) => (step.value === maker ? steps : step));
  for (const call of calls) {
    const operands = held.map((operand) => build.copyOfLeaf(operand));
    call.callee = build.call(build.copyOfLeaf(maker.callee), operands, maker.span);
  }
}
