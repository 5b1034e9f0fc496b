// Which operands a node only looks into, without keeping them or giving them back.
import { factsOf } from "../ir/effects.js";
import type { Lambda, Node } from "../ir/nodes.js";
import type { Variable } from "../ir/variables.js";
import { referenceIn, rewriteChildren } from "../ir/walk.js";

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

/** The variables that a function does more with than look into. */
export function keptBy({ clauses }: Lambda): Set<Variable> {
  const kept = new Set<Variable>();
  let inClosure = 0;
  const walk = (node: Node): Node => {
    const variable = referenceIn(node)?.variable;
    if (variable) kept.add(variable);
    const exposed = exposedObject(node);
    if (exposed?.kind === "reference") kept.add(exposed.variable);
    if (node.kind === "lambda") inClosure++;
    // A closure keeps what it mentions, even to read.
    const read = inClosure > 0 ? NONE : node.kind === "each" ? [node.source] : readOperands(node);
    rewriteChildren(node, (child) =>
      child.kind === "reference" && read.includes(child) ? child : walk(child),
    );
    if (node.kind === "lambda") inClosure--;
    return node;
  };
  for (const { body } of clauses) walk(body);
  return kept;
}
