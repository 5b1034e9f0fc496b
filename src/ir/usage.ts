// Counts how each variable is used.
import type { Node } from "./nodes.js";
import type { Label, Local, Variable } from "./variables.js";
import { contains, forEachDeclared, mentions, referenceIn, rewriteChildren } from "./walk.js";

/** Sets `uses` and `captured` of the variables that `root` declares. An assignment is a use. */
export function countUses(root: Node): void {
  let depth = 0;

  const reset = (variable: Local): void => {
    variable.uses = 0;
    variable.captured = false;
    variable.functionDepth = depth;
  };

  const use = (variable: Variable): void => {
    if (variable.kind !== "local") return;
    variable.uses++;
    if (variable.functionDepth !== depth) variable.captured = true;
  };

  const count = (node: Node): Node => {
    switch (node.kind) {
      case "reference":
        use(node.variable);
        return node;
      case "literal":
        return node;
      case "operator":
      case "call":
      case "if":
        break;
      case "assign":
        if (node.target.kind === "reference") use(node.target.variable);
        break;
      case "block":
        node.label.uses = 0;
        break;
      case "exit":
        node.label.uses++;
        break;
      case "lambda":
        depth++;
        forEachDeclared(node, reset);
        rewriteChildren(node, count);
        depth--;
        return node;
      default:
        forEachDeclared(node, reset);
    }
    return rewriteChildren(node, count);
  };
  count(root);
}

/** The references after which `variable` is sure not to be mentioned again. `scope` declares it. */
export function lastUses(scope: Node, variable: Local): Set<Node> {
  const last = new Set<Node>();
  const loops = new Set<Label>();
  const afterBlocks = new Map<Label, boolean>();

  /** Whether it is mentioned from the start of `node` on, given whether it is `later`. */
  const from = (node: Node, later: boolean): boolean => {
    switch (node.kind) {
      case "reference":
        if (node.variable !== variable) return later;
        if (!later) last.add(node);
        return true;
      case "if":
        return from(node.test, fromAny([node.consequent, node.alternate], later));
      case "switch":
        return from(
          node.subject,
          fromAny([...node.cases.map(({ body }) => body), node.otherwise], later),
        );
      case "block":
        afterBlocks.set(node.label, later);
        return from(node.body, later) || later;
      case "exit":
        return from(node.value, afterBlocks.get(node.label) ?? false);
      case "loop":
        loops.add(node.label);
        return fromChildren(node, later);
      case "recur":
        return fromChildren(node, loops.has(node.label));
      case "each":
        from(node.body, true);
        return from(node.source, true);
      case "logical":
        return from(node.left, from(node.right, later) || later);
      case "try":
      case "lambda":
      case "raw":
        return later || mentions(node, variable) || contains(node, ({ kind }) => kind === "exit");
      default:
        return fromChildren(node, later || referenceIn(node)?.variable === variable);
    }
  };
  const fromAny = (branches: Node[], later: boolean) =>
    branches.map((branch) => from(branch, later)).includes(true);
  const fromChildren = (node: Node, later: boolean): boolean => {
    const children: Node[] = [];
    rewriteChildren(node, (child) => (children.push(child), child));
    return children.reduceRight((isMentioned, child) => from(child, isMentioned), later);
  };
  from(scope, false);
  return last;
}
