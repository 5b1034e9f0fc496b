// Gives a function of several clauses a single one, which chooses by the number of arguments.
//
//   (fn ([a] …) ([a b] …))   →   function (a, b) { switch (arguments.length) { case 1: … } }
import * as build from "../ir/build.js";
import { helpers } from "../ir/helpers.js";
import type { Clause, Lambda, Node, Step } from "../ir/nodes.js";
import { ARRAY } from "../ir/types.js";
import { Local, type Variable } from "../ir/variables.js";
import { renameVariables, visit } from "../ir/walk.js";

export function lowerArities(form: Step): void {
  mergeBound(form);
  visit(form.value, (node) => {
    if (node.kind === "lambda") merge(node, node.self?.name ?? "this function");
    if (node.kind === "sequence") node.steps.forEach(mergeBound);
  });
}

function mergeBound({ variable, value }: Step): void {
  if (variable && value.kind === "lambda") merge(value, variable.name);
}

function merge(lambda: Lambda, name: string): void {
  const { clauses, span } = lambda;
  if (clauses.length === 1) return;
  const longest = clauses.reduce((a, b) => (b.parameters.length > a.parameters.length ? b : a));
  const parameters = longest.parameters.map((parameter) => new Local(parameter.name));
  const all = (): Node => ({ kind: "intrinsic", span, name: "arguments" });
  const count = (): Node => build.member(all(), "length", span);
  let rest: Local | undefined;

  const bodyOf = (clause: Clause): Node => {
    const renamed = new Map<Variable, Local>();
    clause.parameters.forEach((own, index) => renamed.set(own, parameters[index] ?? own));
    const sharesRest = clause.parameters.length === parameters.length;
    if (clause.rest && sharesRest) {
      rest ??= Object.assign(new Local(clause.rest.name), { type: clause.rest.type | ARRAY });
      renamed.set(clause.rest, rest);
    }
    renameVariables(clause.body, renamed);
    if (!clause.rest || sharesRest) return clause.body;
    const copy = build.callMethod(build.global("Array", span), "from", [all()], span);
    const value = build.callMethod(
      copy,
      "slice",
      [build.literal(clause.parameters.length, span)],
      span,
    );
    return build.sequence([{ variable: clause.rest, value }], clause.body, span);
  };

  const error = build.callTo(helpers.wrongArity, [build.literal(name, span), count()], span);
  const cases = clauses
    .filter((clause) => !clause.rest)
    .map((clause) => ({
      keys: [build.literal(clause.parameters.length, span)],
      body: bodyOf(clause),
    }));
  const fixed = new Set(clauses.filter((c) => !c.rest).map((c) => c.parameters.length));
  const otherwise = clauses
    .filter((clause) => clause.rest)
    .reduceRight<Node>(
      (alternate, clause) => {
        const least = clause.parameters.length;
        // It needs no test if the other clauses take every smaller count.
        if (Array.from({ length: least }).every((_, fewer) => fixed.has(fewer)))
          return bodyOf(clause);
        const test = build.operator(">=", [count(), build.literal(least, span)], span);
        return build.branch(test, bodyOf(clause), alternate, span);
      },
      { kind: "throw", span, value: error },
    );
  const body: Node = { kind: "switch", span, subject: count(), cases, otherwise };
  lambda.clauses = [{ parameters, rest, body }];
}
