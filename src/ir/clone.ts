// Copies code, with new variables and labels in place of those that it declares.
import type { Span } from "../diagnostics/source.js";
import type { Node } from "./nodes.js";
import { Label, type Local, type Variable } from "./variables.js";
import { rewriteChildren } from "./walk.js";

/** With `span`, the copy counts as written there and its variables as made up. */
export function clone(root: Node, span?: Span): Node {
  const variables = new Map<Variable, Local>();
  const labels = new Map<Label, Label>();

  const declare = (variable: Local): Local => {
    const twin = variable.twin();
    if (span) twin.temporary = true;
    variables.set(variable, twin);
    return twin;
  };
  const declareLabel = (label: Label): Label => {
    const twin = new Label(label.name);
    twin.escapes = label.escapes;
    labels.set(label, twin);
    return twin;
  };

  /** Copies one node and the lists that hold its children. */
  const shallow = (node: Node): Node => {
    switch (node.kind) {
      case "reference": {
        const variable = variables.get(node.variable) ?? node.variable;
        return { kind: "reference", span: node.span, variable };
      }
      case "call":
      case "new":
      case "operator":
      case "raw":
        return { ...node, operands: node.operands.slice() };
      case "assign": {
        const target = { ...node.target, span: span ?? node.span };
        if (target.kind === "reference") {
          target.variable = variables.get(target.variable) ?? target.variable;
        }
        return { ...node, target };
      }
      case "switch":
        return { ...node, cases: node.cases.map(({ keys, body }) => ({ keys: [...keys], body })) };
      case "sequence":
        return {
          ...node,
          steps: node.steps.map(({ variable, value }) => ({
            variable: variable && declare(variable),
            value,
          })),
        };
      case "loop":
        return {
          ...node,
          label: declareLabel(node.label),
          bindings: node.bindings.map(({ variable, value }) => ({
            variable: declare(variable),
            value,
          })),
        };
      case "recur":
        return {
          ...node,
          label: labels.get(node.label) ?? node.label,
          operands: [...node.operands],
        };
      case "each":
        return { ...node, variable: declare(node.variable) };
      case "block":
        return { ...node, label: declareLabel(node.label) };
      case "exit":
        return { ...node, label: labels.get(node.label) ?? node.label };
      case "lambda":
        return {
          ...node,
          self: node.self && declare(node.self),
          receiver: node.receiver && declare(node.receiver),
          clauses: node.clauses.map((clause) => ({
            ...clause,
            parameters: clause.parameters.map(declare),
            rest: clause.rest && declare(clause.rest),
          })),
        };
      case "array":
        return { ...node, items: [...node.items] };
      case "object":
        return { ...node, entries: node.entries.map((entry) => ({ ...entry })) };
      case "try": {
        const { handler } = node;
        return { ...node, handler: handler && { ...handler, variable: declare(handler.variable) } };
      }
      case "class":
        return { ...node, self: declare(node.self), members: node.members.map((m) => ({ ...m })) };
      default:
        return { ...node };
    }
  };

  const copy = (node: Node): Node => {
    const copied = shallow(node);
    if (span) copied.span = span;
    return rewriteChildren(copied, copy);
  };
  return copy(root);
}
