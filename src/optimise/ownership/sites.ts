// Finds where a collection within an accumulator is replaced by an update of itself:
//
//   (assoc whole key (conj (get whole key) x))
import { clone } from "../../ir/clone.js";
import { factsOf, isPureApartFrom, isTrivial } from "../../ir/effects.js";
import type { Call, Node, Reference, Sequence } from "../../ir/nodes.js";
import type { Local, Variable } from "../../ir/variables.js";
import {
  contains,
  mentions,
  refersTo,
  rewriteChildren,
  rewriteUp,
  tailsOf,
  visit,
} from "../../ir/walk.js";
import { readOperands } from "../reads.js";
import { chainEndingIn, type Family, isLibraryUpdate, type Update } from "./families.js";

export interface Site {
  /** The updates of the part, in the order in which they are made. */
  readonly chain: readonly [Update, ...Update[]];
  readonly key: Node;
  /** The `whole` of the `get`. */
  readonly fetch: Node;
}

export function isFetch(node: Node): node is Call {
  return node.kind === "call" && factsOf(node)?.fetches === true;
}

export function sitesIn(update: Update): Site[] {
  const [whole, ...rest] = update.operands;
  if (whole.kind !== "reference") return [];
  return entriesSetBy(update).flatMap(([key, value], index) => {
    const later = rest.slice(index * 2 + 2);
    return (
      (later.every((operand) => avoids(operand, whole.variable, key)) &&
        siteAt(whole, key, value)) ||
      []
    );
  });
}

/** The keys and values of an update that takes them in pairs, as `assoc` does. */
function entriesSetBy(update: Update): [Node, Node][] {
  const rest = update.operands.slice(1);
  if (factsOf(update)?.fold !== 2 || rest.length % 2 === 1) return [];
  return rest.flatMap((key, index): [Node, Node][] => {
    const value = rest[index + 1];
    return index % 2 === 0 && value ? [[key, value]] : [];
  });
}

/** Whether all that `operand` takes from `whole` is under other keys than `key`. */
function avoids(operand: Node, whole: Variable, key: Node): boolean {
  const harmless = new Set<Node | undefined>();
  return !contains(operand, (node) => {
    const [from, at] = isFetch(node) ? node.operands : [];
    if (key.kind === "literal" && at?.kind === "literal" && at.value !== key.value)
      harmless.add(from);
    return refersTo(node, whole) && !harmless.has(node);
  });
}

function siteAt(whole: Reference, key: Node, value: Node): Site | undefined {
  if (!isTrivial(key)) return undefined;
  const steps = value.kind === "sequence" && !value.recursive ? value.steps : [];
  const inner = steps.length > 0 && value.kind === "sequence" ? value.result : value;
  const [first, ...later] = chainEndingIn(inner);
  if (!first) return undefined;

  const part = withoutDefault(first.operands[0]);
  const named = steps.find(({ variable }) => variable && refersTo(part, variable));
  if (named?.variable && !isOnlyRead(named.variable, part, value)) return undefined;
  const fetch = named?.value ?? part;
  const [from, at] = isFetch(fetch) ? fetch.operands : [];
  if (!from || !at || !refersTo(from, whole.variable) || !isSame(at, key)) return undefined;
  // By the time of a later update's operands, the part has changed.
  const seesPart = (operand: Node) =>
    !avoids(operand, whole.variable, key) || (named?.variable && mentions(operand, named.variable));
  if (later.some(({ operands }) => operands.slice(1).some(seesPart))) return undefined;
  return { chain: [first, ...later], key, fetch: from };
}

/** `(fnil conj [])` gives a default. */
function withoutDefault(subject: Node): Node {
  return subject.kind === "logical" && subject.operator === "??" ? subject.left : subject;
}

function isSame(a: Node, b: Node): boolean {
  if (a.kind === "literal") return b.kind === "literal" && a.value === b.value;
  return a.kind === "reference" && refersTo(b, a.variable);
}

/** Whether nothing in `scope` keeps `variable`, apart from its use as `subject`. */
function isOnlyRead(variable: Local, subject: Node, scope: Node): boolean {
  let kept = variable.assigned || variable.captured;
  const walk = (node: Node): Node => {
    kept ||= node !== subject && refersTo(node, variable);
    const read = readOperands(node);
    return rewriteChildren(node, (child) =>
      child.kind === "reference" && read.includes(child) ? child : walk(child),
    );
  };
  walk(scope);
  return !kept;
}

/**
 * Makes sites of parts that were given names beforehand, by fetching them where they are used:
 *
 *   (let [{:keys [stack]} vm] (assoc vm :stack (pop stack)))   →   (assoc vm :stack (pop (:stack vm)))
 */
export function fetchWhereUsed(body: Node, families: ReadonlyMap<Variable | Node, Family>): void {
  visit(body, (scope) => {
    if (scope.kind === "lambda") return false;
    if (scope.kind !== "sequence" || scope.recursive) return true;
    for (const step of scope.steps) {
      const { variable, value } = step;
      if (!variable || variable.assigned || variable.captured || !isFetch(value)) continue;
      const [whole, ...others] = value.operands;
      const family = whole?.kind === "reference" && families.get(whole.variable);
      if (!family || !others.every(isTrivial) || !isPutBack(variable, family)) continue;
      const later = { ...scope, steps: scope.steps.slice(scope.steps.indexOf(step) + 1) };
      if (!changesNothingUntilItEnds(later)) continue;
      // Fetching by index may throw, so that stays where it was written too.
      const [key] = others;
      if (key?.kind === "literal" && typeof key.value === "string")
        scope.steps = scope.steps.filter((other) => other !== step);
      else step.variable = undefined;
      rewriteUp(scope, (node) => (refersTo(node, variable) ? clone(value) : node));
    }
    return true;
  });
}

function isPutBack(part: Local, { updates }: Family): boolean {
  const isUpdateOfPart = (value: Node): boolean => {
    const [first] = chainEndingIn(value);
    return first !== undefined && refersTo(withoutDefault(first.operands[0]), part);
  };
  return updates.some(
    (update) =>
      isLibraryUpdate(update) && entriesSetBy(update).some(([, value]) => isUpdateOfPart(value)),
  );
}

/** Its last act may be to go round a loop, or to assign. */
function changesNothingUntilItEnds(scope: Sequence): boolean {
  const endings = new Set(tailsOf(scope));
  return isPureApartFrom(
    scope,
    (node) => endings.has(node) && (node.kind === "recur" || node.kind === "assign"),
  );
}
