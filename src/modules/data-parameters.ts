// Finds the variables that are called but may hold collections or keywords, as `seen` does in
//
//   (defn visit [seen x] (if (seen x) seen (conj seen x)))
//
// The signs are that a collection function is given one, that a caller passes data for it, that the
// library is the caller, or that it is the result of a function that does not plainly make functions.
// A wrong guess costs a test at run time and changes no meaning.
import { coerced, looksLikeData } from "../expand/callees.js";
import { factsOf } from "../ir/effects.js";
import type { Call, Clause, Node } from "../ir/nodes.js";
import { FUNCTION } from "../ir/types.js";
import type { Variable } from "../ir/variables.js";
import { tailsOf } from "../ir/walk.js";
import { Definition } from "./definition.js";
import type { LispModule } from "./lisp-module.js";

export function coerceDataParameters(calls: readonly Call[], module: LispModule): void {
  const suspects = calls.filter(({ callee, operands }) => {
    if (operands.length < 1 || operands.length > 2) return false;
    const variable = variableIn(callee);
    if (variable?.kind === "local" && !(variable instanceof Definition)) return !variable.arity;
    if (callee.kind === "call") return factsOf(callee)?.returns !== FUNCTION;
    return variable?.kind !== "external" && isOpaqueResult(callee, module);
  });
  if (suspects.length === 0) return;

  const data = variablesWithData(calls, module);
  // Inner calls come first, so in `((rows y) x)` the one lookup leads to the other.
  const lookups = new Set<Node>();
  for (const call of suspects) {
    const source = sourceOf(call.callee, module);
    const variable = rootOf(call.callee);
    if ((variable && data.has(variable)) || lookups.has(source) || isOpaqueResult(source, module)) {
      call.callee = coerced(call.callee, module);
      lookups.add(call);
    }
  }
}

function variablesWithData(calls: readonly Call[], module: LispModule): Set<Variable> {
  const data = new Set<Variable>();
  const passedTo = new Map<Variable, Variable[]>();
  for (const call of calls) {
    const { callee, operands } = call;
    const facts = factsOf(call);
    const subject = rootOf(operands[0]);
    if (
      subject &&
      (facts?.inPlace || facts?.fetches || (facts?.reads?.length === 1 && !facts.tests))
    )
      data.add(subject);

    const called = variableIn(callee);
    const isLibrary =
      called?.kind === "external" && module.isBuiltIn(called) && !module.preludeFile;
    if (isLibrary && !operands.some((operand) => isVectorOfFunctions(operand, module))) {
      for (const clause of operands.flatMap((operand) => clausesOf(operand, module)))
        for (const parameter of clause.parameters) data.add(parameter);
    }

    const clause = clausesOf(callee, module).find(
      ({ parameters, rest }) => rest || parameters.length === operands.length,
    );
    clause?.parameters.forEach((parameter, index) => {
      const operand = operands[index];
      const variable = rootOf(operand);
      if (operand && mayBeData(operand, module)) data.add(parameter);
      else if (variable) passedTo.set(variable, (passedTo.get(variable) ?? []).concat(parameter));
    });
  }
  for (const variable of data)
    for (const parameter of passedTo.get(variable) ?? []) data.add(parameter);
  return data;
}

function variableIn(node: Node | undefined): Variable | undefined {
  return node?.kind === "reference" ? node.variable : undefined;
}

/** The variable that `node` names or, if `let` or `loop` began that as another, the other. */
function rootOf(node: Node | undefined): Variable | undefined {
  let seen: Set<Variable> | undefined;
  for (let variable = variableIn(node); variable;) {
    const earlier = variable.kind === "local" ? variableIn(variable.initial) : undefined;
    if (!earlier || seen?.has(earlier)) return variable;
    (seen ??= new Set()).add(earlier);
    variable = earlier;
  }
  return undefined;
}

/** What gives `node` its value: back through the variables of `let`, `loop` and this module. */
function sourceOf(node: Node, module: LispModule): Node {
  let seen: Set<Variable> | undefined;
  for (let source = node; ;) {
    const variable = variableIn(source);
    if (variable?.kind !== "local" || seen?.has(variable)) return source;
    const isOwn = variable instanceof Definition && variable.module === module;
    const initial = isOwn ? variable.item?.expanded : variable.initial;
    if (initial?.kind !== "reference") return initial ?? source;
    (seen ??= new Set()).add(variable);
    source = initial;
  }
}

function clausesOf(node: Node, module: LispModule): readonly Clause[] {
  const source = sourceOf(node, module);
  return source.kind === "lambda" ? source.clauses : [];
}

function mayBeData(node: Node, module: LispModule): boolean {
  const variable = variableIn(node);
  return (
    (variable ? module.holdsData(variable) : looksLikeData(node)) || isOpaqueResult(node, module)
  );
}

/** Whether `node` is what a Lisp function gave, and that function is not seen to make functions. */
function isOpaqueResult(node: Node, module: LispModule): boolean {
  const source = sourceOf(node, module);
  if (source.kind !== "call" || module.preludeFile) return false;
  const clauses = clausesOf(source.callee, module);
  if (clauses.length === 0) return variableIn(source.callee) instanceof Definition;
  return !clauses.some(({ body }) => mayEndInFunction(body, module));
}

function isVectorOfFunctions(node: Node, module: LispModule): boolean {
  const source = sourceOf(node, module);
  if (source.kind !== "array" || source.items.length === 0) return false;
  return source.items.every(
    (item) =>
      mayEndInFunction(item, module) ||
      (item.kind === "call" &&
        clausesOf(item.callee, module).length > 0 &&
        !isOpaqueResult(item, module)),
  );
}

function mayEndInFunction(node: Node, module: LispModule): boolean {
  return [...tailsOf(node)].some((tail) =>
    tail.kind === "call" ? factsOf(tail)?.returns === FUNCTION : clausesOf(tail, module).length > 0,
  );
}
