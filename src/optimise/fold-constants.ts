// Settles the tests whose outcome follows from literals or from types.
//
//   (> 2 0)   →   true          (nil? [x])   →   false
import { literal } from "../ir/build.js";
import { factsOf, isInert } from "../ir/effects.js";
import type { Node, Operator } from "../ir/nodes.js";
import { typeOf } from "../ir/type-of.js";
import { BOOLEAN, isWithin, NEVER, NIL, overlaps, type Type } from "../ir/types.js";

export function foldConstants(node: Node): Node {
  let outcome: boolean | undefined;
  if (node.kind === "operator") outcome = foldOperator(node);
  if (node.kind === "call" && node.operands.length === 1) {
    const tested = factsOf(node)?.tests;
    if (tested !== undefined) outcome = hasType(node.operands[0], tested);
  }
  return outcome === undefined ? node : literal(outcome, node.span);
}

/** Whether `test` is true, if that is known. */
export function knownTruth(test: Node): boolean | undefined {
  if (test.kind === "literal") return test.value != null && test.value !== false;
  const type = typeOf(test);
  if (type === NEVER) return undefined;
  return type === NIL ? false : overlaps(type, NIL | BOOLEAN) ? undefined : true;
}

function hasType(node: Node | undefined, bound: Type): boolean | undefined {
  if (!node || !isInert(node)) return undefined;
  const type = typeOf(node);
  return overlaps(type, bound) ? isWithin(type, bound) || undefined : false;
}

function foldOperator({ operator, operands: [left, right] }: Operator): boolean | undefined {
  if (right?.kind !== "literal") return undefined;
  if (right.value == null && (operator === "==" || operator === "!=")) {
    const isNil = hasType(left, NIL);
    return isNil === undefined ? undefined : isNil === (operator === "==");
  }
  if (left?.kind !== "literal" || typeof left.value !== "number") return undefined;
  if (typeof right.value !== "number") return undefined;
  switch (operator) {
    case "<":
      return left.value < right.value;
    case ">":
      return left.value > right.value;
    case "===":
      return left.value === right.value;
    default:
      return undefined;
  }
}
