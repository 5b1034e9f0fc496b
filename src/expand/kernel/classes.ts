// The kernel forms for classes.
import * as messages from "../../diagnostics/messages/expansion.js";
import * as build from "../../ir/build.js";
import type { Class, ClassMember, Lambda, Node } from "../../ir/nodes.js";
import { javascriptName } from "../../ir/spelling.js";
import { isSuper, rewriteChildren } from "../../ir/walk.js";
import type { Located } from "../../read/positions.js";
import { Sym } from "../../runtime/symbols.js";
import { bindLocal, vectorItems } from "../binders.js";
import { expected, fail } from "../errors.js";
import { expand } from "../expand.js";
import { metaOf, partsOf } from "../forms.js";
import type { Scope } from "../scope.js";
import { kernelForm } from "./declare.js";
import { expandFunction } from "./functions.js";

/** `^:static [name (fn* …)]`. A name that is no symbol is computed. */
function expandMember(member: Located, scope: Scope): ClassMember {
  const [name, definition] = vectorItems(member, "a member of a class");
  if (!name || !definition) return expected("a member of a class", member);
  const flags = metaOf(member.form);
  const key =
    name.form instanceof Sym
      ? build.literal(javascriptName(name.form.name), name.span)
      : expand(name, scope);
  const text = key.kind === "literal" ? key.value : undefined;
  const role =
    (["field", "get", "set"] as const).find((flag) => flags[flag]) ??
    (text === "constructor" && !flags.static ? "constructor" : "method");
  const value = expandFunction(partsOf(definition).slice(1), definition, scope, true);

  const isTaken = flags.static
    ? text === "prototype" || (text === "constructor" && role === "field")
    : text === "constructor" && role !== "constructor";
  const fault = isTaken ? `JavaScript keeps the name \`${text}\` for itself` : faultIn(value, role);
  if (fault) fail(messages.malformed(fault), name);
  return { role, static: Boolean(flags.static), key, value };
}

function faultIn(
  { clauses, async, generator }: Lambda,
  role: ClassMember["role"],
): string | undefined {
  if (role !== "method" && (async || generator)) return "only a method can be async or a generator";
  if (role !== "get" && role !== "set") return undefined;
  const fits = clauses.every(
    ({ parameters, rest }) => !rest && parameters.length === (role === "set" ? 1 : 0),
  );
  return fits
    ? undefined
    : `a ${role}ter takes \`this\`${role === "set" ? " and a value" : " alone"}`;
}

/** JavaScript takes `super` only before a member's name, or called by a subclass's constructor. */
function checkSuper({ parent, members }: Class, scope: Scope): void {
  const check = (node: Node, mayCall: boolean, mayRead: boolean): Node => {
    if (node.kind === "class") return node;
    if (isSuper(node)) {
      const where = "in (.method super …), or in the constructor of a class that extends another";
      scope.module.report(messages.misplaced("`super`", where), node.span);
    }
    // Only a plain closure becomes an arrow function, which shares its method's `super`.
    const shares =
      node.kind !== "lambda" ||
      (!node.generator && !node.receiver && !node.self && node.clauses.length === 1);
    const allowed =
      node.kind === "call" && mayCall
        ? node.callee
        : node.kind === "member" && mayRead && node.object;
    return rewriteChildren(node, (child) =>
      child === allowed && isSuper(child)
        ? child
        : check(child, mayCall && shares, mayRead && shares),
    );
  };
  for (const { role, value } of members) {
    rewriteChildren(value, (body) =>
      check(body, role === "constructor" && parent !== undefined, true),
    );
  }
}

export const classForms = [
  kernelForm("(super)", (_, call, scope) =>
    scope.context.frame?.inClass
      ? { kind: "intrinsic", span: call.span, name: "super" }
      : fail(messages.misplaced("`super`", "in a member of a class"), call),
  ),

  kernelForm("(class* name parent member…)", ([name, base, ...forms], call, outer) => {
    const parent = base.form == null ? undefined : expand(base, outer);
    const scope = outer.child();
    const self = bindLocal(name, scope);
    const members = forms.map((member) => expandMember(member, scope));
    const [, second] = forms.filter((_, index) => members[index]?.role === "constructor");
    if (second) fail(messages.malformed("a class has only one constructor"), call);
    const node: Class = { kind: "class", span: call.span, self, parent, members };
    checkSuper(node, scope);
    return node;
  }),
];
