// Runs a pipeline as one loop, without the collections between its stages.
//
//   (doseq [x (map f (range n))] …)   →   for (let i = 0; i < n; i++) { const x = f(i); … }
//
// A function that can do this has `each` templates, which visit the items of its result.
import * as build from "../ir/build.js";
import { factsOf, isPureFunction, isPureStep } from "../ir/effects.js";
import type { Call, Each, Node, Step } from "../ir/nodes.js";
import { isProducer, typeOf } from "../ir/type-of.js";
import { ARRAY, OTHER, overlaps, SEQ } from "../ir/types.js";
import { countUses } from "../ir/usage.js";
import { temporary } from "../ir/variables.js";
import { contains, rewriteChildren, visit } from "../ir/walk.js";
import { choose, inline } from "./inline.js";
import { instantiate } from "./instantiate.js";
import { isMaker } from "./open-makers.js";
import { simplify } from "./simplify.js";

/** A round takes one stage off each pipeline. */
const MOST_ROUNDS = 24;

/** Returns whether it changed anything. */
export function fuse(form: Step): boolean {
  // Now that types are known, a consumer may turn out never to leave early.
  let changed = contains(form.value, isProducer) && inline(form, "early");
  for (let round = 0; round < MOST_ROUNDS; round++) {
    countUses(form.value);
    const fuser = new Fuser();
    form.value = fuser.rewrite(form.value);
    if (!fuser.changed) break;
    changed = true;
    // The first tidying settles tests, which frees variables for the second.
    inline(form, "early");
    form.value = simplify(form.value);
  }
  return changed;
}

class Fuser {
  changed = false;

  readonly rewrite = (node: Node): Node => {
    const fused = node.kind === "each" ? fuseSource(node) : node.kind === "call" && collect(node);
    if (!fused) {
      // A source that could not be fused is built, but what it is built from may yet be.
      return rewriteChildren(node, this.rewrite);
    }
    this.changed = true;
    return fused;
  };
}

function fuseSource(each: Each): Node | undefined {
  const { source, variable, body, span } = each;
  if (each.over !== "collection") return undefined;
  const over = (other: Node): Node => ({ ...each, source: other });
  switch (source.kind) {
    case "sequence":
      return { ...source, result: over(source.result) };
    case "literal":
      return source.value == null ? source : undefined;
    case "array": {
      const [value, second] = source.items;
      if (!value || second || value.kind === "spread") return undefined;
      return build.sequence([{ variable, value }, build.effect(body)], build.nil(span), span);
    }
    case "if":
      if (isNil(source.alternate)) return { ...source, consequent: over(source.consequent) };
      return isNil(source.consequent)
        ? { ...source, alternate: over(source.alternate) }
        : undefined;
    case "call": {
      const operands = [...source.operands, build.lambda([variable], body, span)];
      const { template } = choose(factsOf(source)?.each, operands);
      if (!template || operands.some(({ kind }) => kind === "spread")) return undefined;
      const conduct = conductOf(body);
      if (!canInterleave(source, conduct)) return undefined;
      const mayStop = conduct.mayLeave || contains(template.lambda, ({ kind }) => kind === "exit");
      const loop = instantiate(template, operands, source.span, (node) => {
        if (node.kind === "each" && mayStop) node.remembers = true;
        return node;
      }).node;
      return build.sequence([build.effect(loop)], build.nil(span), span);
    }
    default:
      return undefined;
  }
}

function isNil(node: Node): boolean {
  return node.kind === "literal" && node.value == null;
}

/** What the body of a consumer does, as far as the stages before it could tell. */
interface Conduct {
  readonly changesNothing: boolean;
  readonly mayLeave: boolean;
}

function conductOf(body: Node): Conduct {
  const own = new Set<unknown>();
  let changesNothing = true;
  let mayLeave = false;
  visit(body, (node) => {
    if (node.kind === "loop" || node.kind === "block") own.add(node.label);
    if (node.kind === "lambda") return false;
    if (node.kind === "throw") mayLeave = true;
    if (node.kind === "exit") mayLeave ||= !own.has(node.label);
    else if (node.kind === "assign" && node.target.kind === "reference") {
      // The stages are closures, so they cannot see a variable that none captures.
      const { variable } = node.target;
      changesNothing &&= variable.kind === "local" && !variable.captured;
    } else changesNothing &&= isPureStep(node, own);
    return changesNothing;
  });
  return { changesNothing, mayLeave };
}

/** Whether a body can run between the items of `producer`, in place of after them all. */
function canInterleave(producer: Call, { changesNothing, mayLeave }: Conduct): boolean {
  const facts = factsOf(producer);
  // As with `range`, whose items depend on nothing that could change.
  if (facts?.pure && facts.fresh) return true;
  // Leaving early would skip the effects that the stage has on the remaining items.
  const stage = facts?.calls === undefined ? undefined : producer.operands[facts.calls];
  // So it would with a lazy input, where the producer is one that takes all its items at once.
  const forces = facts?.returns === ARRAY && producer.operands.some(mayBeLazy);
  return changesNothing && (!mayLeave || (!forces && (!stage || isPureFunction(stage))));
}

function mayBeLazy(node: Node): boolean {
  return overlaps(typeOf(node), SEQ | OTHER);
}

/** Whether a call of it is faster in a loop of its own. A keyword counts. */
function isKnownFunction(node: Node): boolean {
  if (node.kind === "reference") return node.variable.kind === "local" && !!node.variable.facts;
  if (node.kind === "literal") return typeof node.value === "string";
  return node.kind === "lambda" || isMaker(node);
}

/** A pipeline that is known to give an array fills it in a loop of its own. */
function collect(call: Call): Node | undefined {
  const { operands, span } = call;
  const facts = factsOf(call);
  const gains = operands.some(
    (operand, index) => isProducer(operand) || (index === facts?.calls && isKnownFunction(operand)),
  );
  if (!facts?.each || !gains || typeOf(call) !== ARRAY) return undefined;

  const out = Object.assign(temporary("out"), { type: ARRAY });
  const variable = temporary("item");
  const push = build.callMethod(
    build.reference(out, span),
    "push",
    [build.reference(variable, span)],
    span,
  );
  push.harmless = true;
  const loop = fuseSource({
    kind: "each",
    span,
    variable,
    source: call,
    body: push,
    over: "collection",
  });
  const start = { variable: out, value: build.array([], span) };
  return loop && build.sequence([start, build.effect(loop)], build.reference(out, span), span);
}
