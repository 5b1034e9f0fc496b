// The kernel form for functions.
import * as messages from "../../diagnostics/messages/expansion.js";
import { wrapInLoop } from "../../ir/clause-loops.js";
import type { Arity } from "../../ir/facts.js";
import type { Clause, Lambda } from "../../ir/nodes.js";
import { Label, temporary } from "../../ir/variables.js";
import type { Located } from "../../read/positions.js";
import { Sym } from "../../runtime/symbols.js";
import { arityOf, bindLocal, vectorItems } from "../binders.js";
import { expected, expectSymbol, fail } from "../errors.js";
import { expandBody } from "../expand.js";
import { headOf, isCall, isNamed, isVectorForm, metaOf, partsOf, textOf } from "../forms.js";
import { bindingKey } from "../hygiene.js";
import type { FunctionFrame, RecurTarget, Scope } from "../scope.js";
import { checkRecurs } from "./control.js";
import { kernelForm } from "./declare.js";

interface WrittenClause {
  readonly vector: Located;
  /** A first parameter marked `^:this`. */
  readonly receiver: Located | undefined;
  readonly required: Located[];
  readonly rest: Located | undefined;
  readonly body: Located[];
}

function readClause([vector, ...body]: Located[], call: Located): WrittenClause {
  if (!vector) return expected("a function with parameters", call);
  const names = vectorItems(vector, "a vector of parameters");
  const receiver = metaOf(names[0]?.form).this ? names.shift() : undefined;
  const ampersand = names.findIndex(({ form }) => isNamed(form, "&"));
  if (ampersand < 0) return { vector, receiver, required: names, rest: undefined, body };
  if (ampersand !== names.length - 2) expected("one name after `&`", vector);
  return { vector, receiver, required: names.slice(0, -2), rest: names.at(-1), body };
}

function readFunction(operands: Located[], call: Located) {
  const name = operands[0]?.form instanceof Sym ? operands[0] : undefined;
  const parts = name ? operands.slice(1) : operands;
  const clauses =
    parts.length === 0 || isVectorForm(parts[0]?.form)
      ? [readClause(parts, call)]
      : parts.map((part) =>
          isCall(part.form) ? readClause(partsOf(part), part) : expected("parameters", part),
        );
  return { name, clauses };
}

/** `^{:arity [least most]}` on the parameters speaks for a function that sorts out its own. */
function statedArity({ vector }: WrittenClause): Arity[number] | undefined {
  const { arity } = metaOf(vector.form);
  if (!Array.isArray(arity)) return undefined;
  return [Number(arity[0]), arity[1] == null ? null : Number(arity[1])];
}

/** The arity of a `fn*` form, without expanding its body. */
export function writtenArity(operands: Located[], call: Located): Arity {
  return readFunction(operands, call).clauses.map(
    (clause) =>
      statedArity(clause) ?? [clause.required.length, clause.rest ? null : clause.required.length],
  );
}

function expandClause(written: WrittenClause, call: Located, outer: Scope): Clause {
  const names = written.rest ? [...written.required, written.rest] : written.required;
  const loop: RecurTarget = { label: new Label("loop"), count: names.length, recurs: [] };
  const scope = outer.child({ loop });
  const { frame } = scope.context;
  if (written.receiver && frame) {
    bindLocal(written.receiver, scope, (frame.receiver ??= temporary("self")));
  }
  const seen = new Set<Sym>();
  const parameters = names.map((where) => {
    const key = bindingKey(expectSymbol(where));
    if (seen.has(key) && key.name !== "_") fail(messages.duplicateParameter(key.name), where);
    seen.add(key);
    return bindLocal(where, scope);
  });
  const rest = written.rest && parameters.pop();
  if (rest) rest.holdsRest = true;
  const body = expandBody(written.body, scope, call);
  checkRecurs(loop, body, scope);

  // `defn` hands the metadata of its name on to `fn*`.
  const hint = textOf(metaOf(written.vector.form).tag ?? metaOf(headOf(call.form)).tag);
  const clause = { parameters, rest, body, hint };
  if (loop.recurs.length > 0) wrapInLoop(clause, loop.label);
  if (clause.body.kind === "loop" && clause.body.label === loop.label) {
    for (const { variable, value } of clause.body.bindings) variable.initial = value;
  }
  return clause;
}

/** Its flags may stand on `fn*`, on the name or on the parameters. */
export function expandFunction(
  operands: Located[],
  call: Located,
  outer: Scope,
  isMember = false,
): Lambda {
  const { name, clauses: written } = readFunction(operands, call);
  const marked = [call.form, headOf(call.form), name?.form, written[0]?.vector.form].map(metaOf);
  const has = (flag: string): boolean => marked.some((meta) => Boolean(meta[flag]));
  const frame: FunctionFrame = {
    async: has("async"),
    generator: has("gen"),
    callback: has("callback"),
    inClass: isMember || (outer.context.frame?.inClass ?? false),
    receiver: undefined,
  };
  const scope = outer.child({ frame });
  const self = name && bindLocal(name, scope);
  const clauses = written.map((clause) => expandClause(clause, call, scope));
  const stated = written.length === 1 && written[0] && statedArity(written[0]);

  const counts = written.map(({ required, rest }) => (rest ? -1 : required.length));
  const repeated = written.find(({ rest }, i) => !rest && counts.indexOf(counts[i] ?? 0) !== i);
  if (repeated) expected("each clause to take a different number of arguments", repeated.vector);

  const lambda: Lambda = {
    kind: "lambda",
    span: call.span,
    clauses,
    self,
    receiver: frame.receiver,
    async: frame.async,
    generator: frame.generator,
    arity: stated ? [stated] : undefined,
  };
  if (self) self.arity = arityOf(lambda);
  return lambda;
}

export const functionForms = [
  kernelForm("(fn* name? [parameter…] form…)", (operands, call, scope) =>
    expandFunction(operands, call, scope),
  ),
];
