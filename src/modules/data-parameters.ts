// Finds the parameters that are called but hold collections or keywords, as `seen` does in
//
//   (defn visit [seen x] (if (seen x) seen (conj seen x)))
//
// The signs are that a collection function is given one, or that a caller passes data for it.
import { coerced, looksLikeData } from "../expand/callees.js";
import { factsOf } from "../ir/effects.js";
import type { Call, Node } from "../ir/nodes.js";
import type { Variable } from "../ir/variables.js";
import { Definition } from "./definition.js";
import type { LispModule } from "./lisp-module.js";

export function coerceDataParameters(calls: readonly Call[], module: LispModule): void {
  const suspects = calls.filter(({ callee, operands }) => {
    const variable = variableIn(callee);
    const isUnknown =
      variable?.kind === "local" && !variable.arity && !(variable instanceof Definition);
    return isUnknown && operands.length >= 1 && operands.length <= 2;
  });
  if (suspects.length === 0) return;

  const data = new Set<Variable>();
  const passedTo = new Map<Variable, Variable[]>();
  for (const call of calls) {
    const facts = factsOf(call);
    const subject = variableIn(call.operands[0]);
    if (
      subject &&
      (facts?.inPlace || facts?.fetches || (facts?.reads?.length === 1 && !facts.tests))
    )
      data.add(subject);

    parametersFor(call).forEach((parameter, index) => {
      const operand = call.operands[index];
      const variable = variableIn(operand);
      if (variable ? module.holdsData(variable) : operand && looksLikeData(operand))
        data.add(parameter);
      else if (variable) passedTo.set(variable, (passedTo.get(variable) ?? []).concat(parameter));
    });
  }
  for (const variable of data)
    for (const parameter of passedTo.get(variable) ?? []) data.add(parameter);

  for (const call of suspects) {
    const variable = variableIn(call.callee);
    if (variable && data.has(variable)) call.callee = coerced(call.callee, module);
  }
}

function variableIn(node: Node | undefined): Variable | undefined {
  return node?.kind === "reference" ? node.variable : undefined;
}

function parametersFor({ callee, operands }: Call): Variable[] {
  const variable = variableIn(callee);
  const value = variable instanceof Definition ? variable.item?.expanded : undefined;
  const clauses = value?.kind === "lambda" ? value.clauses : [];
  const clause = clauses.find(
    ({ parameters, rest }) => rest || parameters.length === operands.length,
  );
  if (clause?.body.kind !== "loop") return clause?.parameters ?? [];
  // With `recur`, the body knows each parameter by a variable of its loop.
  const { bindings } = clause.body;
  return clause.parameters.map(
    (parameter) =>
      bindings.find(
        ({ variable, value }) =>
          variable.name === parameter.name && variableIn(value) === parameter,
      )?.variable ?? parameter,
  );
}
