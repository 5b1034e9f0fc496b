// Builds a list in a loop where a function conses onto a call of itself.
//
//   (defn doubled [xs] (when xs (cons (* 2 (first xs)) (doubled (next xs)))))
//   →  head = cons(null, null); last = head;
//      while (xs) { cell = cons(2 * first(xs), null); last.cdr = cell; last = cell; xs = next(xs) }
//      return head.cdr
import * as build from "../ir/build.js";
import { operandsFor, wrapInLoop } from "../ir/clause-loops.js";
import { factsOf } from "../ir/effects.js";
import type { Call, Clause, Node, Step } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { Label, type Local, temporary, type Variable } from "../ir/variables.js";
import { rewriteTails, tailsOf } from "../ir/walk.js";

type SelfCallTest = (node: Node) => node is Call;

/** Returns whether it applied. If so, plain self calls in tail position have been looped too. */
export function buildListInLoop(clause: Clause, isSelfCall: SelfCallTest, program: Program) {
  /** `node`, if it is a pair whose second part leads to a self call. */
  const growing = (node: Node): Call | undefined => {
    const rest = node.kind === "call" && factsOf(node)?.pair && node.operands.length === 2;
    const second = rest ? node.operands[1] : undefined;
    const leads = second && tailsOf(second).some((tail) => isSelfCall(tail) || growing(tail));
    return leads && node.kind === "call" && node.operands[0]?.kind !== "spread" ? node : undefined;
  };

  const tails = tailsOf(clause.body);
  const pair = tails.map(growing).find((found) => found);
  const setRest = pair && factsOf(pair)?.pair;
  if (!setRest) return false;
  // The last part of the list is no longer in tail position, and a tail call there must stay one.
  const losesTailCall = (tail: Node) => !isSelfCall(tail) && !growing(tail) && mayRunOn(tail);
  if (program.tailCalls === "all" && tails.some(losesTailCall)) return false;

  const { span } = pair;
  const head = temporary("head");
  const last = temporary("last");
  const label = new Label("loop");
  const link = (cell: Local, rest: Node, setter: Variable) =>
    build.effect(build.callTo(setter, [build.reference(cell, rest.span), rest], rest.span));

  /** Ends the list with `tail`. If no cell has been made, that is the result, whatever it is. */
  const finish = (tail: Node, end: Local): Node => {
    const list = build.member(build.reference(head, span), "cdr", span);
    const linked = (rest: Node) => build.sequence([link(end, rest, setRest)], list, tail.span);
    if (end !== last || (tail.kind === "literal" && tail.value === null)) return linked(tail);
    const steps: Step[] = [];
    const rest = build.save(tail, steps, "rest");
    const cells = [last, head].map((cell) => build.reference(cell, span));
    const value = (): Node => build.reference(rest, tail.span);
    const choice = build.branch(build.operator("===", cells, span), value(), linked(value()), span);
    return build.sequence(steps, choice, tail.span);
  };

  const extend = (node: Node, end: Local): Node =>
    rewriteTails(node, (tail) => {
      if (tail.kind === "recur" || tail.kind === "throw" || tail.kind === "exit") return tail;
      if (isSelfCall(tail)) {
        const operands = [...operandsFor(clause, tail), build.reference(end, span)];
        return { kind: "recur", span: tail.span, label, operands };
      }
      const grown = growing(tail);
      const [first, second] = grown && factsOf(grown)?.pair === setRest ? grown.operands : [];
      if (!grown || !first || !second) return finish(tail, end);
      const cell = temporary("cell");
      grown.operands = [first, build.nil(span)];
      const steps = [
        { variable: cell, value: grown },
        link(end, build.reference(cell, span), setRest),
      ];
      return build.sequence(steps, extend(second, cell), tail.span);
    });

  const start = build.call({ ...pair.callee }, [build.nil(span), build.nil(span)], span);
  const loop = wrapInLoop(clause, label);
  loop.bindings.push({ variable: last, value: build.reference(head, span) });
  loop.body = extend(loop.body, last);
  clause.body = build.sequence([{ variable: head, value: start }], loop, span);
  return true;
}

/** Whether `node` is a call that might go on to make tail calls without end. */
function mayRunOn(node: Node): boolean {
  if (node.kind !== "call" || node.method) return false;
  const { callee } = node;
  const isLibrary =
    callee.kind === "reference" &&
    callee.variable.kind === "external" &&
    callee.variable.origin.kind === "runtime";
  return !isLibrary || factsOf(node)?.tailCalls === true;
}
