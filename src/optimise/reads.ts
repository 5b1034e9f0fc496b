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
