// Named functions, which may call themselves and each other, and calls of them.
import { anyType, expression, leaf, successor } from "./expressions.js";
import { form } from "./forms.js";

/**
 * Functions that are defined together, as variables and as the parts of a `fn` with a name. The first
 * parameter of each is a count that every call among them lessens, so that they end.
 */
export function functionGroup(outer, type) {
  const scope = outer.chance(0.3) ? outer.stage.with({ size: outer.size }) : outer.closure;
  const takes = [
    ...(scope.chance(0.7) ? [type] : []),
    ...scope.several(0, 2, () => anyType(scope)),
  ];
  const variables = outer.fresh(...outer.several(1, 3, () => "function")).map(({ name }) => ({
    name,
    returns: type,
    takes: [...takes, ...scope.several(0, 1, () => anyType(scope))],
    arity: scope.pick(["fixed", "fixed", "fixed", "variadic", "optional"]),
    effects: !scope.pure,
  }));
  // Their bodies can call them only with a lesser count.
  const inner = scope.binding(...variables.map(({ name }) => ({ name })));
  return { variables, definitions: variables.map((one) => definition(one, variables, inner)) };
}

function definition(self, group, scope) {
  const { name, returns, takes, arity } = self;
  const reserved = group.map((one) => one.name);
  const [count] = scope.with({ reserved }).fresh("int");
  reserved.push(count.name);
  const isVariadic = arity === "variadic";
  const parameters = scope
    .with({ reserved })
    .freshMutable(...takes, ...(isVariadic ? ["vector"] : []));
  const inner = scope.binding(count, ...parameters);

  const jump = (at) => {
    const less = form`(dec ${count.name})`;
    if (at.chance(0.2)) return form`(recur ${less} ${parameters.map((one) => successor(one, at))})`;
    const callee = at.pick(group);
    const next = (type, index) =>
      takes[index] === type ? successor(parameters[index], at) : expression(type, at.operand);
    const onward = form`(${callee.name} ${less} ${callee.takes.map(next)} ${extras(callee, at)})`;
    if (returns === "seq" && at.chance(0.7))
      return form`(cons ${expression("int", at.operand)} ${onward})`;
    return at.chance(0.2) ? form`(identity ${onward})` : onward;
  };
  const either = (at) => form`(if ${expression("any", at.operand)} ${jump(at)} ${jump(at)})`;
  const body = scope.chance(0.3)
    ? expression(returns, inner)
    : form`(if (pos? ${count.name})
             ${expression(returns, inner.with({ jump: scope.pick([jump, either]), reserved }))}
             ${scope.chance(0.6) ? leaf(returns, inner) : expression(returns, inner.operand)})`;

  const names = [count, ...parameters].map((one) => one.name);
  const clause = [form`[${isVariadic ? names.toSpliced(-1, 0, "&") : names}]`, body];
  if (arity !== "optional") return [name, ...clause];
  const others = names.slice(1);
  return [name, form`([${others}] (${name} 2 ${others}))`, form`(${clause})`];
}

function extras({ arity }, scope) {
  return arity === "variadic" ? scope.several(0, 2, () => expression("int", scope.operand)) : [];
}

export function call(scope, type) {
  const callee = scope.find(({ returns }) => returns === type);
  if (!callee) return undefined;
  const count = callee.arity === "optional" && scope.chance(0.5) ? [] : scope.int(0, 3);
  const operands = callee.takes.map((one) =>
    (scope.chance(0.5) ? leaf : expression)(one, scope.operand),
  );
  return form`(${callee.name} ${count} ${operands} ${extras(callee, scope)})`;
}
