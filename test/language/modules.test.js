// Imports, exports and names.
import { compileLisp, errorsOf, importLisp } from "../support/lisp.js";
import { examples, mistakes } from "./support.js";

const files = {
  "util.lisp": `
    (defn- secret [] :secret)
    (defn helper [x] (inc x))
    (defmacro reveal [] \`(secret))
    (def ^:dynamic *level* 0)
    (defn level [] *level*)
    (defmulti area :shape)
    (defprotocol Shown (show [x]))
    (defrecord Point [x])
    (defoperator <> 5.5 (fn [a b] (/ (+ a b) 2)))
    (def table {1 :one})
    (export-default :the-default)`,
  "squares.lisp": `
    (ns squares (:require ["./util.lisp" :as util]))
    (defmethod util/area :square [{:keys [side]}] (* side side))
    (extend-type util/Point util/Shown (show [p] (:x p)))`,
  "ping.lisp": `(require '["./pong.lisp" :refer [pong]]) (defn ping [n] (if (pos? n) (pong n) :ping))`,
  "pong.lisp": `(require '["./ping.lisp" :refer [ping]]) (defn pong [n] (ping (dec n)))`,
  "app/model.lisp": "(ns app.model) (def size 3)",
  "data.json": '{"answer": 42}',
  "late.js": "export const late = 5;",
  "node_modules/modern/package.json": '{"type": "module", "exports": "./index.js"}',
  "node_modules/modern/index.js": "export default 1; export const a = 2, camelCase = 3;",
  "node_modules/common/package.json": '{"main": "index.js"}',
  "node_modules/common/index.js":
    "module.exports = (n) => n * 2; module.exports.half = (n) => n / 2;",
};

examples(
  "importing",
  `(ns main
     (:refer-clojure :exclude [update])
     (:require ["node:path" :as path]
               ["./util.lisp" :as util :default chosen :refer [helper reveal *level* <> table Point]]
               ["./squares.lisp"]
               ["modern" :default thing :refer [a camel-case] :rename {a b}]
               ["common" :as common :default twice :refer [half]]
               ["./data.json" :default data :with {:type "json"}]
               [app.model :as model]
               [clojure.string :as str]))
   (require '["./ping.lisp" :refer [ping]])`,
  [
    [
      '(helper 1) (util/helper 2) chosen model/size (str/upper-case "a") (path/basename "a/b")',
      '2 3 "the-default" 3 "A" "b"',
    ],
    ["(reveal) (util/reveal) (let [secret 1] (reveal))", '"secret" "secret" "secret"'],
    ["thing b camel-case (:answer data)", "1 2 3 42"],
    ["(twice 2) (common 3) (half 2) (common/half 4)", "4 6 1 2"],
    ['(ping 3) (.-late (await (import-async "./late.js")))', '"ping" 5'],
    [
      "(binding [*level* 1] [(util/level) (binding [util/*level* 2] (util/level))]) *level*",
      "[1 2] 0",
    ],
    [
      "(util/area {:shape :square :side 2}) (util/show (Point. 1)) (util/show (util/->Point 2))",
      "4 1 2",
    ],
    ["(infix 1 + 2 <> 2 * 5) (infix 1 util/<> 3)", "7 2"],
    ["(table 1) (util/table 1)", '"one" "one"'],
  ],
  { files },
);

mistakes(
  "mistaken imports",
  [
    [`(require '["./util.lisp" :refer [‸secret]])`, "secret"],
    [`(require '["./util.lisp" :refer [helper]]) ‸(set! helper 1)`, "helper"],
    [`(require '["./util.lisp" :as u]) (reify u/Shown (‸shw [_]))`, "`shw` is not a method"],
    [`(require '["./util.lisp" ‸:only [helper]])`, "expected :as, :refer"],
  ],
  { files },
);

test("public definitions are exported under JavaScript names", async () => {
  const exported = await importLisp(`
    (defn parse-line [] {:kebab-key :kebab-value}) (defn empty? []) (defn reset! [])
    (defn list->text []) (def *limit* 1) (defn- hidden []) (def ^:private unseen 1)
    (export-default 5)`);
  const names = ["$limit$", "default", "isEmpty", "listToText", "parseLine", "resetBang"];
  expect(Object.keys(exported).sort()).toEqual(names);
  expect(exported.parseLine()).toEqual({ "kebab-key": "kebab-value" });
});

test("names that are spelled alike stay apart, with a warning", async () => {
  const source = "(def a-b 1) (def aB 2)";
  expect({ ...(await importLisp(source)) }).toEqual({ aB: 1, aB2: 2 });
  expect(compileLisp(source).warnings.map(({ code }) => code)).toEqual(["export-clash"]);
});

test("macros that need each other's modules are an error that lists the cycle", () => {
  const [error] = errorsOf(`(require '["./a.lisp" :refer [a]]) (a)`, {
    files: {
      "a.lisp": `(require '["./b.lisp" :refer [b]]) (defmacro a [] (b))`,
      "b.lisp": `(require '["./a.lisp" :refer [a]]) (defmacro b [] (a))`,
    },
  });
  expect(error.message).toMatch(/\ba\b.*\bb\b.*\ba\b/s);
});

test("a local does not hide the function that a classic macro's template calls", async () => {
  const files = {
    "pair.cl": "(defun twin (x) (list x x)) (defmacro pair (x) `(length (twin ,x)))",
  };
  const source = `(require '["./pair.cl" :refer [pair]])
    (def result (let [twin 1 length 5] (pair (+ twin length))))`;
  expect((await importLisp(source, { files })).result).toBe(2);
});
