// The reader's diagnostics: their places, their hints, and what is read after them.
import { read } from "./support.js";

const errorsOf = (text, dialect) =>
  read(text, dialect).diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);

test.each([
  ["osier", "(a [b]", "1:1 unclosed-bracket"],
  ["mal", "(a {b", "1:4 unclosed-bracket"],
  ["scheme", "(let ([a 1)) a)", "1:11 wrong-closer"],
  ["classic", "(a)))", "1:4 unexpected-closer"],
  ["osier", "(a ')", "1:4 missing-form"],
  ["osier", "a #_", "1:3 missing-form"],
  ["scheme", "(. a)", "1:2 misplaced-dot"],
  ["classic", "(a . b c)", "1:4 misplaced-dot"],
  ["scheme", "#(a . b)", "1:5 misplaced-dot"],
  ["scheme", "#| #| |#", "1:1 unclosed-comment"],
  ["mal", '(a "b\\")', "1:4 unclosed-string"],
  ["osier", '(a "b)\n(c "d")\n', "1:4 unclosed-string"],
  ["osier", '(a "b)\n(c "d) e")\n(f "g")', "1:4 unclosed-string"],
  ["osier", '"a\n\\q"', "2:1 bad-escape"],
  ["osier", '"\\u12"', "1:2 bad-escape"],
  ["scheme", '"\\x110000;"', "1:2 bad-escape"],
  ["classic", "(print “it (is”)", "1:8 curly-quote"],
  ["osier", '(a "b”)', "1:6 curly-quote"],
  ["scheme", "(car ’(a))", "1:6 curly-quote"],
  ["osier", "(a\0b)", "1:3 invisible-character"],
  ["classic", "a\u202eb", "1:2 invisible-character"],
  ["osier", "\\newlin", "1:1 bad-character"],
  ["scheme", "#\\", "1:1 bad-character"],
  ["osier", '#"("', "1:1 bad-regex"],
  ["osier", "08", "1:1 bad-number"],
  ["classic", "1/0", "1:1 bad-number"],
  ["scheme", "#b12", "1:1 bad-number"],
  ["osier", "(: a)", "1:2 bad-keyword"],
  ["mal", "{:a 1 :b}", "1:1 odd-map"],
  ["osier", '{:a 1 "a" 2}', "1:7 duplicate-key"],
  ["osier", "#{[1] [1]}", "1:7 duplicate-key"],
  ["scheme", "#u8(1 2.5)", "1:7 bad-byte"],
  ["osier", "^1 a", "1:2 bad-metadata"],
  ["osier", "^:a 1", "1:5 bad-metadata"],
  ["osier", "#(a #(b))", "1:5 bad-short-function"],
  ["osier", "#(a %21)", "1:5 bad-short-function"],
  ["osier", "#?(:osier)", "1:1 bad-conditional"],
  ["osier", "[#?@(:osier 1)]", "1:2 bad-conditional"],
  ["osier", '{:a #uuid "1"}', "1:5 unknown-syntax"],
  ["classic", "#t", "1:1 unknown-syntax"],
  ["classic", "#S(point :x 1)", "1:1 unsupported-syntax"],
  ["scheme", "1+2i", "1:1 unsupported-syntax"],
  ["osier", '#inst "May"', "1:7 tag-failed"],
  ["osier", "a\n#lang scheme", "2:1 misplaced-lang"],
])("%s: %j is %s", (dialect, text, expected) => {
  expect(errorsOf(text, dialect)).toEqual([expected]);
});

test("indentation shows which line lacks a closer", () => {
  const [error] = read("(defn f [x]\n  (if (> x 1\n    a\n    b))\n\n(f 1)\n").diagnostics;
  expect(error).toMatchObject({ line: 1, column: 1 });
  expect(error.hints).toEqual([
    "going by the indentation, a `)` is missing at the end of line 2, to close the `(` at line 2, column 7",
  ]);
});

test("a wrong closer shows both ends", () => {
  expect(read("(let [a 1\n      b 2\n  (+ a b))").diagnostics).toMatchObject([
    {
      line: 3,
      message: "expected `]` but found `)`",
      notes: ["the `[` was opened at line 1, column 6: `[a 1`"],
      hints: [expect.stringContaining("`]` is missing at the end of line 2")],
    },
  ]);
});

test("indentation shows which form was closed too early", () => {
  const [error] = read("(defn f []\n  (a))\n  (b))").diagnostics;
  expect(error.hints[0]).toContain("ends at line 2, column 6");
});

test("independent errors are all reported", () => {
  expect(errorsOf('(a [1)\n  b)\n(c "\\q" {1})\n(d\n  (e)\n(f 1x)\n(g\n')).toEqual([
    "1:6 wrong-closer",
    "3:5 bad-escape",
    "3:9 odd-map",
    "4:1 unclosed-bracket",
    "6:4 bad-number",
    "7:1 unclosed-bracket",
  ]);
});

test.each([
  ["(", ")"],
  ["[", "]"],
  ["'", ""],
  ["#?(:osier ", ")"],
])("%s nests 1,000 deep and no deeper", (opener, closer) => {
  const nested = (depth) => read(`${opener.repeat(depth)}a${closer.repeat(depth)}`).diagnostics;
  expect(nested(1000)).toEqual([]);
  expect(nested(1001)).toMatchObject([{ code: "nesting-limit" }]);
  expect(nested(100_000)).toMatchObject([{ code: "nesting-limit" }]);
});

test.each(["1x ", "(]\n"])("a file full of %j stops at 100 errors", (fault) => {
  const { diagnostics } = read(fault.repeat(1000));
  expect(diagnostics).toHaveLength(101);
  expect(diagnostics.at(-1).code).toBe("too-many-errors");
});
