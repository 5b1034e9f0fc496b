// Finds the module's own functions that change nothing, and the parameters that they only read.
//
//   (defn weight [xs] (* 2 (count xs)))      is pure, and does not keep xs
import { isPure } from "../ir/effects.js";
import { withFacts } from "../ir/facts.js";
import { stronglyConnected } from "../ir/graph.js";
import type { Lambda, Node } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import type { Local, Variable } from "../ir/variables.js";
import { rewriteChildren } from "../ir/walk.js";
import { keptBy } from "./reads.js";

interface Known {
  readonly variable: Local;
  readonly lambda: Lambda;
  /** The known functions that it names or holds. */
  readonly needs: Known[];
}

export function inferPurity({ body }: Program): void {
  // Callees come first. Functions in a cycle are taken to be harmless until one shows otherwise.
  for (const cycle of stronglyConnected(functionsIn(body), ({ needs }) => needs.slice())) {
    const isRecursive = cycle.length > 1 || cycle.some((one) => one.needs.includes(one));
    for (const { variable, lambda } of cycle) {
      const reads = parametersOf(lambda).map((_, index) => index);
      variable.facts = withFacts({ pure: true, reads });
    }
    let changed = cycle.map(lookAgain).includes(true);
    while (changed && isRecursive) changed = cycle.map(lookAgain).includes(true);
  }
}

/** Returns whether the function has turned out to do more than was thought. */
function lookAgain({ variable, lambda }: Known): boolean {
  const before = variable.facts;
  const pure = before?.pure && lambda.clauses.every((clause) => isPure(clause.body));
  const reads = before?.reads?.length ? onlyRead(lambda) : [];
  const changed = pure !== before?.pure || reads.length !== before?.reads?.length;
  if (changed) variable.facts = withFacts({ pure, reads });
  return changed;
}

function functionsIn(root: Node): Known[] {
  const functions = new Map<Variable, Known>();
  let current: Known | undefined;
  const walk = (node: Node): Node => {
    const { kind } = node;
    if (kind === "reference") {
      const named = current && functions.get(node.variable);
      if (named) current?.needs.push(named);
      return node;
    }
    if (kind !== "sequence") return rewriteChildren(node, walk);
    for (const { variable, value: lambda } of node.steps) {
      // The prelude states its own facts.
      if (!variable || variable.assigned || variable.facts || lambda.kind !== "lambda") continue;
      if (!lambda.async && !lambda.generator)
        functions.set(variable, { variable, lambda, needs: [] });
    }
    const outer = current;
    for (const { variable, value } of node.steps) {
      const inner = variable && functions.get(variable);
      if (inner) outer?.needs.push(inner);
      current = inner ?? outer;
      walk(value);
    }
    current = outer;
    walk(node.result);
    return node;
  };
  walk(root);
  return [...functions.values()];
}

function parametersOf({ clauses: [clause, other] }: Lambda): Local[] {
  return clause && !other ? clause.parameters : [];
}

function onlyRead(lambda: Lambda): number[] {
  const kept = keptBy(lambda);
  return parametersOf(lambda).flatMap((parameter, index) => (kept.has(parameter) ? [] : [index]));
}
