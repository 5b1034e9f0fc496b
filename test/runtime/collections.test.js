import { inspect } from "node:util";
import fc from "fast-check";
import { equals } from "../../dist/runtime/equality.js";
import { HashMap, hashMapOf } from "../../dist/runtime/hash-map.js";
import { HashSet, hashSetOf } from "../../dist/runtime/hash-set.js";
import { contains, count, get, nth } from "../../dist/runtime/lookup.js";
import { meta, withMeta } from "../../dist/runtime/meta.js";
import * as owned from "../../dist/runtime/owned.js";
import { listOf } from "../../dist/runtime/pairs.js";
import { persistentVectorOf } from "../../dist/runtime/persistent-vector.js";
import { printValue } from "../../dist/runtime/printing.js";
import { Rec } from "../../dist/runtime/records.js";
import { first, seq, toArray } from "../../dist/runtime/seqs.js";
import { keywordForm } from "../../dist/runtime/symbols.js";
import { assoc, conj, disj, dissoc, mapOf, peek, pop } from "../../dist/runtime/update.js";
import { build, check, shape } from "./values.js";

/** Keys whose hashes are the same, or differ only in the bits that the trie looks at last. */
class Colliding {
  constructor(id) {
    this.id = id;
  }
  $hash() {
    return (this.id % 3) << 30;
  }
  $equals(other) {
    return other instanceof Colliding && other.id === this.id;
  }
}

const keys = fc.oneof(
  shape,
  fc.nat(80),
  fc.nat(8).map((colliding) => ({ colliding })),
);
const buildKey = (key, style) =>
  key?.colliding === undefined ? build(key, style) : new Colliding(key.colliding);
const stepsWith = (key) =>
  fc.array(fc.record({ key, style: fc.nat(19), remove: fc.nat(2), inPlace: fc.nat(5) }), {
    maxLength: 120,
    size: "max",
  });
// A table whose keys are all primitive is a native Map.
const steps = fc.oneof(stepsWith(keys), stepsWith(fc.nat(20)));

/** Runs the steps, some in place, and returns every shared version beside its model. */
function history(start, program, { add, remove }) {
  const versions = [];
  const model = new Map();
  let current = start;
  let isOwned = false;
  program.forEach((step, index) => {
    if (!step.inPlace || !isOwned) versions.push([current, new Map(model)]);
    if (step.inPlace && !isOwned) current = owned.own(current);
    isOwned = step.inPlace > 0;
    const key = buildKey(step.key, step.style);
    if (step.remove === 0) {
      current = remove[+isOwned](current, key);
      model.delete(JSON.stringify(step.key));
    } else {
      current = add[+isOwned](current, key, index);
      model.set(JSON.stringify(step.key), index);
    }
    if (!equals(first(current), toArray(current)[0])) throw new Error("the first item is wrong");
  });
  return [...versions, [current, model]];
}

describe("against a model, with every old version left as it was", () => {
  test("hash maps", () => {
    const updates = { add: [assoc, owned.assocOwned], remove: [dissoc, owned.dissocOwned] };
    check(steps, (program) =>
      history(new HashMap(), program, updates).every(([map, model]) => {
        const expected = [...model].map(([key, value]) => [buildKey(JSON.parse(key)), value]);
        return (
          map.size === model.size &&
          equals([...map], expected) &&
          expected.every(([key, value]) => get(map, key) === value) &&
          !map.has("absent") &&
          equals(seq(map) ?? [], expected)
        );
      }),
    );
  });

  test("hash sets", () => {
    const updates = { add: [conj, owned.conjOwned], remove: [disj, owned.disjOwned] };
    check(steps, (program) =>
      history(new HashSet(), program, updates).every(([set, model]) => {
        const expected = [...model.keys()].map((key) => buildKey(JSON.parse(key)));
        return (
          set.size === model.size &&
          equals([...set], expected) &&
          expected.every((member) => contains(set, member)) &&
          equals(seq(set) ?? [], expected)
        );
      }),
    );
  });

  test("plain objects, which may turn into hash maps", () => {
    const updates = { add: [assoc, owned.assocOwned], remove: [dissoc, owned.dissocOwned] };
    check(steps, (program) =>
      history({}, program.slice(0, 12), updates).every(
        ([map, model]) =>
          count(map) === model.size &&
          [...model].every(([key, value]) => get(map, buildKey(JSON.parse(key))) === value),
      ),
    );
  });

  test("persistent vectors", () => {
    const runs = fc.array(fc.tuple(fc.nat(2), fc.nat(70)), { maxLength: 8 });
    check(fc.constantFrom(0, 30, 64, 1050), runs, (size, program) => {
      const model = Array.from({ length: size }, (_, index) => index);
      let vector = persistentVectorOf(model);
      const versions = [];
      for (const [action, times] of program) {
        for (let turn = 0; turn < times; turn++) {
          const at = (turn * 37) % model.length;
          if (action === 0) vector = conj(vector, model.push(model.length + 1));
          else if (model.length === 0) break;
          else if (action === 1) vector = assoc(vector, at, (model[at] = -turn));
          else if (peek(vector) === model.pop()) vector = pop(vector);
        }
        versions.push([vector, [...model]]);
      }
      return versions.every(
        ([version, items]) =>
          equals([...version], items) && items.every((item, at) => nth(version, at) === item),
      );
    });
  });
});

