// Makes the body of a function into a loop over its parameters.
import { array, literal, reference } from "./build.js";
import type { Call, Clause, Lambda, Loop, Node } from "./nodes.js";
import { Label, type Local } from "./variables.js";
import { mentions, refersTo } from "./walk.js";

export function variablesOf({ parameters, rest }: Clause): Local[] {
  return rest ? [...parameters, rest] : parameters;
}

/** A parameter that does no more than give `variable` its first value. */
export function asParameter(variable: Local): Local {
  const parameter = variable.twin();
  parameter.assigned = false;
  return parameter;
}

/** The values that a call gives to the variables of `clause`. */
export function operandsFor({ parameters, rest }: Clause, { operands, span }: Call): Node[] {
  const given = parameters.map((_, index) => operands[index] ?? literal(undefined, span));
  return rest ? [...given, array(operands.slice(parameters.length), span)] : given;
}

/** The loop that is the clause's body, made now unless `recur` has made one already. */
export function asLoop(clause: Clause): Loop {
  return loopOverParameters(clause) ?? wrapInLoop(clause, new Label("loop"));
}

/** The clause's body, if that is a loop whose variables are all that use the parameters. */
function loopOverParameters(clause: Clause): Loop | undefined {
  const { body } = clause;
  const variables = variablesOf(clause);
  const isOverParameters =
    body.kind === "loop" &&
    body.bindings.length === variables.length &&
    body.bindings.every(({ value }, index) => refersTo(value, variables[index])) &&
    !variables.some((variable) => mentions(body.body, variable));
  return isOverParameters ? body : undefined;
}

/** A call of `lambda` as its loop, started with `operands`, if the function is no more than that. */
export function enterLoop(lambda: Lambda, operands: readonly Node[]): Loop | undefined {
  const [clause, other] = lambda.clauses;
  if (!clause || other || clause.rest || clause.parameters.length !== operands.length) return;
  if (lambda.async || lambda.generator || lambda.receiver) return;
  if (lambda.self && mentions(clause.body, lambda.self)) return;
  const loop = operands.some(({ kind }) => kind === "spread")
    ? undefined
    : loopOverParameters(clause);
  loop?.bindings.forEach((binding, index) => (binding.value = operands[index] ?? binding.value));
  return loop;
}

export function wrapInLoop(clause: Clause, label: Label): Loop {
  const { body } = clause;
  const { span } = body;
  const variables = variablesOf(clause);
  clause.parameters = clause.parameters.map(asParameter);
  clause.rest &&= asParameter(clause.rest);
  const bindings = variablesOf(clause).map((parameter, index) => ({
    variable: variables[index] ?? parameter,
    value: reference(parameter, span),
  }));
  return (clause.body = { kind: "loop", span, label, bindings, body });
}
