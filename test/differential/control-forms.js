// The forms that can give a value of any type: bindings, branches, loops, calls and effects.
import { comprehension, lambda } from "./data-forms.js";
import { anyType, expression, leaf, successor, update } from "./expressions.js";
import { form } from "./forms.js";
import { call, functionGroup } from "./functions.js";
import { impure } from "./scope.js";

const operand = (type, s) => expression(type, s.operand);
const test = (s) => operand("any", s);
const namesOf = (variables) => variables.map(({ name }) => name);

/** A name or a pattern, the type that it takes apart, and the variables that it binds. */
function pattern(s) {
  if (s.chance(0.1)) {
    const variables = s.fresh("maybe", "seq", "seq");
    const [first, more, all] = namesOf(variables);
    return [form`[${first} & ${more} :as ${all}]`, "seq", variables];
  }
  if (s.chance(0.15)) {
    const type = s.pick(["vector", "map"]);
    const variables = s.freshMutable("maybe", "maybe", type);
    const [a, b, all] = namesOf(variables);
    const parts =
      type === "map" ? form`{${a} :a ${b} :b :as ${all}}` : form`[${a} ${b} :as ${all}]`;
    return [parts, type, variables];
  }
  const [variable] = s.freshMutable(anyType(s));
  return [variable.name, variable.type, [variable]];
}

function letForm(s, type) {
  let inner = s;
  const bindings = s.several(1, 3, () => {
    const [target, taken, variables] = pattern(inner);
    const value = s.chance(0.2) ? leaf(taken, inner) : operand(taken, inner);
    inner = inner.binding(...variables);
    return [target, value];
  });
  return form`(let [${bindings}] ${statements(inner, 0)} ${thenNote(type, inner)})`;
}

/** At times notes the newest variables afterwards, so that what has become of them shows. */
function thenNote(type, s) {
  if (s.pure || s.jump || s.chance(0.5)) return expression(type, s.branch);
  const [result] = s.fresh(type);
  return form`(let [${result.name} ${expression(type, s.body)}] ${noteNewest(s.binding(result))} ${result.name})`;
}

function noteNewest(s) {
  const shown = s.variables.filter(({ type }) => type).slice(-4);
  return form`(${s.note} [${shown.map(({ name, inAtom }) => (inAtom ? form`(deref ${name})` : name))}])`;
}

function letAtom(s, type) {
  const [variable] = s.fresh(anyType(s));
  const inner = s.binding({ ...variable, mutable: true, inAtom: true });
  return form`(let [${variable.name} (atom ${operand(variable.type, s)})]
                ${statements(inner, 1)} ${thenNote(type, inner)})`;
}

function assignment(s, type) {
  const variable = s.find((one) => one.mutable && (!type || one.type === type));
  if (!variable) return undefined;
  const { name } = variable;
  if (!variable.inAtom) return form`(set! ${name} ${successor(variable, s)})`;
  if (s.chance(0.3)) return form`(reset! ${name} ${operand(variable.type, s)})`;
  const next = update(variable.type, "old", s);
  const [f, first, ...others] = next.items ?? [];
  if (first === "old" && next.open === "(" && f !== "if")
    return form`(swap! ${name} ${f} ${others})`;
  return form`(swap! ${name} ${lambda(s.stage, [variable.type], (inner, old) => successor(old, inner))})`;
}

const STATEMENTS = [
  (s) => assignment(s),
  (s) => assignment(s),
  impure((s) => form`(${s.note} ${leaf(anyType(s), s)})`),
  (s) => operand(anyType(s), s),
  (s) => form`(when ${test(s)} ${statements(s.operand, 1)})`,
  (s) => {
    const [bindings, inner] = comprehension(operand("seq", s), s.branch);
    return form`(doseq ${bindings} ${statements(inner, 1)})`;
  },
  (s) => {
    const [index] = s.fresh("int");
    return form`(dotimes [${index.name} ${s.int(0, 3)}] ${statements(s.branch.binding(index), 1)})`;
  },
];

function statements(scope, least) {
  const s = scope.body;
  const makers = s.size < 2 ? STATEMENTS.slice(0, 4) : STATEMENTS;
  return s
    .several(least, 2, () => s.pick(makers)(s) ?? s.int(0, 9))
    .map((made) => (made.open && !made.type ? { ...made, type: "any", scope: s } : made));
}

