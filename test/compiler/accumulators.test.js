// An accumulator may be split or updated in place, but no value that was seen may change.
import { compileLisp, valueOf } from "../support/lisp.js";

const CASES = [
  [
    "(let [q [1 2 3]] [(loop [q q n 0] (if (< n 2) (recur (conj (subvec q 1) n) (inc n)) q)) q])",
    "[[3 0 1] [1 2 3]]",
  ],
  ["(let [v [0]] [(reduce (fn [v x] (concat v [x] v)) v [1 2]) v])", "[[0 1 0 2 0 1 0] [0]]"],
  ["(reduce (fn [v xs] (concat v xs)) [] [[1] '(2) [3]])", "(1 2 3)"],
  ["(meta (reduce (fn [v x] (concat v [x])) (with-meta [] {:a 1}) [1 2]))", "nil"],
  ["(meta (reduce (fn [v x] (subvec (conj v x) 1)) (with-meta [0] {:a 1}) [1 2]))", "nil"],
  [
    "(reduce (fn [s i] (assoc s :v (conj (:v s) i) :n (count (:v s)))) {:v []} [1 2 3])",
    "{:v [1 2 3], :n 2}",
  ],
  [
    "(reduce (fn [s i] (assoc s :old (:v s) :v (conj (:v s) i))) {:v []} [1 2 3])",
    "{:v [1 2 3], :old [1 2]}",
  ],
  [
    "(reduce (fn [s i] (assoc s :v (conj (:v s) i) :w (conj (:v s) 0))) {:v []} [1 2])",
    "{:v [1 2], :w [1 0]}",
  ],
  [
    "(reduce (fn [s i] (assoc s :v (conj (:v s) i) :w (conj (:w s) 0))) (zipmap [:v :w] (repeat [])) [1 2])",
    "{:v [1 2], :w [0 0]}",
  ],
  ["(let [x 1] (let [y x] (when (pos? y) (set! x 2)) [x y]))", "[2 1]"],
  [
    "(reduce (fn [[a b] i] (if (even? i) [(conj a i) b] [a (conj b i)])) [[] []] [1 2 3])",
    "[[2] [1 3]]",
  ],
  ["(reduce (fn [[a b] i] [b (conj a i)]) [[] []] (range 4))", "[[0 2] [1 3]]"],
  ["(reduce (fn [[a b] i] [(conj a i) a]) [[] nil] (range 3))", "[[0 1 2] [0 1]]"],
  [
    "(reduce (fn [[a log] i] (let [a (conj a i)] [a (conj log a)])) [[] []] (range 2))",
    "[[0 1] [[0] [0 1]]]",
  ],
  [
    "(let [v [9]] [(reduce (fn [[a b] i] [(conj a i) (conj b 0)]) [v v] [1]) v])",
    "[[[9 1] [9 0]] [9]]",
  ],
  [
    "(reduce (fn [{:keys [v n] :as s} i] (if (pos? i) {:v (conj v i) :n (inc n)} s)) {:v [] :n 0} [0 1])",
    "{:v [1], :n 1}",
  ],
  ["(reduce (fn [{:keys [v]} i] {:v (conj v i) :more 1}) {:v []} [1 2])", "{:v [1 2], :more 1}"],
  ["(reduce (fn [[a n] i] (if (> i 1) (reduced a) [(conj a i) n])) [[] 0] (range 5))", "[0 1]"],
  ["(reduce (fn [[a b :as all] i] [(conj a all) b]) [[] 0] [1])", "[[[[] 0]] 0]"],
  ["(let [[x y] (reduce (fn [[a b] _] [b (+ a b)]) [0 1] (range 10))] [x y])", "[55 89]"],
  [
    "(let [row [0] t (reduce (fn [t i] (assoc-in t [i 0] 1)) [row row row] [0 1])] [t row])",
    "[[[1] [1] [0]] [0]]",
  ],
  [
    "(let [seen []] (reduce (fn [m i] (.push seen (:v m)) (update m :v conj i)) {:v []} [1 2 3]) seen)",
    "[[] [1] [1 2]]",
  ],
  [
    "(reduce (fn [m i] (-> m (update :a conj i) (as-> m (assoc m i (:a m))))) {:a []} [1 2])",
    "{:a [1 2], 1 [1], 2 [1 2]}",
  ],
  [
    "(loop [v [] w [] n 0] (if (< n 3) (let [v (conj v n)] (recur v (conj v 9) (inc n))) [v w]))",
    "[[0 1 2] [0 1 2 9]]",
  ],
  [
    "(loop [v [] log [] n 0] (if (< n 2) (let [v (conj v n)] (recur v (conj log v) (inc n))) log))",
    "[[0] [0 1]]",
  ],
  ["(reduce-kv (fn [out k v] (assoc out v (count out))) {} {:a :x :b :y})", "{:x 0, :y 1}"],
];

