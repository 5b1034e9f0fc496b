// Counts how each variable is used.
import type { Node } from "./nodes.js";
import type { Local, Variable } from "./variables.js";
import { forEachDeclared, rewriteChildren } from "./walk.js";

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
