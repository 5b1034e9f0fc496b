// Settles the tests whose outcome follows from literals or from types.
//
//   (> 2 0)   →   true          (nil? [x])   →   false
import { literal } from "../ir/build.js";
import { factsOf, isInert } from "../ir/effects.js";
import type { Node, Operator } from "../ir/nodes.js";
import { builtInNamed, typeOf } from "../ir/type-of.js";
import { BOOLEAN, isWithin, NEVER, NIL, overlaps, type Type } from "../ir/types.js";

export function foldConstants(node: Node): Node {
  const { kind } = node;
  let outcome: boolean | undefined;
  if (kind === "operator" && (node.operator === "%" || node.operator === "/")) {
    // V8 divides by a constant much faster, and cannot see that an export is one.
    const [dividend, divisor] = node.operands;
    const known = divisor?.kind === "reference" ? numberIn(divisor) : undefined;
    if (dividend && known !== undefined && Number.isInteger(known))
      node.operands = [dividend, literal(known, node.span)];
  }
  if (kind === "operator") outcome = foldOperator(node);
  if (kind === "call" && node.operands.length === 1) {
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

function foldOperator({ operator, operands }: Operator): boolean | undefined {
  const left = operands[0];
  const right = operands[1];
  if (operator === "same" && builtInNamed(left) && builtInNamed(right))
    return builtInNamed(left) === builtInNamed(right);
  if (right?.kind !== "literal") return undefined;
  if (right.value == null && (operator === "==" || operator === "!=")) {
    const isNil = hasType(left, NIL);
    return isNil === undefined ? undefined : isNil === (operator === "==");
  }
  const a = numberIn(left);
  const b = numberIn(right);
  if (a === undefined || b === undefined) return undefined;
  // Only the sign of a named constant is settled, which is what the prelude's templates ask.
  if (left?.kind !== "literal" && (b !== 0 || operator === "===")) return undefined;
  return operator === "<"
    ? a < b
    : operator === ">"
      ? a > b
      : operator === "==="
        ? a === b
        : undefined;
}

function numberIn(node: Node | undefined): number | undefined {
  if (node?.kind === "reference" && node.variable.kind === "local") return node.variable.number;
  return node?.kind === "literal" && typeof node.value === "number" ? node.value : undefined;
}
