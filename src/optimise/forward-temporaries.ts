// Moves the value of a made-up variable to its one use, where that keeps the order of effects.
//
//   (let [a (f) b (g)] (+ a b))   →   (+ (f) (g))
import { factsOf, isPure, isPureStep, isTrivial } from "../ir/effects.js";
import type { Node, Sequence, Step } from "../ir/nodes.js";
import { isProducer, typeOf } from "../ir/type-of.js";
import { ARRAY } from "../ir/types.js";
import type { Local } from "../ir/variables.js";
import { refersTo, rewriteChildren } from "../ir/walk.js";

/** How far into an expression to look. It also keeps a long chain from becoming a deep one. */
const REACH = 40;
const STEPS_AHEAD = 6;

const NOTHING = new Set<never>();

export function forwardTemporaries(node: Sequence): void {
  if (!node.steps.some(({ variable }) => variable?.temporary)) return;
  const result: Step = { variable: undefined, value: node.result };
  const kept = [result];
  for (const step of node.steps.toReversed()) {
    const { variable, value } = step;
    const isCandidate = variable?.temporary && variable.uses === 1 && !variable.assigned;
    if (!isCandidate || !forward(variable, value, kept.slice(-STEPS_AHEAD).reverse()))
      kept.push(step);
  }
  node.steps = kept.slice(1).reverse();
  node.result = result.value;
}

function forward(variable: Local, value: Node, following: Step[]): boolean {
  let state: "seeking" | "done" | "blocked" = "seeking";
  const isDone = (): boolean => state === "done";
  let budget = REACH;
  let pure: boolean | undefined;

  /** Notes that `node` is evaluated before the use. Two pure things can change places. */
  const pass = (node: Node): void => {
    if (state !== "seeking" || isTrivial(node) || cannotObserve(node)) return;
    // A read that moved past an update would keep it from being done in place.
    if (node.kind === "call" && factsOf(node)?.inPlace) state = "blocked";
    if (!isPureStep(node, NOTHING) || !(pure ??= isPure(value))) state = "blocked";
  };

  const seek = (node: Node): Node => {
    if (state !== "seeking") return node;
    if (refersTo(node, variable)) {
      state = "done";
      return value;
    }
    if (budget-- === 0) {
      state = "blocked";
      return node;
    }
    switch (node.kind) {
      // Only their first part is sure to run, and to run once.
      case "if":
        node.test = seek(node.test);
        // Nothing is lost if a pipeline that changes nothing does not run, and there it can fuse.
        if (isProducer(value) && (pure ??= isPure(value))) node.consequent = seek(node.consequent);
        break;
      case "logical":
        node.left = seek(node.left);
        break;
      case "switch":
        node.subject = seek(node.subject);
        break;
      case "each":
        node.source = seek(node.source);
        break;
      case "loop":
        for (const binding of node.bindings) binding.value = seek(binding.value);
        break;
      case "member":
        node.object = seek(node.object);
        if (node.optional) break;
        node.property = seek(node.property);
        pass(node);
        return node;
      case "lambda":
        return node;
      case "block":
        node.body = seek(node.body);
        break;
      case "try":
      case "class":
      case "raw":
        break;
      default:
        pass(rewriteChildren(node, seek));
        return node;
    }
    if (state === "seeking") state = "blocked";
    return node;
  };

  for (const step of following) step.value = seek(step.value);
  return isDone();
}

/** Whether the node's own work, its operands aside, is the same whatever has been changed. */
function cannotObserve(node: Node): boolean {
  switch (node.kind) {
    case "operator":
      return node.operator !== "delete" && node.operator !== "in";
    case "array":
    case "object":
    case "constant":
      return true;
    case "global":
      // A call may assign any other.
      return node.name === "Math";
    case "member":
      // As in `Math.max`, or the `out.push` of an array that is being built.
      if (node.object.kind === "global") return node.object.name === "Math";
      return (
        node.property.kind === "literal" &&
        node.property.value === "push" &&
        typeOf(node.object) === ARRAY
      );
    default:
      return false;
  }
}
