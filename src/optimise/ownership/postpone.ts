// Puts updates after the operands that still read the old value.
//
//   (recur (pop stack) (conj out (peek stack)))
//   →  (let [next (conj out (peek stack))] (recur (pop stack) next))
import * as build from "../../ir/build.js";
import { factsOf, isPure, isTrivial } from "../../ir/effects.js";
import type { Call, Node, Recur, Step } from "../../ir/nodes.js";
import { contains, rewriteChildren, tailsOf } from "../../ir/walk.js";
import {
  type Families,
  type Family,
  isUpdate,
  positionOfSubject,
  type Update,
} from "./families.js";

export function postponeUpdates(body: Node, families: Families): Node {
  const mentionsFamily = (node: Node, family: Family | undefined): boolean =>
    family !== undefined &&
    contains(
      node,
      (inner) => inner.kind === "reference" && families.get(inner.variable) === family,
    );

  const hold = (node: Node, steps: Step[]): Node =>
    isTrivial(node) ? node : build.reference(build.save(node, steps, "next"), node.span);

  /** Evaluates all that a chain of updates needs, leaving only the updates themselves. */
  const prepare = (node: Node, steps: Step[]): Node => {
    if (node.kind === "sequence" && !node.recursive) {
      steps.push(...node.steps);
      return prepare(node.result, steps);
    }
    if (!isPureUpdate(node)) return hold(node, steps);
    const [subject, ...others] = node.operands;
    const first =
      subject.kind === "reference" && families.has(subject.variable)
        ? subject
        : prepare(subject, steps);
    node.operands = [first, ...others.map((other) => hold(other, steps))];
    return node;
  };

  const reorderChain = (update: Call): Node => {
    const family = families.get(update);
    const isInTheWay = (node: Node): boolean => {
      if (!isPureUpdate(node)) return false;
      const [subject, ...others] = node.operands;
      return subject.kind !== "reference" && others.some((other) => mentionsFamily(other, family));
    };
    if (!isInTheWay(update) || mayAssign(update)) return update;
    const steps: Step[] = [];
    return build.sequence(steps, prepare(update, steps), update.span);
  };

  const reorderRecur = (recur: Recur): Node => {
    const { operands, span } = recur;
    const isEarly = operands.map((operand, index) => {
      const family = tailsOf(operand).flatMap(
        (tail) => (isUpdate(tail) && families.get(tail)) || [],
      )[0];
      return operands.slice(index + 1).some((later) => mentionsFamily(later, family));
    });
    if (!isEarly.includes(true) || operands.some(mayAssign)) return recur;
    const steps: Step[] = [];
    recur.operands = operands.map((operand, index) => {
      if (!isEarly[index]) return hold(operand, steps);
      return operands.slice(index).every(isPure) ? operand : prepare(operand, steps);
    });
    return build.sequence(steps, recur, span);
  };

  const rewrite = (node: Node): Node => {
    if (node.kind === "lambda") return node;
    rewriteChildren(node, rewrite);
    return node.kind === "recur" ? reorderRecur(node) : isUpdate(node) ? reorderChain(node) : node;
  };
  return rewrite(body);
}

function isPureUpdate(node: Node): node is Update {
  return isUpdate(node) && factsOf(node)?.pure === true && positionOfSubject(node) === 0;
}

/** A variable that a closure could assign has no family, so only what is in sight matters. */
function mayAssign(node: Node): boolean {
  return !isPure(node) && contains(node, ({ kind }) => kind === "assign");
}
