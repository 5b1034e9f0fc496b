// Finds the module's functions that always give a new array, which a caller may then add to in place.
//
//   (defn digits [n] (if (< n 10) [n] (conj (digits (quot n 10)) (rem n 10))))      copies nothing
import { factsOf } from "../ir/effects.js";
import { withFacts } from "../ir/facts.js";
import type { Node, Step } from "../ir/nodes.js";
import { typeOf } from "../ir/type-of.js";
import { ARRAY } from "../ir/types.js";
import { refersTo, tailsOf } from "../ir/walk.js";
import { isLibraryUpdate } from "./ownership/families.js";

export function inferFreshness({ variable, value }: Step): void {
  const facts = variable?.facts;
  if (!variable || variable.assigned || facts?.returns !== ARRAY || facts.stated) return;
  const isNew = (node: Node): boolean => {
    if (node.kind !== "call") return node.kind === "array" || node.kind === "recur";
    // With nothing to add, an update may give back what it was given.
    if (isLibraryUpdate(node) && factsOf(node)?.fold) return node.operands.length > 1;
    return (
      refersTo(node.callee, variable) || (factsOf(node)?.fresh === true && typeOf(node) === ARRAY)
    );
  };
  if (value.kind === "lambda" && value.clauses.every(({ body }) => tailsOf(body).every(isNew)))
    variable.facts = withFacts(facts, { fresh: true });
}
