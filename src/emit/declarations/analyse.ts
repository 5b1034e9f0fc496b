// Infers types on a copy of the program, taking the hints on parameters at their word. The code
// that is emitted never relies on a hint, but declarations repeat them, and so may build on them.
import { clone } from "../../ir/clone.js";
import type { Node } from "../../ir/nodes.js";
import type { Program } from "../../ir/program.js";
import type { Local, Variable } from "../../ir/variables.js";
import { visit } from "../../ir/walk.js";
import { forEachForm } from "../../optimise/index.js";
import { inferTypes } from "../../optimise/infer-types.js";
import { inline } from "../../optimise/inline.js";
import { kindsInHint } from "./hints.js";

export interface Analysis extends Pick<Program, "exports" | "docs"> {
  /** The first value of each top-level variable, in order. */
  readonly values: ReadonlyMap<Local, Node>;
  /** The hints of the parameters that are never assigned. */
  readonly hints: ReadonlyMap<Variable, string>;
}

export function analyse(original: Program): Analysis {
  const program = copyOf(original);
  const hints = new Map<Variable, string>();
  visit(program.body, (node) => {
    if (node.kind === "lambda") {
      for (const parameter of node.clauses.flatMap(({ parameters }) => parameters)) {
        if (parameter.hint !== undefined && !parameter.assigned)
          hints.set(parameter, parameter.hint);
      }
    } else if (node.kind === "reference") {
      const hint = hints.get(node.variable);
      if (hint !== undefined) node.narrowed = kindsInHint(hint);
    }
  });

  // Inlining shows the operators behind `+` and its like.
  forEachForm(program, (form) => inline(form, "early"));
  inferTypes(program);
  forEachForm(program, (form) => inline(form, "typed"));
  inferTypes(program);

  const values = new Map<Local, Node>();
  for (const { variable, value } of program.body.steps) if (variable) values.set(variable, value);
  return { exports: program.exports, docs: program.docs, values, hints };
}

function copyOf(program: Program): Program {
  const body = clone(program.body);
  if (body.kind !== "sequence") throw new Error("the copy of a sequence is a sequence");
  const twins = new Map(
    program.body.steps.map(({ variable }, index) => [variable, body.steps[index]?.variable]),
  );
  const twinOf = (variable: Local): Local => twins.get(variable) ?? variable;
  return {
    ...program,
    body,
    exports: new Map([...program.exports].map(([name, variable]) => [name, twinOf(variable)])),
    docs: new Map([...program.docs].map(([variable, doc]) => [twinOf(variable), doc])),
  };
}
