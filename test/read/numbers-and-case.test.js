// The parts of reading that running programs use too.
import fc from "fast-check";
import { invertCase, lowerCase } from "../../dist/runtime/letter-case.js";
import { parseInteger, parseSchemeNumber } from "../../dist/runtime/number-syntax.js";

test("an integer of any size reads back in any radix", () => {
  const readsBack = fc.property(fc.bigInt(), fc.integer({ min: 2, max: 36 }), (integer, radix) => {
    const expected = Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
    expect(parseInteger(integer.toString(radix), radix)).toBe(expected);
  });
  fc.assert(readsBack, { seed: 1 });
});

test.each([
  ["1e2", 10, 100],
  ["1e2", 16, 0x1e2],
  ["#d10", 2, 10],
  ["#e-0.0", 10, 0],
  ["200000000000000000002/2", 10, 100000000000000000001n],
])("%s in radix %i", (text, radix, expected) => {
  expect(parseSchemeNumber(text, radix)).toBe(expected);
});

test("a ratio of terms too large for floats", () => {
  expect(parseSchemeNumber(`1${"0".repeat(400)}/4${"0".repeat(400)}`)).toBe(0.25);
});

test.each(["", ".", "+", "1e", " 1", "1/0", "1/-2", "0x10", "#x#x1", "Infinity"])(
  "%j is not a number",
  (text) => expect(parseSchemeNumber(text)).toBeUndefined(),
);

test("case changes letter for letter, and inverting undoes itself", () => {
  expect([lowerCase("ΟΔΟΣ"), invertCase("straße"), invertCase("aB")]).toEqual([
    "οδοσ",
    "STRAßE",
    "Ab",
  ]);
  const undoes = fc.property(
    fc.string({ unit: "grapheme" }),
    (text) => invertCase(invertCase(text)) === text,
  );
  fc.assert(undoes, { seed: 1 });
});
