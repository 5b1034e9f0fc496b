// Copies a template to the place of a call, with the call's operands in place of its parameters.
import type { Span } from "../diagnostics/source.js";
import * as build from "../ir/build.js";
import { variablesOf } from "../ir/clause-loops.js";
import { clone } from "../ir/clone.js";
import { isTrivial } from "../ir/effects.js";
import type { Template } from "../ir/facts.js";
import type { Clause, Node, OperatorName, Primitive, Step } from "../ir/nodes.js";
import { typeOf } from "../ir/type-of.js";
import type { Local, Variable } from "../ir/variables.js";
import {
  forEachDeclared,
  referenceIn,
  refersTo,
  type Rewrite,
  rewriteChildren,
  visit,
} from "../ir/walk.js";

export interface Instance {
  readonly node: Node;
  /** Whether it has variables or functions of its own, which `simplify` may be able to remove. */
  readonly isUntidy: boolean;
}

interface Shape {
  readonly declares: boolean;
  /** The parameters that are used just once, before anything else happens, in that order. */
  readonly leading: readonly Variable[];
  /** If it only applies an operator to its parameters in order, and then to literals, as most do. */
  readonly operator: { readonly name: OperatorName; readonly literals: Primitive[] } | undefined;
}

const shapes = new WeakMap<Clause, Shape>();

/** `finish` sees each node of the copy, children first, but not the operands. */
export function instantiate(
  { lambda }: Template,
  given: Node[],
  span: Span,
  finish?: Rewrite,
): Instance {
  const clause = lambda.clauses[0];
  if (!clause) throw new Error("a template has no clause");
  const { parameters, rest } = clause;
  const variables = variablesOf(clause);
  const operands = rest
    ? [...given.slice(0, parameters.length), build.array(given.slice(parameters.length), span)]
    : given;

  let shape = shapes.get(clause);
  if (!shape) shapes.set(clause, (shape = shapeOf(clause, variables)));
  if (shape.operator && !operands.some(isLambda)) {
    const node = build.operator(shape.operator.name, operands.slice(), span);
    for (const value of shape.operator.literals) node.operands.push(build.literal(value, span));
    return { node: finish ? finish(node) : node, isUntidy: false };
  }
  const isDirect = keepsOrder(shape, variables, operands);

  const steps: Step[] = [];
  const replacements = new Map<Variable, Node>();
  variables.forEach((variable, index) => {
    const operand = operands[index] ?? build.nil(span);
    if (!variable.assigned && (isDirect || isTrivial(operand))) {
      replacements.set(variable, operand);
      return;
    }
    const held = build.save(operand, steps, variable.name);
    held.assigned = variable.assigned;
    if (!held.assigned) held.type = typeOf(operand);
    replacements.set(variable, build.reference(held, span));
  });
  const body = clone(clause.body, { span, replacements, finish });
  const isUntidy = shape.declares || steps.length > 0 || operands.some(isLambda);
  return { node: build.sequence(steps, body, span), isUntidy };
}

/** Whether the operands would be evaluated as in a call, if they stood where their parameters do. */
function keepsOrder(
  { leading }: Shape,
  variables: readonly Local[],
  operands: readonly Node[],
): boolean {
  let previous = -1;
  return variables.every((variable, index) => {
    const operand = operands[index];
    if (variable.assigned) return false;
    if (!operand || isTrivial(operand)) return true;
    const position = leading.indexOf(variable);
    return position > previous && (previous = position) >= 0;
  });
}

function shapeOf({ body }: Clause, variables: readonly Local[]): Shape {
  const uses: Variable[] = [];
  let declares = false;
  visit(body, (node) => {
    forEachDeclared(node, () => (declares = true));
    declares ||= node.kind === "sequence" || node.kind === "block";
    const variable = referenceIn(node)?.variable;
    if (variable) uses.push(variable);
  });

  const leading: Variable[] = [];
  let isOpen = true;
  const scan = (node: Node): Node => {
    if (!isOpen) return node;
    if (node.kind === "reference" && variables.some((variable) => variable === node.variable)) {
      if (uses.indexOf(node.variable) === uses.lastIndexOf(node.variable))
        leading.push(node.variable);
      return node;
    }
    if (isTrivial(node) || node.kind === "global") return node;
    const isStrict =
      ["call", "new", "operator", "array", "assign"].includes(node.kind) ||
      (node.kind === "member" && !node.optional);
    if (isStrict) rewriteChildren(node, scan);
    else if (node.kind === "if") scan(node.test);
    // Looking up `Math.max` is the one step that no operand could tell from coming later.
    isOpen &&= node.kind === "member" && node.object.kind === "global";
    return node;
  };
  scan(body);
  return { declares, leading, operator: operatorOf(body, variables) };
}

function operatorOf(body: Node, variables: readonly Local[]): Shape["operator"] {
  if (body.kind !== "operator") return undefined;
  const { operator: name, operands } = body;
  const others = operands.slice(variables.length);
  const literals = others.flatMap((node) => (node.kind === "literal" ? [node.value] : []));
  const isInOrder = variables.every(
    (variable, at) => operands[at] && refersTo(operands[at], variable),
  );
  return isInOrder && literals.length === others.length ? { name, literals } : undefined;
}

function isLambda({ kind }: Node): boolean {
  return kind === "lambda";
}
