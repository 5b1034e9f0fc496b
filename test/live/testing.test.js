// clojure.test, and the command that runs it.
import { createEvaluator } from "../../dist/index.js";
import { project, REGISTER } from "../tools/project.js";

const HEADER =
  "(require '[clojure.test :refer [deftest is are testing async use-fixtures run-tests]])";

async function outputOf(source) {
  let text = "";
  const lisp = createEvaluator({ output: (more) => (text += more) });
  await lisp.evalAsync(`${HEADER} ${source} (await (run-tests))`);
  return text;
}

describe("clojure.test", () => {
  test.each([
    ["(is (= 1 (inc 1)))", "1", "2"],
    ["(is (even? (inc 2)))", "a true value", "false from (even? 3)"],
    ["(is (and 1 nil))", "a true value", "nil"],
    ["(is (= 1 (throw :up)))", "no error", '"up"'],
    [
      "(is (thrown? :default 7))",
      "anything to be thrown",
      "nothing was thrown, and the value was 7",
    ],
    [
      '(is (thrown? js/TypeError (throw (js/Error. "a"))))',
      "js/TypeError to be thrown",
      "Error: a",
    ],
    [
      '(is (thrown-with-msg? js/Error #"b" (throw (js/Error. "a"))))',
      'js/Error to be thrown, matching #"b"',
      "Error: a",
    ],
    ["(are [a b] (= {:k a} {:k b}) 1 1 2 3)", "{:k 2}", "{:k 3}"],
    ["(await (sleep 1)) (is (= 1 2))", "1", "2"],
    ["(async done (js/setTimeout #(do (is (= 1 2)) (done)) 1))", "1", "2"],
  ])("%s fails", async (body, expected, actual) => {
    const text = await outputOf(`(deftest t ${body})`);
    expect(text).toContain(`  expected: ${expected}\n    actual: ${actual}\n`);
    expect(text.match(/FAIL/g)).toHaveLength(1);
  });

  test("checks that hold print nothing, and evaluate their operands once", async () => {
    const body = `(is (= nil (print 1))) (is (nil? (print 2))) (is (:a {:a 1}))
      (is (thrown-with-msg? js/Error #"a" (throw (ex-info "a" {}))))`;
    expect(await outputOf(`(deftest t ${body})`)).toBe("12");
  });

  test("fixtures wrap the tests, even those that wait or throw", async () => {
    const text = await outputOf(`
      (use-fixtures :once {:before #(print "<") :after #(print ">")})
      (use-fixtures :each {:before #(print "(") :after #(print ")")} (fn [t] (print "f") (t) nil))
      (deftest a (await (sleep 1)) (print "a"))
      (deftest b (throw :up))`);
    expect(text).toMatch(/^<\(fa\)\(f\)FAIL in b\n.*the test threw\n {2}"up"\n\n>$/);
  });
});

describe("osier test", () => {
  const PASSING = `${HEADER}\n(deftest good (is (await true)))`;

  test.concurrent("reports the failures of every test file, in every dialect", async () => {
    const { status, stdout } = await project({
      "test/a_test.lisp": `${PASSING}\n(deftest bad\n  (testing "sums"\n    (is (= 5 (+ 2 2)) "why")))`,
      "b.test.scm": "(define (test-yes) 0)\n(define (test-no) #f)\n(define (test-helper x) #f)",
      "c_test.cl": "(defun test-nil () (> 1 2))",
      "other.lisp": "(throw :not-a-test)",
    }).osier("test");
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /test\/a_test.lisp:5: \(= 5 \(\+ 2 2\)\)\s+sums\s+why\s+expected: 5\s+actual: 4/,
    );
    expect(stdout).toContain("test at test/a_test.lisp:3:1");
    expect(stdout).toContain("b.test.scm:2: (test-no) gave #f");
    expect(stdout).toMatch(/pass 2\n. fail 3/);
    expect(stdout).toContain("c_test.cl:1: (test-nil) gave NIL");
  });

  test.concurrent("passes, with the reporter and the names asked for", async () => {
    const { osier } = project({ "a_test.lisp": `${PASSING}\n(deftest bad (is false))` });
    const { status, stdout } = await osier("test", "--reporter", "tap", "--name", "good");
    expect([status, stdout]).toEqual([0, expect.stringContaining("ok 1 - good")]);
  });

  test.concurrent.each([{}, { "a_test.lisp": "(def x 1)" }])(
    "finds no test in %j",
    async (files) => {
      const { status, stderr } = await project(files).osier("test");
      expect([status, stderr]).toEqual([1, expect.stringContaining("No tests found")]);
    },
  );

  test.concurrent("Node's own runner runs them too", async () => {
    const { node } = project({ "a.lisp": PASSING, "b.mal": "(def! test-b (fn* () nil))" });
    const { status, stdout } = await node("--import", REGISTER, "--test", "a.lisp", "b.mal");
    expect([status, stdout]).toEqual([1, expect.stringMatching(/pass 1\n. fail 1/)]);
  });
});
