// Calls of things that are not functions: `(:a m)`, `(m :a)`, and classic's quoted functions.
import { callTo } from "../ir/build.js";
import { factsOf } from "../ir/effects.js";
import type { Node } from "../ir/nodes.js";
import { typeOf } from "../ir/type-of.js";
import { FUNCTION, isWithin, overlaps } from "../ir/types.js";
import type { Located } from "../read/positions.js";
import { KeywordForm, Sym } from "../runtime/symbols.js";
import type { Environment } from "./environment.js";
import { textOf } from "./forms.js";
import { lookup } from "./hygiene.js";
import type { Binding, Macro, Scope } from "./scope.js";

/** Whether the value of `node` may well be a collection or a keyword. */
export function looksLikeData(node: Node): boolean {
  switch (node.kind) {
    case "reference":
      return node.variable.kind === "local" && node.variable.holdsData;
    case "sequence":
      return looksLikeData(node.result);
    case "if":
      return looksLikeData(node.consequent) || looksLikeData(node.alternate);
    case "call": {
      const { callee } = node;
      // `(:key m)` is by now a call of what `as-callable` gives.
      if (callee.kind === "call" && callee.operands.some(looksLikeData)) return true;
      const isLibrary =
        callee.kind === "reference" &&
        callee.variable.kind === "external" &&
        callee.variable.origin.kind === "runtime";
      return isLibrary && factsOf(node)?.returns !== FUNCTION;
    }
    default:
      return !overlaps(typeOf(node), FUNCTION) && node.kind !== "throw";
  }
}

/** `callee`, passed through the prelude's `as-callable` where it may need that. */
export function calleeFor(callee: Node, head: Located, operands: Located[], scope: Scope): Node {
  return needsCoercion(callee, head, operands, scope) ? coerced(callee, scope.module) : callee;
}

export function coerced(callee: Node, module: Environment): Node {
  const coerce = module.builtIn("as-callable");
  const isFunction = coerce?.kind === "local" || coerce?.kind === "external";
  return isFunction ? callTo(coerce, [callee], callee.span) : callee;
}

/**
 * Where macros are run-time values, a name that is unknown or marked `^:maybe-macro` may turn out to be one.
 * The prelude of such a dialect has a macro `late-call`, which takes the calls of those names.
 */
export function lateCallMacro(
  name: Sym,
  binding: Binding | undefined,
  scope: Scope,
): Macro | undefined {
  const mayBeMacro = binding
    ? scope.module.metaOf(binding)?.["maybe-macro"]
    : !/.[./]./.test(name.name) && !lookup(name, scope, "module");
  const macro = mayBeMacro ? scope.module.builtIn("late-call") : undefined;
  return macro?.kind === "macro" ? macro : undefined;
}

/** The prelude's macro that gets a first look at each call of `binding`, as `:rewrite` names it. */
export function rewritingMacro(binding: Binding | undefined, scope: Scope): Macro | undefined {
  const { module } = scope;
  const name = binding?.kind === "external" ? textOf(module.metaOf(binding)?.rewrite) : undefined;
  const macro = name === undefined ? undefined : module.builtIn(name);
  return macro?.kind === "macro" ? macro : undefined;
}

function needsCoercion(callee: Node, head: Located, operands: Located[], scope: Scope): boolean {
  if (callee.kind === "literal" || callee.kind === "object") return true;
  switch (scope.module.dialect.coercesCallees) {
    case "none":
      return false;
    case "variables":
      if (!(head.form instanceof Sym)) return !isWithin(typeOf(callee), FUNCTION);
      return (
        callee.kind === "reference" &&
        !lookup(head.form, scope, "function") &&
        lookup(head.form, scope, "variable") !== undefined
      );
    case "data":
      if (operands.length < 1 || operands.length > 2) return false;
      if (callee.kind !== "reference") {
        return !isWithin(typeOf(callee), FUNCTION) && looksLikeData(callee);
      }
      if (scope.module.holdsData(callee.variable)) return true;
      // `(options :port)`, where nothing is known of `options`
      return (
        operands[0]?.form instanceof KeywordForm &&
        callee.variable.kind === "local" &&
        !callee.variable.arity &&
        !scope.module.metaOf(callee.variable)
      );
  }
}
