// Kernel forms that decide what runs next.
import * as messages from "../../diagnostics/messages/expansion.js";
import * as build from "../../ir/build.js";
import type { Each, Node, Recur, Try } from "../../ir/nodes.js";
import { Label } from "../../ir/variables.js";
import { tailsOf } from "../../ir/walk.js";
import type { Located } from "../../read/positions.js";
import { bindingPairs, bindLocal, vectorItems } from "../binders.js";
import { looksLikeData } from "../callees.js";
import { quoted } from "../data.js";
import { expected, expectSymbol, fail } from "../errors.js";
import { expand, expandAll, expandBody } from "../expand.js";
import { metaOf, pairsIn, textOf } from "../forms.js";
import { bindingKey, lookup } from "../hygiene.js";
import { describeArity } from "../macros.js";
import type { RecurTarget, Scope } from "../scope.js";
import { kernelForm } from "./declare.js";

/** Past this many clauses, a chain of tests is kept flat so that no pass recurses along it. */
const LONGEST_NESTED_CHAIN = 48;

/** Clojure's `& more` is nil when empty. Here it is an array, so `(if more …)` would go wrong quietly. */
function checkTest(test: Node, { module }: Scope): void {
  if (module.dialect.name !== "osier") return;
  const seen = new Set<Node>();
  let source = test;
  while (source.kind === "reference" && source.variable.kind === "local") {
    const { name, initial, holdsRest, assigned } = source.variable;
    if (assigned) return;
    if (holdsRest && !initial) module.report(messages.restIsAlwaysTrue(name), test.span, "warning");
    if (!initial || seen.has(initial)) return;
    seen.add(initial);
    source = initial;
  }
}

function expandTests(operands: Located[], { span }: Located, scope: Scope): Node {
  const nodes = expandAll(operands, scope);
  const otherwise = (nodes.length % 2 === 1 && nodes.pop()) || build.nil(span);
  const clauses = pairsIn(nodes);
  for (const [test] of clauses) checkTest(test, scope);
  if (clauses.length <= LONGEST_NESTED_CHAIN) {
    return clauses.reduceRight<Node>(
      (alternate, [test, consequent]) => build.branch(test, consequent, alternate, span),
      otherwise,
    );
  }
  const label = new Label("cond");
  const steps = clauses.map(([test, value]) =>
    build.effect(build.branch(test, { kind: "exit", span, label, value }, build.nil(span), span)),
  );
  return { kind: "block", span, label, body: build.sequence(steps, otherwise, span) };
}

/** Reports each `recur` of `target` that has something left to do after it. */
export function checkRecurs(target: RecurTarget, body: Node, scope: Scope): void {
  if (target.recurs.length === 0) return;
  const tails = new Set(tailsOf(body));
  for (const recur of target.recurs) {
    if (!tails.has(recur)) scope.module.report(messages.recurNotInTailPosition, recur.span);
  }
}

function expandEach(
  over: Each["over"],
  [binding, ...body]: Located[],
  call: Located,
  scope: Scope,
) {
  const [pair, extra] = binding ? bindingPairs(binding) : [];
  if (!pair || extra) return expected("one name and one collection", binding ?? call);
  const source = expand(pair[1], scope);
  const inner = scope.child();
  const variable = bindLocal(pair[0], inner);
  variable.holdsData = true;
  const { span } = call;
  const caller = textOf(metaOf(binding?.form).caller);
  return {
    kind: "each",
    span,
    variable,
    source,
    body: expandBody(body, inner, call),
    over,
    caller,
  } as const;
}

/** Thrown at an `await` or `yield` in a callback that a macro made. */
class SuspendsInCallback extends Error {}

export function checkSuspension(operator: string, call: Located, scope: Scope): void {
  const { frame } = scope.context;
  if (frame?.callback) throw new SuspendsInCallback();
  if (operator === "await" ? frame && !frame.async : !frame?.generator) {
    fail(messages.misplacedSuspension(operator, operator === "await" ? "async" : "gen"), call);
  }
}

