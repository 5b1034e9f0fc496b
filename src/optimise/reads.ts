// Which operands a node only looks into, without keeping them or giving them back.
import { factsOf } from "../ir/effects.js";
import type { Node } from "../ir/nodes.js";

const NONE: readonly Node[] = [];

export function readOperands(node: Node): readonly Node[] {
  switch (node.kind) {
    case "operator":
      return node.operands;
    case "member":
      return [node.object];
    case "if":
      return [node.test];
    case "call": {
      const positions = factsOf(node)?.reads;
      if (!positions || node.operands.some(({ kind }) => kind === "spread")) return NONE;
      return node.operands.filter((_, index) => positions.includes(index));
    }
    default:
      return NONE;
  }
}

/** The object of a method call or a `delete`, which is not merely read, though it is a member's. */
export function exposedObject(node: Node): Node | undefined {
  const isDelete = node.kind === "operator" && node.operator === "delete";
  const member = isDelete ? node.operands[0] : node.kind === "call" && node.method && node.callee;
  return member && member.kind === "member" ? member.object : undefined;
}
