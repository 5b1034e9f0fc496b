// Finds the nodes whose value lies within an accumulator, and the keys that lead to it.
//
//   (let [{:keys [rows]} table] … (nth rows i) …)      rows is at [:rows], and the nth at [:rows i]
import { factsOf, isTrivial } from "../../ir/effects.js";
import type { Call, Node } from "../../ir/nodes.js";
import type { Variable } from "../../ir/variables.js";
import { refersTo, rewriteChildren, visit } from "../../ir/walk.js";
import { type Families, type Family, isUpdate, subjectOf } from "./families.js";

export interface View {
  /** The member of the family that it was taken from. */
  readonly whole: Variable;
  readonly keys: readonly [Node, ...Node[]];
}

/** The key of the part that a node changes, or `true` if it may change any. */
export type Change = Node | true;

export function isFetch(node: Node): node is Call {
  return node.kind === "call" && factsOf(node)?.fetches === true;
}

export function isSameKey(a: Node, b: Node | undefined): boolean {
  if (a.kind === "literal") return b?.kind === "literal" && a.value === b.value;
  return a.kind === "reference" && isTrivial(a) && b !== undefined && refersTo(b, a.variable);
}

export function isOtherKey(a: Node, b: Node | undefined): boolean {
  return a.kind === "literal" && b?.kind === "literal" && a.value !== b.value;
}

export class Views {
  /** The values of the variables that stand for a view, and of the members that never change. */
  readonly #values = new Map<Variable, Node>();

  /** The `excluded` variables stand for nothing. */
  constructor(
    private readonly body: Node,
    private readonly family: Family,
    private readonly families: Families,
    excluded: ReadonlySet<unknown>,
  ) {
    const walk = (node: Node): Node => {
      if (node.kind === "lambda") return node;
      if (node.kind !== "sequence" || node.recursive) return rewriteChildren(node, walk);
      for (const { variable, value } of node.steps) {
        walk(value);
        if (!variable || variable.assigned || variable.captured || excluded.has(variable)) continue;
        const isKnown = families.has(variable) ? families.get(variable) === family : this.of(value);
        if (isKnown) this.#values.set(variable, value);
      }
      walk(node.result);
      return node;
    };
    walk(body);
  }

  isMember(node: Node): boolean {
    return node.kind === "reference" && this.families.get(node.variable) === this.family;
  }

  of(node: Node): View | undefined {
    if (node.kind === "reference") {
      const value = this.isMember(node) ? undefined : this.#values.get(node.variable);
      return value && this.of(value);
    }
    const [from, key] = isFetch(node) ? node.operands : [];
    if (!from || !key) return undefined;
    if (from.kind === "reference" && this.isMember(from))
      return { whole: from.variable, keys: [key] };
    const outer = this.of(from);
    return outer && { whole: outer.whole, keys: [...outer.keys, key] };
  }

  /** The fetches that only give a view a name. What becomes of the name is what counts. */
  named(): Node[] {
    return [...this.#values].flatMap(([name, value]) => (this.families.has(name) ? [] : value));
  }

  /** Whether the value of `node` is that of `whole`, or has come from it by updates alone. */
  descendsFrom(node: Node, whole: Variable, tried = new Map<Node, boolean>()): boolean {
    const descends = (other: Node | undefined): boolean => {
      if (other && !tried.has(other)) tried.set(other, this.descendsFrom(other, whole, tried));
      return other !== undefined && tried.get(other) === true;
    };
    if (node.kind === "if") return descends(node.consequent) && descends(node.alternate);
    if (node.kind === "sequence") return descends(node.result);
    if (isUpdate(node)) return descends(subjectOf(node));
    if (node.kind !== "reference" || !this.isMember(node)) return false;
    return node.variable === whole || descends(this.#values.get(node.variable));
  }

  /** The variables that are still used after a change that makes them stand for something else. */
  stale(changes: ReadonlyMap<Node, Change>): Set<Variable> {
    const stale = new Set<Variable>();
    /** Each variable that has been bound so far, and whether it is still as it was. */
    let intact = new Map<Variable, boolean>();

    const note = (node: Node): void => {
      const assigns = node.kind === "assign" && this.isMember(node.target);
      const change = changes.get(node);
      for (const variable of assigns || change ? intact.keys() : []) {
        const value = this.families.has(variable) ? undefined : this.#values.get(variable);
        const key = value && this.of(value)?.keys[0];
        if (assigns || (key && (change === true || !isOtherKey(key, change))))
          intact.set(variable, false);
      }
    };
    const walkEach = (branches: Node[]): void => {
      const before = intact;
      const after = new Map(before);
      for (const branch of branches) {
        intact = new Map(before);
        walk(branch);
        for (const [variable, holds] of intact) if (!holds) after.set(variable, false);
      }
      intact = after;
    };
    const walk = (node: Node): Node => {
      if (node.kind === "reference") {
        if (intact.get(node.variable) === false) stale.add(node.variable);
      } else if (node.kind === "sequence") {
        for (const { variable, value } of node.steps) {
          walk(value);
          if (variable && this.#values.has(variable)) intact.set(variable, true);
        }
        walk(node.result);
      } else if (node.kind === "if") {
        walk(node.test);
        walkEach([node.consequent, node.alternate]);
      } else if (node.kind === "switch") {
        walk(node.subject);
        walkEach([...node.cases.map(({ body }) => body), node.otherwise]);
      } else if (node.kind === "loop" || node.kind === "each") {
        if (node.kind === "each") walk(node.source);
        else for (const { value } of node.bindings) walk(value);
        // What one round changes, the next finds changed.
        if (intact.size > 0) visit(node.body, note);
        walk(node.body);
      } else if (node.kind !== "lambda") note(rewriteChildren(node, walk));
      return node;
    };
    if (this.#values.size > 0) walk(this.body);
    return stale;
  }
}
