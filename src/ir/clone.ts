// Copies code, with new variables and labels in place of those that it declares.
import type { Span } from "../diagnostics/source.js";
import * as build from "./build.js";
import type { Node, Reference } from "./nodes.js";
import { Label, type Local, type Variable } from "./variables.js";
import { type Rewrite, rewriteChildren } from "./walk.js";

export interface CloneOptions {
  /** The copy counts as written here, and its variables as made up. */
  readonly span?: Span;
  /** What stands in place of some variables. The copy adds to this. */
  readonly replacements?: Map<Variable, Node>;
  /** Rewrites each node of the copy once its children are there. */
  readonly finish?: Rewrite;
}

export function clone(root: Node, options: CloneOptions = {}): Node {
  return new Cloner(options).copy(root);
}

class Cloner {
  readonly #replacements: Map<Variable, Node>;
  #labels: Map<Label, Label> | undefined;

  constructor(private readonly options: CloneOptions) {
    this.#replacements = options.replacements ?? new Map();
  }

  readonly copy = (node: Node): Node => {
    const { finish } = this.options;
    const span = this.options.span ?? node.span;
    if (node.kind === "reference") return this.#reference(node, span);
    const copied = rewriteChildren(this.#shallow(node, span), this.copy);
    return finish ? finish(copied) : copied;
  };

  #reference({ variable }: Reference, span: Span): Node {
    const replacement = this.#replacements.get(variable);
    if (!replacement) return build.reference(variable, span);
    const { kind } = replacement;
    const mayRecur = kind === "reference" || kind === "literal" || kind === "constant";
    return mayRecur ? build.copyOfLeaf(replacement, span) : replacement;
  }

  #declare(variable: Local, span: Span): Local {
    const twin = variable.twin();
    if (this.options.span) twin.temporary = true;
    this.#replacements.set(variable, build.reference(twin, span));
    return twin;
  }

  #declareLabel(label: Label): Label {
    const twin = new Label(label.name);
    twin.escapes = label.escapes;
    (this.#labels ??= new Map()).set(label, twin);
    return twin;
  }

  /** Copies one node and the lists that hold its children. The commonest avoid the slow spread. */
  #shallow(node: Node, span: Span): Node {
    switch (node.kind) {
      case "literal":
        return build.literal(node.value, span);
      case "operator":
        return build.operator(node.operator, node.operands.slice(), span);
      case "if":
        return build.branch(node.test, node.consequent, node.alternate, span);
      case "call":
        if (!node.method && !node.droppable)
          return build.call(node.callee, node.operands.slice(), span);
        return { ...node, span, operands: node.operands.slice() };
      case "member":
        return {
          kind: "member",
          span,
          object: node.object,
          property: node.property,
          optional: node.optional,
        };
      case "logical":
        return {
          kind: "logical",
          span,
          operator: node.operator,
          left: node.left,
          right: node.right,
        };
      default:
        return this.#shallowOther(node, span);
    }
  }

  #shallowOther(node: Node, span: Span): Node {
    const declare = (variable: Local) => this.#declare(variable, span);
    switch (node.kind) {
      case "new":
      case "raw":
        return { ...node, span, operands: node.operands.slice() };
      case "assign": {
        const target =
          node.target.kind === "reference"
            ? this.#reference(node.target, span)
            : { ...node.target, span };
        const isPlace =
          target.kind === "reference" || target.kind === "member" || target.kind === "global";
        if (!isPlace) throw new Error("an assigned variable has been replaced by a value");
        return { kind: "assign", span, target, value: node.value };
      }
      case "switch":
        return {
          ...node,
          span,
          cases: node.cases.map(({ keys, body }) => ({ keys: [...keys], body })),
        };
      case "sequence": {
        const steps = node.steps.map(({ variable, value }) => ({
          variable: variable && declare(variable),
          value,
        }));
        return { kind: "sequence", span, steps, result: node.result, recursive: node.recursive };
      }
      case "loop": {
        const label = this.#declareLabel(node.label);
        const bindings = node.bindings.map(({ variable, value }) => ({
          variable: declare(variable),
          value,
        }));
        return { kind: "loop", span, label, bindings, body: node.body };
      }
      case "recur":
        return {
          kind: "recur",
          span,
          label: this.#labels?.get(node.label) ?? node.label,
          operands: node.operands.slice(),
        };
      case "each":
        return { ...node, span, variable: declare(node.variable) };
      case "block":
        return { kind: "block", span, label: this.#declareLabel(node.label), body: node.body };
      case "exit":
        return {
          kind: "exit",
          span,
          label: this.#labels?.get(node.label) ?? node.label,
          value: node.value,
        };
      case "lambda":
        return {
          ...node,
          span,
          self: node.self && declare(node.self),
          receiver: node.receiver && declare(node.receiver),
          clauses: node.clauses.map((clause) => ({
            ...clause,
            parameters: clause.parameters.map(declare),
            rest: clause.rest && declare(clause.rest),
          })),
        };
      case "array":
        return build.array(node.items.slice(), span);
      case "object":
        return build.object(
          node.entries.map(({ key, value }) => ({ key, value })),
          span,
        );
      case "try": {
        const { handler } = node;
        return {
          ...node,
          span,
          handler: handler && { ...handler, variable: declare(handler.variable) },
        };
      }
      case "class":
        return {
          ...node,
          span,
          self: declare(node.self),
          members: node.members.map((m) => ({ ...m })),
        };
      default:
        return { ...node, span };
    }
  }
}
