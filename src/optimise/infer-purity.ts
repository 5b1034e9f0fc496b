// Finds the module's own functions that change nothing, and the parameters that they only read.
//
//   (defn weight [xs] (* 2 (count xs)))      is pure, and does not keep xs
import { isPure } from "../ir/effects.js";
import { stronglyConnected } from "../ir/graph.js";
import type { Lambda } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import type { Local, Variable } from "../ir/variables.js";
import { visit } from "../ir/walk.js";
import { keptBy } from "./reads.js";

interface Known {
  readonly variable: Local;
  readonly lambda: Lambda;
}

export function inferPurity({ body }: Program): void {
  const functions = new Map<Variable, Known>();
  visit(body, (node) => {
    if (node.kind !== "sequence") return;
    for (const { variable, value: lambda } of node.steps) {
      if (!variable || variable.assigned || lambda.kind !== "lambda") continue;
      // The prelude states its own facts.
      if (!variable.facts && !lambda.async && !lambda.generator)
        functions.set(variable, { variable, lambda });
    }
  });

  const mentioned = ({ lambda }: Known): Known[] => {
    const found: Known[] = [];
    visit(lambda, (node) => {
      const known = node.kind === "reference" && functions.get(node.variable);
      if (known) found.push(known);
    });
    return found;
  };
  // Callees come first. Functions in a cycle are taken to be harmless until one shows otherwise.
  for (const cycle of stronglyConnected([...functions.values()], mentioned)) {
    for (const { variable, lambda } of cycle) {
      variable.facts = { pure: true, reads: parametersOf(lambda).map((_, index) => index) };
    }
    for (let changed = true; changed;) {
      changed = false;
      for (const { variable, lambda } of cycle) {
        const before = variable.facts;
        const pure = before?.pure && lambda.clauses.every((clause) => isPure(clause.body));
        const reads = onlyRead(lambda);
        changed ||= pure !== before?.pure || reads.length !== before?.reads?.length;
        variable.facts = { pure, reads };
      }
    }
  }
}

function parametersOf({ clauses: [clause, other] }: Lambda): Local[] {
  return clause && !other ? clause.parameters : [];
}

function onlyRead(lambda: Lambda): number[] {
  const kept = keptBy(lambda);
  return parametersOf(lambda).flatMap((parameter, index) => (kept.has(parameter) ? [] : [index]));
}
