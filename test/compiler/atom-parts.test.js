// An atom changes the collections inside its value in place, but never one that was seen.
import { compileLisp, valueOf } from "../support/lisp.js";

const ADD = "(swap! a update-in [:m :v] conj x)";

describe.each([true, false])("with optimise: %s", (optimise) => {
  const run = (expression) => valueOf(`((fn [] ${expression}))`, "", { optimise });

  test.each([
    ["(.push seen @a)", "[{:m {:v [1]}} {:m {:v [1 2]}} {:m {:v [1 2 3]}}]"],
    ["(.push seen (:m @a))", "[{:v [1]} {:v [1 2]} {:v [1 2 3]}]"],
    ["(.push seen (get-in @a [:m :v]))", "[[1] [1 2] [1 2 3]]"],
    ["(.push seen (:m (swap! a assoc :n x)))", "[{:v [1]} {:v [1 2]} {:v [1 2 3]}]"],
    ["(.push seen (:m (swap! a update :w conj x)))", "[{:v [1]} {:v [1 2]} {:v [1 2 3]}]"],
    ["(.push seen (:m (swap! a assoc-in [:w x] x)))", "[{:v [1]} {:v [1 2]} {:v [1 2 3]}]"],
    ["(swap! a update :m (fn [m] (.push seen m) m))", "[{:v [1]} {:v [1 2]} {:v [1 2 3]}]"],
    ["(swap! a update-in [:m :v] (fn [v] (.push seen v) v))", "[[1] [1 2] [1 2 3]]"],
    ["(add-watch a :w (fn [_ _ old _] (.push seen (:v (:m old)))))", "[[1] [1 2]]"],
  ])("%s keeps what it saw", async (look, expected) => {
    const loop = `(doseq [x [1 2 3]] ${ADD} ${look})`;
    expect(await run(`(let [a (atom {:m {:v []}}) seen []] ${loop} seen)`)).toBe(expected);
  });

  test.each([
    [
      `(let [m {:m {:v []}} a (atom m)] (doseq [x [1 2]] ${ADD}) [m @a])`,
      "[{:m {:v []}} {:m {:v [1 2]}}]",
    ],
    [
      `(let [v [0] a (atom {})] (swap! a assoc-in [:m :v] v) (doseq [x [1 2]] ${ADD}) [v @a])`,
      "[[0] {:m {:v [0 1 2]}}]",
    ],
    [
      `(let [a (atom {:m {:v []} :n 0})]
         (doseq [x [1 2]] ${ADD} (swap! a update :n (fn [n] ${ADD} (inc n))))
         @a)`,
      "{:m {:v [1 2]}, :n 2}",
    ],
    [
      `(let [a (atom {:m {:v [] :n 0}})]
         (doseq [x [1 2]] ${ADD} (swap! a update-in [:m :n] (fn [n] (swap! a assoc :k x) (inc n))))
         @a)`,
      "{:m {:v [1 2], :n 2}}",
    ],
    [`(let [a (atom nil)] (doseq [x [1 2]] ${ADD}) @a)`, "{:m {:v (2 1)}}"],
    ["(let [a (atom {})] (swap! a assoc-in [] 1) (swap! a update-in nil inc) @a)", "{nil 2}"],
    ["(let [a (atom [[0 0]])] (swap! a assoc-in (list 0 1) 5) @a)", "[[0 5]]"],
    [
      `(let [a (atom {:m {:v []}} :validator #(< (count (:v (:m %))) 2))]
         (doseq [x [1 2]] (try ${ADD} (catch :default _ nil)))
         @a)`,
      "{:m {:v [1]}}",
    ],
  ])("%s", async (expression, expected) => {
    expect(await run(expression)).toBe(expected);
  });
});

test.each([ADD, "(swap! a update :v conj x)", "(swap! a assoc-in [:m x] 1)"])(
  "%s copies nothing at each step",
  (step) => {
    const { code } = compileLisp(`(defn f [a xs] (doseq [x xs] ${step}))`);
    expect(code).toMatch(/\b(changeUnseenPartBang|putUnseenBang)\(/);
  },
);
