// The functions of a program, for the passes that let a function know how it was called.
import type { Lambda, Node } from "./nodes.js";
import type { Local, Variable } from "./variables.js";
import { contains, isSuper, visit } from "./walk.js";

export interface Functions {
  /** Those that can recognise themselves as a callee, and return straight to their caller. */
  readonly plain: readonly Lambda[];
  /** The function that each variable is known to hold. */
  readonly known: ReadonlyMap<Variable, Lambda>;
  /** A variable that holds each function, where there is one. */
  readonly names: ReadonlyMap<Lambda, Local>;
}

export function findFunctions(root: Node): Functions {
  const plain: Lambda[] = [];
  const known = new Map<Variable, Lambda>();
  const names = new Map<Lambda, Local>();
  // A method has no name to be known by, and a closure that uses `super` must stay an arrow.
  const nameless = new Set<Node>();
  const name = (variable: Local | undefined, lambda: Node): void => {
    if (!variable || variable.assigned || lambda.kind !== "lambda") return;
    known.set(variable, lambda);
    names.set(lambda, variable);
  };
  visit(root, (node) => {
    if (node.kind === "sequence") for (const step of node.steps) name(step.variable, step.value);
    for (const { value } of node.kind === "class" ? node.members : []) {
      visit(value, (inner) => {
        if (inner === value || (inner.kind === "lambda" && contains(inner, isSuper)))
          nameless.add(inner);
      });
    }
    if (node.kind !== "lambda") return;
    name(node.self, node);
    if (!node.async && !node.generator && !nameless.has(node)) plain.push(node);
  });
  return { plain, known, names };
}

/** Whether its one body does the same wherever it is copied to. */
export function isPlainFunction({ clauses, async, generator, self, receiver }: Lambda): boolean {
  return clauses.length === 1 && !async && !generator && !self && !receiver;
}
