// Builds constant data once, where nobody can change it.
//
//   (defn vowel? [c] (contains? #{\a \e} c))   →   const constant = hashSetOf(["a", "e"]); …
//
// A set cannot be changed at all. An array or an object can, so it moves only if it is just read.
import * as build from "../ir/build.js";
import { helpers } from "../ir/helpers.js";
import type { Node, Step } from "../ir/nodes.js";
import { typeOf } from "../ir/type-of.js";
import { Local } from "../ir/variables.js";
import { refersTo, rewriteChildren } from "../ir/walk.js";
import { readOperands } from "./reads.js";

/** Adds the definitions of the constants to `hoisted`. */
export function hoistConstants(form: Step, hoisted: Step[]): void {
  let depth = 0;

  const hoist = (value: Node): Node => {
    const variable = Object.assign(new Local("constant"), { type: typeOf(value) });
    if (value.kind === "call") value.droppable = true;
    hoisted.push({ variable, value });
    return build.reference(variable, value.span);
  };

  const rewrite = (node: Node): Node => {
    if (depth > 0 && isConstantSet(node)) return hoist(node);
    const repeats = node.kind === "lambda" || node.kind === "loop" || node.kind === "each";
    const read =
      depth === 0
        ? []
        : node.kind === "each"
          ? [node.source]
          : node.kind === "call"
            ? readOperands(node)
            : [];
    if (repeats) depth++;
    rewriteChildren(node, (child) =>
      read.includes(child) && isFlatData(child) ? hoist(child) : rewrite(child),
    );
    if (repeats) depth--;
    return node;
  };
  form.value = rewrite(form.value);
}

function isAtom({ kind }: Node): boolean {
  return kind === "literal";
}

/** A collection within it could be handed out and changed, so there may be none. */
function isFlatData(node: Node): boolean {
  if (node.kind === "array") return node.items.length > 1 && node.items.every(isAtom);
  if (node.kind === "call" && refersTo(node.callee, helpers.mapOf))
    return node.operands.every(isFlatData);
  return (
    node.kind === "object" &&
    node.entries.length > 0 &&
    node.entries.every(({ value }) => isAtom(value))
  );
}

function isConstantSet(node: Node): boolean {
  const [items] =
    node.kind === "call" && refersTo(node.callee, helpers.hashSetOf) ? node.operands : [];
  return items?.kind === "array" && items.items.every(isAtom);
}