describe.each([true, false])("with optimise: %s", (optimise) => {
  test.each(CASES)("%s", async (expression, expected) => {
    expect(await valueOf(`((fn [] ${expression}))`, "", { optimise })).toBe(expected);
  });
});

const STEPS = `
  (defn add [s x] (update s :v conj x))
  (defn add-twice [s x] (-> s (add x) (add x)))
  (defn add-by-name [{:keys [v] :as s} x] (case x 0 s (1 2 3) (assoc s :n (count v) :v (conj v x))))
  (defn keep-old [s x] (add (assoc s :old (:v s)) x))
  (defn log-old [s x] (update (add s x) :log conj (:v s)))
  (defn wrapped [s] [(:v s)])
  (defn keep-wrapped [s x] (let [old (wrapped s)] (update (add s x) :log conj old)))
  (defn refuse [s] (throw [(:v s)]))
  (defn add-or-refuse [s x] (let [s (add s x)] (if (= x 2) (refuse s) s)))
  (defn count-down [s n] (if (zero? n) s (add (count-down (add s n) (dec n)) n)))
  (defn digits [n] (if (< n 10) [n] (conj (digits (quot n 10)) (rem n 10))))
  (defn walk [n out] (if (zero? n) out (walk (dec n) (conj (walk (dec n) out) n))))
  (defn add-last [x s] (assoc s :v (-> (:v s) (conj 0 0) pop (conj x))))
  (defn add-size [s] (assoc s :v (-> (:v s) (conj 0) (conj (count (:v s))))))
  (defn append [from to] (into to from))
  (defn give-back [v n] (if (pos? n) (recur v (dec n)) v))
  (defn swap-back [v w n] (if (pos? n) (recur w v (dec n)) v))
  (def shared [0])
  (defn visit [n seen] (if (zero? n) seen (reduce #(visit %2 %1) (conj seen n) (range n))))
  (defn stop-at [v n] (reduce (fn [v x] (if (= x n) (reduced shared) (conj v x))) v [1 2]))
  (defn at-times-shared [n] (if (pos? n) [n] shared))`;

