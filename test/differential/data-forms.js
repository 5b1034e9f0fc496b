// The types of generated programs, and the calls of core functions that give each. A maker takes the
// scope, and gives a form or, where it does not apply, nothing.
import { expression, leaf } from "./expressions.js";
import { form } from "./forms.js";
import { impure } from "./scope.js";

/** The first literal of each is the simplest. */
export const TYPES = {
  int: { literals: [0, 1, 2, 3, 5, -1] },
  /** An int or nil. */
  maybe: { literals: ["nil", 0, 4], includes: ["int"] },
  any: { literals: ["nil", "true", "false", 0, ":a"], includes: ["int", "maybe", "vector"] },
  vector: { literals: [form`[]`, form`[]`, form`[1 2 3]`, form`[4 0]`] },
  /** Ints in order: an array, a seq or nil. */
  seq: { literals: ["nil", form`(list 3 1 2)`, form`(range 3)`], includes: ["vector"] },
  map: { literals: [form`{}`, form`{:a 1 :b 2}`, form`{1 2}`] },
  set: { literals: [form`#{}`, form`#{1 2}`] },
  /** A vector of vectors. */
  rows: { literals: [form`[]`, form`[[1 2] [3 4]]`, form`(vec (repeat 2 [0 0]))`] },
  /** A map of vectors. */
  groups: { literals: [form`{}`, form`{:a [1] :b []}`] },
  /** From an int to an int, perhaps with effects. */
  fn: { literals: ["inc", "identity"] },
  fns: { literals: [form`[]`] },
};

const of = (type) => (scope) => expression(type, scope.operand);
const [int, maybe, any, vector, seq, map, set, rows, groups, fn, fns] = Object.keys(TYPES).map(of);

const field = (s) => s.pick([":a", ":b", ":c"]);
const key = (s) =>
  s.chance(0.7) ? field(s) : s.chance(0.5) ? small(s) : form`(if ${any(s)} :a :length)`;
const small = (s) => (s.chance(0.5) ? s.int(0, 2) : form`(mod ${int(s)} ${s.int(2, 4)})`);

/** A function literal. `body` is a type, or makes the body from the scope and the parameters. */
export function lambda(scope, types, body) {
  const parameters = scope.freshMutable(...types);
  const inner = scope.binding(...parameters).with({ yields: false });
  const result = typeof body === "string" ? expression(body, inner) : body(inner, ...parameters);
  return form`(fn [${parameters.map(({ name }) => name)}] ${result})`;
}

function mapper(s) {
  if (s.chance(0.7)) return lambda(s.stage, ["int"], "int");
  if (s.chance(0.5)) return "inc";
  return s.chance(0.5) ? form`(partial + ${int(s)})` : form`(comp ${mapper(s)} ${mapper(s)})`;
}

const tester = (s) => (s.chance(0.2) ? "even?" : lambda(s.stage, ["int"], "any"));

/** The bindings of a `for` or `doseq`, and the scope after them. Only `first` is outside `scope`. */
export function comprehension(first, scope) {
  const clauses = [];
  let inner = scope;
  const bind = (value) => {
    const [variable] = inner.fresh("int");
    inner = inner.binding(variable);
    return [variable.name, value];
  };
  clauses.push(bind(first));
  const makers = [
    () => bind(seq(inner)),
    () => [":let", form`[${bind(int(inner))}]`],
    () => [inner.pick([":when", ":while"]), any(inner)],
  ];
  clauses.push(scope.several(0, 2, () => scope.pick(makers)()));
  return [form`[${clauses}]`, inner];
}

function forOver(s, type) {
  const [bindings, inner] = comprehension(seq(s), s.stage);
  return form`(for ${bindings} ${expression(type, inner)})`;
}

