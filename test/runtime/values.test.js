import fc from "fast-check";
import { compare } from "../../dist/runtime/compare.js";
import { equals } from "../../dist/runtime/equality.js";
import { hashMapOf } from "../../dist/runtime/hash-map.js";
import { hashSetOf } from "../../dist/runtime/hash-set.js";
import { hash } from "../../dist/runtime/hashing.js";
import { asFunction, get, lookup } from "../../dist/runtime/lookup.js";
import { withOutput, write } from "../../dist/runtime/output.js";
import { Cons, EMPTY, listOf } from "../../dist/runtime/pairs.js";
import { persistentVectorOf } from "../../dist/runtime/persistent-vector.js";
import { printValue, text } from "../../dist/runtime/printing.js";
import { Rec } from "../../dist/runtime/records.js";
import { isReservedKey } from "../../dist/runtime/reserved-keys.js";
import { lazySeq, rest } from "../../dist/runtime/seqs.js";
import { keywordForm, symbol } from "../../dist/runtime/symbols.js";
import { build, check, shape } from "./values.js";

describe("equality", () => {
  test("and hashing ignore how a value is represented", () => {
    check(shape, fc.nat(59), fc.nat(59), (described, one, other) => {
      const [a, b] = [build(described, one), build(described, other)];
      return equals(a, b) && hash(a) === hash(b);
    });
  });

  test("tells different values apart", () => {
    check(shape, shape, fc.nat(59), (a, b, style) => {
      return equals(build(a), build(b, style)) === (JSON.stringify(a) === JSON.stringify(b));
    });
    expect(equals({ a: null }, { b: null })).toBe(false);
    expect(equals(new Cons(1, 2), listOf([1, 2]))).toBe(false);
    expect(equals(new Date(1), new Date(2))).toBe(false);
  });

  test("hashes the points of a grid apart", () => {
    const codes = new Set();
    for (let x = -50; x < 50; x++) for (let y = -50; y < 50; y++) codes.add(hash([x, y]));
    expect(codes.size).toBeGreaterThan(9990);
  });
});

test("compare orders nil first and vectors by length", () => {
  expect([[2, 1], null, [1, 3], [9]].sort(compare)).toEqual([null, [9], [1, 3], [2, 1]]);
  expect([compare(2n, 3), compare("b", "a"), compare(symbol("a"), symbol("b"))]).toEqual([
    -1, 1, -1,
  ]);
  expect(() => compare(1, "a")).toThrow('but got [1 "a"]');
  expect(() => compare({ a: 1 }, { a: 2 })).toThrow("compare expects");
});

describe("printing", () => {
  test.each([
    [[null, undefined, NaN, -Infinity, 12n, "a\n"], '[nil nil ##NaN ##-Inf 12N "a\\n"]'],
    [{ a: 1, "b c": 2, 3: 4 }, '{"3" 4, :a 1, "b c" 2}'],
    [hashMapOf([1, "x", [0], hashSetOf([EMPTY])]), '{1 "x", [0] #{()}}'],
    [listOf([symbol("a"), keywordForm("b"), new Cons(1, 2)]), "(a :b (1 . 2))"],
    [
      [/a\/b/i, Math.max, new Date(0)],
      '[#"(?i)a/b" #<function max> #inst "1970-01-01T00:00:00.000Z"]',
    ],
  ])("case %#", (value, printed) => expect(printValue(value, true)).toBe(printed));

  test("stops at cycles, but not at sharing", () => {
    const array = [1];
    array.push(array);
    const ring = listOf([1, 2]);
    ring.cdr.cdr = ring;
    expect(printValue([array, ring, ring])).toBe("[[1 #<cycle>] (1 2 #<cycle>) (1 2 #<cycle>)]");
  });

  test("str quotes only the strings inside collections", () => {
    expect([null, "a", 1n, symbol("s"), ["a"]].map(text)).toEqual(["", "a", "1", "s", '["a"]']);
  });

  test("can be redirected", () => {
    const written = [];
    withOutput(
      (piece) => written.push(piece),
      () => write("a"),
    );
    expect(written).toEqual(["a"]);
  });
});

describe("lookup", () => {
  test("sees a class's getters but nothing that every object has", () => {
    class Box {
      get width() {
        return 2;
      }
    }
    expect(["width", "constructor"].map((key) => get(new Box(), key))).toEqual([2, null]);
    expect([get({}, "toString", 0), get([1], "length"), get(symbol("a"), "name")]).toEqual([
      0,
      null,
      null,
    ]);
    expect([lookup(hashMapOf(["x", 1]), "x"), lookup({}, "x"), lookup(5, "x")]).toEqual([
      1,
      null,
      null,
    ]);
  });

  test("makes functions of keywords and collections", () => {
    expect([asFunction("a")({ a: 1 }), asFunction([7])(0), asFunction({})("a", 3)]).toEqual([
      1, 7, 3,
    ]);
    expect(() => asFunction(5, "map")).toThrow("map expects a function, but got 5");
  });

  test("reserves every property that our classes have", () => {
    const samples = [
      listOf([1]),
      EMPTY,
      rest([1, 2]),
      lazySeq(() => null),
      hashMapOf([]),
      new Rec(),
    ];
    samples.push(hashSetOf([]), hashSetOf([]).$members, persistentVectorOf([]), symbol("a"));
    samples.push(keywordForm("a"), {});
    const names = [];
    for (let object of samples) {
      for (; object; object = Object.getPrototypeOf(object)) {
        names.push(...Object.getOwnPropertyNames(object));
      }
    }
    expect([...names, "0", "length", "size"].filter((name) => !isReservedKey(name))).toEqual([]);
    expect(isReservedKey("x")).toBe(false);
  });
});
