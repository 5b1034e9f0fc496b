// Turns the names in binding forms into variables.
import type { Arity } from "../ir/facts.js";
import type { Lambda, Node } from "../ir/nodes.js";
import { Local } from "../ir/variables.js";
import type { Located } from "../read/positions.js";
import { type Sym, symbol } from "../runtime/symbols.js";
import { looksLikeData } from "./callees.js";
import { expected, expectSymbol } from "./errors.js";
import { isVectorForm, metaOf, pairsIn, partsOf, textOf } from "./forms.js";
import { bindingKey, isWritten } from "./hygiene.js";
import type { Meta, Scope } from "./scope.js";

/** A name marked `^:function` or `^:variable` is bound in that namespace alone. */
export function namespaceOf(meta: Meta): "function" | "variable" | undefined {
  return meta.function ? "function" : meta.variable ? "variable" : undefined;
}

/** The parameters of `#(…)`. */
const SHORT_PARAMETERS = new Map([
  ["%1", "x"],
  ["%2", "y"],
  ["%3", "z"],
  ["%&", "more"],
]);

/** The name for a reader's eyes: `value`, not the `value__12` that `gensym` made. */
export function readableName(name: Sym): string {
  if (name.base === symbol(name.name)) return SHORT_PARAMETERS.get(name.name) ?? name.name;
  return name.name.replace(/_*\d*$/, "").replace(/^[Gg]?$/, "value");
}

function newLocal(name: Sym): Local {
  const variable = new Local(readableName(name));
  variable.temporary = !isWritten(name);
  variable.hint = textOf(metaOf(name).tag);
  variable.holdsRest = metaOf(name).rest === true;
  return variable;
}

export function bindLocal(where: Located, scope: Scope, variable?: Local): Local {
  const name = expectSymbol(where);
  const bound = variable ?? newLocal(name);
  scope.bind(bindingKey(name), bound, namespaceOf(metaOf(name)));
  return bound;
}

/** Notes on `variable` what can be seen of the value that it is bound to. */
export function noteValue(variable: Local, value: Node): void {
  variable.initial = value;
  if (value.kind === "lambda") variable.arity = arityOf(value);
  else variable.holdsData = looksLikeData(value);
}

export function arityOf(lambda: Lambda): Arity {
  return (
    lambda.arity ??
    lambda.clauses.map(({ parameters, rest }) => [
      parameters.length,
      rest ? null : parameters.length,
    ])
  );
}

export function vectorItems(where: Located, what: string): Located[] {
  return isVectorForm(where.form) ? partsOf(where) : expected(what, where);
}

export function bindingPairs(where: Located): [Located, Located][] {
  const items = vectorItems(where, "a vector of names and values");
  if (items.length % 2 === 1) expected("a value for each name", where);
  return pairsIn(items);
}
