import { inspect } from "node:util";
import fc from "fast-check";
import { equals } from "../../dist/runtime/equality.js";
import { hash } from "../../dist/runtime/hashing.js";
import { count, nth } from "../../dist/runtime/lookup.js";
import { EMPTY } from "../../dist/runtime/pairs.js";
import { printValue } from "../../dist/runtime/printing.js";
import * as seqs from "../../dist/runtime/seqs.js";
import { assoc } from "../../dist/runtime/update.js";
import { build, check } from "./values.js";

const { cons, first, isEmpty, lazySeq, next, nthNext, rest, seq, toArray } = seqs;
const from = (start, end) =>
  lazySeq(() => (start < end ? cons(start, from(start + 1, end)) : null));

test("every kind of sequence walks as an array does", () => {
  check(fc.array(fc.nat()), fc.nat(3), fc.nat(5), (items, style, skip) => {
    const coll = build(items, style);
    expect(first(coll)).toBe(items[0] ?? null);
    expect(toArray(rest(coll))).toEqual(items.slice(1));
    expect(toArray(nthNext(coll, skip))).toEqual(items.slice(skip));
    expect(nth(coll, skip, "none")).toBe(items[skip] ?? "none");
    expect([count(coll), isEmpty(coll)]).toEqual([items.length, items.length === 0]);
    expect(next(coll) === null).toBe(items.length < 2);
  });
});

test("nothing left is nil for seq and the empty list for rest", () => {
  expect([null, [], "", {}, new Map(), EMPTY].map((coll) => seq(coll))).toEqual(
    Array(6).fill(null),
  );
  expect(rest([1])).toBe(EMPTY);
});

test("a lazy body runs once, and again only if it threw", () => {
  let runs = 0;
  const lazy = lazySeq(() => {
    if (++runs === 1) throw new Error("not yet");
    return [runs];
  });
  expect(() => first(lazy)).toThrow("not yet");
  expect([first(lazy), first(lazy)]).toEqual([2, 2]);
});

test("long and deeply nested lazy seqs need no stack", () => {
  const nested = (depth) => lazySeq(() => (depth > 0 ? nested(depth - 1) : [1]));
  expect(first(nested(1_000_000))).toBe(1);
  const long = from(0, 50_000);
  expect(equals(long, from(0, 50_000))).toBe(true);
  expect(hash(long)).toBe(hash(toArray(long)));
  expect(printValue(long).endsWith(" 49999)")).toBe(true);
});

test("an endless seq can be logged and named in an error", () => {
  expect(inspect(from(0, Infinity))).toContain("more item");
  expect(() => assoc(from(0, Infinity), 0, 0)).toThrow("(0 1 2 3 4 5 6 7 8 9 10 11 ...)");
});

test("all readers of an iterator see the same items", () => {
  const iterator = [1, 2, 3].values();
  expect([first(iterator), toArray(rest(iterator)), count(iterator)]).toEqual([1, [2, 3], 3]);
});
