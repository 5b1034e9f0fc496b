// How diagnostics look, and which names they suggest.
import { diagnose } from "../../dist/diagnostics/diagnostic.js";
import { renderDiagnostic } from "../../dist/diagnostics/render.js";
import { Source } from "../../dist/diagnostics/source.js";
import { nearest, nearNames } from "../../dist/diagnostics/suggest.js";

function render(text, marked, advice = {}, options = {}) {
  const start = text.indexOf(marked);
  const span = { source: new Source("a.lisp", text), start, end: start + marked.length };
  const problem = { code: "code", message: "message", ...advice };
  return renderDiagnostic(diagnose(problem, span), options).split("\n");
}

test("the place, the line, then notes and hints", () => {
  expect(render("\n(+ totl 1)", "totl", { hints: ["try this"], notes: ["one\ntwo"] })).toEqual([
    "a.lisp:2:4: error[code]: message",
    "  2 | (+ totl 1)",
    "    |    ^^^^",
    "  note: one",
    "        two",
    "  hint: try this",
  ]);
});

test.each([
  ["tabs", "\t(a\tb)", "b", "    (a    b)", "          ^"],
  ["wide characters", "(日本 語 😀)", "語", "(日本 語 😀)", "      ^^"],
  ["combining marks", "(e\u0301 b)", "b", "(e\u0301 b)", "   ^"],
  ["control characters", "(\x1b[0m b)", "b", "(␛[0m b)", "      ^"],
  ["a form of several lines", "x (a \n b)", "(a \n b)", "x (a", "  ^^"],
])("the mark allows for %s", (_, text, marked, line, mark) => {
  expect(render(text, marked).slice(1)).toEqual([`  1 | ${line}`, `    | ${mark}`]);
});

test("a long line is cut around the mark", () => {
  const [, line, mark] = render(`${"a ".repeat(5000)}X${" a".repeat(5000)}`, "X");
  expect(line).toMatch(/^ {2}1 \| ….{60}X.{60}…$/);
  expect(mark.indexOf("^")).toBe(line.indexOf("X"));
});

test("colour is for those who ask", () => {
  expect(render("a", "a", {}, { colour: true })[0]).toContain("\x1b[1;31merror[code]\x1b[0m");
});

test.each([
  ["totl", "total"],
  ["mpa", "map"],
  ["parseLine", "parse-line"],
  ["empty", "empty?"],
  ["y", undefined],
  ["unrelated", undefined],
])("the name nearest to %s is %s", (name, expected) => {
  expect(nearest(name, ["x", "map", "max", "total", "parse-line", "empty?"])).toBe(expected);
});

test("near names come nearest first", () => {
  expect(nearNames("filterr", ["filler", "filter", "filter", "fold"])).toEqual([
    "filter",
    "filler",
  ]);
});
