// Gives each part of one accumulator a variable of its own.
import * as build from "../../ir/build.js";
import { factsOf } from "../../ir/effects.js";
import { helpers } from "../../ir/helpers.js";
import type { Node, Sequence, Step } from "../../ir/nodes.js";
import { givesNoValue } from "../../ir/type-of.js";
import { lastUses } from "../../ir/usage.js";
import { type Local, temporary } from "../../ir/variables.js";
import { refersTo, rewriteChildren, rewriteTails, tailsOf, visit } from "../../ir/walk.js";
import { type Key, partsOf, shapeOf } from "./shapes.js";

/** Splits the variable of `step` into the parts that `model` has. Returns whether it could. */
export function split(scope: Sequence, step: Step, model: Node): boolean {
  const { variable, value: initial } = step;
  const first = partsOf(model);
  if (!variable || variable.captured || !first) return false;
  const shape = shapeOf(model);
  const isWritten = model === initial;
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
      (missing && (missing.kind !== "literal" || !isWritten))
    )
      return undefined;
    return typeof key.value === "string" || typeof key.value === "number"
      ? slots.get(key.value)
      : undefined;
  };
  const fitsShape = (node: Node) => isSame(node) || shapeOf(node) === shape || givesNoValue(node);

  // Every use but a last one must be a fetch, or an assignment whose value is dropped.
  const last = lastUses(scope, variable);
  const assignments = new Set<Node>();
  const understood = new Set<Node | undefined>(last);
  visit(scope, (node) => {
    if (fetched(node) && node.kind === "call") understood.add(node.operands[0]);
    const dropped =
      node.kind === "each"
        ? [node.body]
        : node.kind === "sequence"
          ? node.steps.flatMap((one) => (one.variable ? [] : one.value))
          : [];
    for (const tail of dropped.flatMap(tailsOf)) {
      const values = tail.kind === "assign" && isSame(tail.target) ? tailsOf(tail.value) : [];
      if (values.length === 0 || !values.every(fitsShape)) continue;
      assignments.add(tail);
      for (const use of [tail, ...values.filter(isSame)]) understood.add(use);
    }
  });
  if (understood.size !== variable.uses) return false;

  const { span } = initial;
  const declarations: Step[] = [];
  /** For a map that was not written out, that and whether it has been replaced yet. */
  const start = isWritten
    ? undefined
    : {
        value: build.save(initial, declarations, "initial"),
        isPast: build.save(build.literal(false, span), declarations, "replaced"),
      };
  for (const [key, value] of first) {
    const operands = start && [build.reference(start.value, span), build.literal(key, span)];
    declarations.push({
      variable: slots.get(key),
      value: operands ? build.callTo(helpers.get, operands, span) : value,
    });
  }

  const assignAll = (value: Node): Node => {
    if (givesNoValue(value)) return value;
    const { span } = value;
    const steps: Step[] = [];
    const held = Array.from(partsOf(value) ?? [], ([key, part]) => [
      slots.get(key),
      build.save(part, steps, "next"),
    ]);
    for (const [slot, next] of held)
      if (slot && next)
        steps.push(build.effect(build.assign(slot, build.reference(next, span), span)));
    if (start && held.length > 0)
      steps.push(build.effect(build.assign(start.isPast, build.literal(true, span), span)));
    return build.sequence(steps, build.nil(span), span);
  };
  const rebuild = ({ span }: Node): Node => {
    const entries = Array.from(slots, ([key, slot]) => ({
      key: String(key),
      value: build.reference(slot, span),
    }));
    const items = entries.map(({ value }) => value);
    const whole = model.kind === "object" ? build.object(entries, span) : build.array(items, span);
    if (!start) return whole;
    return build.branch(
      build.reference(start.isPast, span),
      whole,
      build.reference(start.value, span),
      span,
    );
  };
  const rewrite = (node: Node): Node => {
    const slot = fetched(node);
    if (slot) return build.reference(slot, node.span);
    if (last.has(node)) return rebuild(node);
    rewriteChildren(node, rewrite);
    return node.kind === "assign" && assignments.has(node)
      ? rewriteTails(node.value, assignAll)
      : node;
  };
  scope.steps = scope.steps.flatMap((one) => (one === step ? declarations : one));
  rewriteChildren(scope, rewrite);
  return true;
}
