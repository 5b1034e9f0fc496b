// Emits classes.
import type * as es from "estree";
import type { Class, ClassMember, Lambda } from "../ir/nodes.js";
import { type Context, DISCARD } from "./context.js";
import * as js from "./estree.js";
import { operands } from "./expressions.js";
import { functionExpression } from "./functions.js";

/** Unless `named`, the caller declares the class's name. */
export function emitClass(node: Class, context: Context, named = true): es.ClassExpression {
  const { parent, members, span } = node;
  let made: es.ClassExpression = {
    type: "ClassExpression",
    body: { type: "ClassBody", body: [] },
    decorators: [],
  };
  // The class's own name is in scope in its `extends` clause, though it cannot be read there.
  const [heads, used] = context.recording(() =>
    operands([...(parent ? [parent] : []), ...members.map(({ key }) => key)], context).flatMap(
      (head) => (head.type === "SpreadElement" ? [] : [head]),
    ),
  );
  const superClass = parent && heads.shift();
  context.block(() => {
    for (const name of used) context.scope.use(name);
    const id = named ? context.declare(context.nameOf(node.self)) : null;
    const body = members.flatMap((member, index) => {
      const key = heads[index];
      return key && member.value.kind === "lambda"
        ? [emitMember(member, key, member.value, !!parent, context)]
        : [];
    });
    made = js.at({ ...made, id, superClass, body: { type: "ClassBody", body } }, span);
  });
  return made;
}

function emitMember(
  member: ClassMember,
  key: es.Expression,
  lambda: Lambda,
  isDerived: boolean,
  context: Context,
): es.MethodDefinition | es.PropertyDefinition {
  const { role } = member;
  const common = { ...js.key(key), static: member.static, decorators: [] };
  const value = functionExpression(lambda, context, {
    destination: role === "constructor" || role === "set" ? DISCARD : undefined,
    isDerivedConstructor: role === "constructor" && isDerived,
  });
  if (role !== "field")
    return js.at({ type: "MethodDefinition", ...common, kind: role, value }, lambda.span);

  // A field has room for just an expression, so this is the one place that needs a wrapper.
  const [first, second] = value.body.body;
  const wrapper = {
    type: "ArrowFunctionExpression",
    params: [],
    body: value.body,
    expression: false,
  } satisfies es.ArrowFunctionExpression;
  const initial =
    first?.type === "ReturnStatement" && !second
      ? first.argument
      : js.call(wrapper, [], lambda.span);
  return { type: "PropertyDefinition", ...common, value: initial };
}
