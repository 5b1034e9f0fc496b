// Each example in examples/ is a form on one line, and after `;=>` what it prints as or throws.
import { readdirSync, readFileSync } from "node:fs";
import { printValue } from "../../dist/runtime/printing.js";
import { errorsOf, importLisp } from "../support/lisp.js";

const folder = new URL("examples/", import.meta.url);
const HEADER = `(ns examples
  (:require [clojure.math :as math] [clojure.pprint :as pp] [clojure.set :as set]
            [clojure.string :as str] [clojure.walk :as walk]))`;

function outcomeOf(action) {
  try {
    return printValue(action());
  } catch (error) {
    return `throws ${error.message}`;
  }
}

describe.each(readdirSync(folder))("%s", (name) => {
  const text = readFileSync(new URL(name, folder), "utf8");
  const examples = [...text.matchAll(/^(.+)\n;=> (.*)$/gm)].map((match) => match.slice(1));

  test.each([true, false])("with optimise %s", async (optimise) => {
    const bodies = examples.map(([form]) => `(fn [] ${form})`).join("\n");
    const { actions } = await importLisp(`${HEADER} (def actions [${bodies}])`, { optimise });
    expect(examples.length).toBeGreaterThan(0);
    expect(examples.map(([form], index) => [form, outcomeOf(actions[index])])).toEqual(examples);
  });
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
  const { result } = await importLisp(`${HEADER}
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
