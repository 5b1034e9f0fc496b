// Makes the remaining tail calls run in constant stack; runtime/tail-calls.ts says how.
//
//   (fn [k x] (k x))   →   function self(k, x) {
//                            const depth = enter(self);
//                            return settle(depth, tail(depth, k)(x));
//                          }
//
// A call stays plain if its callee is known to make no such call itself.
import * as build from "../ir/build.js";
import { isInert } from "../ir/effects.js";
import { stronglyConnected } from "../ir/graph.js";
import { findFunctions } from "../ir/functions.js";
import { helpers } from "../ir/helpers.js";
import type { Call, Lambda, Node, Step } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { Local, temporary } from "../ir/variables.js";
import { rewriteTails, tailsOf } from "../ir/walk.js";

export function lowerGeneralTailCalls({ body }: Program): void {
  const { plain: lambdas, known, names } = findFunctions(body);

  const chaining = new Set<Lambda>();
  const chains = (node: Node): node is Call => {
    if (node.kind !== "call" || node.method) return false;
    const { callee } = node;
    if (callee.kind === "global" || callee.kind === "intrinsic") return false;
    if (callee.kind !== "reference") return true;
    const { variable } = callee;
    if (variable.kind === "external" && variable.origin.kind === "runtime" && !variable.assigned) {
      return variable.facts?.tailCalls === true;
    }
    const lambda = known.get(variable);
    return !lambda || chaining.has(lambda) || isSpread(node);
  };

  const callers = new Map<Lambda, Lambda[]>();
  for (const lambda of lambdas) {
    for (const tail of lambda.clauses.flatMap((clause) => tailsOf(clause.body))) {
      const callee =
        tail.kind === "call" && tail.callee.kind === "reference" && known.get(tail.callee.variable);
      if (callee && !isSpread(tail)) callers.set(callee, [...(callers.get(callee) ?? []), lambda]);
      else if (chains(tail)) chaining.add(lambda);
    }
  }
  // A cycle that no loop replaced, such as one through an inner function, can go on without end.
  const callersOf = (lambda: Lambda) => [...(callers.get(lambda) ?? [])];
  for (const [first, second] of stronglyConnected(lambdas, callersOf)) {
    if (first && (second || callersOf(first).includes(first))) chaining.add(first);
  }
  for (const lambda of chaining) for (const caller of callersOf(lambda)) chaining.add(caller);

  for (const lambda of chaining) {
    const self = names.get(lambda) ?? (lambda.self = new Local("self"));
    self.facts = { ...self.facts, tailCalls: true };
    for (const clause of lambda.clauses) {
      const { span } = lambda;
      const depth = temporary("depth");
      const entry = build.callTo(helpers.enter, [build.reference(self, span)], span);
      const rewritten = rewriteTails(clause.body, (tail) =>
        chains(tail) ? chained(tail, depth) : tail,
      );
      clause.body = build.sequence([{ variable: depth, value: entry }], rewritten, span);
    }
  }
}

/** Such a call may close a cycle, since it was never made into a loop. */
function isSpread({ operands }: Call): boolean {
  return operands.some(({ kind }) => kind === "spread");
}

function chained({ callee, operands, span }: Call, depth: Local): Node {
  // Nothing that could call or throw may come between noting the call and making it.
  const steps: Step[] = [];
  const hold = (node: Node): Node => {
    if (node.kind === "spread") return { ...node, value: hold(build.array([node], span)) };
    const isSettled =
      node.kind === "reference"
        ? !node.variable.assigned
        : node.kind === "literal" || node.kind === "lambda";
    return isSettled ? node : build.reference(build.save(node, steps), span);
  };
  const parts = [callee, ...operands];
  const lastToHold = operands.findLastIndex((operand) => !isInert(operand)) + 1;
  const [target = callee, ...values] = parts.map((part, index) =>
    lastToHold > 0 && index <= lastToHold ? hold(part) : part,
  );
  const noted = build.callTo(helpers.tail, [build.reference(depth, span), target], span);
  const result = build.call(noted, values, span);
  return build.sequence(
    steps,
    build.callTo(helpers.settle, [build.reference(depth, span), result], span),
    span,
  );
}
