// Puts the body of one of the program's own functions in place of its call, where that function
// would otherwise keep an accumulator from being updated in place. There are two such kinds.
//
// A local function that looks at an accumulator keeps it:
//
//   (let [cost (fn [k] (get costs k))] (assoc costs a (cost b)))   →   (assoc costs a (get costs b))
//
// And one that takes its operand apart and builds another hides the parts from the loop:
//
//   (set! s (step s x))   →   (set! s (let [[seen n] s] [(conj seen x) (inc n)]))
import { clone } from "../ir/clone.js";
import { isPlainFunction } from "../ir/functions.js";
import type { Call, Lambda, Loop, Node, Step } from "../ir/nodes.js";
import { givesNoValue } from "../ir/type-of.js";
import { countUses } from "../ir/usage.js";
import type { Label, Variable } from "../ir/variables.js";
import { contains, forEachDeclared, mentions, refersTo, tailsOf, visit } from "../ir/walk.js";
import { isUpdate, subjectOf } from "./ownership/families.js";
import { simplify } from "./simplify.js";
import { shapeOf } from "./split-accumulators/shapes.js";

/** How many nodes the copies of one function may add. */
const MOST_NODES = 400;

export class Helpers {
  /** The top-level functions so far that give a written vector or map with updates in it. */
  readonly #builders = new Map<Variable, Lambda>();

  get hasBuilders(): boolean {
    return this.#builders.size > 0;
  }

  consider({ variable, value }: Step): void {
    if (!variable || variable.assigned || value.kind !== "lambda") return;
    const body = value.clauses[0]?.body;
    if (!body || !tailsOf(body).some(shapeOf) || !canOpen(variable, value, 1)) return;
    const fits = (tail: Node) =>
      shapeOf(tail) !== undefined || tail.kind === "reference" || givesNoValue(tail);
    if (tailsOf(body).every(fits)) this.#builders.set(variable, value);
  }

  /** Returns whether it changed anything. */
  openBuilders(form: Step): boolean {
    const loops = new Map<Label, Loop>();
    const found: [Call, Lambda][] = [];
    const note = (next: Node | undefined, accumulator: Variable): void => {
      for (const call of next ? tailsOf(next) : []) {
        if (call.kind !== "call" || call.callee.kind !== "reference") continue;
        const lambda = this.#builders.get(call.callee.variable);
        const isGiven = call.operands.some((operand) => refersTo(operand, accumulator));
        if (lambda && isGiven && matches(call, lambda)) found.push([call, lambda]);
      }
    };
    visit(form.value, (node) => {
      if (node.kind === "loop") loops.set(node.label, node);
      if (node.kind === "assign" && node.target.kind === "reference")
        note(node.value, node.target.variable);
      if (node.kind !== "recur") return;
      const bindings = loops.get(node.label)?.bindings ?? [];
      bindings.forEach(({ variable }, index) => note(node.operands[index], variable));
    });
    return open(form, found);
  }
}

/** Returns whether it changed anything. */
export function openClosures(form: Step): boolean {
  const closures = new Map<Variable, { lambda: Lambda; calls: Call[] }>();
  const updated = new Set<Variable>();
  countUses(form.value);
  visit(form.value, (node) => {
    if (node.kind === "sequence" && (!node.recursive || node.steps.length === 1)) {
      for (const { variable, value } of node.steps)
        if (variable && value.kind === "lambda")
          closures.set(variable, { lambda: value, calls: [] });
    }
    if (node.kind !== "call") return;
    const closure = node.callee.kind === "reference" && closures.get(node.callee.variable);
    if (closure && matches(node, closure.lambda)) closure.calls.push(node);
    const subject = isUpdate(node) && subjectOf(node);
    if (subject && subject.kind === "reference") updated.add(subject.variable);
  });

  const found: [Call, Lambda][] = [];
  for (const [variable, { lambda, calls }] of closures) {
    if (variable.kind !== "local" || variable.assigned || calls.length !== variable.uses) continue;
    if (!captures(lambda, updated) || !canOpen(variable, lambda, calls.length)) continue;
    for (const call of calls) found.push([call, lambda]);
  }
  return open(form, found);
}

function open(form: Step, found: readonly [Call, Lambda][]): boolean {
  for (const [call, lambda] of found) call.callee = clone(lambda);
  if (found.length > 0) form.value = simplify(form.value);
  return found.length > 0;
}

function matches({ operands }: Call, { clauses: [clause] }: Lambda): boolean {
  const isSpread = operands.some(({ kind }) => kind === "spread");
  return !isSpread && !clause?.rest && clause?.parameters.length === operands.length;
}

function canOpen(variable: Variable, lambda: Lambda, copies: number): boolean {
  let room = MOST_NODES / copies;
  const isObstacle = (node: Node) =>
    --room < 0 || node.kind === "intrinsic" || (node.kind === "exit" && node.label.escapes);
  return isPlainFunction(lambda) && !contains(lambda, isObstacle) && !mentions(lambda, variable);
}

function captures(lambda: Lambda, variables: ReadonlySet<Variable>): boolean {
  const own = new Set<Variable>();
  return contains(lambda, (node) => {
    forEachDeclared(node, (variable) => own.add(variable));
    return node.kind === "reference" && variables.has(node.variable) && !own.has(node.variable);
  });
}
