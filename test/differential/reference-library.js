// The core functions, for the reference evaluator. Vectors and seqs are arrays, maps are Maps, and
// nothing is ever changed in place.

export class Reduced {
  constructor(value) {
    this.value = value;
  }
}

/** What a program may catch. Any other exception is the test's own. */
export class Thrown {
  constructor(value) {
    this.value = value;
  }
}

/** The program runs too long, or does something whose outcome is not promised. */
export class NotCompared {}

export const isTrue = (value) => value !== null && value !== false;

const fail = () => {
  throw new Thrown(new Error("a core function failed"));
};

/** An update may wait for the operands after it, so it is not promised when it fails. */
const failToUpdate = () => {
  throw new NotCompared();
};

/** A loop can double a collection each time round. */
const LONGEST = 10_000;

function list(coll) {
  const items = [...(coll ?? [])];
  if (items.length > LONGEST) throw new NotCompared();
  return items;
}

const seq = (coll) => (list(coll).length > 0 ? list(coll) : null);
const chain =
  (holds) =>
  (...values) =>
    values.slice(1).every((b, at) => holds(values[at], b));

function equal(a, b) {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, at) => equal(item, b[at]));
  }
  if (a instanceof Map && b instanceof Map) {
    return a.size === b.size && [...a].every(([key, value]) => equal(value, b.get(key)));
  }
  return a === b;
}

export function get(coll, key, missing = null) {
  if (coll instanceof Set) return coll.has(key) ? key : missing;
  return (coll instanceof Map ? coll.get(key) : coll?.[key]) ?? missing;
}

function assoc(coll, key, value, ...more) {
  if (Array.isArray(coll) && (key < 0 || key > coll.length)) failToUpdate();
  const next = Array.isArray(coll) ? coll.toSpliced(key, 1, value) : new Map(coll).set(key, value);
  return more.length > 0 ? assoc(next, ...more) : next;
}

function updateIn(coll, [key, ...path], f, ...more) {
  const old = get(coll, key);
  return assoc(coll, key, path.length > 0 ? updateIn(old, path, f, ...more) : f(old, ...more));
}

function into(to, from) {
  const all = [...to, ...list(from)];
  return Array.isArray(to) ? all : new to.constructor(all);
}

function reduce(f, ...operands) {
  const items = list(operands.pop());
  let total = operands.length > 0 ? operands[0] : items.shift();
  for (const item of items) {
    total = f(total, item);
    if (total instanceof Reduced) return total.value;
  }
  return total;
}

function range(...bounds) {
  const [start, end, step = 1] = bounds.length === 1 ? [0, ...bounds] : bounds;
  const length = Math.max(0, Math.ceil((end - start) / step));
  return Array.from({ length }, (_, index) => start + index * step);
}

function map(f, ...colls) {
  const lists = colls.map(list);
  const length = Math.min(...lists.map((items) => items.length));
  return range(length).map((index) => f(...lists.map((items) => items[index])));
}

const filter = (test, coll) => list(coll).filter((item) => isTrue(test(item)));

function splitWith(test, coll) {
  const items = list(coll);
  const end = items.findIndex((item) => !isTrue(test(item)));
  return end < 0 ? [items, []] : [items.slice(0, end), items.slice(end)];
}

function some(test, coll) {
  for (const item of list(coll)) {
    const found = test(item);
    if (isTrue(found)) return found;
  }
  return null;
}

