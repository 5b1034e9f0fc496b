// Kernel forms that bind and assign names.
import * as messages from "../../diagnostics/messages/expansion.js";
import * as build from "../../ir/build.js";
import type { Node, Step } from "../../ir/nodes.js";
import type { Local } from "../../ir/variables.js";
import { forEachDeclared, referenceIn, visit } from "../../ir/walk.js";
import type { Located } from "../../read/positions.js";
import { Sym } from "../../runtime/symbols.js";
import { arityOf, bindingPairs, bindLocal, namespaceOf, noteValue } from "../binders.js";
import { expected, expectSymbol, fail } from "../errors.js";
import { expand, expandBody, operandsOf, recover } from "../expand.js";
import { metaOf } from "../forms.js";
import { bindingKey } from "../hygiene.js";
import { blameMacro, expandHead } from "../macros.js";
import { expandName } from "../names.js";
import type { Scope } from "../scope.js";
import { kernelForm } from "./declare.js";

function bindMacro(where: Located, transformer: Located, home: Scope, scope: Scope): void {
  const name = expectSymbol(where);
  const meta = metaOf(name);
  const node = expand(transformer, home.child({ macroHome: home, frame: undefined }));
  rejectOuterLocals(node, scope);
  let value: unknown;
  try {
    value = scope.module.run(node);
  } catch (error) {
    blameMacro(name.name, error, where);
  }
  const macro = {
    kind: "macro",
    name: name.name,
    meta,
    builtIn: false,
    arity: () => (node.kind === "lambda" ? arityOf(node) : undefined),
    transformer: () => value,
  } as const;
  scope.bind(bindingKey(name), macro, namespaceOf(meta));
}

function rejectOuterLocals(root: Node, scope: Scope): void {
  const declared = new Set<Local>();
  visit(root, (node) => {
    forEachDeclared(node, (variable) => declared.add(variable));
    const variable = referenceIn(node)?.variable;
    if (variable?.kind === "local" && !declared.has(variable) && !scope.module.metaOf(variable)) {
      fail(messages.localAtCompileTime(variable.name), { form: null, span: node.span });
    }
  });
}

interface Pending {
  readonly variable: Local | undefined;
  readonly form: Located;
}

/** Finds the definitions among `forms` and binds them, so that each can see all the others. */
function scanBody(forms: readonly Located[], scope: Scope, pending: Pending[]): void {
  for (const form of forms) {
    try {
      const expanded = expandHead(form, scope);
      const kernel = expanded.head?.kind === "kernel" ? expanded.head : undefined;
      const [name, value] = kernel ? operandsOf(kernel, expanded) : [];
      if (kernel?.name === "do" && name) {
        scanBody(operandsOf(kernel, expanded), scope, pending);
      } else if (kernel?.name === "define*" && name && value) {
        pending.push({ variable: bindLocal(name, scope), form: value });
      } else if (kernel?.name === "define-macro*" && name && value) {
        bindMacro(name, value, scope, scope);
      } else {
        pending.push({ variable: undefined, form: expanded });
      }
    } catch (error) {
      recover(error, form, scope);
    }
  }
}

function expandRecursive(pending: Pending[], call: Located, scope: Scope): Node {
  const steps = pending.map(({ variable, form }): Step => {
    const value = expand(form, scope);
    if (variable) noteValue(variable, value);
    return { variable, value };
  });
  const recursive = steps.some(({ variable }) => variable);
  const result = (!steps.at(-1)?.variable && steps.pop()?.value) || build.nil(call.span);
  if (steps.length === 0) return result;
  return { kind: "sequence", span: call.span, steps, result, recursive };
}

function expandAssignment(place: Located, form: Located, { span }: Located, scope: Scope): Node {
  const target = expand(place, scope);
  const value = expand(form, scope);
  if (target.kind === "member" || target.kind === "global") {
    return { kind: "assign", span, target, value };
  }
  if (target.kind !== "reference") return expected("a name or a member to assign", place);
  const { variable } = target;
  if (variable.kind === "local") {
    scope.module.noteAssignment(variable, span);
    return { kind: "assign", span, target, value };
  }
  if (!variable.setter) fail(messages.assignedImport(variable.name), place);
  return build.callTo(variable.setter, [value], span);
}

const onlyAtTopLevel = (shape: string, what: string) =>
  kernelForm(shape, (_, call) => fail(messages.misplaced(what, "at top level"), call));

const onlyInBody = (shape: string) =>
  kernelForm(shape, (_, call) =>
    fail(messages.misplaced("a definition", "at top level or directly in a body"), call),
  );

export const variableForms = [
  kernelForm("(let* [name value…] form…)", ([pairs, ...forms], call, outer) => {
    // One scope serves for all the names, since each value is expanded before the next is bound.
    const scope = outer.child();
    const steps = bindingPairs(pairs).map(([name, form]) => {
      const value = expand(form, scope);
      const variable = bindLocal(name, scope);
      noteValue(variable, value);
      return { variable, value };
    });
    return build.sequence(steps, expandBody(forms, scope, call), call.span);
  }),

  kernelForm("(letrec* [name value…] form…)", ([pairs, ...forms], call, outer) => {
    const scope = outer.child();
    const pending = bindingPairs(pairs).map(([name, form]) => ({
      variable: bindLocal(name, scope),
      form,
    }));
    const body = forms.map((form) => ({ variable: undefined, form }));
    return expandRecursive([...pending, ...body], call, scope);
  }),

  kernelForm("(body* form…)", (forms, call, outer) => {
    const scope = outer.child();
    const pending: Pending[] = [];
    scanBody(forms, scope, pending);
    return expandRecursive(pending, call, scope);
  }),

  kernelForm("(macrolet* [name function…] form…)", ([pairs, ...forms], call, outer) => {
    const scope = outer.child();
    for (const [name, transformer] of bindingPairs(pairs)) {
      bindMacro(name, transformer, outer, scope);
    }
    return expandBody(forms, scope, call);
  }),

  kernelForm("(set! place value)", ([place, value], call, scope) =>
    expandAssignment(place, value, call, scope),
  ),

  kernelForm("(function* name)", ([name], _, scope) =>
    name.form instanceof Sym
      ? expandName(name.form, name.span, scope, "function")
      : expand(name, scope),
  ),

  // At top level the module takes these apart itself; see modules/scan.ts.
  kernelForm("(def* name value?)", (operands, { span }, scope) => {
    const variable = scope.context.top.defineNested(operands[0]);
    if (operands.length === 1) return build.nil(span);
    return build.assign(variable, expand(operands[1], scope), span);
  }),
  kernelForm("(extend* name form)", ([, form], _, scope) => expand(form, scope)),
  kernelForm("(ahead-of-time* form otherwise)", ([, otherwise], _, scope) =>
    expand(otherwise, scope),
  ),
  onlyInBody("(define* name value)"),
  onlyInBody("(define-macro* name function)"),
  onlyAtTopLevel("(defmacro* name function)", "a macro's definition"),
  onlyAtTopLevel("(namespace* name)", "`ns`"),
  onlyAtTopLevel("(import* source options)", "an import"),
  onlyAtTopLevel("(export* name…)", "an export"),
  onlyAtTopLevel("(export-default value)", "`export-default`"),
  onlyAtTopLevel("(module* name [export…] form…)", "a module"),
];
