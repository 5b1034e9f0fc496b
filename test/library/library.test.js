// Runs the library's tests, which are in Lisp, and checks what only the compiler can see of it.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { printValue } from "../../dist/runtime/printing.js";
import { buildLisp, errorsOf, importLisp } from "../support/lisp.js";
import { project, ROOT } from "../tools/project.js";

const FOLDER = join(ROOT, "test/library");

/** Each topic has a test of results and one of errors, so a topic that is not required shows here. */
const passed = {
  status: 0,
  stdout: expect.stringContaining(`# pass ${2 * readdirSync(join(FOLDER, "topics")).length}\n`),
};

test("the tests in Lisp pass under `osier test`", async () => {
  expect(await project().osier("test", "--reporter", "tap", FOLDER)).toMatchObject(passed);
});

test("they pass without the optimiser too", async () => {
  const app = project();
  cpSync(FOLDER, app.path(), { recursive: true });
  const files = app.tree(".");
  const main = buildLisp(files["library_test.lisp"], { files, optimise: false });
  expect(await app.node("--test-reporter=tap", main)).toMatchObject(passed);
});

test.each([
  ["(transduce + + [1])", "transducers are left out"],
  ["(take 2)", "would be a transducer"],
  ["(distinct)", "would be a transducer"],
  ["(partition-all 2)", "would be a transducer"],
  ["(sorted-map 1 2)", "sorted collections are left out"],
  ["(map sorted-set [1])", "sorted collections are left out"],
  ["(ref 1)", "refs are left out"],
  ["(agent 1)", "agents are left out"],
  ["(numerator 1)", "there are no ratios"],
])("%s says why it does not compile", (source, reason) => {
  expect(errorsOf(source)[0].message).toContain(reason);
});

test("macros can use the library on the keywords in their forms", async () => {
  const { result } = await importLisp(`(require '[clojure.string :as str] '[clojure.walk :as walk])
    (defmacro summary [options & names]
      [(str/join "," (sort (keys (merge {:a 1} (select-keys options [:b :c])))))
       (get-in options [:b :x])
       (frequencies names)
       (count (distinct (cons "p" names)))
       (walk/postwalk-replace {:x :y} (:b options))
       (mapv keyword? (keys (merge options nil)))])
    (def result (summary {:b {:x 5} :d 0} :p :q :p))`);
  expect(printValue(result)).toBe('["a,b" 5 {:p 2, :q 1} 2 {:y 5} [true true]]');
});
