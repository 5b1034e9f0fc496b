// Programs that carry nested state through a loop, and take every chance to keep or share a part of
// it. A value of depth 1 is a vector of ints that is never empty, and one of depth n is a map from
// :a and :b to values of depth n - 1. Depth 0 is an int.
import { form } from "./forms.js";
import { Scope } from "./scope.js";

const DEEPEST = 4;
const NOISINESS = [0, 0.1, 0.5];

export function nestedStateProgram(random) {
  let scope = new Scope(random);
  scope = scope.with({ size: scope.pick([0.5, 1, 2, 4, 8]) });
  const depth = scope.int(2, DEEPEST);
  const definitions = scope.several(0, 3, (_, index) => {
    const helper = {
      name: `f${index}`,
      takes: scope.int(1, depth),
      other: scope.int(0, depth),
    };
    helper.gives = scope.chance(0.75) ? helper.takes : scope.int(0, helper.takes - 1);
    const inner = scope.binding(variable("o", helper.other), variable("p", helper.takes));
    const body =
      helper.gives === helper.takes ? next("p", helper.takes, inner) : value(helper.gives, inner);
    scope = scope.binding(helper);
    return form`(defn ${helper.name} [p k o] ${body})`;
  });
  const start = scope.chance(0.5) ? "start" : literal(depth);
  const main = form`(defn main [n v m] (let [start ${literal(depth)}] [${scope.pick(DRIVERS)(start, depth, scope)} start]))`;
  return form`[${definitions} ${main}]`;
}

const variable = (name, depth) => ({ name, depth });
const KEY_FORMS = [":a", ":a", ":b", "k"];
/** Each program leans on one key, so that its reads and its updates meet. */
const key = (s) => s.favour(KEY_FORMS, 1);
const keys = (s, count) => s.several(count, count, () => key(s));

function literal(depth) {
  if (depth < 2) return depth === 0 ? 7 : form`[1 2]`;
  return form`{:a ${literal(depth - 1)} :b ${literal(depth - 1)}}`;
}

const KEYS = form`[:a :a :b :a :b :b]`;
const stepping = (depth, s) => next("s", depth, s.binding(variable("s", depth)));

const DRIVERS = [
  (start, depth, s) => form`(reduce (fn [s k] ${stepping(depth, s)}) ${start} ${KEYS})`,
  (start, depth, s) =>
    form`(loop [s ${start} ks ${KEYS}] (if (seq ks) (let [k (first ks)] (recur ${stepping(depth, s)} (rest ks))) s))`,
  (start, depth, s) =>
    form`(let [s ${start}] (doseq [k ${KEYS}] (set! s ${stepping(depth, s.with({ pure: true }))})) s)`,
  (start, depth, s) => {
    const inner = s.binding({ ...variable("state", depth), inAtom: true });
    const statement = () =>
      s.chance(0.7)
        ? form`(swap! state ${s.pick(changes(depth))(depth, inner.operand)})`
        : form`(js/note ${value(s.int(0, depth), inner.operand)})`;
    return form`(let [state (atom ${start})] (doseq [k ${KEYS}] ${s.several(1, 3, statement)}) (deref state))`;
  },
];

/** Any value of this depth, which is most often part of one that a variable holds. */
function value(depth, s) {
  if (s.size > 0.1 && s.chance(s.favour(NOISINESS, 1)))
    return form`(do (js/note ${value(s.int(1, 2), s.with({ size: 0 }))}) ${value(depth, s.operand)})`;
  const holders = s.variables.filter((one) => one.depth >= depth);
  const holder = s.pick([undefined, ...holders, ...holders, ...holders]);
  if (!holder) return literal(depth);
  const whole = holder.inAtom ? form`(deref ${holder.name})` : holder.name;
  if (depth > 0 && s.size > 1 && s.chance(0.15)) {
    const made = value(depth, s.operand);
    return next(made, depth, s.operand);
  }
  const reader = s.chance(0.3) && s.find((f) => f.gives === depth && f.takes > depth);
  if (reader && s.size > 0.5) return callOf(reader, value(reader.takes, s.operand), s);
  let part = whole;
  for (let at = holder.depth; at > depth; at--)
    part = s.favour(at > 1 ? INTO_MAP : INTO_VECTOR)(part, s);
  return part;
}

const INTO_MAP = [
  (map, s) => form`(get ${map} ${key(s)})`,
  (map, s) => form`(get ${map} ${key(s)})`,
  (map) => form`(:a ${map})`,
  (map, s) => form`(get ${map} ${key(s)})`,
  (map) => form`(first (vals ${map}))`,
];
const INTO_VECTOR = ["count", "peek", "first"].map((f) => (vector) => form`(${f} ${vector})`);

const callOf = (helper, first, s) =>
  form`(${helper.name} ${first} ${key(s)} ${value(helper.other, s.operand)})`;

// Each gives a function and its further operands, as `update` and `swap!` take them.
const changes = (depth) => (depth === 1 ? VECTOR_CHANGES : MAP_CHANGES);

