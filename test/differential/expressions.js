// Makes a random expression of a given type, so that programs run on instead of failing at once.
import { CONTROL } from "./control-forms.js";
import { OPERATIONS, TYPES, UPDATES } from "./data-forms.js";
import { form } from "./forms.js";

const RESTLESSNESS = [0, 0.05, 0.2];

export function expression(type, scope) {
  const made = choose(type, scope);
  // The shrinker needs to know what could stand in its place.
  return made.open ? { ...made, type, scope } : made;
}

function choose(type, scope) {
  if (scope.jump && (scope.size < 2 || scope.chance(0.4)) && scope.chance(0.9)) {
    return scope.jump(scope.body);
  }
  if (scope.size < 1 || scope.chance(0.08)) return restless(type, scope);
  for (;;) {
    const isControl = scope.chance(scope.jump ? 0.9 : scope.size > 6 ? 0.6 : 0.3);
    const made = isControl
      ? scope.favour(CONTROL)(scope, type)
      : UPDATES[type] && scope.chance(0.5)
        ? update(type, expression(type, scope.operand), scope)
        : scope.favour(OPERATIONS[type])(scope);
    // A maker gives nothing where it does not apply.
    if (made !== undefined) return made;
  }
}

/** A leaf, at times with an effect, so that a change in the order of operands shows. */
function restless(type, scope) {
  const value = leaf(type, scope);
  if (scope.still || !scope.chance(scope.favour(RESTLESSNESS))) return value;
  const still = scope.with({ size: 0, still: true });
  const variable = scope.chance(0.6) && scope.find(({ mutable, inAtom }) => mutable && !inAtom);
  const effect = variable
    ? form`(set! ${variable.name} ${update(variable.type, variable.name, still)})`
    : !scope.pure && form`(${scope.note} ${leaf(anyType(scope), scope)})`;
  if (!effect) return value;
  return variable?.type === type ? effect : form`(do ${effect} ${value})`;
}

const PEEKS = {
  int: {
    vector: (name) => form`(count ${name})`,
    seq: (name) => form`(or (first ${name}) 0)`,
    map: (name) => form`(get ${name} :a 0)`,
    set: (name) => form`(count ${name})`,
    rows: (name) => form`(count (first ${name}))`,
    groups: (name) => form`(count (:a ${name}))`,
  },
  vector: {
    rows: (name) => form`(nth ${name} 0 [])`,
    groups: (name) => form`(get ${name} :a [])`,
  },
};

/** A variable, a look into one, or a literal. */
export function leaf(type, scope) {
  const within = [type, ...(TYPES[type].includes ?? [])];
  const variable = scope.chance(0.7) && scope.find((one) => within.includes(one.type));
  if (variable) return variable.inAtom ? form`(deref ${variable.name})` : variable.name;
  // So that collections are looked into where they are held, and not only passed around.
  const holder = scope.chance(0.6) && scope.find((one) => !one.inAtom && PEEKS[type]?.[one.type]);
  if (holder) return PEEKS[type][holder.type](holder.name);
  return scope.pick(TYPES[type].literals);
}

/** A changed version of the value of `old`, made as an accumulator's next value would be. */
export function update(type, old, scope) {
  if (!UPDATES[type]) return leaf(type, scope);
  const updater = scope.chance(0.4) && scope.find(({ updates }) => updates === type);
  if (updater)
    return form`(${updater.name} ${updater.arrange(old, expression(updater.takes, scope.operand))})`;
  for (;;) {
    const made = scope.favour(UPDATES[type])(scope, old);
    if (made !== undefined) return made;
  }
}

/** The next value of a variable that a loop or an assignment changes. */
export function successor(variable, scope) {
  const { name, type } = variable;
  if (scope.lookup(name) !== variable || !UPDATES[type] || scope.chance(0.2))
    return expression(type, scope.operand);
  if (scope.chance(0.15)) return name;
  const next = update(type, name, scope);
  if (scope.chance(0.15)) return form`(if ${expression("any", scope.operand)} ${next} ${name})`;
  return scope.chance(0.15) ? update(type, next, scope) : next;
}

const COMMON_TYPES = ["int", "vector", "vector", "seq", "map", "rows", "groups", "set", "fns"];

export function anyType(scope) {
  return scope.chance(0.8) ? scope.favour(COMMON_TYPES) : scope.pick(Object.keys(TYPES));
}
