// Finds where the parts of an accumulator may get out, so that they are no longer changed in place.
import { factsOf } from "../../ir/effects.js";
import type { Node } from "../../ir/nodes.js";
import { typeOf } from "../../ir/type-of.js";
import { isWithin, PRIMITIVE } from "../../ir/types.js";
import { contains, visit } from "../../ir/walk.js";
import { readOperands } from "../reads.js";
import { isUpdate } from "./families.js";
import { levelsOf, type Site } from "./sites.js";
import type { Use } from "./uses.js";
import { isFetch, isOtherKey, type Views } from "./views.js";

/** The method of `OwnedParts` to call. All but `forget` are shown the node's value. */
export type Leak = "forget" | "forgetUnlessPrimitive" | "release" | "releaseInner";

export interface Surroundings {
  readonly views: Views;
  readonly sites: readonly Site[];
  /** Whether other functions share the parts. They may have made some under any key, at any depth. */
  readonly isShared: boolean;
  /** Whether there may be parts of parts. */
  readonly isDeep: boolean;
  /** Whether errors are caught here. An error of the program's own may carry a part. */
  readonly catches: boolean;
}

export function findLeaks(body: Node, uses: readonly Use[], around: Surroundings): Map<Node, Leak> {
  const { views, sites, isShared, isDeep, catches } = around;
  const leaks = new Map<Node, Leak>();
  /** The members and views that stay where they are. */
  const safe = new Set([...views.named(), ...sites.flatMap(levelsOf).map(({ part }) => part)]);
  for (const { node, fate, shared } of uses) {
    if (!shared && fate.kind !== "escapes") safe.add(node);
    else if (node.kind !== "reference" && fate.kind !== "stored" && fate.kind !== "updated")
      leaks.set(node, "forget");
  }

  const note = (node: Node, leak: Leak): void => {
    if (leak === "releaseInner" && !isDeep) return;
    if (!leaks.has(node) || leaks.get(node) === "releaseInner" || leak === "forget")
      leaks.set(node, leak);
  };
  const mayBeOwned = (key: Node) =>
    isShared || !sites.every(({ view }) => isOtherKey(key, view.keys[0]));

  /** Whether `node` can let out what it looks into only in its result. */
  const canWatch = (node: Node): boolean => {
    if (node.kind !== "call") return true;
    const isLibrary = node.callee.kind === "reference" && node.callee.variable.kind === "external";
    return factsOf(node)?.pure === true && (isLibrary || !catches);
  };
  const noteRead = (operand: Node, reader: Node): void => {
    const view = views.of(operand);
    if (!view && !views.isMember(operand)) return;
    if (view || canWatch(reader)) safe.add(operand);
    if (view && !mayBeOwned(view.keys[0])) return;
    if (!canWatch(reader)) note(operand, view ? "releaseInner" : "forget");
    else if (reader.kind === "call" && !views.of(reader) && !isWithin(typeOf(reader), PRIMITIVE))
      note(reader, view ? "releaseInner" : "forgetUnlessPrimitive");
  };

  visit(body, (node) => {
    if (node.kind === "lambda") {
      if (contains(node, (inner) => views.isMember(inner))) note(node, "forget");
      return false;
    }
    if (!safe.has(node)) {
      const view = views.of(node);
      if (views.isMember(node)) note(node, "forget");
      else if (view && mayBeOwned(view.keys[0]))
        note(node, view.keys.length === 1 ? "release" : "releaseInner");
    }
    for (const operand of lookedInto(node)) noteRead(operand, node);
    return true;
  });
  return leaks;
}

/** The operands that `node` does not keep, and that no update can change before it has read them. */
function lookedInto(node: Node): readonly Node[] {
  if (node.kind === "if") {
    // `(if (seq xs) …)` makes a view of xs, but nothing keeps it.
    const { test } = node;
    const [viewed] = test.kind === "call" && factsOf(test)?.walks === "seq" ? test.operands : [];
    return [viewed ?? test];
  }
  if (node.kind === "switch") return [node.subject];
  if (node.kind === "sequence")
    return node.steps.flatMap(({ variable, value }) => (!variable && isFetch(value) ? value : []));
  const read = node.kind === "call" || node.kind === "operator" ? readOperands(node) : [];
  return read.length === 0 || contains(node, isUpdate) ? [] : read;
}