function byHelper(depth, s) {
  const helper = s.find((f) => f.takes === depth && f.gives === depth);
  if (!helper) return s.pick(changes(depth).slice(1))(depth, s);
  return [helper.name, key(s), value(helper.other, s.operand)];
}

const VECTOR_CHANGES = [
  byHelper,
  (_, s) => ["conj", value(0, s)],
  (_, s) => ["conj", value(0, s)],
  (_, s) => ["assoc", 0, value(0, s)],
  (_, s) => ["into", form`(take 2 ${value(1, s)})`],
];

const MAP_CHANGES = [
  byHelper,
  (depth, s) => ["assoc", key(s), value(depth - 1, s)],
  (depth, s) => ["update", key(s), s.favour(changes(depth - 1))(depth - 1, s)],
  (depth, s) => {
    const down = s.int(1, depth - 1);
    return [
      "update-in",
      form`[${keys(s, down)}]`,
      s.favour(changes(depth - down))(depth - down, s),
    ];
  },
  (depth, s) => ["update-in", form`[${keys(s, depth - 1)}]`, "conj", value(0, s)],
  (depth, s) => ["assoc-in", form`[${keys(s, depth - 1)} 0]`, value(0, s)],
  (depth, s) => {
    const down = s.int(1, depth - 1);
    return ["assoc-in", form`[${keys(s, down)}]`, value(depth - down, s)];
  },
  (depth, s) => {
    const [name, inner] = naming(depth - 1, s);
    return ["update", key(s), form`(fn [${name}] ${next(name, depth - 1, inner.operand)})`];
  },
  (depth, s) => {
    if (depth === 2) return ["update", key(s), "conj", value(0, s)];
    const [name, inner] = naming(depth - 1, s);
    const change = () => s.favour(changes(depth - 2))(depth - 2, inner.operand);
    const both = form`(update (update ${name} :a ${change()}) ${s.pick([":a", ":b", ":b"])} ${change()})`;
    return ["update", key(s), form`(fn [${name}] ${both})`];
  },
];

function naming(depth, s) {
  const name = `x${s.variables.length}`;
  return [name, s.binding(variable(name, depth))];
}

/** A changed version of `old`. */
function next(old, depth, s) {
  if (s.size >= 1 && s.chance(0.7)) return s.favour(STEPS, 4)(old, depth, s.branch);
  const [f, ...others] = s.favour(changes(depth), 3)(depth, s.operand).flat(Infinity);
  return form`(${f} ${old} ${others})`;
}

function nameAPart(old, depth, s) {
  const down = s.int(1, depth);
  const [name, inner] = naming(depth - down, s);
  return form`(let [${name} ${value(depth - down, s.operand)}] ${next(old, depth, inner)})`;
}

function thenAgain(old, depth, s) {
  const [name, inner] = naming(depth, s);
  return form`(let [${name} ${next(old, depth, s)}] ${next(name, depth, inner)})`;
}

const STEPS = [
  nameAPart,
  nameAPart,
  thenAgain,
  thenAgain,
  (old, depth, s) => next(next(old, depth, s), depth, s),
  (old, depth, s) => form`(do (js/note ${value(s.int(0, depth), s)}) ${next(old, depth, s)})`,
  (old, depth, s) => {
    const [name] = naming(depth, s);
    return form`(let [${name} ${next(old, depth, s)}] (js/note ${value(s.int(0, depth - 1), s)}) ${name})`;
  },
  (old, depth, s) =>
    form`(if (even? ${value(0, s)}) ${next(old, depth, s)} ${s.chance(0.5) ? old : next(old, depth, s)})`,
  (old, depth, s) => {
    const [name, inner] = naming(depth, s);
    return form`(reduce (fn [${name} k] ${next(name, depth, inner)}) ${old} [:b :a])`;
  },
  (old, depth, s) =>
    form`(try (let [new ${next(old, depth, s)}] (if (odd? ${value(0, s)}) (throw ${value(depth - 1, s)}) new))
           (catch :default e (do (js/note e) ${next(old, depth, s)})))`,
  (old, depth, s) =>
    s.pure
      ? old
      : form`(let [g (fn [k] ${next(old, depth, s)})] (if (even? ${value(0, s)}) (g :a) (g k)))`,
  (old, depth, s) => {
    if (depth === 1) return form`(subvec (conj ${old} ${value(0, s)}) 1)`;
    const [part, inner] = naming(depth - 1, s);
    const at = key(s);
    return form`(let [${part} (get ${value(depth, s.with({ size: 0 }))} ${at})]
                  (assoc ${s.chance(0.7) ? old : next(old, depth, inner)} ${at} ${next(part, depth - 1, inner)}))`;
  },
  (old, depth, s) => {
    if (depth === 1) return form`(vec (concat (vec ${old}) [${value(0, s)}]))`;
    const [a, withA] = naming(depth - 1, s);
    const [b, inner] = naming(depth - 1, withA);
    const parts = [a, b].map((name) =>
      s.chance(0.3) ? s.pick([a, b]) : next(name, depth - 1, inner),
    );
    return form`(let [{${a} :a ${b} :b} ${old}] {:a ${parts[0]} :b ${parts[1]}})`;
  },
];
