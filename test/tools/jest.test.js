import { toCommonJs } from "../../dist/node/plugins/commonjs.js";
import { runJest } from "./run-jest.js";

const SOURCES = {
  "counter.lisp": "(def n 0) (defn bump [] (set! n (inc n)))",
  "cart.lisp": `(ns cart (:require ["./counter.lisp" :as counter] ["node:path" :as path]))
                (defn describe [file] (counter/bump) (assoc {:name (path/basename file)} :n counter/n))
                (defn fail []
                  (throw (js/Error. "no")))`,
};

const TESTS = `
  test("values", () => expect(cart.describe("a/b")).toStrictEqual({ name: "b", n: 1 }));
  test("frames", () => cart.fail());`;

test.concurrent.each([
  ["CommonJS", `const cart = require("./cart.lisp");`],
  ["ES modules", `import * as cart from "./cart.lisp";`],
])("Jest runs Lisp as %s, with Lisp lines in its reports", async (mode, importLine) => {
  const stderr = await runJest(mode, { ...SOURCES, "cart.test.js": importLine + TESTS });
  expect(stderr).toMatch(/Tests: +1 failed, 1 passed/);
  expect(stderr).toMatch(/at .*cart\.lisp:4:/);
});

test("every form of import and export survives the change to CommonJS", async () => {
  const code = `import d, { a as b } from "m"; import * as all from "m";
    export const { x, y: [z = 3] } = { x: b, y: [] };
    export default d + all.a;
    export { b as "odd name" }; export { a as again } from "m"; export * from "m";
    export function url() { return import.meta.url; }
    export const later = () => import("m");`;
  const exports = {};
  const other = { __esModule: true, default: 10, a: 1 };
  new Function("exports", "require", toCommonJs(code, "/f.js", String))(exports, () => other);
  expect(exports).toMatchObject({ x: 1, z: 3, default: 11, "odd name": 1, again: 1, a: 1 });
  expect(exports.url()).toBe("file:///f.js");
  expect(await exports.later()).toBe(other);
});
