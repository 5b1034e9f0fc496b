// Carries multiple values from where they are made to where they are received, by the protocol of
// runtime/multiple-values.ts. It runs first, while every tail position is still as it was written.
//
//   (fn [f x] (f x))   →   function self(f, x) {
//                            const many = isAsked(self);
//                            if (many) ask(f);
//                            return f(x);
//                          }
//
// A function stays as it is if all its tails are known to give one value.
import * as build from "../ir/build.js";
import { factsOf, isTrivial } from "../ir/effects.js";
import { findFunctions } from "../ir/functions.js";
import { helpers } from "../ir/helpers.js";
import type { Call, Lambda, Node, Step } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { type Label, Local } from "../ir/variables.js";
import { type Rewrite, visit } from "../ir/walk.js";

export function lowerMultipleValues({ body }: Program): void {
  const { plain: lambdas, known, names } = findFunctions(body);
  const receivers: Call[] = [];
  visit(body, (node) => {
    if (node.kind === "call" && factsOf(node)?.values === "receives") receivers.push(node);
  });

  const giving = new Set<Lambda>();
  const lambdaOf = ({ callee }: Call): Lambda | undefined => {
    if (callee.kind === "lambda") return callee;
    return callee.kind === "reference" ? known.get(callee.variable) : undefined;
  };
  const mayGiveMany = (node: Node): node is Call => {
    if (node.kind !== "call" || node.method) return false;
    const lambda = lambdaOf(node);
    return lambda ? giving.has(lambda) : mayBeGiver(node);
  };

  const callers = new Map<Lambda, Set<Lambda>>();
  for (const lambda of lambdas) {
    for (const clause of lambda.clauses) {
      rewriteResults(clause.body, (result) => {
        const callee = result.kind === "call" && lambdaOf(result);
        if (callee) callers.set(callee, (callers.get(callee) ?? new Set<Lambda>()).add(lambda));
        else if (mayGiveMany(result)) giving.add(lambda);
        return result;
      });
    }
  }
  for (const lambda of giving) for (const caller of callers.get(lambda) ?? []) giving.add(caller);

  const passOn = (root: Node, many?: Local): Node =>
    rewriteResults(root, (result) => (mayGiveMany(result) ? asking(result, many) : result));

  for (const receiver of receivers) receiver.operands = receiver.operands.map((one) => passOn(one));
  for (const lambda of giving) {
    const self = names.get(lambda) ?? (lambda.self = new Local("self"));
    self.facts = { ...self.facts, values: "gives" };
    for (const clause of lambda.clauses) {
      const { span } = lambda;
      const many = new Local("many");
      const value = build.callTo(helpers.isAsked, [build.reference(self, span)], span);
      clause.body = build.sequence([{ variable: many, value }], passOn(clause.body, many), span);
    }
  }
}

/** For a call of something other than a function of this program. */
function mayBeGiver({ callee, operands }: Call): boolean {
  if (callee.kind === "global" || callee.kind === "intrinsic") return false;
  if (callee.kind !== "reference") return true;
  const { variable } = callee;
  const role = variable.facts?.values;
  if (role === "packs") return operands.length !== 1 || operands[0]?.kind === "spread";
  if (variable.kind === "local") return role !== "receives";
  return variable.origin.kind === "lisp" || role === "gives";
}

/** `call`, giving all its values if `many` holds, or always if there is no such variable. */
function asking(call: Call, many: Local | undefined): Node {
  const { span } = call;
  const steps: Step[] = [];
  const either = (asked: Node, plain: Node): Node =>
    many ? build.branch(build.reference(many, span), asked, plain, span) : asked;
  // Nothing that could call may come between asking and the call.
  const hold = (node: Node): (() => Node) => {
    if (node.kind === "spread") {
      const items = hold(build.array([node], span));
      return () => ({ ...node, value: items() });
    }
    const held = isTrivial(node) ? node : build.reference(build.save(node, steps), span);
    return () => ({ ...held });
  };
  const facts = factsOf(call);
  const callee = hold(call.callee);
  const held = call.operands.map(hold);
  const operands = (): Node[] => held.map((operand) => operand());
  const plain = build.call(callee(), operands(), span);

  if (facts?.values === "packs") {
    const items = [build.array(operands(), span)];
    const packed: Node = {
      kind: "new",
      span,
      callee: build.reference(helpers.Values, span),
      operands: items,
    };
    return build.sequence(steps, either(packed, plain), span);
  }
  // What the prelude states of a function, its templates included, is true of plain calls only.
  if (facts?.inline || facts?.stated || facts?.pure) {
    const asked = build.callTo(helpers.callAsking, [callee(), ...operands()], span);
    return build.sequence(steps, either(asked, plain), span);
  }
  steps.push(build.effect(either(build.callTo(helpers.ask, [callee()], span), build.nil(span))));
  return build.sequence(steps, plain, span);
}

/** Like `rewriteTails`, but values also pass out of a `try`, and out of a closure by an exit. */
function rewriteResults(root: Node, rewrite: Rewrite): Node {
  const result = (node: Node): Node => {
    switch (node.kind) {
      case "if":
        node.consequent = result(node.consequent);
        node.alternate = result(node.alternate);
        return node;
      case "switch":
        for (const arm of node.cases) arm.body = result(arm.body);
        node.otherwise = result(node.otherwise);
        return node;
      case "sequence":
        node.result = result(node.result);
        return node;
      case "try":
        if (node.handler) node.handler.body = result(node.handler.body);
        node.body = result(node.body);
        return node;
      case "loop":
        node.body = result(node.body);
        return node;
      case "block":
        rewriteExits(node.label, node.body);
        node.body = result(node.body);
        return node;
      default:
        return rewrite(node);
    }
  };
  const rewriteExits = (label: Label, within: Node): void => {
    visit(within, (node) => {
      if (node.kind === "exit" && node.label === label) node.value = result(node.value);
    });
  };
  return result(root);
}
