// Constructors for the nodes that many passes make.
import type { Span } from "../diagnostics/source.js";
import type * as ir from "./nodes.js";
import { type Local, temporary, type Variable } from "./variables.js";

export function literal(value: ir.Primitive, span: Span): ir.Literal {
  return { kind: "literal", span, value };
}

export function nil(span: Span): ir.Literal {
  return literal(null, span);
}

export function isPrimitive(value: unknown): value is ir.Primitive {
  const type = typeof value;
  return value === null || (type !== "object" && type !== "function" && type !== "symbol");
}

export function constant(value: unknown, span: Span): ir.Literal | ir.Constant {
  return isPrimitive(value) ? literal(value, span) : { kind: "constant", span, value };
}

export function reference(variable: Variable, span: Span): ir.Reference {
  return { kind: "reference", span, variable, narrowed: undefined };
}

/** No node may stand in two places. A spread would give the copy a shape of its own, to V8. */
export function copyOfLeaf(node: ir.Node, span = node.span): ir.Node {
  if (node.kind === "literal") return literal(node.value, span);
  if (node.kind !== "reference") return { ...node, span };
  return { kind: "reference", span, variable: node.variable, narrowed: node.narrowed };
}

export function global(name: string, span: Span): ir.Global {
  return { kind: "global", span, name };
}

export function assign(variable: Local, value: ir.Node, span: Span): ir.Assign {
  variable.assigned = true;
  return { kind: "assign", span, target: reference(variable, span), value };
}

export function branch(test: ir.Node, consequent: ir.Node, alternate: ir.Node, span: Span): ir.If {
  return { kind: "if", span, test, consequent, alternate };
}

export function effect(value: ir.Node): ir.Step {
  return { variable: undefined, value };
}

export function sequence(steps: ir.Step[], result: ir.Node, span: Span): ir.Node {
  return steps.length === 0 ? result : { kind: "sequence", span, steps, result, recursive: false };
}

export function call(callee: ir.Node, operands: ir.Node[], span: Span): ir.Call {
  return { kind: "call", span, callee, operands, method: false };
}

export function callTo(variable: Variable, operands: ir.Node[], span: Span): ir.Call {
  return call(reference(variable, span), operands, span);
}

export function member(object: ir.Node, name: string, span: Span): ir.Member {
  return { kind: "member", span, object, property: literal(name, span), optional: false };
}

export function callMethod(
  object: ir.Node,
  name: string,
  operands: ir.Node[],
  span: Span,
): ir.Call {
  return { kind: "call", span, callee: member(object, name, span), operands, method: true };
}

export function operator(name: ir.OperatorName, operands: ir.Node[], span: Span): ir.Operator {
  return { kind: "operator", span, operator: name, operands };
}

export function array(items: ir.Node[], span: Span): ir.ArrayLiteral {
  return { kind: "array", span, items };
}

export function object(entries: ir.ObjectLiteral["entries"], span: Span): ir.ObjectLiteral {
  return { kind: "object", span, entries };
}

export function lambda(parameters: Local[], body: ir.Node, span: Span): ir.Lambda {
  return {
    kind: "lambda",
    span,
    clauses: [{ parameters, rest: undefined, body }],
    self: undefined,
    receiver: undefined,
    async: false,
    generator: false,
  };
}

/** Adds a step that evaluates `value` now, and returns the variable that holds it. */
export function save(value: ir.Node, steps: ir.Step[], name = "value"): Local {
  const variable = temporary(name);
  steps.push({ variable, value });
  return variable;
}
