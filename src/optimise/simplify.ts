// Tidies what macros and inlining leave behind: needless variables, functions that are called
// where they stand, and tests whose outcome is known.
//
//   (let [f (fn [x] (* x 2)) y n] (f y))   →   (* n 2)
import type { Span } from "../diagnostics/source.js";
import * as build from "../ir/build.js";
import { enterLoop } from "../ir/clause-loops.js";
import { factsOf, isInert, isTrivial } from "../ir/effects.js";
import type { Assign, Call, If, Lambda, Node, Sequence, Step } from "../ir/nodes.js";
import { typeOf } from "../ir/type-of.js";
import { BOOLEAN, isWithin } from "../ir/types.js";
import { countUses } from "../ir/usage.js";
import type { Local, Variable } from "../ir/variables.js";
import { contains, refersTo, rewriteChildren } from "../ir/walk.js";
import { foldConstants, knownTruth } from "./fold-constants.js";
import { forwardTemporaries } from "./forward-temporaries.js";

/** What becomes of a node's value. */
type Use = "value" | "test" | "effect";

export function simplify(root: Node): Node {
  countUses(root);
  return new Simplifier().value(root);
}

/** The body of `lambda` with its parameters bound to `operands`, if that means the same as a call. */
function applyLambda(lambda: Lambda, operands: Node[], span: Span): Node | undefined {
  const [clause, other] = lambda.clauses;
  if (!clause || other || lambda.async || lambda.generator || lambda.receiver) return undefined;
  if (lambda.self && contains(clause.body, (node) => refersTo(node, lambda.self))) return undefined;
  const { parameters, rest, body } = clause;
  const fits = rest ? operands.length >= parameters.length : operands.length === parameters.length;
  if (!fits || operands.some(({ kind }) => kind === "spread")) return undefined;

  // A named loop starts its variables with the operands, and needs no parameters between.
  const loop = enterLoop(lambda, operands);
  if (loop) return loop;

  const steps: Step[] = parameters.map((variable, index) => ({
    variable,
    value: operands[index] ?? build.nil(span),
  }));
  if (rest)
    steps.push({ variable: rest, value: build.array(operands.slice(parameters.length), span) });
  for (const { variable, value } of steps) {
    if (variable && !variable.assigned) variable.type = typeOf(value);
  }
  return build.sequence(steps, body, span);
}

class Simplifier {
  /** Variables that have gone, and what stands in their place. */
  readonly #replaced = new Map<Variable, Node>();
  /** Functions that are used once, and can move there if that is a call. */
  readonly #movable = new Map<Variable, Lambda>();

  readonly value = (node: Node): Node => this.#simplify(node, "value");

  #simplify(node: Node, use: Use): Node {
    switch (node.kind) {
      case "reference": {
        const replacement = this.#replaced.get(node.variable);
        return replacement ? build.copyOfLeaf(replacement, node.span) : node;
      }
      case "literal":
        return node;
      case "operator":
        return foldConstants(rewriteChildren(node, this.value));
      case "sequence":
        return this.#sequence(node, use);
      case "if":
        return this.#if(node, use);
      case "call":
        return this.#call(node, use);
      case "assign":
        return assignInBranches(rewriteChildren(node, this.value), use);
      case "each":
        node.source = this.value(node.source);
        node.body = this.#simplify(node.body, "effect");
        return node;
      case "block":
        node.body = this.#simplify(node.body, use);
        return node.label.uses === 0 ? node.body : node;
      case "loop":
        for (const binding of node.bindings) binding.value = this.value(binding.value);
        node.body = this.#simplify(node.body, use);
        return node;
      default:
        return rewriteChildren(node, this.value);
    }
  }

  #call(call: Call, use: Use): Node {
    const { operands, span } = call;
    let callee = call.callee.kind === "reference" ? this.value(call.callee) : call.callee;
    if (callee.kind === "sequence") {
      call.callee = callee.result;
      return this.#sequence({ ...callee, result: call }, use);
    }
    const variable = callee.kind === "reference" ? callee.variable : undefined;
    const lambda = callee.kind === "lambda" ? callee : variable && this.#movable.get(variable);
    const applied = lambda && applyLambda(lambda, operands, span);
    if (applied) {
      if (variable) this.#movable.delete(variable);
      return this.#simplify(applied, use);
    }
    if (callee.kind !== "reference") callee = this.value(callee);
    call.callee = callee;
    call.operands = operands.map(this.value);
    return foldConstants(call);
  }

  #if(node: If, use: Use): Node {
    const test = this.#simplify(node.test, "test");
    const truth = knownTruth(test);
    if (truth !== undefined) {
      const taken = this.#simplify(truth ? node.consequent : node.alternate, use);
      return isInert(test) ? taken : build.sequence([build.effect(test)], taken, node.span);
    }
    node.test = test;
    node.consequent = this.#simplify(node.consequent, use);
    node.alternate = this.#simplify(node.alternate, use);
    return node;
  }

  #sequence(node: Sequence, use: Use): Node {
    if (use !== "value") testDirectly(node);
    const moving = node.steps.filter((step) => this.#offer(step));

    let steps: Step[] = [];
    for (const step of node.steps) {
      if (step.value.kind === "lambda" && moving.includes(step)) steps.push(step);
      else this.#step(step, steps, node);
    }
    let result = this.#simplify(node.result, use);
    if (moving.length > 0) steps = this.#withoutMoved(steps, moving);

    const recursive = node.recursive && steps.some(({ variable }) => variable);
    if (!recursive && result.kind === "sequence" && !result.recursive) {
      steps = steps.concat(result.steps);
      result = result.result;
    }
    node.steps = steps;
    node.result = result;
    node.recursive = recursive;
    if (recursive) return node;
    const last = steps.at(-1);
    if (last && result.kind === "if" && isWithin(typeOf(last.value), BOOLEAN)) testDirectly(node);
    forwardTemporaries(node);
    return node.steps.length === 0 ? node.result : node;
  }

  #offer({ variable, value }: Step): boolean {
    if (!variable || value.kind !== "lambda" || !mayMove(variable, value)) return false;
    this.#movable.set(variable, value);
    return true;
  }

  /** Only at the end is it known which functions were moved. A later one may take in an earlier. */
  #withoutMoved(steps: Step[], moving: Step[]): Step[] {
    const moved = new Set<Step>();
    for (const step of moving.reverse()) {
      if (step.variable && this.#movable.delete(step.variable)) step.value = this.value(step.value);
      else moved.add(step);
    }
    return steps.filter((step) => !moved.has(step));
  }

  #step(step: Step, steps: Step[], within: Sequence): void {
    const { variable } = step;
    const isUnused = !variable || variable.uses === 0;
    let value = this.#simplify(step.value, isUnused ? "effect" : "value");
    if (value.kind === "sequence" && !value.recursive) {
      for (const inner of value.steps) steps.push(inner);
      value = value.result;
    }
    if (isUnused) {
      if (!isInert(value) && !(variable && isIgnoredPart(value))) steps.push(build.effect(value));
    } else if (variable.assigned || within.recursive || !this.#replace(variable, value, within)) {
      if (!variable.assigned && !within.recursive) variable.type &= typeOf(value);
      steps.push({ variable, value });
    }
  }

  /** Arranges for `value` to stand wherever `variable` does, if that is as good. */
  #replace(variable: Local, value: Node, within: Sequence): boolean {
    const source = value.kind === "reference" ? value.variable : undefined;
    if (source?.kind !== "local") {
      if (!variable.temporary || !isTrivial(value)) return false;
    } else {
      if (source.assigned && !keepsValue(source, variable, within)) return false;
      if (source.temporary && !variable.temporary) {
        source.name = variable.name;
        source.temporary = false;
      }
      source.uses += variable.uses - 1;
      source.captured ||= variable.captured;
      if (source.uses > 1) this.#pin(source);
    }
    this.#replaced.set(variable, value);
    return true;
  }

  /** A function with a second use stays where it is. */
  #pin(variable: Local): void {
    const lambda = this.#movable.get(variable);
    if (lambda) this.#movable.set(variable, { ...lambda, clauses: [] });
  }
}

