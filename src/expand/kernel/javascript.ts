// Kernel forms that stand for pieces of JavaScript.
import * as messages from "../../diagnostics/messages/expansion.js";
import * as build from "../../ir/build.js";
import * as ir from "../../ir/nodes.js";
import { holeName, parseRaw } from "../../ir/raw-javascript.js";
import { temporary } from "../../ir/variables.js";
import type { Located } from "../../read/positions.js";
import { Sym } from "../../runtime/symbols.js";
import { expected, fail } from "../errors.js";
import { expand, expandAll } from "../expand.js";
import { expandName } from "../names.js";
import type { Scope } from "../scope.js";
import { checkSuspension } from "./control.js";
import { kernelForm } from "./declare.js";

function expandOperator([name, ...forms]: Located[], call: Located, scope: Scope): ir.Node {
  const { span } = call;
  const operands = expandAll(forms, scope);
  const [left, right] = operands;
  const text = name?.form;
  if (left && right && operands.length === 2 && (text === "&&" || text === "||" || text === "??")) {
    return { kind: "logical", span, operator: text, left, right };
  }
  const known: readonly ir.OperatorName[] =
    [[], ir.UNARY_OPERATORS, [...ir.BINARY_OPERATORS, "same" as const]][operands.length] ?? [];
  const operator = known.find((one) => one === text) ?? expected("an operator", name ?? call);
  if (operator === "delete" && left?.kind !== "member") expected("a member to delete", call);
  return build.operator(operator, operands, span);
}

const memberForm = (name: string, optional: boolean) =>
  kernelForm(`(${name} object key)`, ([object, key], { span }, scope) => ({
    kind: "member",
    span,
    object: expand(object, scope),
    property: expand(key, scope),
    optional,
  }));

const suspension = (operator: ir.Suspend["operator"], shape: string) =>
  kernelForm(shape, (operands, call, scope) => {
    checkSuspension(operator, call, scope);
    const value = expandAll(operands, scope)[0] ?? build.nil(call.span);
    return { kind: "suspend", span: call.span, operator, value };
  });

export const javascriptForms = [
  kernelForm("(op* operator operand…)", expandOperator),
  memberForm("member*", false),
  memberForm("optional-member*", true),

  kernelForm("(invoke* object key argument…)", ([object, key, ...rest], { span }, scope) => ({
    kind: "call",
    span,
    callee: {
      kind: "member",
      span,
      object: expand(object, scope),
      property: expand(key, scope),
      optional: false,
    },
    operands: expandAll(rest, scope),
    method: true,
  })),

  kernelForm("(new class argument…)", ([name, ...operands], { span }, scope) => ({
    kind: "new",
    span,
    callee:
      name.form instanceof Sym
        ? expandName(name.form, name.span, scope, "variable", true)
        : expand(name, scope),
    operands: expandAll(operands, scope),
  })),

  kernelForm("(spread* iterable)", ([value], { span }, scope) => ({
    kind: "spread",
    span,
    value: expand(value, scope),
  })),

  kernelForm("(js* code argument…)", ([code, ...operands], { span }, scope) => {
    if (typeof code.form !== "string") return expected("JavaScript in a string", code);
    let holes = 0;
    const text = code.form.replaceAll("~{}", () => holeName(holes++));
    if (holes !== operands.length) {
      fail(messages.badJavaScript(`it has ${holes} holes for ${operands.length} values`), code);
    }
    try {
      parseRaw(text, scope.context.frame ?? { async: true, generator: false });
    } catch (error) {
      fail(messages.badJavaScript(error instanceof Error ? error.message : String(error)), code);
    }
    return { kind: "raw", span, code: text, operands: expandAll(operands, scope) };
  }),

  kernelForm("(this*)", (_, { span }, { context: { frame } }) =>
    frame
      ? build.reference((frame.receiver ??= temporary("self")), span)
      : build.literal(undefined, span),
  ),

  suspension("await", "(await promise)"),
  suspension("yield", "(yield value?)"),
  suspension("yield*", "(yield* iterable)"),

  kernelForm("(import-meta)", (_, { span }) => ({ kind: "intrinsic", span, name: "import.meta" })),

  kernelForm("(import-async specifier options?)", ([specifier, ...rest], { span }, scope) => {
    const { form } = specifier;
    const first: ir.Node =
      typeof form === "string"
        ? { kind: "specifier", span, origin: scope.module.originOf(form) }
        : expand(specifier, scope);
    const callee = { kind: "intrinsic", span, name: "import" } as const;
    return build.call(callee, [first, ...expandAll(rest, scope)], span);
  }),

  kernelForm("(top-level*)", (_, { span }, scope) => {
    if (!scope.context.macroHome) scope.module.markOpen();
    return { kind: "intrinsic", span, name: "top-level" };
  }),
];
