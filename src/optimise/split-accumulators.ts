// Keeps an accumulator that is always a written vector or map of one shape in separate variables,
// so that it is built only once and its parts can be updated in place.
//
//   (reduce (fn [[kept n] x] [(conj kept x) (inc n)]) [[] 0] xs)
//   →  let kept = [], n = 0; for (…) { kept.push(x); n++; } return [kept, n];
import * as build from "../ir/build.js";
import { factsOf } from "../ir/effects.js";
import type { Node, Sequence, Step } from "../ir/nodes.js";
import { countUses } from "../ir/usage.js";
import { type Local, temporary } from "../ir/variables.js";
import {
  referenceIn,
  refersTo,
  rewriteChildren,
  rewriteTails,
  tailsOf,
  visit,
} from "../ir/walk.js";
import { simplify } from "./simplify.js";

type Key = string | number;

/** Returns whether it changed anything. */
export function splitAccumulators(form: Step): boolean {
  const candidates: [Sequence, Step][] = [];
  visit(form.value, (node) => {
    if (node.kind !== "sequence" || node.recursive) return;
    for (const step of node.steps) {
      if (step.variable?.assigned && partsOf(step.value)) candidates.push([node, step]);
    }
  });
  let changed = false;
  for (const [scope, step] of candidates) {
    countUses(form.value);
    changed = split(scope, step) || changed;
  }
  if (changed) form.value = simplify(form.value);
  return changed;
}

function partsOf(node: Node): Map<Key, Node> | undefined {
  if (node.kind === "object") {
    const parts = new Map(node.entries.map(({ key, value }) => [key, value]));
    return parts.size > 0 && parts.size === node.entries.length ? parts : undefined;
  }
  const isTuple =
    node.kind === "array" &&
    node.items.length > 0 &&
    node.items.every(({ kind }) => kind !== "spread");
  return isTuple ? new Map(node.items.entries()) : undefined;
}

/** The final mention of `variable`, if that is a reference that is evaluated at most once. */
function lastUse(scope: Node, variable: Local): Node | undefined {
  let last: Node | undefined;
  let loops = 0;
  const walk = (node: Node): Node => {
    const repeats = node.kind === "loop" || node.kind === "each";
    if (repeats) loops++;
    rewriteChildren(node, walk);
    if (repeats) loops--;
    if (referenceIn(node)?.variable === variable)
      last = loops === 0 && node.kind === "reference" ? node : undefined;
    return node;
  };
  walk(scope);
  return last;
}

function split(scope: Sequence, step: Step): boolean {
  const { variable, value: initial } = step;
  const first = partsOf(initial);
  if (!variable || variable.captured || !first) return false;
  const shape = JSON.stringify([...first.keys()]);
  const slots = new Map<Key, Local>();
  for (const key of first.keys()) slots.set(key, temporary(typeof key === "string" ? key : "part"));

  const isSame = (node: Node) => refersTo(node, variable);
  const fetched = (node: Node): Local | undefined => {
    const [from, key, missing] =
      node.kind === "call" && factsOf(node)?.fetches ? node.operands : [];
    if (
      !from ||
      !isSame(from) ||
      key?.kind !== "literal" ||
      (missing && missing.kind !== "literal")
    )
      return undefined;
    return typeof key.value === "string" || typeof key.value === "number"
      ? slots.get(key.value)
      : undefined;
  };
  const fitsShape = (node: Node) =>
    isSame(node) || JSON.stringify([...(partsOf(node)?.keys() ?? [])]) === shape;

  // Every use but the last must be a fetch, or an assignment whose value is dropped.
  const last = lastUse(scope, variable);
  const assignments = new Set<Node>();
  let understood = last ? 1 : 0;
  visit(scope, (node) => {
    if (fetched(node) && node.kind === "call" && node.operands[0] !== last) understood++;
    const dropped =
      node.kind === "each"
        ? [node.body]
        : node.kind === "sequence"
          ? node.steps.flatMap((one) => (one.variable ? [] : one.value))
          : [];
    for (const tail of dropped.flatMap(tailsOf)) {
      const values = tail.kind === "assign" && isSame(tail.target) ? tailsOf(tail.value) : [];
      if (values.length === 0 || !values.every(fitsShape) || assignments.has(tail)) continue;
      assignments.add(tail);
      understood += 1 + values.filter((value) => isSame(value) && value !== last).length;
    }
  });
  if (understood !== variable.uses) return false;

  const assignAll = (value: Node): Node => {
    const steps: Step[] = [];
    const held = Array.from(partsOf(value) ?? [], ([key, part]) => [
      slots.get(key),
      build.save(part, steps, "next"),
    ]);
    for (const [slot, next] of held) {
      if (slot && next)
        steps.push(build.effect(build.assign(slot, build.reference(next, value.span), value.span)));
    }
    return build.sequence(steps, build.nil(value.span), value.span);
  };
  const rebuild = ({ span }: Node): Node => {
    const entries = Array.from(slots, ([key, slot]) => ({
      key: String(key),
      value: build.reference(slot, span),
    }));
    return initial.kind === "object"
      ? build.object(entries, span)
      : build.array(
          entries.map(({ value }) => value),
          span,
        );
  };
  const rewrite = (node: Node): Node => {
    const slot = fetched(node);
    if (slot) return build.reference(slot, node.span);
    if (node === last) return rebuild(node);
    rewriteChildren(node, rewrite);
    return node.kind === "assign" && assignments.has(node)
      ? rewriteTails(node.value, assignAll)
      : node;
  };
  rewriteChildren(scope, rewrite);
  const declarations = Array.from(partsOf(step.value) ?? [], ([key, value]) => ({
    variable: slots.get(key),
    value,
  }));
  scope.steps = scope.steps.flatMap((one) => (one === step ? declarations : one));
  return true;
}