export const controlForms = [
  kernelForm("(do form…)", (forms, call, scope) => expandBody(forms, scope, call)),
  kernelForm("(if test then else?)", expandTests),
  kernelForm("(if* test-and-result…)", expandTests),

  kernelForm("(case* value keys-and-result…)", ([value, ...rest], { span }, scope) => {
    const subject = expand(value, scope);
    const cases = pairsIn(rest).map(([keys, body]) => ({
      keys: vectorItems(keys, "a vector of keys").map((key) => quoted(key, false)),
      body: expand(body, scope),
    }));
    const last = rest.length % 2 === 1 ? rest.at(-1) : undefined;
    const otherwise = last ? expand(last, scope) : build.nil(span);
    return { kind: "switch", span, subject, cases, otherwise };
  }),

  kernelForm("(loop* [name value…] form…)", ([pairs, ...forms], call, scope) => {
    const inner = scope.child();
    const bindings = bindingPairs(pairs).map(([name, form]) => {
      const value = expand(form, inner);
      const variable = bindLocal(name, inner);
      variable.holdsData = looksLikeData(value);
      if (value.kind !== "lambda") variable.initial = value;
      return { variable, value };
    });
    const loop: RecurTarget = { label: new Label("loop"), count: bindings.length, recurs: [] };
    const body = expandBody(forms, inner.child({ loop }), call);
    checkRecurs(loop, body, scope);
    return { kind: "loop", span: call.span, label: loop.label, bindings, body };
  }),

  kernelForm("(recur value…)", (operands, call, scope) => {
    const { label, count, recurs } = scope.context.loop ?? fail(messages.recurOutsideLoop, call);
    if (operands.length !== count) {
      const wanted = describeArity([[count, count]]);
      fail(messages.wrongArgumentCount("recur", operands.length, wanted), call);
    }
    const { span } = call;
    const recur: Recur = { kind: "recur", span, label, operands: expandAll(operands, scope) };
    recurs.push(recur);
    return recur;
  }),

  kernelForm("(each* [name collection] form…)", (operands, call, scope) =>
    expandEach("collection", operands, call, scope),
  ),

  kernelForm("(each-await* [name iterable] form…)", (operands, call, scope) => {
    checkSuspension("await", call, scope);
    return expandEach("async-iterable", operands, call, scope);
  }),

  kernelForm("(block* name form…)", ([name, ...forms], call, scope) => {
    const key = expectSymbol(name);
    const label = new Label(key.name.replace(/_*\d*$/, ""));
    const inner = scope.child();
    inner.bind(bindingKey(key), { kind: "block", label, frame: scope.context.frame }, "block");
    return { kind: "block", span: call.span, label, body: expandBody(forms, inner, call) };
  }),

  kernelForm("(exit* name value)", ([name, value], { span }, scope) => {
    const block = lookup(expectSymbol(name), scope, "block");
    if (block?.kind !== "block") return fail(messages.unknownBlock(textOf(name.form) ?? ""), name);
    block.label.escapes ||= block.frame !== scope.context.frame;
    return { kind: "exit", span, label: block.label, value: expand(value, scope) };
  }),

  kernelForm("(throw error)", ([value], { span }, scope) => ({
    kind: "throw",
    span,
    value: expand(value, scope),
  })),

  kernelForm("(try* form [name handler] finalizer?)", (operands, { span }, scope) => {
    const [form, catcher, ...finalizer] = operands;
    const body = expand(form, scope);
    let handler: Try["handler"];
    for (const [name, handlerBody] of bindingPairs(catcher)) {
      const inner = scope.child();
      handler = { variable: bindLocal(name, inner), body: expand(handlerBody, inner) };
    }
    if (!handler && operands.length === 2) return body;
    return { kind: "try", span, body, handler, finalizer: expandAll(finalizer, scope)[0] };
  }),

  // `for` puts its body in callbacks, where `await` cannot work; it then needs a plain loop.
  kernelForm("(unless-suspending* form otherwise)", ([form, otherwise], _, scope) => {
    try {
      return expand(form, scope);
    } catch (error) {
      if (error instanceof SuspendsInCallback) return expand(otherwise, scope);
      throw error;
    }
  }),
];