test("a vector grows through three levels", () => {
  const items = Array.from({ length: 40_000 }, (_, index) => index);
  expect(equals(persistentVectorOf(items), items)).toBe(true);
});

test("a large set can be emptied from the front", () => {
  let set = hashSetOf(Array.from({ length: 5000 }, (_, index) => -index - 1));
  let inOrder = 0;
  for (; seq(set); set = disj(set, first(set))) if (first(set) === -inOrder - 1) inOrder++;
  expect(inOrder).toBe(5000);
});

test("__proto__ is an ordinary key", () => {
  const map = assoc(assoc({}, "__proto__", { leak: 1 }), "a", 2);
  expect(Object.keys(map)).toEqual(["__proto__", "a"]);
  expect(Object.getPrototypeOf(map)).toBe(Object.prototype);
  expect(Object.keys(dissoc(map, "a"))).toEqual(["__proto__"]);
  expect(Object.keys(mapOf(["__proto__", 1]))).toEqual(["__proto__"]);
});

test("a keyword form finds its string, and stays a keyword in a hash map", () => {
  const key = keywordForm("a");
  expect(assoc({ a: 1 }, key, 2)).toEqual({ a: 2 });
  expect(get({ a: 1 }, key)).toBe(1);
  expect(first(first(hashMapOf([key, 1])))).toBe(key);
  expect(toArray(hashSetOf([key, "a"]))).toEqual([key]);
});

test("updates keep metadata, and with-meta leaves the original alone", () => {
  const data = { line: 1 };
  for (const original of [[1], { a: 1 }, hashMapOf([1, 2]), hashSetOf([1]), listOf([1])]) {
    const marked = withMeta(original, data);
    expect([meta(original), equals(original, marked)]).toEqual([null, true]);
    expect(meta(conj(marked, [3, 4]))).toBe(data);
    expect(meta(owned.conjOwned(owned.own(marked), [3, 4]))).toBe(data);
  }
});

describe("records", () => {
  class Point extends Rec {
    constructor(x, size) {
      super();
      Object.assign(this, { x, size });
    }
    $fields() {
      return ["x", "size"];
    }
  }
  const point = new Point(1, 9);

  test("are maps that are equal only within their type", () => {
    expect([count(point), get(point, "size"), get(point, "toJSON")]).toEqual([2, 9, null]);
    expect(equals(point, new Point(1, 9))).toBe(true);
    expect(equals(point, { x: 1, size: 9 })).toBe(false);
  });

  test("stay records until they lose a field", () => {
    expect(printValue(assoc(point, "z", 3))).toBe("#Point{:x 1, :size 9, :z 3}");
    expect(printValue(dissoc(assoc(point, "z", 3), "z"))).toBe("#Point{:x 1, :size 9}");
    expect(printValue(dissoc(point, "x"))).toBe("{:size 9}");
  });
});

test("JavaScript callers can serialise and log the collections", () => {
  const all = [listOf([1]), hashSetOf([2]), hashMapOf([3, 4]), persistentVectorOf([5])];
  expect(JSON.stringify(all)).toBe('[[1],[2],{"3":4},[5]]');
  expect(all.map((coll) => inspect(coll))).toEqual([
    "List [ 1 ]",
    "HashSet(1) { 2 }",
    "HashMap(1) { 3 => 4 }",
    "PersistentVector [ 5 ]",
  ]);
});

test("the wrong kind of value is named", () => {
  expect(() => assoc("text", 0, 1)).toThrow(
    'assoc expects a map, or a vector and an index, but got "text"',
  );
  expect(() => assoc([1], 2, 1)).toThrow("assoc: index 2 is out of bounds for 1 items");
  expect(() => conj({}, [1])).toThrow("but got [1]");
  expect(() => pop([])).toThrow("pop expects a vector or a list that has items, but got []");
  expect(() => count(5)).toThrow("count expects a collection, but got 5");
});
