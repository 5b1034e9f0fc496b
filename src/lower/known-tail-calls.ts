// Turns tail calls among functions that are defined together into loops.
//
//   (defn gcd [a b] (if (= b 0) a (gcd b (rem a b))))
//   →  (defn gcd [a b] (loop [a a b b] (if (= b 0) a (recur b (rem a b)))))
//
// Functions that call each other in a cycle become one function, a loop around a switch on which of
// them is running. Each keeps its own entry, which calls that one.
import type { Span } from "../diagnostics/source.js";
import * as build from "../ir/build.js";
import { accepts } from "../ir/facts.js";
import { stronglyConnected } from "../ir/graph.js";
import type { Call, Clause, Lambda, Node, Sequence, Step } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { Label, Local, temporary, type Variable } from "../ir/variables.js";
import {
  mentions,
  refersTo,
  renameVariables,
  rewriteChildren,
  rewriteTails,
  tailsOf,
} from "../ir/walk.js";
import {
  asLoop,
  asParameter,
  enterLoop,
  operandsFor,
  variablesOf,
  wrapInLoop,
} from "../ir/clause-loops.js";
import { buildListInLoop } from "./tail-recursion-modulo-cons.js";

/** One clause of a function whose variable is never assigned. */
interface Routine {
  readonly variable: Local;
  readonly lambda: Lambda;
  readonly clause: Clause;
}

export function lowerKnownTailCalls(program: Program): void {
  const lower = (node: Node): Node => {
    if (node.kind === "sequence" && node.recursive) {
      for (const step of node.steps) dropOwnName(step);
      rewriteChildren(node, lower);
      lowerGroup(node, program);
      return node;
    }
    rewriteChildren(node, lower);
    if (node.kind === "call") return namedLoop(node) ?? node;
    return node.kind === "lambda" && node.self ? lowerNamed(node, node.self, program) : node;
  };
  lower(program.body);
}

/**
 * The loop for `((letrec [f (fn …)] f) a b)`, if that is all that `f` has become. The tail calls
 * inside it are then those of the function around it, so nested loops can continue each other.
 */
function namedLoop({ callee, operands }: Call): Node | undefined {
  if (callee.kind !== "sequence" || callee.steps.length !== 1) return undefined;
  const { variable, value } = callee.steps[0] ?? {};
  if (!variable || value?.kind !== "lambda" || !refersTo(callee.result, variable)) return undefined;
  return mentions(value, variable) ? undefined : enterLoop(value, operands);
}

/** `(def f (fn f [] …))` needs only one of its two names. */
function dropOwnName({ variable, value }: Step): void {
  if (!variable || variable.assigned || value.kind !== "lambda") return;
  if (!value.self || value.self.assigned) return;
  renameVariables(value, new Map([[value.self, variable]]));
  value.self = undefined;
}

function lowerNamed(lambda: Lambda, self: Local, program: Program): Node {
  const { span } = lambda;
  const steps = [{ variable: self, value: lambda }];
  const result = build.reference(self, span);
  const group: Sequence = { kind: "sequence", span, steps, result, recursive: true };
  lowerGroup(group, program);
  if (group.steps.length === 1 && !self.assigned) return lambda;
  lambda.self = undefined;
  return group;
}

function lowerGroup(group: Sequence, program: Program): void {
  const routines = new Map<Variable, Routine[]>();
  for (const { variable, value: lambda } of group.steps) {
    if (!variable || variable.assigned || lambda.kind !== "lambda" || lambda.generator) continue;
    routines.set(
      variable,
      lambda.clauses.map((clause) => ({ variable, lambda, clause })),
    );
  }

  const calledBy = (caller: Routine, node: Node): Routine | undefined => {
    if (node.kind !== "call" || node.callee.kind !== "reference") return undefined;
    const callee = select(routines.get(node.callee.variable) ?? [], node);
    // A plain call gives `this` another value.
    if (!callee || callee.lambda.receiver || caller.lambda.receiver) return undefined;
    return callee.lambda.async === caller.lambda.async ? callee : undefined;
  };
  const callees = (caller: Routine): Routine[] =>
    tailsOf(caller.clause.body).flatMap((tail) => calledBy(caller, tail) ?? []);

  const joined: Step[] = [];
  for (const cycle of stronglyConnected([...routines.values()].flat(), callees)) {
    const [only] = cycle;
    if (cycle.length > 1) joined.push(join(cycle, calledBy, group.span));
    else if (only) {
      const isSelfCall = (node: Node): node is Call => calledBy(only, node) === only;
      if (!buildListInLoop(only.clause, isSelfCall, program)) loopOnSelf(only.clause, isSelfCall);
    }
  }
  if (joined.length > 0) group.steps = [...joined, ...group.steps];
}