/** Makers that also take the form of the old value. */
export const UPDATES = {
  int: [
    (s, old) => form`(${s.pick(["+", "-", "max", "min"])} ${old} ${s.several(1, 2, () => int(s))})`,
    (s, old) => form`(+ ${int(s)} ${old})`,
    (s, old) => form`(${s.pick(["inc", "dec"])} ${old})`,
    (s, old) => form`(mod (* ${old} ${int(s)}) 7)`,
  ],
  vector: [
    (s, old) => form`(conj ${old} ${int(s)})`,
    (s, old) => form`(conj ${old} ${s.several(1, 2, () => int(s))})`,
    (s, old) => form`(into ${old} ${seq(s)})`,
    (s, old) => form`(assoc ${old} 0 ${int(s)})`,
    impure((s, old) => form`(assoc (conj ${old} 1) ${small(s)} ${int(s)})`),
    (s, old) => form`(update ${old} 0 (fnil + 0) ${int(s)})`,
    (s, old) => form`(pop (conj ${old} ${int(s)} ${int(s)}))`,
    impure((s, old) =>
      old.open || s.chance(0.2)
        ? form`(pop ${old})`
        : form`(if (empty? ${old}) ${old} (pop ${old}))`,
    ),
    (s, old) => form`(reduce conj ${old} ${seq(s)})`,
    (s, old) => form`(subvec (conj ${old} ${int(s)}) 1)`,
    (s, old) => form`(vec (concat ${old} ${vector(s)}))`,
    (s, old) => form`(${s.pick(["vec", "identity"])} ${old})`,
  ],
  seq: [
    (s, old) => form`(${s.pick(["rest", "next", "seq", "reverse"])} ${old})`,
    (s, old) => form`(cons ${int(s)} ${old})`,
    (s, old) => form`(map ${mapper(s)} ${old})`,
    (s, old) => form`(${s.pick(["filter", "remove"])} ${tester(s)} ${old})`,
    (s, old) => form`(mapcat ${lambda(s.stage, ["int"], "seq")} ${old})`,
    (s, old) => form`(keep ${lambda(s.stage, ["int"], "maybe")} ${old})`,
    (s, old) => form`(map-indexed ${lambda(s.stage, ["int", "int"], "int")} ${old})`,
    (s, old) => form`(${s.pick(["take", "drop"])} ${small(s)} ${old})`,
    (s, old) => form`(${s.pick(["take-while", "drop-while"])} ${tester(s)} ${old})`,
    (s, old) => form`(nth (split-with ${tester(s)} ${old}) ${s.int(0, 1)})`,
    (s, old) => form`(sort-by ${mapper(s)} ${old})`,
    (s, old) => form`(concat ${old} ${seq(s)})`,
  ],
  map: [
    (s, old) => form`(assoc ${old} ${s.several(1, 2, () => [key(s), int(s)])})`,
    (s, old) => form`(update ${old} ${key(s)} (fnil inc 0))`,
    (s, old) => form`(update ${old} ${key(s)} ${lambda(s.operand, ["maybe"], "int")})`,
    (s, old) => form`(dissoc ${old} ${key(s)})`,
    (s, old) => form`(${s.pick(["merge", "into"])} ${old} ${map(s)})`,
    (s, old) => form`(merge-with + ${old} ${map(s)})`,
  ],
  set: [
    (s, old) => form`(${s.pick(["conj", "disj"])} ${old} ${int(s)})`,
    (s, old) => form`(into ${old} ${seq(s)})`,
  ],
  rows: [
    (s, old) => form`(conj ${old} ${vector(s)})`,
    (s, old) => form`(assoc ${old} 0 ${vector(s)})`,
    (s, old) => form`(update ${old} 0 (fnil conj []) ${int(s)})`,
    (s, old) => form`(assoc-in (conj ${old} [0] [1]) [${s.int(0, 1)} 0] ${int(s)})`,
    (s, old) =>
      old.open
        ? undefined
        : form`(if (< 1 (count ${old})) (assoc-in ${old} [(mod ${int(s)} 2) 0] ${int(s)}) ${old})`,
    (s, old) =>
      old.open
        ? undefined
        : form`(if (empty? ${old}) ${old} (update-in ${old} [0 0] (fnil + 0) ${int(s)}))`,
  ],
  groups: [
    (s, old) => form`(update ${old} ${key(s)} (fnil conj []) ${int(s)})`,
    (s, old) => form`(assoc ${old} ${key(s)} ${vector(s)})`,
    (s, old) => form`(update ${old} ${field(s)} (fnil into []) ${seq(s)})`,
    (s, old) =>
      form`(update ${old} ${field(s)} (fn [part] (conj (pop (conj (or part []) 0)) ${int(s.stage)})))`,
    (s, old) => form`(assoc ${old} :a (conj (get ${leaf("groups", s)} :a []) ${int(s)}))`,
    (s, old) => form`(assoc ${old} ${field(s)} (get ${leaf("groups", s)} ${field(s)} []))`,
    (s, old) =>
      form`(merge-with ${s.pick(["into", lambda(s.operand, ["vector", "vector"], "vector")])} ${old} ${groups(s)})`,
    (s, old) => {
      if (old.open) return undefined;
      const [part] = s.with({ reserved: [...s.reserved, old] }).fresh("vector");
      const [inner, at] = [s.binding(part), field(s)];
      return form`(let [${part.name} (get ${old} ${at} [])]
                    (assoc ${old} ${at} (conj ${part.name} ${int(inner)}) ${inner.several(0, 1, () => [":c", vector(inner)])}))`;
    },
  ],
  fn: [(s, old) => form`(comp ${lambda(s.closure, ["int"], "int")} ${old})`],
  fns: [
    (s, old) => form`(conj ${old} ${fn(s)})`,
    (s, old) => form`(conj ${old} ${lambda(s.closure, ["int"], "int")})`,
  ],
};

