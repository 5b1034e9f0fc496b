// Traversals of the tree.
import type { Node } from "./nodes.js";
import type { Label, Local, Variable } from "./variables.js";

export type Rewrite = (node: Node) => Node;

// Every pass spends much of its time here, often before V8 has optimised it, so it counts by hand.
function rewriteAll(nodes: Node[], rewrite: Rewrite): void {
  for (let index = 0, node = nodes[0]; node !== undefined; node = nodes[++index]) {
    const rewritten = rewrite(node);
    if (rewritten !== node) nodes[index] = rewritten;
  }
}

function rewriteValues(holders: readonly { value: Node }[], rewrite: Rewrite): void {
  for (let index = 0, holder = holders[0]; holder !== undefined; holder = holders[++index])
    holder.value = rewrite(holder.value);
}

/** Replaces each child of `node`, in order of evaluation. An assigned variable is not a child. */
export function rewriteChildren(node: Node, rewrite: Rewrite): Node {
  switch (node.kind) {
    // The commonest come first, since V8 tries the cases in turn.
    case "reference":
    case "literal":
      return node;
    case "operator":
    case "recur":
      rewriteAll(node.operands, rewrite);
      return node;
    case "call":
    case "new":
      node.callee = rewrite(node.callee);
      rewriteAll(node.operands, rewrite);
      return node;
    case "if":
      node.test = rewrite(node.test);
      node.consequent = rewrite(node.consequent);
      node.alternate = rewrite(node.alternate);
      return node;
    case "sequence":
      rewriteValues(node.steps, rewrite);
      node.result = rewrite(node.result);
      return node;
    case "lambda":
      for (const clause of node.clauses) clause.body = rewrite(clause.body);
      return node;
    case "member":
      node.object = rewrite(node.object);
      node.property = rewrite(node.property);
      return node;
    case "assign":
      rewriteChildren(node.target, rewrite);
      node.value = rewrite(node.value);
      return node;
    case "logical":
      node.left = rewrite(node.left);
      node.right = rewrite(node.right);
      return node;
    case "switch":
      node.subject = rewrite(node.subject);
      for (const arm of node.cases) {
        rewriteAll(arm.keys, rewrite);
        arm.body = rewrite(arm.body);
      }
      node.otherwise = rewrite(node.otherwise);
      return node;
    case "loop":
      rewriteValues(node.bindings, rewrite);
      node.body = rewrite(node.body);
      return node;
    case "each":
      node.source = rewrite(node.source);
      node.body = rewrite(node.body);
      return node;
    case "block":
      node.body = rewrite(node.body);
      return node;
    case "exit":
    case "spread":
    case "throw":
    case "suspend":
      node.value = rewrite(node.value);
      return node;
    case "array":
      rewriteAll(node.items, rewrite);
      return node;
    case "object":
      rewriteValues(node.entries, rewrite);
      return node;
    case "try":
      node.body = rewrite(node.body);
      if (node.handler) node.handler.body = rewrite(node.handler.body);
      if (node.finalizer) node.finalizer = rewrite(node.finalizer);
      return node;
    case "class":
      if (node.parent) node.parent = rewrite(node.parent);
      for (const member of node.members) {
        member.key = rewrite(member.key);
        member.value = rewrite(member.value);
      }
      return node;
    case "raw":
      rewriteAll(node.operands, rewrite);
      return node;
    case "constant":
    case "global":
    case "intrinsic":
    case "specifier":
      return node;
  }
}

/** Rewrites every node, children first. */
export function rewriteUp(root: Node, rewrite: Rewrite): Node {
  const step: Rewrite = (node) => rewrite(rewriteChildren(node, step));
  return step(root);
}

/** Visits every node, parents first. A visit that returns false skips the node's children. */
export function visit(root: Node, action: (node: Node) => unknown): void {
  const step: Rewrite = (node) => (action(node) === false ? node : rewriteChildren(node, step));
  step(root);
}