/** The clause that a call reaches. */
function select(routines: readonly Routine[], { operands }: Call): Routine | undefined {
  if (operands.some(({ kind }) => kind === "spread")) return undefined;
  return routines.find(({ lambda, clause: { parameters, rest } }, index) => {
    if (lambda.arity && !accepts(lambda.arity, operands.length)) return false;
    // The parameters past its stated least are optional.
    if (lambda.arity && operands.length < parameters.length) return true;
    if (!rest) return operands.length === parameters.length;
    const fixed = routines.slice(index).filter(({ clause }) => !clause.rest);
    const isTaken = fixed.some(({ clause }) => clause.parameters.length === operands.length);
    return operands.length >= parameters.length && !isTaken;
  });
}

function loopOnSelf(clause: Clause, isSelfCall: (node: Node) => node is Call): void {
  if (!tailsOf(clause.body).some(isSelfCall)) return;
  const loop = asLoop(clause);
  loop.body = rewriteTails(loop.body, (tail) =>
    isSelfCall(tail)
      ? { kind: "recur", span: tail.span, label: loop.label, operands: operandsFor(clause, tail) }
      : tail,
  );
}

function join(
  cycle: readonly Routine[],
  calledBy: (caller: Routine, node: Node) => Routine | undefined,
  groupSpan: Span,
): Step {
  for (const routine of cycle) {
    loopOnSelf(routine.clause, (node): node is Call => calledBy(routine, node) === routine);
  }
  const span = cycle[0]?.lambda.span ?? groupSpan;
  const names = [...new Set(cycle.map(({ variable }) => variable.name))];
  const joined = new Local(names.length > 1 ? names.slice(0, 3).join("-or-") : `${names[0]}-loop`);
  const label = new Label("dispatch");
  const state = temporary("state");
  const slots: Local[] = [];
  for (const { clause } of cycle) {
    for (const variable of variablesOf(clause).slice(slots.length))
      slots.push(new Local(variable.name));
  }
  const entering = (index: number, operands: Node[], at: Span): Node[] => [
    build.literal(index, at),
    ...slots.map((_, position) => operands[position] ?? build.nil(at)),
  ];

  const indices = new Map(cycle.map((routine, index) => [routine, index]));
  const bodies = cycle.map((routine) =>
    rewriteTails(routine.clause.body, (tail) => {
      const callee = calledBy(routine, tail);
      const index = callee && indices.get(callee);
      if (!callee || index === undefined || tail.kind !== "call") return tail;
      const operands = entering(index, operandsFor(callee.clause, tail), tail.span);
      return { kind: "recur", span: tail.span, label, operands };
    }),
  );
  const cases = cycle.map(({ clause, lambda }, index) => {
    const steps = variablesOf(clause).map((variable, position) => ({
      variable,
      value: build.reference(slots[position] ?? variable, lambda.span),
    }));
    clause.parameters = clause.parameters.map(asParameter);
    clause.rest &&= asParameter(clause.rest);
    const operands = variablesOf(clause).map((variable) => build.reference(variable, lambda.span));
    clause.body = build.callTo(joined, entering(index, operands, lambda.span), lambda.span);
    const body = build.sequence(steps, bodies[index] ?? build.nil(span), lambda.span);
    return { keys: [build.literal(index, span)], body };
  });

  const otherwise = cases.pop()?.body ?? build.nil(span);
  const subject = build.reference(state, span);
  const dispatch: Node = { kind: "switch", span, subject, cases, otherwise };
  const lambda = {
    ...build.lambda([state, ...slots], dispatch, span),
    async: !!cycle[0]?.lambda.async,
  };
  for (const clause of lambda.clauses) wrapInLoop(clause, label);
  return { variable: joined, value: lambda };
}
