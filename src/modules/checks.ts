// The checks that must wait until a whole module, or a whole live form, has been expanded.
import type { Problem } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/messages/expansion.js";
import { exportClash, redefinedFunction } from "../diagnostics/messages/modules.js";
import { nearest } from "../diagnostics/suggest.js";
import { DIALECT_NAMES } from "../dialect-names.js";
import { Abandoned, expectSymbol, placeOf } from "../expand/errors.js";
import { lookup } from "../expand/hygiene.js";
import { describeArity } from "../expand/macros.js";
import { accepts } from "../ir/facts.js";
import type { Call } from "../ir/nodes.js";
import { javascriptName } from "../ir/spelling.js";
import type { Variable } from "../ir/variables.js";
import { visit } from "../ir/walk.js";
import { symbol } from "../runtime/symbols.js";
import { coerceDataParameters } from "./data-parameters.js";
import { Definition } from "./definition.js";
import type { Reexport, UnknownName } from "./findings.js";
import type { LispModule } from "./lisp-module.js";
import { ModuleScope } from "./module-scope.js";

/** Looking for near names is slow, and past this many errors nobody reads the hints. */
const MOST_HINTS = 100;

/** What programs ported from Clojure most often take from Java, and what to write here. */
const JAVA_NAMES = new Map([
  ["Exception", "js/Error"],
  ["RuntimeException", "js/Error"],
  ["IllegalArgumentException", "js/Error"],
  ["Throwable", "js/Error"],
  ["Integer/parseInt", "parse-long"],
  ["Long/parseLong", "parse-long"],
  ["Double/parseDouble", "parse-double"],
  ["Integer/MAX_VALUE", "js/Number.MAX_SAFE_INTEGER"],
  ["Long/MAX_VALUE", "js/Number.MAX_SAFE_INTEGER"],
  ["System/currentTimeMillis", "js/Date.now"],
  ["System/exit", "exit"],
]);

export function checkModule(module: LispModule): void {
  const unknowns = module.unknown.filter(
    ({ definition }) => !definition.defined && !module.loadedNames.has(definition.name),
  );
  const misread = namesInForeignForms(unknowns, module);
  checkPending(module);
  checkExports(module.reexports);
  unknowns
    .filter(({ definition }) => !misread.has(definition))
    .forEach((unknown, index) => {
      const problem =
        index < MOST_HINTS
          ? explainUnknown(unknown)
          : messages.unknownName(unknown.definition.name, []);
      module.session.report(problem, placeOf(unknown.where), module.open ? "warning" : "error");
    });
  checkExportNames(module);
  if (module.dialect.redefines && !module.open) checkRedefinedFunctions(module);
}

/** `(defun f (x) x)` in the wrong dialect reads as a call. That `f` and `x` are unknown is no news. */
function namesInForeignForms(unknowns: readonly UnknownName[], module: LispModule): Set<Variable> {
  const misread = new Set<Variable>();
  const foreign = new Set<Variable>();
  for (const { definition } of unknowns.slice(0, MOST_HINTS)) {
    if (module.preludeFile || module.open) break;
    if (dialectWith(definition.name, module, "syntax")) foreign.add(definition);
  }
  for (const call of foreign.size > 0 ? module.calls : []) {
    if (call.callee.kind !== "reference" || !foreign.has(call.callee.variable)) continue;
    for (const operand of call.operands) {
      visit(operand, (node) => {
        if (node.kind === "reference" && !foreign.has(node.variable)) {
          misread.add(node.variable);
        }
      });
    }
  }
  return misread;
}

/** Checks the imports and calls that have been noted since the last time. */
export function checkPending(module: LispModule): void {
  for (const check of module.deferred.splice(0)) {
    try {
      check();
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
      if (error.problem && error.span) module.report(error.problem, error.span);
    }
  }
  const calls = module.calls.splice(0);
  for (const call of calls) checkCall(call, module);
  if (module.dialect.coercesCallees === "data") coerceDataParameters(calls, module);
}

export function checkExports(exports: readonly Reexport[]): void {
  for (const { name, scope } of exports) {
    const key = expectSymbol(name);
    if (!(lookup(key, scope, "function") ?? lookup(key, scope, "variable"))) {
      scope.module.report(messages.unknownName(key.name, []), placeOf(name));
    }
  }
}

