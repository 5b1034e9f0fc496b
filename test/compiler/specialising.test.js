// Code that is made for one call, key or length does what the general function would.
import { compileLisp, valueOf } from "../support/lisp.js";

const HELPERS = `
  (defrecord Tally [n])
  (defn add [step total x] (+ total (* step x)))
  (defn count-up [state xs] (reduce (fn [s x] (assoc s :n x)) state xs))
  (defn doubled [xs] (mapv #(* 2 %) xs))
  (defn names [xs] (map :name xs))
  (defn set-n [] "the program's own")`;

describe.each([true, false])("with optimise: %s", (optimise) => {
  test.each([
    ["(reduce (partial add 10) 0 [1 2])", "30"],
    ["(let [log []] [(mapv (partial + (.push log :made)) [1 2]) log])", '[[2 3] ["made"]]'],
    ["(let [log []] [(mapv (partial + (.push log :made)) []) log])", '[[] ["made"]]'],
    ["(let [n 1] (mapv (comp (fn [x] (set! n 5) x) (partial + n)) [0 0]))", "[1 1]"],
    ["(mapv (comp inc (partial * 2) :n) [{:n 1} {:n 2}])", "[3 5]"],
    ["(mapv (juxt :a count) [{:a 1} {}])", "[[1 1] [nil 0]]"],
    ["(filterv (complement #{1}) [1 2])", "[2]"],
    ["(mapv (partial + 1 2 3 4) [5])", "[15]"],

    [
      "[(count-up {:m 0} [1 2]) (count-up nil [1]) (set-n)]",
      `[{:m 0, :n 2} {:n 1} "the program's own"]`,
    ],
    ["(count-up (hash-map 1 2) [3])", "{1 2, :n 3}"],
    ["(let [t (->Tally 0)] [(:n (count-up t [1 2])) (:n t)])", "[2 0]"],
    ["(count-up {:constructor 1} [1 2])", "{:constructor 1, :n 2}"],
    ["(meta (count-up (with-meta {} {:a 1}) [1 2]))", "{:a 1}"],

    ["[(doubled [1 2]) (doubled []) (doubled nil) (doubled '(1 2))]", "[[2 4] [] [] [2 4]]"],
    ["(= (doubled (set (range 100))) (doubled (take 100 (range))) (range 0 200 2))", "true"],
    ["(let [v [1 2 3 4]] (mapv (fn [x] (.pop v) x) v))", "[1 2]"],
    ["(let [out []] (doseq [x [5 6]] (.push out (+ x (count out)))) out)", "[5 7]"],
    ["(let [out []] (.push out 0) (doseq [x [5 6]] (.push out x)) out)", "[0 5 6]"],
    ["(let [out []] (doseq [x [5 6 7] :while (< x 7)] (.push out x)) out)", "[5 6]"],

    ["[(names [{:name 1} (hash-map :name 2) nil]) (names '({:name 1}))]", "[[1 2 nil] (1)]"],
    ["(group-by :k [{:k 1} {} {:k 1}])", "{1 [{:k 1} {:k 1}], nil [{}]}"],
    ["(count (set (map (fn [n] [(rem n 2)]) (range 5))))", "2"],
    ["(into {} (for [k [:a :__proto__]] [k 1]))", "{:a 1, :__proto__ 1}"],
    ["(into {} (for [k [:a 1]] [k 2]))", "{:a 2, 1 2}"],
  ])("%s", async (expression, expected) => {
    expect(await valueOf(`((fn [] ${expression}))`, HELPERS, { optimise })).toBe(expected);
  });
});

test.each([
  ["(reduce (partial add 10) 0 xs)", "add(10, total, item)"],
  ["(mapv (comp inc (partial * 2)) xs)", "2 * item + 1"],
  ["(reduce (fn [s x] (assoc s :k x)) start xs)", "setK("],
  ["(mapv inc (vec xs))", "out[i] = item + 1"],
  ["(into {} (for [x (vec xs)] [x 1]))", "assocOwned(result, x, 1)"],
])("%s compiles to %s", (body, expected) => {
  const { code } = compileLisp(`${HELPERS} (defn f [start xs] ${body})`);
  expect(code.slice(code.indexOf("function f("))).toContain(expected);
});
