// Programs that break an assumption that a pass or the emitter could make. Each must give its value
// however it is compiled.
import { valueOf } from "../support/lisp.js";

function gives(title, definitions, expression, expected) {
  test(title, async () => {
    for (const options of [{}, { optimise: false }, { tailCalls: "all" }]) {
      expect(await valueOf(expression, definitions, options)).toBe(expected);
    }
  });
}

describe("recursion under cons", () => {
  gives(
    "a base case that is reached at once is returned as it is",
    "(defn pad [n end] (if (zero? n) end (cons n (pad (dec n) end))))",
    "[(pad 0 [1 2]) (pad 1 [1 2]) (pad 0 ()) (pad 0 :none) (pad 2 nil)]",
    '[[1 2] (1 1 2) () "none" (2 1)]',
  );
  gives(
    "a function over trees may return a leaf",
    `(defn copy [tree]
       (cond (number? tree) tree
             (empty? tree) nil
             :else (cons (copy (first tree)) (copy (rest tree)))))`,
    "(copy [1 [2]])",
    "(1 (2))",
  );
});

describe("a pipeline that stops early", () => {
  gives(
    "leaves an iterator as a lazy seq would",
    "(defn ^:gen ids [] (yield* (iterate inc 0)))",
    "(let [g (ids)] [(vec (take 2 g)) (first (filter odd? g)) (nth (map inc g) 2) (first g)])",
    "[[0 1] 1 3 0]",
  );
  gives(
    "computes no more of a lazy seq than it takes",
    "(def seen (array)) (defn noted [] (map (fn [x] (.push seen x) x) (range)))",
    "[(vec (take 0 (noted))) (reduce + (take 1.5 (noted))) (vec seen)]",
    "[[] 1 [0 1]]",
  );
  gives(
    "still has all its effects on an array",
    "(def seen (array))",
    "[(first (map (fn [x] (.push seen x) x) [1 2])) (count (take 0 (map #(.push seen %) [3]))) seen]",
    "[1 0 [1 2 3]]",
  );
});

describe("a parameter is not merely read", () => {
  gives(
    "if a method is called on it",
    "(defn grow [xs] (.push xs 1) (count xs)) (defn size [] (grow [1 2]))",
    "[(size) (size)]",
    "[3 3]",
  );
  gives(
    "if a method gives it back",
    "(defn same [xs] (.valueOf xs))",
    `(loop [xs [] kept []]
       (if (< (count xs) 2) (let [old (same xs)] (recur (conj xs 1) (conj kept old))) kept))`,
    "[[] [1]]",
  );
  gives(
    "if a property is deleted from it",
    '(defn pull [m] (let [a (:a m)] (js-delete m "a") a)) (defn one [] (pull {:a 1}))',
    "[(one) (one)]",
    "[1 1]",
  );
});

describe("a loop variable that is assigned", () => {
  gives(
    "goes round with the value that it had as an operand",
    "",
    "(loop [x 0 n 0] (if (< n 1) (recur x (do (set! x 5) (inc n))) x))",
    "0",
  );
  gives(
    "does so too when the assignment needs no statement",
    "",
    "(loop [x 0 n 0] (if (< n 1) (recur x (set! x 5)) x))",
    "0",
  );
  gives(
    "keeps what a later first value assigns to it",
    "",
    "(loop [x 0 y (set! x 5)] (mapv #(%) [(fn [] x)]))",
    "[5]",
  );
  gives(
    "is shared with a closure among the first values, for the first iteration",
    "",
    `(loop [x 0 bump (fn [] (set! x (inc x))) seen []]
       (bump)
       (if (< (count seen) 2) (recur 10 bump (conj seen x)) seen))`,
    "[1 10]",
  );
});

describe("leaving a pipeline early does not skip the effects", () => {
  gives(
    "of a lazy seq that vec has taken whole",
    "",
    "(let [n 0] (some odd? (vec (map (fn [_] (set! n (inc n))) (list 1 2 3)))) n)",
    "3",
  );
  gives(
    "of an eager stage, when the consumer throws",
    "",
    `(let [n 0]
       (try (doseq [x (map (fn [_] (set! n (inc n))) [1 2 3])] (throw x)) (catch :default _ n)))`,
    "3",
  );
});

describe("a closure keeps its own values", () => {
  gives(
    "in functions that call both themselves and each other",
    `(defn start [x n] (if (zero? n) x (spin x n)))
     (defn spin [x n] (if (> n 1) (spin x (dec n)) (start (fn [] x) 0)))`,
    "((start 7 2))",
    "7",
  );
  gives(
    "in the lazy parts that split-with gives",
    "",
    `(loop [xs [] kept []]
       (if (< (count xs) 2)
         (let [parts (split-with (fn [n] (< n (count xs))) (list 0 1))]
           (recur (conj xs 1) (conj kept parts)))
         kept))`,
    "[[() (0 1)] [(0) (1)]]",
  );
});

describe("a global among operands", () => {
  gives(
    "is read before a later operand assigns it",
    "(def real js/JSON)",
    `(let [[before] (js/Array.of js/JSON (do (set! js/JSON 1) 2))]
       (set! js/JSON real)
       (identical? before real))`,
    "true",
  );
  gives(
    "is read after an earlier operand has assigned it",
    "(defn bump [] (set! js/divisor 2) 5)",
    "(do (set! (.-divisor js/globalThis) 1) (mod (bump) js/divisor))",
    "1",
  );
});

gives(
  "vec of an array's tail is a plain array, whatever class the array has",
  '(def row (js/eval "new (class extends Array { constructor(xs) { super(...xs) } })([7, 8, 9])"))',
  "(let [v (apply vec [(rest row)])] [v (identical? (.-constructor v) js/Array)])",
  "[[8 9] true]",
);
