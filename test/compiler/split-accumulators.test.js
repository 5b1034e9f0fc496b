// An accumulator of one shape lives in separate variables, even if a helper builds it.
import { compileLisp, valueOf } from "../support/lisp.js";

const HELPERS = `
  (defn tally [[seen n] x] [(conj seen x) (inc n)])
  (defn tally-odd [{:keys [seen n] :as state} x]
    (if (odd? x) {:seen (conj seen x) :n (inc n)} state))
  (defn count-up [state xs] (reduce (fn [s x] {:seen (conj (:seen s) x) :n (inc (:n s))}) state xs))`;

describe.each([true, false])("with optimise: %s", (optimise) => {
  test.each([
    ["(reduce tally [[] 0] [1 2 3])", "[[1 2 3] 3]"],
    ["(reduce tally-odd {:seen [] :n 0} [1 2 3])", "{:seen [1 3], :n 2}"],
    ["(let [v [9]] [(reduce tally [v 0] [1 2]) v])", "[[[9 1 2] 2] [9]]"],
    ["(loop [s [[] 0] i 0] (if (< i 3) (recur (tally s i) (inc i)) s))", "[[0 1 2] 3]"],
    ["(loop [i 0 s [[] i]] (if (< i 3) (recur (inc i) (tally s i)) s))", "[[0 1 2] 3]"],
    [
      "(loop [s [[] 0] old [] i 0] (if (< i 2) (recur (tally s i) (conj old (s 0)) (inc i)) [s old]))",
      "[[[0 1] 2] [[] [0]]]",
    ],
    [
      `(loop [fs [] s [[] 0]]
         (if (< (nth s 1) 2) (recur (conj fs (fn [] s)) (tally s 7)) (mapv #(%) fs)))`,
      "[[[] 0] [[7] 1]]",
    ],
    ["(let [s {:seen [0] :n 1 :other 2}] (identical? s (count-up s [])))", "true"],
    [
      "(let [s {:seen [0] :n 1 :other 2}] [(count-up s [5]) s])",
      "[{:seen [0 5], :n 2} {:seen [0], :n 1, :other 2}]",
    ],
    ["(count-up (hash-map :seen [] :n 0) [5])", "{:seen [5], :n 1}"],
    [
      `(let [start (js/Object.assign {} {:n 0})]
         (reduce (fn [s x] (set! (.-n start) 10) {:n (+ (:n s) x)}) start [1 2]))`,
      "{:n 13}",
    ],
    [
      `(reduce (fn [costs k] (let [cost (fn [k] (get costs k 0))] (assoc costs k (inc (cost (dec k))))))
               (hash-map) [1 2 3])`,
      "{1 1, 2 2, 3 3}",
    ],
    [
      `(reduce (fn [v x] (let [size (fn [] (count v)) v (conj v x)] (conj v (size)))) [] [7 8])`,
      "[7 0 8 2]",
    ],
  ])("%s", async (expression, expected) => {
    expect(await valueOf(`((fn [] ${expression}))`, HELPERS, { optimise })).toBe(expected);
  });
});

test.each([
  "(reduce tally [[] 0] xs)",
  "(reduce tally-odd {:seen [] :n 0} xs)",
  "(reduce (fn [s x] {:seen (conj (:seen s) x) :n (inc (:n s))}) start xs)",
  "(loop [s [[] 0] i 0] (if (< i 3) (recur (tally s i) (inc i)) s))",
  "(reduce (fn [v x] (let [at (fn [i] (nth v i))] (conj v (+ (at 0) (at 1))))) [1 1] xs)",
])("%s copies nothing at each step", (body) => {
  const { code } = compileLisp(`${HELPERS} (defn f [start xs] ${body})`);
  expect(code.slice(code.indexOf("function f("))).not.toMatch(/\b(conj|tally|tallyOdd)\(/);
});
