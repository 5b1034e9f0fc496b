// Atoms, volatiles, delays, dynamic variables and futures.
import { importLisp } from "../support/lisp.js";
import { examples } from "./support.js";

examples("atoms", "", [
  [
    "(let [a (atom 1)] [(swap! a inc) (swap! a + 1 2) (swap! a + 1 2 3 4) (reset! a 0) @a a])",
    "[2 5 15 0 0 #<atom 0>]",
  ],
  [
    "(let [a (atom {:n {:m 1}})] [(swap! a :n) (apply swap! a assoc [:k 2])])",
    "[{:m 1} {:m 1, :k 2}]",
  ],
  ["(let [a (atom []) before @a] (swap! a conj 1) [before @a])", "[[] [1]]"],
  ["(let [a (atom 1)] (swap! a + (reset! a 10)))", "20"],
  ["(let [a (atom 1)] [(swap-vals! a + 2) (reset-vals! a 0)])", "[[1 3] [3 0]]"],
  [
    "(let [a (atom [1])] [(compare-and-set! a [2] 0) (compare-and-set! a [1] 0) @a])",
    "[false true 0]",
  ],
  [
    `(let [a (atom 0) log []]
      (add-watch a [1] (fn [key _ old new] (.push log [key old new])))
      (swap! a inc) (remove-watch a [1]) (swap! a inc) log)`,
    "[[[1] 0 1]]",
  ],
  [
    "(let [a (atom 1 :validator pos?)] [(try (swap! a dec) (catch js/Error e (ex-message e))) @a])",
    '["Validator rejected reference state" 1]',
  ],
  [
    "(let [a (atom 1 :validator pos?)] (set-validator! a nil) [(get-validator a) (reset! a 0)])",
    "[nil 0]",
  ],
  ["(atom 0 :validator pos?)", "throws Validator rejected reference state"],
  ["(let [a (atom 1 :meta {:a 1})] (alter-meta! a assoc :b 2) (meta a))", "{:a 1, :b 2}"],
  ["(swap! {:state 1} inc)", "throws swap! expects an atom, but got {:state 1}"],
  ["(reset! nil 1)", "throws reset! expects an atom, but got nil"],
  ["@1", "throws deref expects an atom, a volatile or a delay, but got 1"],
]);

examples(
  "a swap in place changes no value that anybody has seen",
  "(defn filled [] (let [a (atom [])] (swap! a conj 1) (swap! a conj 2) a))",
  [
    ["(let [start [] a (atom start)] (swap! a conj 1) (swap! a conj 2) [start @a])", "[[] [1 2]]"],
    ["(let [a (filled) v @a] (swap! a conj 3) (swap! a assoc 0 9) [v @a])", "[[1 2] [9 2 3]]"],
    ["(let [a (filled) v (swap! a conj 3)] (swap! a conj 4) v)", "[1 2 3]"],
    [
      "(let [a (filled) vs (mapv #(swap! a conj %) [3 4])] (swap! a conj 5) vs)",
      "[[1 2 3] [1 2 3 4]]",
    ],
    [
      "(let [a (filled)] (swap! a conj @a) (swap! a conj (swap! a assoc 0 0)) @a)",
      "[0 2 [1 2] [0 2 [1 2]]]",
    ],
    ["(let [a (filled) v [0]] (reset! a v) (swap! a conj 1) v)", "[0]"],
    [
      "(let [a (filled) kept []] (swap! a #(do (.push kept %) %)) (swap! a conj 3) kept)",
      "[[1 2]]",
    ],
    [
      `(let [a (filled) log []]
      (add-watch a 0 (fn [_ _ old new] (.push log old new) (remove-watch a 0)))
      (swap! a conj 3) (swap! a conj 4) log)`,
      "[[1 2] [1 2 3]]",
    ],
    [
      "(let [a (filled)] (set-validator! a #(< (count %) 3)) (try (swap! a conj 3) (catch :default _)) @a)",
      "[1 2]",
    ],
    [
      `(let [a (atom nil)] (swap! a assoc :n 1) (swap! a update :n + 2) (swap! a assoc 1 2)
      (let [m @a] (swap! a dissoc :n) (swap! a update 1 inc) [m @a]))`,
      "[{:n 3, 1 2} {1 3}]",
    ],
    [
      "(let [a (atom {}) kept []] (swap! a assoc :n 1) (swap! a update :n #(do (.push kept @a) (inc %))) [kept @a])",
      "[[{:n 1}] {:n 2}]",
    ],
    ["(let [a (atom #{})] (swap! a conj 1) (let [s @a] (swap! a conj 2) [s @a]))", "[#{1} #{1 2}]"],
    ["(let [a (filled)] (get @a (do (swap! a assoc 0 9) 0)))", "1"],
    [
      "(let [a (filled) more (rest @a) head (take 1 (seq @a))] (swap! a assoc 1 9) (swap! a assoc 0 9) [more head])",
      "[(2) (1)]",
    ],
    [
      "(let [a (filled)] (doseq [x @a] (swap! a conj x)) (swap! a conj (count @a)) @a)",
      "[1 2 1 2 4]",
    ],
    ["(let [a (atom 1) conj +] (swap! a conj 2))", "3"],
  ],
);

test("an atom that is only looked into and added to keeps one object", async () => {
  const { states } = await importLisp(`
    (def cache (atom {}))
    (def states [])
    (doseq [key ["a" "b" "a" "c"]]
      (when-not (or (contains? @cache key) (get @cache key))
        (swap! cache assoc key 1))
      (.push states (.-state cache)))`);
  expect([...new Set(states)]).toEqual([{ a: 1, b: 1, c: 1 }]);
});

examples("volatiles and delays", "", [
  [
    "(let [v (volatile! 1)] [(vswap! v + 2) (vreset! v 5) @v (volatile? v)]) @(reduced 1)",
    "[3 5 5 true] 1",
  ],
  ["(vswap! (atom 1) inc)", "throws vswap! expects a volatile, but got #<atom 1>"],
  [
    "(let [log [] d (delay (.push log 1) nil)] [(realized? d) @d (force d) (realized? d) log])",
    "[false nil nil true [1]]",
  ],
  [
    "(force 1) (let [s (lazy-seq [1])] [(realized? s) (first s) (realized? s)])",
    "1 [false 1 true]",
  ],
]);

examples(
  "dynamic variables",
  `(def ^:dynamic *depth* 0)
   (defn depth [] *depth*)`,
  [
    ["(binding [*depth* 1] [(depth) (binding [*depth* 2] (depth)) (depth)]) (depth)", "[1 2 1] 0"],
    ["(try (binding [*depth* 1] (throw 0)) (catch :default _ (depth)))", "0"],
  ],
);

examples("futures", "", [
  [
    "(let [f (future (await (sleep 1)) 2)] [(future-done? f) (await f) (future-done? f) (realized? f)])",
    "[false 2 true true]",
  ],
  [
    "(let [f (future 1)] (await f) [(instance? js/Promise f) (future-cancel f) (future-cancelled? f)])",
    "[true false false]",
  ],
  [
    `(let [log [] f (future (.push log 1))]
      [(future-cancel f) (future-done? f) (await (sleep 1)) log])`,
    "[true true nil []]",
  ],
  ["(await (doto (future 1) future-cancel))", "throws the future was cancelled"],
  ['(await (future (throw (js/Error. "inside"))))', "throws inside"],
  ["@(future 1)", "throws deref cannot wait: await the promise"],
  ["(future-done? 1)", "throws future-done? expects a future, but got 1"],
]);
