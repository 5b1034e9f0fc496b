// `eval` under Jest loads the whole compiler into the sandbox, which is too slow for `npm test`.
import { runJest } from "../tools/run-jest.js";

test.each([
  ["CommonJS", `const { y } = require("./open.lisp");`],
  ["ES modules", `import { y } from "./open.lisp";`],
])("a module that uses eval runs under Jest as %s", async (mode, importLine) => {
  const report = await runJest(mode, {
    "open.lisp": "(def x 20) (def y (eval '(inc x)))",
    "open.test.js": `${importLine} test("eval", () => expect(y).toBe(21));`,
  });
  expect(report).toMatch(/Tests: +1 passed, 1 total/);
});
