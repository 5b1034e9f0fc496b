// Walks collections by index. V8 runs `for…of` several times more slowly in a loop that it compiles
// while the loop is running, as it does any long one.
//
//   for (const x of xs) …   →   for (let i = 0; i < xs.length; i++) { const x = xs[i]; … }
//
// What is not known to be an array comes through one that is refilled; see runtime/cursors.ts.
import * as build from "../ir/build.js";
import { factsOf, isTrivial } from "../ir/effects.js";
import { helpers } from "../ir/helpers.js";
import type { Each, Node, Step } from "../ir/nodes.js";
import { typeOf } from "../ir/type-of.js";
import { ARRAY, isWithin, NUMBER, OTHER, overlaps, STRING } from "../ir/types.js";
import { Label, temporary } from "../ir/variables.js";
import { rewriteUp, visit } from "../ir/walk.js";
import { type IndexLoop, presize } from "./presize.js";

export function indexLoops(form: Step): void {
  const loops = new Map<Node, IndexLoop>();
  const mayRunAgain = form.value.kind === "lambda";
  form.value = rewriteUp(form.value, (node) => {
    if (node.kind === "sequence" && mayRunAgain && loops.size > 0) presize(node, loops);
    if (node.kind !== "each" || node.over !== "collection" || isSlowAnyway(node.body)) return node;
    const walk = byIndex(node);
    const whole = build.sequence(walk.steps, walk.loop, node.span);
    loops.set(whole, walk);
    return whole;
  });
}

/** A loop that waits or prints gains nothing, and reads better as it is. */
function isSlowAnyway(body: Node): boolean {
  let slow = false;
  visit(body, (node) => {
    slow ||= node.kind === "suspend" || (node.kind === "call" && factsOf(node)?.slow === true);
    return !slow && node.kind !== "lambda";
  });
  return slow;
}

function byIndex({ variable, source, body, caller, remembers, span }: Each): IndexLoop {
  const steps: Step[] = [];
  const isIndexed = isWithin(typeOf(source), ARRAY | STRING);
  const blame = caller === undefined ? [] : [build.literal(caller, span)];
  const helper =
    remembers && overlaps(typeOf(source), OTHER) ? helpers.indexedLazily : helpers.indexed;
  const made = isIndexed ? source : build.callTo(helper, [source, ...blame], span);
  const held =
    made.kind === "reference" && isTrivial(made) ? made.variable : build.save(made, steps, "items");
  const index = Object.assign(temporary("i"), { type: NUMBER });
  const items = () => build.reference(held, span);
  const i = () => build.reference(index, span);

  const label = new Label("each");
  const item: Node = { kind: "member", span, object: items(), property: i(), optional: false };
  const next = build.operator("+", [i(), build.literal(1, span)], span);
  const step = build.sequence(
    [{ variable, value: item }, build.effect(body)],
    { kind: "recur", span, label, operands: [next] },
    span,
  );
  const test = build.operator("<", [i(), build.member(items(), "length", span)], span);
  const bindings = [{ variable: index, value: build.literal(0, span) }];
  const loop: Node = {
    kind: "loop",
    span,
    label,
    bindings,
    body: build.branch(test, step, build.nil(span), span),
  };
  return isIndexed
    ? { steps, loop, body, items: held, index }
    : { steps, loop: refilling(loop, items()), body, items: held, index: undefined };
}

function refilling(loop: Node, items: Node): Node {
  const { span } = loop;
  const label = new Label("refilling");
  const hasMore = build.callTo(helpers.refill, [items], span);
  const again = build.branch(
    hasMore,
    { kind: "recur", span, label, operands: [] },
    build.nil(span),
    span,
  );
  return {
    kind: "loop",
    span,
    label,
    bindings: [],
    body: build.sequence([build.effect(loop)], again, span),
  };
}
