// Works out which kinds of value each variable can hold and each function can return.
//
//   (loop [i 0 out []] … (recur (inc i) (conj out i)))      i is a number, out an array
//
// Every type starts empty and grows until nothing changes. A parameter's type is known only if all
// the calls of its function are.
import { type Facts, type Mutable, withFacts } from "../ir/facts.js";
import type { Call, Lambda, Loop, Node, Sequence, Step } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { typeOf } from "../ir/type-of.js";
import { ANY, ARRAY, FUNCTION, NEVER, OTHER, type Type } from "../ir/types.js";
import { type Label, Local, type Variable } from "../ir/variables.js";
import { referenceIn, rewriteChildren } from "../ir/walk.js";

/** A value that flows into a variable, a block or a function's result. */
interface Flow {
  readonly value: Node;
  readonly into: Local | Label | Result;
}

/** What a function returns. It keeps the function's facts up to date. */
class Result {
  type: Type = NEVER;
  readonly facts: Mutable<Facts>;

  constructor(readonly of: Local) {
    this.facts = of.facts = withFacts(of.facts, { returns: NEVER });
  }
}

/** One top-level form. It is solved as a whole, and again when something that it names changes. */
interface Unit {
  readonly flows: Flow[];
}

export function inferTypes({ body, exports }: Program): void {
  const forms = [...body.steps, { variable: undefined, value: body.result }];
  solve(new Gatherer(forms, exports.values()));
}

/** Looks again at a form that a pass has changed. What is known of the others stays as it is. */
export function inferTypesIn({ variable, value }: Step): void {
  const isFunction = variable && !variable.assigned && value.kind === "lambda";
  // Its callers are out of sight, so its parameters keep the types that they gave it.
  solve(
    new Gatherer(
      [{ variable: isFunction ? variable : undefined, value }],
      isFunction ? [variable] : [],
      value,
    ),
  );
}

function solve(gatherer: Gatherer): void {
  const pending = new Set<Unit>(gatherer.units);
  for (const unit of pending) {
    pending.delete(unit);
    for (let changed = true; changed;) {
      changed = false;
      for (const { value, into } of unit.flows) {
        const type = into.type | typeOf(value);
        if (type === into.type) continue;
        changed = true;
        into.type = type;
        if (into instanceof Result) into.facts.returns = type;
        gatherer.readers.get(into instanceof Result ? into.of : into)?.forEach((other) => {
          if (other !== unit) pending.add(other);
        });
      }
    }
  }
  for (const sequence of gatherer.sequences) narrowAfterAssignments(sequence);
}

/** In `(do (set! x (+ a b)) (if (reduced? x) …))` the test sees just that value. */
function narrowAfterAssignments({ steps, result }: Sequence): void {
  steps.forEach(({ value: assignment }, index) => {
    const next = steps[index + 1]?.value ?? result;
    if (assignment.kind !== "assign" || assignment.target.kind !== "reference") return;
    if (next.kind !== "if" || next.test.kind !== "call" || next.test.callee.kind !== "reference")
      return;
    const [tested] = next.test.operands;
    if (tested?.kind !== "reference" || tested.variable !== assignment.target.variable) return;
    tested.narrowed = typeOf(assignment.value);
  });
}

/** `+` is left out, since it also joins strings. */
const ARITHMETIC = new Set(["-", "*", "/", "%", "<", "<=", ">", ">="]);

function noteCounting(node: Node): void {
  if (node.kind === "reference" && node.variable.kind === "local") node.variable.counts = true;
}

class Gatherer {
  readonly units: Unit[] = [];
  readonly sequences: Sequence[] = [];
  /** The units that must look again when the type of a top-level variable or a parameter grows. */
  readonly readers = new Map<Variable | Label, Set<Unit>>();
  #unit: Unit = { flows: [] };
  readonly #loops = new Map<Label, Loop>();
  readonly #functions = new Map<Variable, { lambda: Lambda; unit: Unit }>();
  readonly #calls: { call: Call; variable: Variable; unit: Unit }[] = [];
  /** Variables that are used other than by being called. */
  readonly #escaping: Set<Variable>;

