// Long is not deep, and what is too deep or endless is refused with a diagnostic.
import { errorsOf, valueOf } from "../support/lisp.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(" ");

test.each([
  [
    "a cond of 5,000 clauses",
    `(let [x (js/Number "4999")] (cond ${times(5000, (i) => `(= x ${i}) ${i * 2}`)}))`,
    "9998",
  ],
  ["a condp of 2,000 clauses", `(condp = 1999 ${times(2000, (i) => `${i} ${i}`)})`, "1999"],
  [
    "an or of 2,000 tests",
    `(let [x (js/Number "1999")] (or ${times(2000, (i) => `(= x ${i})`)}))`,
    "true",
  ],
  [
    "a let of 5,000 bindings",
    `(let [x0 0 ${times(5000, (i) => `x${i + 1} (inc x${i})`)}] x5000)`,
    "5000",
  ],
  ["a -> of 2,000 steps", `(-> 0 ${times(2000, () => "inc")})`, "2000"],
  ["a quoted list of 100,000 items", `(count '(${times(100_000, String)}))`, "100000"],
  ["990 levels of nesting", `${"(inc ".repeat(990)}0${")".repeat(990)}`, "990"],
])("%s compiles and runs", async (_, expression, expected) => {
  expect(await valueOf(expression)).toBe(expected);
});

test("a macro can use itself 9,000 times", async () => {
  const countdown = "(defmacro down [n] (if (zero? n) :done `(down ~(dec n))))";
  expect(await valueOf("(down 9000)", countdown)).toBe('"done"');
});

test.each([
  ["in place of itself", "`(again)"],
  ["twice at top level", "`(do (again) (again))"],
  ["by its own call", "`(do ~&form 1)"],
  ["among operands", "`(+ (again) (again))"],
])("a macro that keeps expanding %s is named", (_, body) => {
  expect(errorsOf(`(defmacro again [] ${body})\n(again)`)).toMatchObject([
    { code: "endless-expansion", line: 2, message: expect.stringMatching(/`again`.*10,000/) },
  ]);
});
