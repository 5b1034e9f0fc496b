// Gives a module its own copy of a small function for each key that the function is called with.
//
//   assocFieldOwned(state, "count", n)   →   setCount(state, n)
//
// V8 learns what a store meets at each place in the code. One that serves every key stays ten times
// slower than one that names its key.
import * as build from "../ir/build.js";
import { factsOf } from "../ir/effects.js";
import type { Template } from "../ir/facts.js";
import type { Literal, Node, Step } from "../ir/nodes.js";
import { type Local, temporary } from "../ir/variables.js";
import { visit } from "../ir/walk.js";
import { instantiate } from "./instantiate.js";

export class PerKeyCopies {
  readonly steps: Step[] = [];
  readonly #copies = new Map<string, Local>();

  useIn(form: Step): void {
    // Code that runs only once gains nothing.
    visit(form.value, (node) => {
      if (node.kind !== "lambda" && node.kind !== "loop" && node.kind !== "each") return true;
      visit(node, (inner) => this.#redirect(inner));
      return false;
    });
  }

  #redirect(node: Node): void {
    if (node.kind !== "call") return;
    const [template] = factsOf(node)?.perKey ?? [];
    const key = node.operands[1];
    if (!template || key?.kind !== "literal") return;
    node.callee = build.reference(this.#copyFor(template, key), node.callee.span);
    node.operands.splice(1, 1);
  }

  #copyFor(template: Template, key: Literal): Local {
    const { self, clauses } = template.lambda;
    const name = `${self?.name}-${String(key.value)}`;
    let variable = this.#copies.get(name);
    if (variable) return variable;

    this.#copies.set(name, (variable = temporary(name)));
    const { span } = key;
    const parameters = (clauses[0]?.parameters ?? []).toSpliced(1, 1).map((one) => one.twin());
    const operands: Node[] = parameters.map((parameter) => build.reference(parameter, span));
    const body = instantiate(template, operands.toSpliced(1, 0, key), span).node;
    this.steps.push({ variable, value: build.lambda(parameters, body, span) });
    return variable;
  }
}