export const LIBRARY = {
  "+": (...numbers) => numbers.reduce((a, b) => a + b, 0),
  "-": (...numbers) => numbers.reduce((a, b) => a - b),
  "*": (a, b) => a * b,
  mod: (a, b) => ((a % b) + b) % b,
  "min-key": (rank, ...items) => items.reduce((a, b) => (rank(b) <= rank(a) ? b : a)),
  inc: (n) => n + 1,
  dec: (n) => n - 1,
  max: Math.max,
  min: Math.min,
  "<": chain((a, b) => a < b),
  ">=": chain((a, b) => a >= b),
  "=": chain(equal),
  "not=": (...values) => !chain(equal)(...values),
  "even?": (n) => n % 2 === 0,
  "odd?": (n) => n % 2 !== 0,
  "pos?": (n) => n > 0,
  "zero?": (n) => n === 0,
  "nil?": (value) => value === null,
  "some?": (value) => value !== null,
  "number?": (value) => typeof value === "number",
  not: (value) => !isTrue(value),
  identity: (value) => value,
  fnil:
    (f, missing) =>
    (value, ...more) =>
      f(value ?? missing, ...more),
  partial:
    (f, ...given) =>
    (...more) =>
      f(...given, ...more),
  comp: (f, g) => (value) => f(g(value)),
  apply: (f, ...operands) => f(...operands.slice(0, -1), ...list(operands.at(-1))),

  atom: (value) => ({ value }),
  deref: (atom) => atom.value,
  "reset!": (atom, value) => (atom.value = value),
  "swap!": (atom, f, ...more) => (atom.value = f(atom.value, ...more)),

  count: (coll) => list(coll).length,
  "empty?": (coll) => list(coll).length === 0,
  "contains?": (coll, key) => coll.has(key),
  get,
  "get-in": (coll, path, missing) => path.reduce((inner, key) => get(inner, key), coll) ?? missing,
  nth: (coll, index, ...missing) => coll?.[index] ?? (missing.length > 0 ? missing[0] : fail()),
  peek: (vector) => vector.at(-1) ?? null,
  pop: (vector) => (vector.length > 0 ? vector.slice(0, -1) : failToUpdate()),
  conj: (coll, ...items) => into(coll, items),
  into,
  assoc,
  "assoc-in": (coll, path, value) => updateIn(coll, path, () => value),
  update: (coll, key, ...how) => updateIn(coll, [key], ...how),
  "update-in": updateIn,
  dissoc: (coll, key) => new Map([...coll].filter(([other]) => other !== key)),
  disj: (coll, item) => new Set([...coll].filter((other) => other !== item)),
  merge: into,
  "merge-with": (f, to, from) =>
    [...from].reduce(
      (all, [key, value]) => assoc(all, key, all.has(key) ? f(all.get(key), value) : value),
      to,
    ),
  vals: (coll) => [...coll.values()],
  set: (coll) => new Set(coll),
  vec: list,
  subvec: (vector, start) => vector.slice(start),
  vector: (...items) => items,
  list: (...items) => items,
  repeat: (length, item) => Array.from({ length }, () => item),

  seq,
  first: (coll) => list(coll)[0] ?? null,
  // In full, since programs may have a variable of that name.
  "clojure.core/last": (coll) => list(coll).at(-1) ?? null,
  rest: (coll) => list(coll).slice(1),
  next: (coll) => seq(list(coll).slice(1)),
  cons: (item, coll) => [item, ...list(coll)],
  concat: (...colls) => colls.flatMap(list),
  take: (count, coll) => list(coll).slice(0, count),
  drop: (count, coll) => list(coll).slice(count),
  reverse: (coll) => list(coll).reverse(),
  "split-with": splitWith,
  "take-while": (test, coll) => splitWith(test, coll)[0],
  "drop-while": (test, coll) => splitWith(test, coll)[1],
  "sort-by": (key, coll) => list(coll).sort((a, b) => key(a) - key(b)),
  range,
  map,
  mapv: map,
  "map-indexed": (f, coll) => list(coll).map((item, index) => f(index, item)),
  mapcat: (f, coll) => map(f, coll).flatMap(list),
  keep: (f, coll) => map(f, coll).filter((item) => item !== null),
  filter,
  filterv: filter,
  remove: (test, coll) => filter((item) => !isTrue(test(item)), coll),
  reduce,
  reduced: (value) => new Reduced(value),
  some,
  "every?": (test, coll) => list(coll).every((item) => isTrue(test(item))),
};
