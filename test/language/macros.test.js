// Macros: hygiene, the forms that they receive, and what they can run.
import { compileLisp, outputOf } from "../support/lisp.js";
import { examples, mistakes } from "./support.js";

examples(
  "hygiene",
  `(defn helper [] :top-level)
   (defmacro call-helper [] \`(helper))
   (defmacro either [a b] \`(let [value ~a] (if value value ~b)))
   (defmacro when-it [test then] \`(let [~'it ~test] (when ~'it ~then)))
   (defmacro define-answer [] \`(def answer 42))
   (defmacro define-adder [name n] \`(defmacro ~name [x#] \`(+ ~x# ~~n)))
   (define-answer)
   (define-adder add-five 5)`,
  [
    ["(let [helper 1] (call-helper)) (let [value 2 let 0] (either nil value))", '"top-level" 2'],
    ["(when-it 3 (inc it)) answer (add-five 1)", "4 42 6"],
    ["`(map ~@[1 2] ~(inc 2)) (= (gensym) (gensym))", "(map 1 2 3) false"],
    ["(macroexpand-1 '(when-not a b)) (macroexpand '(add-five 1))", "(if a nil (do b)) (+ 1 5)"],
  ],
);

examples(
  "the forms that a macro receives",
  `(defmacro kinds [& forms] (mapv #(cond (keyword? %) 1 (string? %) 2 (symbol? %) 3 :else 4) forms))
   (defmacro inspect [key options] [(= key :a) (case key :a 1 2) (:a options)])
   (defmacro rest-is-list? [& forms] (list? forms))
   (defmacro whole [& _] (pr-str &form))`,
  [
    [
      '(kinds :a "a" a 1) (inspect :a {:a 5}) (rest-is-list? 1) (whole :a "b")',
      `[1 2 3 4] [true 1 5] true "(whole :a \\"b\\")"`,
    ],
  ],
);

const files = {
  "rates.lisp": `(def rate 3) (defn scale [n] (* n rate)) (println "rates ran")`,
  "node_modules/shout/package.json": '{"main": "index.js"}',
  "node_modules/shout/index.js": "exports.shout = (text) => text.toUpperCase();",
};
const IMPORTING = `
  (ns main (:require ["./rates.lisp" :refer [scale]] ["node:path" :as path] ["shout" :refer [shout]]))
  (def offset 1)
  (defmacro constants [] [(+ offset (scale 2)) (path/basename "a/b") (shout "c")])`;

test("a macro uses its file, other Lisp modules, Node and npm, and leaves no import", async () => {
  const source = `${IMPORTING} (prn (constants))`;
  expect(await outputOf(source, { files })).toBe('[7 "b" "C"]\n');
  expect(compileLisp(source, { files }).code).not.toMatch(/rates|node:path|shout/);
});

test("compiling runs only the definitions that a macro reaches", () => {
  const source = `${IMPORTING} (def other (throw 1)) (throw 2) (def result (constants))`;
  expect(compileLisp(source, { files }).code).toContain('[7, "b", "C"]');
});

test("expanding a quoted form does not make a module open", () => {
  expect(compileLisp("(prn (macroexpand '(when a b)))").code).not.toContain("osier/open/");
  expect(compileLisp("(prn (eval '(when a b)))").code).toContain("osier/open/");
});

examples(
  "abstractions at compile time",
  `(defprotocol Sized (size [x]))
   (defrecord Box [n] Sized (size [_] n))
   (extend-type string Sized (size [s] (count s)))
   (defmulti compile-step :op)
   (defmethod compile-step :box [{:keys [n]}] (size (->Box n)))
   (defmacro step [form] [(compile-step form) (size "abc")])
   (defmacro sized [n] \`(reify Sized (size [_] ~n) Object (toString [_] "made")))
   (defmacro define-type [name] \`(deftype ~name [n] Sized (size [_] n)))
   (define-type Made)`,
  [
    [
      "(step {:op :box :n 2}) (size (sized 4)) (str (sized 4)) (size (->Made 5))",
      '[2 3] 4 "made" 5',
    ],
  ],
);

mistakes("errors from macros", [
  ['(defmacro m [x] (syntax-error x "not that")) (m ‸[1])', "not that"],
  ["(defmacro m [x] x) ‸(m)", "write (m x)"],
  ['(defmacro m [] (throw (js/Error. "broke"))) ‸(m)', "broke"],
]);

examples("&env", "(defmacro local? [name] (contains? &env name)) (def outside (local? a))", [
  ["(let [a 1] [(local? a) (local? b)]) outside", "[true false] false"],
]);
