// The fast-check arbitrary of whole programs. A program is a vector of top-level forms, whose last
// defines `(main number vector map)`. Its only effect is to call `js/note`, which gives its operand,
// or to `yield`, which does the same.
import fc from "fast-check";
import { TYPES } from "./data-forms.js";
import { anyType, expression, successor } from "./expressions.js";
import { form, partsOf, textOf } from "./forms.js";
import { call, functionGroup } from "./functions.js";
import { Scope } from "./scope.js";

export const sourceOf = (program) => program.items.map((item) => textOf(item)).join("\n");

export function anyProgram(random) {
  let scope = new Scope(random);
  scope = scope.with({ size: scope.pick([4, 8, 14, 24]) });
  const forms = scope.several(0, 3, () => {
    const { variables, made } = scope.pick([defineVariable, defineUpdater, defineFunctions])(scope);
    const reserved = [...scope.reserved, ...variables.map(({ name }) => name)];
    scope = scope.binding(...variables).with({ reserved });
    return made;
  });
  const parameters = scope.fresh("int", "vector", "map");
  const inner = scope.binding(...parameters).with({ yields: scope.chance(0.2) });
  const calls = inner.variables.flatMap(({ returns }) =>
    returns ? inner.several(2, 2, () => call(inner, returns)) : [],
  );
  const result = expression(anyType(inner), inner);
  const globals = inner.variables.filter(({ type }) => type).map(({ name }) => name);
  const main = form`(defn ${inner.yields ? "^:gen" : []} main [${parameters.map(({ name }) => name)}] [${calls} ${result} ${globals}])`;
  return form`[${forms} ${main}]`;
}

function defineVariable(scope) {
  const [variable] = scope.freshMutable(anyType(scope));
  const value = expression(variable.type, scope.stage);
  return { variables: [variable], made: form`(def ${variable.name} ${value})` };
}

/** A function that gives a changed version of one of its operands, and so may be made to work in place. */
function defineUpdater(scope) {
  const [{ name }] = scope.fresh("function");
  const inner = (scope.chance(0.5) ? scope.stage : scope.operand).binding({ name });
  const [old, other] = inner.fresh(anyType(scope), anyType(scope));
  const jump = (at) => successor(old, at);
  const body = expression(old.type, inner.binding(other, old).with({ jump }));
  const arrange = scope.pick([(a, b) => [a, b], (a, b) => [b, a]]);
  return {
    variables: [{ name, updates: old.type, takes: other.type, arrange, effects: !inner.pure }],
    made: form`(${scope.pick(["defn", "defn-"])} ${name} [${arrange(old.name, other.name)}] ${body})`,
  };
}

function defineFunctions(scope) {
  const { variables, definitions } = functionGroup(scope, anyType(scope));
  const made = definitions.map((parts) => form`(${scope.pick(["defn", "defn-"])} ${parts})`);
  return { variables, made };
}

/** Smaller forms that can stand for `node`: a literal, a part of it, or it with a smaller part. */
function* smaller(node) {
  if (!node.open) return;
  if (node.type) {
    const [literal] = TYPES[node.type].literals;
    if (textOf(literal) !== textOf(node)) yield literal;
    yield* partsOf(node).filter((part) => part !== node && canReplace(node, part));
  }
  for (const [index, item] of node.items.entries()) {
    for (const other of smaller(item)) yield { ...node, items: node.items.with(index, other) };
  }
}

function canReplace(node, part) {
  const meansTheSame = (atom) =>
    !["recur", "exit*", "reduced"].includes(atom) &&
    part.scope.lookup(atom) === node.scope.lookup(atom);
  return part.type === node.type && partsOf(part).every(meansTheSame);
}

function* smallerPrograms(program) {
  for (const [index, { items }] of program.items.slice(0, -1).entries()) {
    const without = { ...program, items: program.items.toSpliced(index, 1) };
    if (!partsOf(without).includes(items[1])) yield without;
  }
  yield* smaller(program);
}

function valueFor(program) {
  return new fc.Value({ ...program, [fc.toStringMethod]: () => `\n${sourceOf(program)}\n` });
}

export class Programs extends fc.Arbitrary {
  constructor(make) {
    super();
    this.make = make;
  }

  generate(random) {
    return valueFor(this.make(random));
  }

  canShrinkWithoutContext() {
    return false;
  }

  shrink(program) {
    return fc.stream(smallerPrograms(program)).map(valueFor);
  }
}
