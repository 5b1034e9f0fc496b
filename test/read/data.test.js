// Reading for running programs: `read-string`, the REPL and tagged literals.
import fc from "fast-check";
import { Source } from "../../dist/diagnostics/source.js";
import { SourceCons } from "../../dist/read/positions.js";
import { isIncomplete, readAll, readOne } from "../../dist/read/reader.js";
import { equals } from "../../dist/runtime/equality.js";
import { hashMapOf } from "../../dist/runtime/hash-map.js";
import { hashSetOf } from "../../dist/runtime/hash-set.js";
import { meta } from "../../dist/runtime/meta.js";
import { listOf } from "../../dist/runtime/pairs.js";
import { printValue } from "../../dist/runtime/printing.js";
import { symbol } from "../../dist/runtime/symbols.js";
import { formsOf, show, syntaxes } from "./support.js";

const dataOf = (text, dialect) => formsOf(text, dialect, { data: true })[0];

test("keywords are strings, and maps with string keys are objects", () => {
  expect(dataOf('[:a {:b 1 "c d" {}}]')).toEqual(["a", { b: 1, "c d": {} }]);
  expect(show(dataOf("{1 :a}"))).toBe('{1 "a"}');
  expect(show(dataOf('{"a" :b}', "mal"))).toBe('{"a" keyword:b}');
  expect(Object.keys(dataOf("{:__proto__ {}}"))).toEqual(["__proto__"]);
  expect(meta(dataOf('^:a ^"T" [1]'))).toEqual({ a: true, tag: "T" });
  expect(dataOf("(a)")).not.toBeInstanceOf(SourceCons);
  expect(dataOf('#inst "1970-01-02"')).toEqual(new Date(86_400_000));
});

test("what is printed reads back as an equal value", () => {
  const { value } = fc.letrec((tie) => {
    const items = fc.array(tie("value"), { maxLength: 4 });
    return {
      value: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(null, true, false),
        fc.double({ noNaN: true }),
        fc.bigInt(),
        fc.string({ unit: "binary" }),
        fc.stringMatching(/^[a-e*<][a-e0-9?!-]*$/).map(symbol),
        items,
        items.map(listOf),
        items.map(hashSetOf),
        fc
          .array(fc.tuple(tie("value"), tie("value")), { maxLength: 3 })
          .map((entries) => hashMapOf(entries.flat())),
        fc.dictionary(fc.string({ unit: fc.constantFrom(..."a-1 :é\u212b") }), tie("value"), {
          maxKeys: 3,
        }),
      ),
    };
  });
  const readsBack = fc.property(value, (given) => equals(dataOf(printValue(given)), given));
  fc.assert(readsBack, { seed: 1, numRuns: 500 });
});

test("readOne stops after one form", () => {
  const source = new Source("port", "#;x (a) b )");
  const first = readOne(source, syntaxes.scheme);
  expect([show(first.form.form), first.end, first.diagnostics]).toEqual(["('a)", 7, []]);
  expect(readOne(source, syntaxes.scheme, { start: 7 }).end).toBe(9);
  expect(readOne(source, syntaxes.scheme, { start: 9 }).diagnostics).toHaveLength(1);
  expect(readOne(source, syntaxes.scheme, { start: 11 }).form).toBeUndefined();
});

test.each([
  ["(a [b", "osier", true],
  ['(a "b)', "osier", true],
  ['"""a', "osier", true],
  ["(a) '", "osier", true],
  ["#| a", "scheme", true],
  ["|a", "classic", true],
  ["", "osier", false],
  ["(a) ; (", "osier", false],
  ["(a]", "osier", false],
  ["a)", "osier", false],
  ["#\\(", "scheme", false],
])("isIncomplete(%j) in %s is %s", (text, dialect, expected) => {
  expect(isIncomplete(text, syntaxes[dialect])).toBe(expected);
});

describe.each(Object.keys(syntaxes))("tagged literals in %s", (dialect) => {
  const tags = {
    date: (text) => new Date(text),
    broken() {
      throw new Error("no good");
    },
  };
  const read = (text) => readAll(new Source("test", text), { ...syntaxes[dialect], tags });

  test("a tag's reader makes the value", () => {
    expect(read('#date "1970-01-01"').forms[0].form).toEqual(new Date(0));
  });

  test("what it throws becomes a diagnostic", () => {
    expect(read("#broken 1").diagnostics).toMatchObject([
      { code: "tag-failed", message: "the reader of `#broken` failed: no good" },
    ]);
  });
});
