// The default language's values, and what JavaScript sees of them.
import { importLisp } from "../support/lisp.js";
import { examples } from "./support.js";

examples("literals", "", [
  ["nil js/undefined 1 2.5 0xff 1e3 ##NaN ##Inf 12N", "nil nil 1 2.5 255 1000 ##NaN ##Inf 12N"],
  [`"a" \\a :a """raw "text" here"""`, `"a" "a" "a" "raw \\"text\\" here"`],
  [
    `{:a 1 "b c" 2} {1 :x} #{1 [2 3]} '(1 2) 'a #"a+"`,
    '{:a 1, "b c" 2} {1 "x"} #{1 [2 3]} (1 2) a #"a+"',
  ],
  [`(fn named []) (identical? 'a (symbol "a"))`, "#<function named> true"],
  ["#js [1, 2] #js {:a 1} [#_1 2] #?(:clj 1 :cljs 2) #?(:osier 1 :cljs 2)", "[1 2] {:a 1} [2] 2 1"],
]);

examples("truth and equality", "", [
  ['(map #(if % 1 0) [nil false js/undefined 0 "" ##NaN []])', "[0 0 0 1 1 1 1]"],
  ["(identical? (if false 1) nil)", "true"],
  ["(= [1 [2]] '(1 (2))) (= {:a 1} (hash-map :a 1)) (identical? [] [])", "true true false"],
  ["(+ 1 nil) (/ 1 0)", "1 ##Inf"],
]);

examples("maps", "(defclass Circle (^:get area [_] 3))", [
  ["(assoc {:a 1} 2 3) (frequencies [1 1 2]) (get {[0 0] :y} [0 0])", '{:a 1, 2 3} {1 2, 2 1} "y"'],
  [
    '(let [m (assoc {} "__proto__" 1 "constructor" 2)] [m (get m "__proto__") (:constructor m)])',
    "[{:__proto__ 1, :constructor 2} 1 2]",
  ],
  ['(:constructor {}) (get {} "toString") (:area (Circle.)) (get (Circle.) "area")', "nil nil 3 3"],
  ["(let [v [1] m {:a 1}] (conj v 2) (assoc m :b 2) [v m])", "[[1] {:a 1}]"],
  [
    "(.-size {1 2}) (.get {1 2} 1) (.has #{[1]} [1]) (js/JSON.stringify [#{1} '(2) {3 4}])",
    `1 2 true "[[1],[2],{\\"3\\":4}]"`,
  ],
  [
    '(get (js/Map. [[1 2]]) 1) (count (js/Set. [1])) (map inc (js/Int8Array. [1])) (first "ab")',
    '2 1 [2] "a"',
  ],
  ["(:a {:a 1}) ({:a 1} :a) (#{1} 1) (map :n [{:n 1}]) (filter #{1 2} [2 3])", "1 1 1 [1] [2]"],
  ['(let [db {:users {1 "ann"}} users (:users db)] [((:users db) 1) (users 1)])', '["ann" "ann"]'],
]);

examples("array in, array out", "", [
  [
    '(map inc [1]) (for [c "ab"] c) (take 1 #{1}) (concat [1] {:a 2})',
    '[2] ["a" "b"] [1] [1 ["a" 2]]',
  ],
  ["(map inc '(1)) (concat [1] '(2)) (filter odd? (.values [1 2]))", "(2) (1 2) (1)"],
  [
    "(range 2) (repeat 2 0) (map #(take 2 %) [(range) (repeat 0) (iterate inc 5) (cycle [7])])",
    "[0 1] [0 0] [(0 1) (0 0) (5 6) (7 7)]",
  ],
  [
    "(rest [1 2]) (next [1 2]) (seq [1]) (cons 0 [1]) (let [[_ & more] [1 2]] more)",
    "(2) (2) (1) (0 1) (2)",
  ],
  [
    '(seq []) (next [1]) (nthnext [1] 1) (butlast [1]) (re-seq #"a" "") (let [[& more] []] more)',
    "nil nil nil nil nil nil",
  ],
  ["((fn [& more] more)) (keys {}) (vals nil)", "[] [] []"],
  ["(nth [1] 1)", "throws nth: index 1 is out of bounds for 1 items"],
  ["(clj->js {1 #{2} :a '(3)}) (js->clj {:a [1]})", '{"1" [2], :a [3]} {:a [1]}'],
]);

test("JavaScript gets plain data, and passes plain data in", async () => {
  const { summarise } = await importLisp(`
    (defn summarise [{:keys [name scores]}] {:name name :doubled (map #(* 2 %) scores) :none nil})`);
  const summary = summarise({ name: "a", scores: [1, 2] });
  expect(summary).toStrictEqual({ name: "a", doubled: [2, 4], none: null });
});

examples(
  "collections and keywords that are called through a variable",
  `(defn parse [pairs] (reduce (fn [graph [a b]] (assoc graph a b)) {} pairs))
   (def graph (parse [[1 2]]))
   (defn next-of [graph node] (graph node))
   (defn cell [rows [row column]] ((rows row) column))
   (defn follow [next-in n] (if-let [m (next-in n)] (recur next-in m) n))
   (defn extended [make] (let [m (make)] (assoc m 2 (m 1))))
   (defn grow [cells] (if (cells 1) #{2} #{1}))`,
  [
    ["(graph 1) ((parse [[1 2]]) 1) (let [g (parse [[1 2]])] (g 1))", "2 2 2"],
    ["(follow {1 2, 2 3} 1) (extended (fn [] {1 5}))", "3 {1 5, 2 5}"],
    ["(next-of (parse [[1 2]]) 1)", "2"],
    ["(let [row {:a 1 :b 2}] (for [key [:a :b]] (key row)))", "[1 2]"],
    ["(let [all []] (doseq [row [[1] [2]]] (.push all (row 0))) all)", "[1 2]"],
    ["(mapv (partial cell [[1 2]]) [[0 1]]) (nth (iterate grow #{1}) 1)", "[2] #{2}"],
    ["(letfn [(look [table] (table 1))] (look {1 2}))", "2"],
    ["(update {:m {1 2}} :m (fn [m] (m 1)))", "{:m 2}"],
    ["(map (fn [f] (f 1)) [inc {1 5}])", "[2 5]"],
  ],
);

examples("what ported code expects", '(defn area "Of a square." {:since 2} [side] (* side side))', [
  ["(take 2 (range 2 ##Inf)) (take 2 (range js/Infinity))", "(2 3) (0 1)"],
  ["(take 2 (range 0 ##-Inf -2)) (range 0 ##-Inf)", "(0 -2) ()"],
  ["(first (filter even? (range 1 js/Number.MAX_SAFE_INTEGER)))", "2"],
  ["(range 1e12)", "throws range is too long for an array; (iterate inc start) counts lazily"],
  ['(clojure.edn/read-string "{:a [1]}")', "{:a [1]}"],
  ["(list? (reverse '(1 2))) (reverse '(1 2)) (reverse ())", "true (2 1) ()"],
  [
    "(map (meta #'area) [:name :doc :since :arglists]) (meta area) (#'area 2)",
    '[area "Of a square." 2 [[side]]] nil 4',
  ],
]);