  constructor(
    forms: readonly Step[],
    escaping: Iterable<Variable>,
    /** A function whose parameters' types are settled. */
    private readonly settled?: Node,
  ) {
    this.#escaping = new Set(escaping);
    for (const { variable } of forms) if (variable) this.readers.set(variable, new Set());
    for (const step of forms) {
      this.units.push((this.#unit = { flows: [] }));
      this.#step(step);
    }
    this.#connectCalls();
  }

  #flow(value: Node, into: Flow["into"]): void {
    if (into instanceof Local && value.kind === "operator")
      into.counts ||= "+-*/%".includes(value.operator);
    this.#unit.flows.push({ value, into });
  }

  #step({ variable, value }: Step): void {
    if (variable) variable.type = NEVER;
    this.#gather(value);
    if (!variable) return;
    this.#flow(value, variable);
    if (value.kind !== "lambda" || variable.assigned) return;
    this.#functions.set(variable, { lambda: value, unit: this.#unit });
    // The prelude states its own results, and knows better.
    if (variable.facts?.stated) return;
    const result = new Result(variable);
    if (value.async || value.generator) result.facts.returns = OTHER;
    else for (const { body } of value.clauses) this.#flow(body, result);
  }

  readonly #gather = (node: Node): Node => {
    switch (node.kind) {
      case "reference": {
        const { variable } = node;
        this.readers.get(variable)?.add(this.#unit);
        if (variable.kind === "local") this.#escaping.add(variable);
        return node;
      }
      case "literal":
        return node;
      case "call":
        if (node.callee.kind !== "reference" || node.callee.variable.kind !== "local") break;
        this.readers.get(node.callee.variable)?.add(this.#unit);
        this.#calls.push({ call: node, variable: node.callee.variable, unit: this.#unit });
        node.operands.forEach(this.#gather);
        return node;
      case "operator":
        if (ARITHMETIC.has(node.operator)) node.operands.forEach(noteCounting);
        break;
      case "sequence":
        this.sequences.push(node);
        for (const step of node.steps) this.#step(step);
        this.#gather(node.result);
        return node;
      case "assign": {
        const variable = referenceIn(node)?.variable;
        if (variable) this.readers.get(variable)?.add(this.#unit);
        if (variable?.kind === "local") this.#flow(node.value, variable);
        break;
      }
      case "loop":
        this.#loops.set(node.label, node);
        for (const binding of node.bindings) {
          binding.variable.type = NEVER;
          this.#flow(binding.value, binding.variable);
        }
        break;
      case "recur":
        this.#loops.get(node.label)?.bindings.forEach(({ variable: bound }, index) => {
          const operand = node.operands[index];
          if (operand) this.#flow(operand, bound);
        });
        break;
      case "block":
        node.label.type = NEVER;
        break;
      case "exit":
        this.#flow(node.value, node.label);
        break;
      case "lambda":
        if (node.self) node.self.type = node.self.assigned ? ANY : FUNCTION;
        for (const { parameters, rest } of node.clauses) {
          if (node !== this.settled) for (const parameter of parameters) parameter.type = ANY;
          if (rest) rest.type = ARRAY;
        }
        break;
      default:
        break;
    }
    return rewriteChildren(node, this.#gather);
  };

  #connectCalls(): void {
    for (const { call, variable } of this.#calls) {
      const clause = this.#functions.get(variable)?.lambda.clauses[0];
      const isSpread = call.operands.some(({ kind }) => kind === "spread");
      if (isSpread || call.operands.length < (clause?.parameters.length ?? 0)) {
        this.#escaping.add(variable);
      }
    }
    const connected = new Set<Lambda>();
    for (const { call, variable, unit } of this.#calls) {
      const known = this.#functions.get(variable);
      if (!known || this.#escaping.has(variable)) continue;
      const { lambda } = known;
      if (lambda.clauses.length > 1 || lambda.self) continue;
      lambda.clauses[0]?.parameters.forEach((parameter, index) => {
        if (!connected.has(lambda)) {
          parameter.type = NEVER;
          this.readers.set(parameter, new Set([known.unit]));
        }
        const value = call.operands[index];
        if (value) unit.flows.push({ value, into: parameter });
      });
      connected.add(lambda);
    }
  }
}
