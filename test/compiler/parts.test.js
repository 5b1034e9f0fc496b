// The collections within an accumulator are updated in place too, but never one that was seen.
import { compileLisp, valueOf } from "../support/lisp.js";

const HELPERS = `
  (defn stash [a] (assoc a :old (:v a)))
  (defn add [a x] (update a :v conj x))
  (defn add-beside [a x other] (let [a (add a x)] (assoc a :n (count (:v other)))))
  (defn grow [a] (add a 0))
  (defn size [v] (count v))
  (defn pick [a] (:v a))
  (defn tell [a seen] (.push seen (:v a)) 0)`;

const over = (start, step) =>
  `((fn [] (let [seen []] [(reduce (fn [s x] ${step}) ${start} [1 2 3]) seen])))`;

const FLAT = "{:v [] :n 0}";
const DEEP = "{:a {:v []}}";
const DEEPER = "{:a {:b {:v []}}}";

describe.each([true, false])("with optimise: %s", (optimise) => {
  test.each([
    [
      FLAT,
      "(let [v (:v s) s (update s :v conj x)] (assoc s :n (size v)))",
      "[{:v [1 2 3], :n 2} []]",
    ],
    [
      FLAT,
      `(let [v (:v s)]
         (reduce (fn [s y] (-> s (assoc :n (size v)) (update :v conj y))) s [x x]))`,
      "[{:v [1 1 2 2 3 3], :n 4} []]",
    ],
    [
      FLAT,
      "(let [v (:v s)] (-> s (assoc :v (conj v 0)) (assoc :v (conj v x))))",
      "[{:v [1 2 3], :n 0} []]",
    ],
    [FLAT, "(assoc s :v (conj (:v s) (:v s)))", "[{:v [[] [[]] [[] [[]]]], :n 0} []]"],
    [
      FLAT,
      "(let [v (:v s)] (when (> x 1) (.push seen v)) (assoc s :v (conj v x)))",
      "[{:v [1 2 3], :n 0} [[1] [1 2]]]",
    ],
    [
      DEEP,
      "(do (.push seen (get-in s [:a :v])) (update-in s [:a :v] conj x))",
      "[{:a {:v [1 2 3]}} [[] [1] [1 2]]]",
    ],
    [
      DEEP,
      "(do (.push seen (:a s)) (update-in s [:a :v] conj x))",
      "[{:a {:v [1 2 3]}} [{:v []} {:v [1]} {:v [1 2]}]]",
    ],
    [
      DEEP,
      "(do (.push seen (pick (:a s))) (update-in s [:a :v] conj x))",
      "[{:a {:v [1 2 3]}} [[] [1] [1 2]]]",
    ],
    [DEEP, "(do (tell (:a s) seen) (update s :a add x))", "[{:a {:v [1 2 3]}} [[] [1] [1 2]]]"],
    [
      DEEP,
      "(let [a (:a s)] (assoc s :a (assoc a :v (conj (:v a) (if (= x 3) (:v a) x)))))",
      "[{:a {:v [1 2 [1 2]]}} []]",
    ],
    [
      DEEP,
      "(-> s (update :a stash) (update-in [:a :v] conj x))",
      "[{:a {:v [1 2 3], :old [1 2]}} []]",
    ],
    [
      "{}",
      "(update s :a #(-> % (update :n (fnil inc 0)) (update :v (fnil conj []) x)))",
      "[{:a {:n 3, :v [1 2 3]}} []]",
    ],
    [
      "{}",
      "(let [a (:a s) b (assoc a :n x)] (assoc s :a (assoc b :old [(:n a) (:n b)])))",
      "[{:a {:n 3, :old [2 3]}} []]",
    ],
    [
      "{}",
      "(let [a (get s x) b (assoc a :n x)] (assoc s :a (assoc b :m (b :k))))",
      "[{:a {:n 3, :m nil}} []]",
    ],
    [
      "{:a {}}",
      "(let [a (:a s) b (assoc a :n x)] (aset a :k x) (assoc s :b (assoc b :m (:k b))))",
      "[{:a {:k 3}, :b {:k 2, :n 3, :m 2}} []]",
    ],
    [DEEP, "(assoc s :a (add-beside (:a s) x (:a s)))", "[{:a {:v [1 2 3], :n 2}} []]"],
    [
      DEEPER,
      "(do (.push seen (get-in s [:a :b])) (update-in s [:a :b :v] conj x))",
      "[{:a {:b {:v [1 2 3]}}} [{:v []} {:v [1]} {:v [1 2]}]]",
    ],
    [
      "[[0] [0] [0] [0]]",
      `(let [s (subvec (update s 1 conj x) 1) front (nth s 0)]
         (.push seen front)
         (conj (assoc s 1 front) [0]))`,
      "[[[0 1 2 3] [0 1 2 3] [0] [0]] [[0 1] [0 1 2] [0 1 2 3]]]",
    ],
  ])("from %s by %s", async (start, step, expected) => {
    expect(await valueOf(over(start, step), HELPERS, { optimise })).toBe(expected);
  });

  test("a part of one accumulator is not changed for the sake of another", async () => {
    const expression = `((fn []
      (loop [a {:v []} b {:v [9]} i 0]
        (if (< i 4)
          (let [v (:v a)] (recur (assoc b :v (conj v i)) a (inc i)))
          [a b]))))`;
    expect(await valueOf(expression, "", { optimise })).toBe("[{:v [0 1 2 3]} {:v [0 1 2]}]");
  });
});

test.each([
  "(update-in s [:groups x] (fnil conj []) x)",
  "(assoc-in s [:rows x x] 1)",
  "(update-in s [:a :b :c :v] conj x)",
  "(update-in s [:a :b] assoc x x)",
  "(update s x add x)",
  "(update s x grow)",
  "(update s x #(-> % (update :n inc) (update :m + x) (update :size max x)))",
  "(let [{:keys [v]} s] (-> s (assoc :n (size v)) (assoc :v (conj v x))))",
  "(let [{:keys [v w]} s] (-> s (update :v conj x) (update :w conj (nth w 0))))",
])("%s copies nothing at each step", (step) => {
  const { code } = compileLisp(`${HELPERS} (defn f [s xs] (reduce (fn [s x] ${step}) s xs))`);
  expect(code.slice(code.indexOf("function f("))).not.toMatch(
    /\b(conj|assoc|assocField|draftOf|assocIn|updateIn|add|grow|release|forget)\(/,
  );
});
