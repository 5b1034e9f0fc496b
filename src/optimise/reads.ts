// Which operands a node only looks into, without keeping them or giving them back.
import { factsOf } from "../ir/effects.js";
import type { Lambda, Loop, Node } from "../ir/nodes.js";
import type { Label, Variable } from "../ir/variables.js";
import { rewriteChildren } from "../ir/walk.js";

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
      // A collection that is called is looked into, and a function is of no concern.
      const { callee } = node;
      if (callee.kind === "reference" && !callee.variable.facts) return [callee];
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

/** The variables that a function does more with than look into, under any name that it gives them. */
export function keptBy({ clauses }: Lambda): Set<Variable> {
  const kept = new Set<Variable>();
  const copies: { readonly from: Variable; readonly to: Variable }[] = [];
  const loops = new Map<Label, Loop>();
  let inClosure = 0;

  const bind = (to: Variable | undefined, value: Node): void => {
    if (to && value.kind === "reference" && inClosure === 0)
      copies.push({ from: value.variable, to });
    else walk(value);
  };
  const walk = (node: Node): Node => {
    switch (node.kind) {
      case "reference":
        kept.add(node.variable);
        return node;
      case "sequence":
        for (const { variable, value } of node.steps) bind(variable, value);
        walk(node.result);
        return node;
      case "loop":
        loops.set(node.label, node);
        for (const { variable, value } of node.bindings) bind(variable, value);
        walk(node.body);
        return node;
      case "recur": {
        const bindings = loops.get(node.label)?.bindings;
        node.operands.forEach((operand, index) => bind(bindings?.[index]?.variable, operand));
        return node;
      }
      case "lambda":
        inClosure++;
        rewriteChildren(node, walk);
        inClosure--;
        return node;
      default:
        break;
    }
    const exposed = node.kind === "assign" ? node.target : exposedObject(node);
    if (exposed?.kind === "reference") kept.add(exposed.variable);
    // A closure keeps what it mentions, even to read.
    const read = inClosure > 0 ? NONE : node.kind === "each" ? [node.source] : readOperands(node);
    if (read.length === 0) return rewriteChildren(node, walk);
    return rewriteChildren(node, (child) =>
      child.kind === "reference" && read.includes(child) ? child : walk(child),
    );
  };
  for (const { body } of clauses) walk(body);

  for (let size = 0; size < kept.size;) {
    ({ size } = kept);
    for (const { from, to } of copies.toReversed()) if (kept.has(to)) kept.add(from);
  }
  return kept;
}
