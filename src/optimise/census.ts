// What a form has in it. One walk to find out saves the many walks of passes with nothing to do.
import type { Call, Node, Step } from "../ir/nodes.js";
import { rewriteChildren } from "../ir/walk.js";

export class Census {
  loops = false;
  /** Loops over a collection. */
  eaches = false;
  /** Blocks, which a closure may exit, and loops whose variables are assigned. */
  hardJumps = false;
  severalClauses = false;
  /** Functions that have a local name. */
  closures = false;
  constants = false;
  /** Array and object literals. */
  literals = false;
  /** What `lowerOperations` spells out. */
  operations = false;
  // Calls of functions that have these facts.
  templates = false;
  makers = false;
  producers = false;
  updates = false;
  walks = false;
  fetches = false;
  unkept = false;
  checked = false;
  perKey = false;
  hot = false;

  constructor(form: Step) {
    const walk = (node: Node): Node => {
      const { kind } = node;
      if (kind === "reference") {
        if (node.variable.facts?.hot) this.hot = true;
        return node;
      }
      if (kind === "literal") return node;
      this.#note(node);
      return rewriteChildren(node, walk);
    };
    walk(form.value);
  }

  #note(node: Node): void {
    switch (node.kind) {
      case "call":
        return this.#noteCall(node);
      case "operator":
        if (node.operator === "same") this.operations = true;
        return;
      case "sequence":
        if (node.result.kind === "if") this.operations = true;
        for (const { value } of node.steps) this.closures ||= value.kind === "lambda";
        return;
      case "loop":
        this.loops = true;
        this.hardJumps ||= node.bindings.some(({ variable }) => variable.assigned);
        return;
      case "each":
        this.eaches = this.operations = true;
        return;
      case "switch":
        this.operations = true;
        return;
      case "block":
        this.hardJumps = true;
        return;
      case "lambda":
        this.severalClauses ||= node.clauses.length > 1;
        return;
      case "constant":
        this.constants = true;
        return;
      case "array":
      case "object":
        this.literals = true;
        return;
      default:
        return;
    }
  }

  #noteCall({ callee }: Call): void {
    const facts = callee.kind === "reference" ? callee.variable.facts : undefined;
    if (!facts) return;
    if (facts.inline ?? facts.called ?? facts.path ?? facts.applies ?? facts.tests)
      this.templates = true;
    if (facts.called) this.makers = true;
    if (facts.each) this.producers = true;
    if (facts.inPlace) this.updates = true;
    if (facts.walks) this.walks = true;
    if (facts.fetches) this.fetches = true;
    if (facts.checked) this.checked = true;
    if (facts.perKey) this.perKey = true;
    if (facts.unkept ?? facts.dropped) this.unkept = true;
  }
}