export function contains(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  visit(root, (node) => !(found ||= test(node)));
  return found;
}

/** The reference that `node` is, or that it assigns. */
export function referenceIn(node: Node): Extract<Node, { kind: "reference" }> | undefined {
  const { kind } = node;
  if (kind === "reference") return node;
  return kind === "assign" && node.target.kind === "reference" ? node.target : undefined;
}

export function mentions(root: Node, variable: Variable): boolean {
  return contains(root, (node) => referenceIn(node)?.variable === variable);
}

export function isSuper(node: Node): boolean {
  return node.kind === "intrinsic" && node.name === "super";
}

export function refersTo(node: Node, variable: Variable | undefined): boolean {
  return node.kind === "reference" && node.variable === variable;
}

/** Calls `action` with each variable that `node` itself declares. */
export function forEachDeclared(node: Node, action: (variable: Local) => void): void {
  switch (node.kind) {
    case "sequence":
      for (const { variable } of node.steps) if (variable) action(variable);
      return;
    case "loop":
      for (const { variable } of node.bindings) action(variable);
      return;
    case "lambda":
      if (node.self) action(node.self);
      if (node.receiver) action(node.receiver);
      for (const clause of node.clauses) {
        for (const parameter of clause.parameters) action(parameter);
        if (clause.rest) action(clause.rest);
      }
      return;
    case "each":
      return action(node.variable);
    case "try":
      return node.handler && action(node.handler.variable);
    case "class":
      return action(node.self);
    default:
      return;
  }
}

export function declares(root: Node, variable: Variable): boolean {
  let found = false;
  visit(root, (node) => {
    forEachDeclared(node, (declared) => (found ||= declared === variable));
    return !found;
  });
  return found;
}

/** Makes references to each key of `replacements` refer to its value. */
export function renameVariables(root: Node, replacements: ReadonlyMap<Variable, Local>): void {
  visit(root, (node) => {
    const named = referenceIn(node);
    const replacement = named && replacements.get(named.variable);
    if (!replacement) return;
    replacement.assigned ||= named.variable.assigned;
    named.variable = replacement;
  });
}

/**
 * Replaces each node in tail position of `root`: those whose value becomes `root`'s with nothing
 * left to do. The value of an exit from a block in tail position is one.
 */
export function rewriteTails(root: Node, rewrite: Rewrite): Node {
  const blocks: Label[] = [];

  const tail = (node: Node): Node => {
    switch (node.kind) {
      case "if":
        node.test = other(node.test);
        node.consequent = tail(node.consequent);
        node.alternate = tail(node.alternate);
        return node;
      case "switch":
        node.subject = other(node.subject);
        for (const arm of node.cases) arm.body = tail(arm.body);
        node.otherwise = tail(node.otherwise);
        return node;
      case "sequence":
        for (const step of node.steps) step.value = other(step.value);
        node.result = tail(node.result);
        return node;
      case "loop":
        for (const binding of node.bindings) binding.value = other(binding.value);
        node.body = tail(node.body);
        return node;
      case "block":
        if (node.label.escapes) return rewrite(other(node));
        blocks.push(node.label);
        node.body = tail(node.body);
        return node;
      default:
        return node.kind === "exit" && blocks.includes(node.label)
          ? other(node)
          : rewrite(other(node));
    }
  };

  const other = (node: Node): Node => {
    if (blocks.length === 0 || node.kind === "lambda" || node.kind === "try") return node;
    if (node.kind !== "exit" || !blocks.includes(node.label)) return rewriteChildren(node, other);
    node.value = tail(node.value);
    return node;
  };

  return tail(root);
}

const HAS_TAILS = new Set<Node["kind"]>(["if", "switch", "sequence", "loop", "block"]);

export function tailsOf(root: Node): Node[] {
  if (!HAS_TAILS.has(root.kind)) return [root];
  const tails: Node[] = [];
  rewriteTails(root, (node) => (tails.push(node), node));
  return tails;
}
