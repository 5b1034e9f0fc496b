// What a symbol means: a binding, an export of a module, or a member of a JavaScript global.
import * as messages from "../diagnostics/messages/expansion.js";
import type { Span } from "../diagnostics/source.js";
import { global, member, reference } from "../ir/build.js";
import type { Node } from "../ir/nodes.js";
import { isIdentifier, javascriptName, RESERVED_WORDS } from "../ir/spelling.js";
import type { Located } from "../read/positions.js";
import type { Sym } from "../runtime/symbols.js";
import { expected, fail } from "./errors.js";
import { expand } from "./expand.js";
import { lookup, sibling } from "./hygiene.js";
import { applyMacro } from "./macros.js";
import { permit } from "./permissions.js";
import type { Binding, ModuleAlias, Scope } from "./scope.js";

/** The globals that can be named without `js/`, as in `Math/PI`. */
const STANDARD_GLOBALS = new Set(
  `Array ArrayBuffer Atomics BigInt Boolean Date Error Intl JSON Map Math Number Object Promise
  Reflect RegExp Set String Symbol URL`.split(/\s+/),
);

const QUALIFIED = /^([^/]+)\/(.+)$/;

export type ValueNamespace = "variable" | "function";

/** The binding of `name`. Each of the two namespaces falls back on the other. */
export function resolve(
  name: Sym,
  span: Span,
  scope: Scope,
  namespace: ValueNamespace,
): Binding | undefined {
  const found =
    lookup(name, scope, namespace) ??
    lookup(name, scope, namespace === "variable" ? "function" : "variable");
  if (found || !name.name.includes("/")) return found;
  const [, qualifier, rest] = QUALIFIED.exec(name.name) ?? [];
  if (qualifier === undefined || rest === undefined || /.\./.test(rest)) return undefined;
  return moduleNamed(name, qualifier, scope)?.member(rest, { form: name, span });
}

function moduleNamed(name: Sym, qualifier: string, scope: Scope): ModuleAlias | undefined {
  const alias = lookup(sibling(name, qualifier), scope, "module");
  return alias?.kind === "module" ? alias : scope.module.namespace(qualifier);
}

/** The value of a symbol. A module's alias gives its namespace, or if `called` its default export. */
export function expandName(
  name: Sym,
  span: Span,
  scope: Scope,
  namespace: ValueNamespace,
  called = false,
): Node {
  const where = { form: name, span };
  const binding = resolve(name, span, scope, namespace) ?? lookup(name, scope, "module");
  if (binding) return valueOf(binding, where, scope, called);

  const [, qualifier, rest] = QUALIFIED.exec(name.name) ?? [];
  if (qualifier !== undefined && rest !== undefined) {
    const qualified = expandQualified(name, qualifier, rest.split("."), span, scope);
    if (qualified && qualified.kind !== "literal") permit(where, undefined, scope);
    if (qualified) return qualified;
  }
  const [first = "", ...path] = name.name.split(".");
  if (path.length > 0 && ![first, ...path].includes("")) {
    const root = sibling(name, first);
    const object = resolve(root, span, scope, "variable") ?? lookup(root, scope, "module");
    if (object) permit(where, undefined, scope);
    if (object) return members(valueOf(object, where, scope, false), path, span);
  }
  return reference(scope.context.top.provisional(name, where, scope), span);
}

function expandQualified(
  name: Sym,
  qualifier: string,
  [first = "", ...path]: string[],
  span: Span,
  scope: Scope,
): Node | undefined {
  const where = { form: name, span };
  if (qualifier === "js") return members(expandGlobal(first, where), path, span);
  const module = moduleNamed(name, qualifier, scope);
  if (module) return members(valueOf(module.member(first, where), where, scope, false), path, span);
  if (STANDARD_GLOBALS.has(qualifier)) {
    return members(global(qualifier, span), [first, ...path], span);
  }
  const owner = lookup(sibling(name, qualifier), scope, "variable");
  if (!owner || scope.module.isBuiltIn(owner)) return undefined;
  return members(valueOf(owner, where, scope, false), [first, ...path], span);
}

function expandGlobal(name: string, where: Located): Node {
  const spelling = javascriptName(name);
  if (name === "" || !isIdentifier(spelling)) expected("the name of a JavaScript global", where);
  if (spelling === "undefined") return { kind: "literal", span: where.span, value: undefined };
  if (!RESERVED_WORDS.has(spelling)) return global(spelling, where.span);
  return member(global("globalThis", where.span), spelling, where.span);
}

function members(object: Node, path: readonly string[], span: Span): Node {
  return path.reduce((owner, name) => member(owner, javascriptName(name), span), object);
}

function valueOf(binding: Binding, where: Located, scope: Scope, called: boolean): Node {
  const name = String(where.form);
  permit(where, binding, scope);
  switch (binding.kind) {
    case "local":
    case "external":
      scope.module.noteUse(binding);
      return reference(binding, where.span);
    case "module": {
      const value = binding.value(called ? "default" : "*");
      return value
        ? valueOf(value, where, scope, called)
        : fail(messages.notAValue(name, "a module"), where);
    }
    case "macro":
      if (!binding.meta.identifier && !binding.meta.unsupported) {
        fail(messages.notAValue(name, "a macro"), where);
      }
      return expand(applyMacro(binding, where, scope), scope);
    case "kernel":
      if (binding.operands[1] === 0) return binding.expand([], where, scope);
      return fail(messages.notAValue(name, "a special form"), where);
    case "block":
      return fail(messages.notAValue(name, "a block"), where);
  }
}
