// Makes an array at its full length where a loop gives it one item for each of another's. Growing
// it would take longer than most functions that are mapped.
//
//   const out = []; for (…) out.push(xs[i] * 2);
//   →  const out = new Array(xs.length); for (…) out[i] = xs[i] * 2;
import * as build from "../ir/build.js";
import { isPureApartFrom } from "../ir/effects.js";
import type { Call, Node, Sequence, Step } from "../ir/nodes.js";
import { type Local, temporary, type Variable } from "../ir/variables.js";
import { contains, mentions, refersTo, rewriteUp } from "../ir/walk.js";

/** A loop over a collection, once it counts. */
export interface IndexLoop {
  /** What must run first, to have `items`. */
  readonly steps: Step[];
  readonly loop: Node;
  readonly body: Node;
  readonly items: Variable;
  /** The position of the item in the whole collection, unless that comes in several pieces. */
  readonly index: Local | undefined;
}

/** `loops` tells which of the sequence's steps are such loops. */
export function presize(sequence: Sequence, loops: ReadonlyMap<Node, IndexLoop>): void {
  if (sequence.recursive) return;
  const { steps } = sequence;
  for (const step of steps.filter(({ variable, value }) => !variable && loops.has(value))) {
    const walk = loops.get(step.value);
    const push = walk && lastActionOf(walk.body);
    const out = push && arrayPushedTo(push);
    if (!out || out.assigned || !onlyFills(walk, push, out)) continue;
    const start = steps.findIndex(({ variable }) => variable === out);
    const end = steps.indexOf(step);
    const first = steps[start]?.value;
    if (first?.kind !== "array" || first.items.length > 0) continue;
    if (steps.slice(start, end).some(({ value }) => mentions(value, out))) continue;
    steps.splice(end, 1, ...filling(walk, push, out));
    steps.splice(start, 1);
  }
}

function lastActionOf(node: Node): Call | undefined {
  if (node.kind !== "sequence") return node.kind === "call" ? node : undefined;
  const last = node.result.kind === "literal" ? node.steps.at(-1) : build.effect(node.result);
  return last && !last.variable ? lastActionOf(last.value) : undefined;
}

function arrayPushedTo({ callee, operands: [item, other] }: Call): Local | undefined {
  if (callee.kind !== "member" || !item || item.kind === "spread" || other) return undefined;
  const { object, property } = callee;
  const isPush = property.kind === "literal" && property.value === "push";
  return isPush && object.kind === "reference" && object.variable.kind === "local"
    ? object.variable
    : undefined;
}

/** A loop that left early, or shortened what it walks, would leave holes. */
function onlyFills({ steps, body }: IndexLoop, push: Call, out: Local): boolean {
  const target = push.callee.kind === "member" && push.callee.object;
  const seesOut = (node: Node) => node !== target && refersTo(node, out);
  if (contains(body, seesOut) || steps.some(({ value }) => mentions(value, out))) return false;
  const isHarmless = (node: Node) =>
    node === push || (node.kind === "assign" && node.target.kind === "reference");
  return isPureApartFrom(body, isHarmless);
}

function filling({ steps, loop, items, index }: IndexLoop, push: Call, out: Local): Step[] {
  const { span } = push;
  const size = index ?? temporary("size");
  const at = () => build.reference(size, span);
  const before: Step[] = [];
  const item = push.operands[0] ?? build.nil(span);
  // Otherwise the emitter would have to save `size` before the statements of the item.
  const isNamed = !index && contains(item, ({ kind }) => kind === "sequence");
  const store: Node = {
    kind: "assign",
    span,
    target: { ...build.member(build.reference(out, span), "", span), property: at() },
    value: isNamed ? build.reference(build.save(item, before, "result"), span) : item,
  };
  const advance = () =>
    build.assign(size, build.operator("+", [at(), build.literal(1, span)], span), span);
  const stored = index ? store : build.sequence([...before, build.effect(store)], advance(), span);

  const length = build.member(build.reference(items, span), "length", span);
  const made: Node = { kind: "new", span, callee: build.global("Array", span), operands: [length] };
  return [
    ...steps,
    { variable: out, value: made },
    ...(index ? [] : [{ variable: size, value: build.literal(0, span) }]),
    build.effect(rewriteUp(loop, (node) => (node === push ? stored : node))),
  ];
}