/** What a pattern fetches for a name such as `_`. With a default, its absence is no error. */
function isIgnoredPart(value: Node): boolean {
  if (value.kind !== "call" || !factsOf(value)?.fetches) return false;
  return value.operands.length === 3 && value.operands.every(isInert);
}

/** A function that the program named stays, unless it is a named loop. */
function mayMove(variable: Local, lambda: Lambda): boolean {
  const isLoop = lambda.clauses[0]?.body.kind === "loop";
  return variable.uses === 1 && !variable.assigned && (variable.temporary || isLoop);
}

/** Whether the assigned variable `source` cannot change before any use of `alias`. */
function keepsValue(source: Local, alias: Local, scope: Sequence): boolean {
  if (source.captured || alias.captured || scope.steps.length > 32) return false;
  const assigns = (node: Node) => node.kind === "assign" && refersTo(node.target, source);
  let changed = false;
  let kept = true;
  const walk = (node: Node): Node => {
    if (node.kind === "if") {
      walk(node.test);
      const before = changed;
      walk(node.consequent);
      const inConsequent = changed;
      changed = before;
      walk(node.alternate);
      changed ||= inConsequent;
      return node;
    }
    if (node.kind === "loop" || node.kind === "each") changed ||= contains(node, assigns);
    kept &&= !(changed && refersTo(node, alias));
    rewriteChildren(node, walk);
    changed ||= assigns(node);
    return node;
  };
  walk(scope);
  return kept;
}

/** `or` and `and` need no variable where only truth matters: `(let [t a] (if t t b))` → `(if a true b)` */
function testDirectly(node: Sequence): void {
  const { variable, value } = node.steps.at(-1) ?? {};
  const { result } = node;
  if (!value || variable?.uses !== 2 || variable.assigned || node.recursive) return;
  if (result.kind !== "if" || !refersTo(result.test, variable)) return;
  if (refersTo(result.consequent, variable)) result.consequent = build.literal(true, result.span);
  else if (refersTo(result.alternate, variable))
    result.alternate = build.literal(false, result.span);
  else return;
  result.test = value;
  node.steps.pop();
}

/** `(set! x (if a b x))` → `(if a (set! x b) nil)` */
function assignInBranches(node: Node, use: Use): Node {
  if (use !== "effect" || node.kind !== "assign" || node.target.kind !== "reference") return node;
  const { target, span } = node;
  const distribute = (value: Node): Node => {
    if (refersTo(value, target.variable)) return build.nil(span);
    if (value.kind === "sequence")
      return Object.assign(value, { result: distribute(value.result) });
    if (value.kind !== "if")
      return { kind: "assign", span, target: { ...target }, value } satisfies Assign;
    if (target.variable.kind === "local") target.variable.uses++;
    return build.branch(
      value.test,
      distribute(value.consequent),
      distribute(value.alternate),
      value.span,
    );
  };
  const keepsOld = (value: Node): boolean =>
    value.kind === "if"
      ? keepsOld(value.consequent) || keepsOld(value.alternate)
      : value.kind === "sequence"
        ? keepsOld(value.result)
        : refersTo(value, target.variable);
  return keepsOld(node.value) ? distribute(node.value) : node;
}