export const OPERATIONS = {
  int: [
    (s) => form`(count ${s.pick([vector, seq, map, set, rows])(s)})`,
    (s) => form`(or ${maybe(s)} ${int(s)})`,
    (s) => form`(nth ${s.pick([vector, seq])(s)} ${small(s)} ${int(s)})`,
    impure((s) => form`(nth (conj ${vector(s)} 1) ${small(s)})`),
    impure((s) => form`(nth (map inc (cons 1 ${seq(s)})) ${small(s)})`),
    (s) => form`(get ${map(s)} ${key(s)} ${int(s)})`,
    (s) => form`(get-in ${rows(s)} [${small(s)} ${small(s)}] ${int(s)})`,
    (s) => form`(reduce + ${int(s)} ${seq(s)})`,
    (s) => form`(reduce max (cons ${int(s)} ${seq(s)}))`,
    (s) => form`(apply + ${s.chance(0.7) ? seq(s) : form`(vals ${map(s)})`})`,
    (s) => form`(apply max ${int(s)} ${seq(s)})`,
    (s) => form`(apply min-key ${mapper(s)} (cons ${int(s)} ${seq(s)}))`,
    impure((s) => form`(${fn(s)} ${int(s)})`),
    impure((s) => form`(apply ${fn(s)} [${int(s)}])`),
    impure((s) => form`(reduce (fn [n f] (f n)) ${int(s)} ${fns(s)})`),
  ],
  maybe: [
    int,
    (s) => form`(${s.pick(["first", "clojure.core/last"])} ${seq(s)})`,
    (s) => form`(peek ${vector(s)})`,
    (s) => form`(${field(s)} ${map(s)})`,
    (s) => form`(get ${s.pick([vector, set, map])(s)} ${small(s)})`,
    (s) => form`(when ${any(s)} ${int(s)})`,
    (s) => form`(${s.pick(["and", "or"])} ${maybe(s)} ${maybe(s)})`,
    (s) => form`(some ${lambda(s.body, ["int"], "maybe")} ${seq(s)})`,
  ],
  any: [
    maybe,
    (s) => form`(${s.pick(["<", ">=", "=", "not="])} ${s.several(2, 3, () => int(s))})`,
    (s) => form`(${s.pick(["even?", "pos?", "zero?"])} ${int(s)})`,
    (s) => form`(${s.pick(["not", "nil?", "some?", "number?"])} ${any(s)})`,
    (s) => form`(${s.pick(["and", "or"])} ${s.several(2, 3, () => any(s))})`,
    (s) =>
      form`(${s.pick(["=", "not="])} ${s.pick([any, seq, map])(s)} ${s.pick([any, seq, map])(s)})`,
    (s) => form`(${s.pick(["empty?", "seq"])} ${seq(s)})`,
    (s) => form`(contains? ${s.pick([set, map])(s)} ${key(s)})`,
    (s) => form`(every? ${lambda(s.body, ["int"], "any")} ${seq(s)})`,
  ],
  vector: [
    (s) => form`[${s.several(1, 3, () => int(s))}]`,
    (s) => form`(vec ${seq(s)})`,
    (s) => form`(mapv ${mapper(s)} ${seq(s)})`,
    (s) => form`(mapv + ${seq(s)} ${seq(s)})`,
    (s) => form`(filterv ${tester(s)} ${seq(s)})`,
    // What `note` is given must be complete, so these stages may have effects.
    impure((s) => form`(js/note (mapv ${fn(s)} ${seq(s)}))`),
    impure((s) => form`(js/note (mapv (fn [f] (f 1)) ${fns(s)}))`),
    (s) => form`(nth ${rows(s)} ${small(s)} ${vector(s)})`,
    (s) => form`(or (${s.pick(["peek", "first"])} ${rows(s)}) ${vector(s)})`,
    (s) => form`(get ${groups(s)} ${key(s)} ${vector(s)})`,
  ],
  seq: [
    vector,
    (s) => form`(range ${small(s)})`,
    (s) => form`(range ${small(s)} ${s.int(2, 5)})`,
    (s) => form`(range ${small(s)} ${small(s)} ${s.pick([1, 2, -1])})`,
    (s) => form`(map + ${s.several(2, 3, () => seq(s))})`,
    (s) => forOver(s, "int"),
    (s) => forOver(s, "int"),
  ],
  map: [
    (s) => form`{:b ${int(s)} :a ${int(s)}}`,
    (s) => form`(into {} (map (fn [n] [(if (even? n) :a n) 1]) ${seq(s)}))`,
  ],
  set: [(s) => form`(set ${seq(s)})`, (s) => form`#{${int(s)}}`],
  rows: [(s) => form`[${vector(s)} ${vector(s)}]`, (s) => form`(vec ${forOver(s, "vector")})`],
  groups: [(s) => form`{:a ${vector(s)} :b ${vector(s)}}`],
  fn: [
    (s) => lambda(s.closure, ["int"], "int"),
    (s) => lambda(s.closure, ["int"], "int"),
    (s) => form`(partial + ${int(s)})`,
    (s) => form`(comp ${fn(s)} ${fn(s)})`,
    (s) => form`(nth ${fns(s)} ${small(s)} ${fn(s)})`,
  ],
  fns: [(s) => form`[${fn(s)} ${fn(s)}]`, (s) => form`(vec ${forOver(s, "fn")})`],
};