describe.each([true, false])("through the module's functions, with optimise: %s", (optimise) => {
  test.each([
    ["(let [s {:v []}] [(reduce add-twice s [1 2]) s])", "[{:v [1 1 2 2]} {:v []}]"],
    ["(reduce add-by-name {:v []} [1 0 2])", "{:v [1 2], :n 1}"],
    ["(reduce keep-old {:v []} [1 2 3])", "{:v [1 2 3], :old [1 2]}"],
    ["(reduce log-old {:v [] :log []} [1 2 3])", "{:v [1 2 3], :log [[] [1] [1 2]]}"],
    ["(reduce keep-wrapped {:v [] :log []} [1 2 3])", "{:v [1 2 3], :log [[[]] [[1]] [[1 2]]]}"],
    ["(reduce count-down {:v []} [1 2])", "{:v [1 1 2 1 1 2]}"],
    [
      "(loop [s {:v []} seen [] i 0] (if (< i 3) (recur (add s i) (conj seen (:v s)) (inc i)) seen))",
      "[[] [0] [0 1]]",
    ],
    [
      `(reduce (fn [s x] (try (add-or-refuse s x) (catch :default e (assoc s :v (first e) :kept e))))
               {:v []} [1 2 3])`,
      "{:v [1 2 3], :kept [[1 2]]}",
    ],
    [
      "(reduce (fn [m x] (merge-with (fn [old _] (conj old old)) (update m :v conj x) {:v 0})) {:v []} [1 2])",
      "{:v [1 [1] 2 [1 [1] 2]]}",
    ],
    ["(let [v [0]] [(walk 2 v) v])", "[[0 1 2 1] [0]]"],
    ["(reduce (fn [s x] (add-last x s)) {:v []} [1 2])", "{:v [0 1 0 2]}"],
    ["(reduce (fn [s _] (add-last (:v s) s)) {:v []} [1 2])", "{:v [0 [] 0 [0 []]]}"],
    ["(reduce (fn [s _] (add-size s)) {:v []} [1 2])", "{:v [0 0 0 2]}"],
    ["(reduce (fn [v x] (append v (conj v x))) [] [1 2])", "[1 2 1]"],
    ["(reduce (fn [v x] (append (conj v x) v)) [] [1 2])", "[1 1 2]"],
    ["(reduce (fn [v _] (conj v (give-back v 1))) [] [1 2])", "[[] [[]]]"],
    ["(reduce (fn [v _] (conj v (swap-back nil v 1))) [] [1 2])", "[[] [[]]]"],
    [
      "(mapv + (cons 0 (range 40)) (rest (range 21)))",
      `[1 ${Array.from({ length: 19 }, (_, i) => 2 * i + 2).join(" ")}]`,
    ],
    ["(let [v [9]] [(visit 3 v) v])", "[[9 3 1 2 1] [9]]"],
    ["[(reduce (fn [v n] (conj (stop-at v n) n)) [] [2 3]) shared]", "[[0 2 1 2 3] [0]]"],
    ["[(digits 123) (conj (at-times-shared 0) 1) shared]", "[[1 2 3] [0 1] [0]]"],
  ])("%s", async (expression, expected) => {
    expect(await valueOf(`((fn [] ${expression}))`, STEPS, { optimise })).toBe(expected);
  });
});

test("a function that updates a part is handed the copies that its caller has made", () => {
  const { code } = compileLisp(
    `${STEPS} (defn f [s xs] (reduce add-by-name (reduce add s xs) xs))`,
  );
  expect(code).toMatch(/addInPlace\(own\(.*\), parts\d*, item\)/);
  expect(code).toMatch(/addByNameInPlace\(own\(.*\), parts\d*, item\)/);
});

test("an accumulator that is handed on may still be read by a later operand", () => {
  const { code } = compileLisp(
    "(defn f [] (loop [v [] n 0] (if (< n 9) (let [v (conj v n)] (recur v (count v))) v)))",
  );
  expect(code).not.toContain("own");
});

test("the collection may be any parameter, and may be shown to a function that loops", () => {
  const { code } = compileLisp(`${STEPS}
    (defn root [v i] (if (= i (nth v i)) i (recur v (nth v i))))
    (defn link [i v] (assoc v (root v i) 0))
    (defn f [xs] (reduce (fn [v i] (link i v)) (walk 3 []) xs))`);
  expect(code).toContain("walkInPlace(");
  expect(code).toContain("visitInPlace(");
  expect(code).toMatch(/= linkInPlace\(/);
});

test.each([
  "(reduce conj [] xs)",
  "(reduce (fn [m x] (merge m {x 1})) {} xs)",
  "(reduce (fn [m x] (merge-with + m {x 1})) {} xs)",
  "(reduce (fn [{:keys [v] :as s} x] (assoc s :v (conj v x))) {:v []} xs)",
  "(reduce (fn [s x] (assoc s :items (conj (:items s) x) :n (inc (:n s)))) {:items [] :n 0} xs)",
  "(reduce (fn [[a b] x] (if x [(conj a x) b] [a (conj b x)])) [[] []] xs)",
  "(reduce (fn [s x] (-> s (update :items conj x) (update :n inc))) {:items [] :n 0} xs)",
  "(reduce (fn [m x] (update m x (fnil conj []) x)) {} xs)",
  "(reduce-kv (fn [m k v] (assoc m v k)) {} xs)",
])("%s makes no copying update", (expression) => {
  expect(compileLisp(`(defn f [xs] ${expression})`).code).not.toMatch(
    /\b(conj|assoc|assocField|merge|mergeWith|combine)\(/,
  );
});
