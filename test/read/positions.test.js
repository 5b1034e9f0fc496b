// Every element knows where it was written.
import { layouts } from "../../dist/read/positions.js";
import { formsOf, read } from "./support.js";

const written = ({ source, start, end }) => source.text.slice(start, end);

function itemTexts(list) {
  return list === null ? [] : [written(list.itemSpan), ...itemTexts(list.cdr)];
}

test("top-level forms", () => {
  const { forms } = read("a ; note\n #_b (c d) #?(:osier 'e)");
  expect(forms.map(({ span }) => written(span))).toEqual(["a", "(c d)", "'e"]);
});

test("a list's first cell has the whole, and each cell has its item", () => {
  const [list] = formsOf('( f  "x" [y] )');
  expect(written(list.span)).toBe('( f  "x" [y] )');
  expect(list.cdr.span).toBeUndefined();
  expect(itemTexts(list)).toEqual(["f", '"x"', "[y]"]);
});

test("shorthands", () => {
  expect(formsOf("~@ xs #(f %)").map(itemTexts)).toEqual([
    ["~@", "xs"],
    ["#", "#", "(f %)"],
  ]);
});

test.each([
  ["[a  b]", "osier", false],
  ["{a  b}", "osier", false],
  ["#{a  b}", "osier", false],
  ["#(a  b)", "scheme", true],
])("the layout of %s", (text, dialect, literal) => {
  const layout = layouts.get(formsOf(text, dialect)[0]);
  expect(written(layout.span)).toBe(text);
  expect(layout.itemSpans.map(written)).toEqual(["a", "b"]);
  expect(layout.literal).toBe(literal);
});

test("metadata leaves positions in place", () => {
  const [list, vector] = formsOf("^:a ^:b (f ^:c x) ^:d [y]");
  expect(written(list.span)).toBe("(f ^:c x)");
  expect(itemTexts(list)).toEqual(["f", "x"]);
  expect(written(layouts.get(vector).span)).toBe("[y]");
});

test("a byte-order mark takes no column", () => {
  expect(read("\ufeffa )").diagnostics).toMatchObject([{ line: 1, column: 3 }]);
});
