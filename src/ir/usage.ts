// Counts how each variable is used.
import type { Node } from "./nodes.js";
import type { Local } from "./variables.js";
import { forEachDeclared, referenceIn, rewriteChildren } from "./walk.js";

/** Sets `uses` and `captured` of the variables that `root` declares. An assignment is a use. */
export function countUses(root: Node): void {
  let depth = 0;

  const reset = (variable: Local): void => {
    variable.uses = 0;
    variable.captured = false;
    variable.functionDepth = depth;
  };

  const count = (node: Node): Node => {
    const variable = referenceIn(node)?.variable;
    if (variable?.kind === "local") {
      variable.uses++;
      if (variable.functionDepth !== depth) variable.captured = true;
    }
    if (node.kind === "block") node.label.uses = 0;
    if (node.kind === "exit") node.label.uses++;
    if (node.kind === "lambda") depth++;
    forEachDeclared(node, reset);
    rewriteChildren(node, count);
    if (node.kind === "lambda") depth--;
    return node;
  };
  count(root);
}