/** A loop that counts up or down, or walks along a sequence. */
function loopForm(s, type) {
  const walks = s.chance(0.35);
  const [driver] = s.fresh(walks ? "seq" : "int");
  const { name } = driver;
  const others = s.several(0, 2, () => anyType(s));
  const carried = s.with({ reserved: [name] }).freshMutable(type, ...others);
  const variables = carried.toSpliced(s.int(0, carried.length), 0, driver);
  const [start, goesOn, step] = walks
    ? [
        undefined,
        s.pick([form`(seq ${name})`, form`(not (empty? ${name}))`]),
        s.pick(["rest", "next"]),
      ]
    : s.pick([
        [0, form`(< ${name} ${s.int(1, 4)})`, "inc"],
        [3, form`(pos? ${name})`, "dec"],
      ]);

  let inner = s.body;
  const bindings = variables.map((variable) => {
    const isSimple = variable !== driver && s.chance(0.6);
    const value =
      variable === driver && !walks ? start : (isSimple ? leaf : operand)(variable.type, inner);
    inner = inner.binding(variable);
    return [variable.name, value];
  });
  const next = (at, one) => (one === driver ? form`(${step} ${name})` : successor(one, at));
  const jump = (at) => form`(recur ${variables.map((one) => next(at, one))})`;
  const looping = inner.with({ jump, reserved: [name] });
  const [item] = walks ? looping.fresh("int") : [];
  const body = item
    ? form`(let [${item.name} (first ${name})] ${expression(type, looping.binding(item))})`
    : expression(type, looping);
  const result = s.chance(0.7) ? carried[0].name : operand(type, inner);
  const end = s.pure || s.chance(0.3) ? result : form`(do ${noteNewest(inner)} ${result})`;
  const choice = s.chance(0.5)
    ? form`(if ${goesOn} ${body} ${end})`
    : form`(if (not ${goesOn}) ${end} ${body})`;
  return form`(loop [${bindings}] ${s.chance(0.2) ? statements(inner, 1) : []} ${choice})`;
}

function reduceForm(s, type) {
  const step = lambda(s.body, [type, "int"], (inner, total) => {
    const jump = (at) =>
      at.chance(0.1) ? form`(reduced ${successor(total, at)})` : successor(total, at);
    return expression(type, inner.with({ jump }));
  });
  return form`(reduce ${step} ${(s.chance(0.6) ? leaf : operand)(type, s)} ${operand("seq", s)})`;
}

function tryForm(s, type) {
  const [error] = s.fresh("any");
  // A handler would catch the exception that an exit from within a closure becomes.
  const guarded = s.body.with({ blocks: [] });
  const body = s.chance(0.5)
    ? expression(type, guarded)
    : form`(do ${statements(guarded, 0)} (if ${test(guarded)} (throw ${operand("int", guarded)}) ${operand(type, guarded)}))`;
  const handler = form`(catch :default ${error.name} ${operand(type, s.binding(error))})`;
  return form`(try ${body} ${handler} ${s.chance(0.3) ? form`(finally ${statements(s, 1)})` : []})`;
}

function blockForm(s, type) {
  const name = s.pick(["done", "loop", "each", "block"]);
  const blocks = [...s.blocks.filter((block) => block.name !== name), { name, type }];
  return form`(block* ${name} ${expression(type, s.body.with({ blocks }))})`;
}

function escape(s, type) {
  const block = s.blocks.length > 0 && s.pick(s.blocks);
  if (!block && (s.pure || s.chance(0.7))) return undefined;
  const jump = block
    ? form`(exit* ${block.name} ${operand(block.type, s)})`
    : form`(throw ${operand("int", s)})`;
  return s.chance(0.1) ? jump : form`(if ${test(s)} ${jump} ${expression(type, s.branch)})`;
}

function letfnForm(s, type) {
  const { variables, definitions } = functionGroup(s, type);
  const inner = s.binding(...variables);
  const [only, other] = definitions;
  const body = s.chance(0.5) ? call(inner, type) : expression(type, inner.branch);
  if (!other && s.chance(0.5)) return form`(let [${only[0]} (fn ${only})] ${body})`;
  return form`(letfn [${definitions.map((parts) => form`(${parts})`)}] ${body})`;
}

const branch = (type, s) => expression(type, s.branch);

export const CONTROL = [
  (s, type) => form`(do ${assignment(s.operand) ?? []} ${leaf(type, s)})`,
  letForm,
  letForm,
  letAtom,
  loopForm,
  loopForm,
  reduceForm,
  reduceForm,
  letfnForm,
  call,
  call,
  assignment,
  blockForm,
  escape,
  impure(tryForm),
  impure((s, type) => form`(${s.note} ${operand(type, s)})`),
  (s, type) => form`(try ${expression(type, s.body)} (finally ${statements(s, 1)}))`,
  (s, type) => form`(do ${statements(s, 1)} ${branch(type, s)})`,
  (s, type) => form`(do ${statements(s, 1)} ${leaf(type, s)})`,
  (s, type) => form`(if ${test(s)} ${branch(type, s)} ${branch(type, s)})`,
  (s, type) =>
    form`(cond ${s.several(2, 3, () => [test(s), branch(type, s.branch)])} :else ${branch(type, s)})`,
  (s, type) => form`(case ${operand(s.pick(["int", "any"]), s)}
                      0 ${branch(type, s.branch)} (1 :a nil) ${branch(type, s.branch)} ${branch(type, s)})`,
  (s, type) => {
    const [found] = s.fresh("int");
    return form`(if-let [${found.name} ${operand("maybe", s)}] ${branch(type, s.binding(found))} ${branch(type, s)})`;
  },
  (s, type) => {
    const types = s.several(0, 2, () => anyType(s));
    return form`(${lambda(s.body, types, type)} ${types.map((one) => operand(one, s))})`;
  },
];
