// What evaluating a node may do, which decides whether it can be dropped or moved.
import type { Facts } from "./facts.js";
import { helpers } from "./helpers.js";
import type { Call, Node } from "./nodes.js";
import { refersTo, visit } from "./walk.js";

export function factsOf(call: Call): Facts | undefined {
  return call.callee.kind === "reference" ? call.callee.variable.facts : undefined;
}

/** Whether `node` gives the same value whenever it is evaluated, and costs nothing. */
export function isTrivial(node: Node): boolean {
  switch (node.kind) {
    case "literal":
      return true;
    case "constant":
      return !(node.value instanceof RegExp);
    case "reference":
      return !node.variable.assigned;
    default:
      return false;
  }
}

/** Whether `node` does nothing but give a value, and cannot throw, so it can be dropped. */
export function isInert(node: Node): boolean {
  switch (node.kind) {
    case "literal":
    case "constant":
    case "reference":
    case "lambda":
      return true;
    case "array":
      return node.items.every(isInert);
    case "object":
      return node.entries.every((entry) => isInert(entry.value));
    case "operator":
      return TOTAL_OPERATORS.has(node.operator) && node.operands.every(isInert);
    case "if":
      return isInert(node.test) && isInert(node.consequent) && isInert(node.alternate);
    default:
      return false;
  }
}

const TOTAL_OPERATORS = new Set(["===", "!==", "==", "!=", "same", "!", "typeof"]);

/** Whether `node` changes nothing that existed before it and jumps nowhere. It may throw. */
export function isPure(root: Node): boolean {
  return isPureApartFrom(root);
}

/** The nodes that are `excused` may do as they like, but their children may not. */
export function isPureApartFrom(root: Node, excused?: (node: Node) => boolean): boolean {
  const own = new Set<unknown>();
  let pure = true;
  visit(root, (node) => {
    const { kind } = node;
    if (!pure || kind === "reference" || kind === "literal" || kind === "lambda") return false;
    if (kind === "sequence") for (const step of node.steps) own.add(step.variable);
    if (kind === "loop") for (const binding of node.bindings) own.add(binding.variable);
    if (kind === "loop" || kind === "block") own.add(node.label);
    return (pure &&= isPureStep(node, own) || excused?.(node) === true);
  });
  return pure;
}

/** `own` holds the variables and labels that the code in question declares. */
export function isPureStep(node: Node, own: ReadonlySet<unknown>): boolean {
  switch (node.kind) {
    case "call":
      return isPureCall(node);
    case "assign":
      return node.target.kind === "reference" && own.has(node.target.variable);
    case "recur":
    case "exit":
      return own.has(node.label);
    case "operator":
      return node.operator !== "delete";
    case "each":
      return node.over !== "async-iterable";
    case "new":
    case "suspend":
    case "class":
    case "raw":
      return false;
    default:
      return true;
  }
}

function isPureCall(call: Call): boolean {
  const { callee } = call;
  if (call.harmless) return true;
  if (callee.kind === "member")
    return callee.object.kind === "global" && callee.object.name === "Math";
  const facts = factsOf(call);
  if (callee.kind === "call" && factsOf(callee)?.called)
    return callee.operands.every(isPureFunction);
  if (facts?.calls === undefined) return facts?.pure === true;
  const called = call.operands[facts.calls];
  return called !== undefined && isPureFunction(called);
}

/** Whether calling the value of `node` is pure. Data that is called is only looked up in. */
export function isPureFunction(node: Node): boolean {
  if (node.kind === "lambda") return node.clauses.every((clause) => isPure(clause.body));
  if (node.kind === "reference") return node.variable.facts?.pure === true;
  return (
    node.kind === "literal" ||
    node.kind === "object" ||
    (node.kind === "call" && refersTo(node.callee, helpers.hashSetOf))
  );
}
