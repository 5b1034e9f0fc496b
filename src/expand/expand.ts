// Forms to IR: the dispatch on each kind of form, and calls.
import * as messages from "../diagnostics/messages/expansion.js";
import * as build from "../ir/build.js";
import { helpers } from "../ir/helpers.js";
import type { Call, Node } from "../ir/nodes.js";
import { javascriptName } from "../ir/spelling.js";
import { layouts, type Located } from "../read/positions.js";
import { HashSet } from "../runtime/hash-set.js";
import { meta } from "../runtime/meta.js";
import { Sym } from "../runtime/symbols.js";
import { calleeFor, lateCallMacro, rewritingMacro } from "./callees.js";
import { quoted } from "./data.js";
import { Abandoned, describe, expected, fail } from "./errors.js";
import { headOf, isCall, isMapForm, isVectorForm, listParts, pairsIn, partsOf } from "./forms.js";
import { sibling } from "./hygiene.js";
import { applyMacro, type Expanded, expandHead } from "./macros.js";
import { expandName } from "./names.js";
import { permit } from "./permissions.js";
import type { KernelForm, Scope } from "./scope.js";

/** A form with a mistake is reported and stands as nil, so that one run finds the other mistakes. */
export function expand(form: Located, scope: Scope): Node {
  try {
    if (form.form instanceof Sym) return expandName(form.form, form.span, scope, "variable");
    if (!isCall(form.form)) return expandLiteral(form, scope);
    const expanded = expandHead(form, scope);
    return isCall(expanded.form) ? expandList(expanded, scope) : expand(expanded, scope);
  } catch (error) {
    recover(error, form, scope);
    return build.nil(form.span);
  }
}

/** Reports why a form was abandoned. Any other error goes on up. */
export function recover(error: unknown, form: Located, scope: Scope): void {
  if (!(error instanceof Abandoned)) throw error;
  if (error.problem) scope.module.report(error.problem, error.span ?? form.span);
}

export function expandAll(forms: readonly Located[], scope: Scope): Node[] {
  return forms.map((form) => expand(form, scope));
}

/** The forms in turn, giving the last one's value. */
export function expandBody(forms: readonly Located[], scope: Scope, { span }: Located): Node {
  const nodes = expandAll(forms, scope);
  const result = nodes.pop() ?? build.nil(span);
  return build.sequence(nodes.map(build.effect), result, span);
}

/** The operands of a kernel form, checked against its shape. */
export function operandsOf(kernel: KernelForm, call: Located): Located[] {
  const { items, tail } = listParts(call);
  const [least, most] = kernel.operands;
  if (tail || items.length - 1 < least || items.length - 1 > most) {
    const quantity = items.length - 1 < least ? "too few" : "too many";
    const message = `\`${String(headOf(call.form))}\` has ${quantity} parts`;
    fail(messages.malformed(message, [kernel.shape]), call);
  }
  return items.slice(1);
}

function expandList(list: Expanded, scope: Scope): Node {
  const { head: binding, span } = list;
  if (binding?.kind === "kernel" && binding.name !== "super") {
    permit({ form: headOf(list.form), span }, binding, scope);
    return binding.expand(operandsOf(binding, list), list, scope);
  }
  const { items: operands, tail } = listParts(list);
  const head = operands.shift();
  if (!head || tail) return expected("a call without a dot in it", list);

  if (!binding && head.form instanceof Sym) {
    const interop = expandInterop(head.form, operands, list, scope);
    if (interop && interop.kind !== "new") permit(head, undefined, scope);
    if (interop) return interop;
  }
  const deferring = head.form instanceof Sym && lateCallMacro(head.form, binding, scope);
  if (deferring) return expand(applyMacro(deferring, list, scope), scope);
  const rewriting = rewritingMacro(binding, scope);
  const rewritten = rewriting && applyMacro(rewriting, list, scope);
  if (rewritten && rewritten.form !== list.form) return expand(rewritten, scope);
  const callee =
    head.form instanceof Sym
      ? expandName(head.form, head.span, scope, "function", true)
      : expand(head, scope);
  if (callee.kind === "literal" && typeof callee.value !== "string" && !isCall(head.form)) {
    if (!(head.form instanceof Sym)) fail(messages.notCallable(describe(head.form)), head);
  }
  const call: Call = {
    kind: "call",
    span,
    callee: calleeFor(callee, head, operands, scope),
    operands: expandAll(operands, scope),
    method: callee.kind === "member" && head.form instanceof Sym,
  };
  scope.module.noteCall(call);
  return call;
}

/** `(.method o a)`, `(.-field o)` and `(Class. a)`. */
function expandInterop(
  head: Sym,
  operands: Located[],
  call: Located,
  scope: Scope,
): Node | undefined {
  const { name } = head;
  const { span } = call;
  if (/^[^.].*\.$/.test(name)) {
    const callee = expandName(sibling(head, name.slice(0, -1)), span, scope, "variable", true);
    return { kind: "new", span, callee, operands: expandAll(operands, scope) };
  }
  if (!/^\.[^.]/.test(name)) return undefined;

  const isField = name.startsWith(".-");
  const [object, ...rest] = expandAll(operands, scope);
  if (!object || (isField && rest.length > 0)) {
    const shape = isField ? `(${name} object)` : `(${name} object argument…)`;
    fail(messages.malformed(`\`${name}\` needs ${isField ? "just " : ""}an object`, [shape]), call);
  }
  return isField
    ? build.member(object, javascriptName(name.slice(2)), span)
    : build.callMethod(object, javascriptName(name.slice(1)), rest, span);
}

function expandLiteral(literal: Located, scope: Scope): Node {
  const { form, span } = literal;
  let node: Node;
  if (isVectorForm(form) && !layouts.get(form)?.literal) {
    node = build.array(expandAll(partsOf(literal), scope), span);
  } else if (isMapForm(form)) {
    node = buildMap(expandAll(partsOf(literal), scope), literal);
  } else if (form instanceof HashSet) {
    const items = build.array(expandAll(partsOf(literal), scope), span);
    node = build.callTo(helpers.hashSetOf, [items], span);
  } else {
    return quoted(literal, false);
  }
  const data = meta(form);
  if (data === null) return node;
  return build.callTo(helpers.withMeta, [node, expand({ form: data, span }, scope)], span);
}

function buildMap(parts: Node[], { span }: Located): Node {
  const pairs = pairsIn(parts);
  const entries = pairs.flatMap(([key, value]) =>
    key.kind === "literal" && typeof key.value === "string" ? [{ key: key.value, value }] : [],
  );
  if (entries.length === pairs.length) return build.object(entries, span);
  return build.callTo(helpers.mapOf, [build.array(parts, span)], span);
}