function checkCall({ callee, operands, span }: Call, module: LispModule): void {
  if (callee.kind !== "reference" || operands.some(({ kind }) => kind === "spread")) return;
  const { variable } = callee;
  if (variable.assigned) return;
  const arity = variable instanceof Definition ? variable.item?.arity() : variable.arity;
  if (!arity || accepts(arity, operands.length)) return;

  const problem = messages.wrongArgumentCount(variable.name, operands.length, describeArity(arity));
  const isTransducer =
    module.metaOf(variable)?.transducer && arity.some(([least]) => least === operands.length + 1);
  const reason = "without a collection it would be a transducer, and those are left out";
  module.report(
    isTransducer ? messages.unsupported(`(${variable.name} …)`, reason) : problem,
    span,
  );
}

/** Defining a function twice is legal in classic and scheme, but seldom meant. */
function checkRedefinedFunctions(module: LispModule): void {
  const lines = new Map<Definition, number>();
  for (const { definition, expanded, form } of module.items) {
    if (!definition || expanded?.kind !== "lambda" || module.macros.has(definition)) continue;
    const earlier = lines.get(definition);
    if (earlier) module.report(redefinedFunction(definition.name, earlier), form.span, "warning");
    else lines.set(definition, form.span.source.position(form.span.start).line);
  }
}

function checkExportNames(module: LispModule): void {
  const seen = new Set<string>();
  for (const definition of module.definitions) {
    const { name, exportName } = definition;
    if (definition.isPrivate || module.macros.has(definition) || module.preludeFile) continue;
    // A function and a variable may share one name, in a dialect that tells them apart.
    if (exportName !== javascriptName(name) && !seen.has(name)) {
      module.session.report(exportClash(name, exportName), definition.span, "warning");
    }
    seen.add(name);
  }
}

export function explainUnknown({ definition, scope }: UnknownName): Problem {
  const { name, module } = definition;
  const { top } = scope.context;
  if (top.lookup(symbol(name), "function")?.kind === "macro") {
    return messages.unknownName(name, ["define the macro before the macro that uses it"]);
  }
  const instead = JAVA_NAMES.get(name);
  if (instead) return messages.unknownName(name, [`that is Java's; write ${instead}`]);
  const [, alias] = /^([^/]+)\/./.exec(name) ?? [];
  if (alias !== undefined) {
    const near = nearest(
      alias,
      module.requirements.flatMap((required) => required.alias ?? []),
    );
    const hint = /^[A-Z]/.test(alias)
      ? `for a JavaScript global, write js/${name.replace("/", ".")}`
      : `require it first, as in (:require [… :as ${alias}])`;
    return messages.unknownAlias(alias, near ? messages.suggesting(near) : [hint]);
  }

  const own = [...scope.localNames(), ...(top instanceof ModuleScope ? top.names() : [])];
  const nearOwn = nearest(name, own);
  const elsewhere = nearOwn || module.preludeFile ? undefined : dialectWith(name, module);
  const builtIn = Array.from(module.prelude.visible.entries(), ([key]) => key.name);
  const hints = messages.suggesting(nearOwn ?? nearest(name, builtIn));
  if (elsewhere) return { ...messages.nameOfOtherDialect(name, elsewhere), hints };
  const root = name.split(".")[0] ?? name;
  const isGlobal = /^(?:[A-Z]\w+|console|process|window|document|fetch|setTimeout)$/.test(root);
  if (isGlobal && hints.length === 0) hints.push(`for a JavaScript global, write js/${name}`);
  return messages.unknownName(name, hints);
}

function dialectWith(
  name: string,
  { dialect, session }: LispModule,
  only?: "syntax",
): string | undefined {
  // A scheme file that wants `println` is likelier to be classic, whose syntax is nearer.
  const candidates =
    dialect.name === "scheme" ? ["classic" as const, ...DIALECT_NAMES] : DIALECT_NAMES;
  return candidates.find((other) => {
    if (other === dialect.name) return false;
    const { visible } = session.prelude(other);
    const found = visible.get(symbol(name), "function") ?? visible.get(symbol(name), "variable");
    if (only && found?.kind !== "macro") return false;
    return found !== undefined && !(found.kind === "macro" && found.meta.unsupported);
  });
}
