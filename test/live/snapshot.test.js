import { createEvaluator, read } from "../../dist/index.js";

/** A new evaluator, restored through JSON text from one that has evaluated `source`. */
function restored(source, options = {}) {
  const lisp = createEvaluator(options);
  lisp.eval(source);
  return createEvaluator({ ...options, restore: JSON.stringify(lisp.snapshot()) });
}

test.each([
  '[nil true "a" 1.5 12N ##NaN ##-Inf]',
  '{:a #{1 [2]} "__proto__" {[0 0] :x}}',
  "'(a (b) ())",
  "(map inc '(1 2))",
  "(persistent-vector 1 2)",
  "(js/Uint8Array. [1 2])",
  '[#"(?i)a+" (js/Date. 0) (js/Map. [[1 2]]) (js/Set. [1])]',
  "(atom {:f inc})",
])("%s keeps its value", (expression) => {
  const original = createEvaluator();
  const again = restored(`(def x ${expression})`);
  expect(again.print(again.get("x"))).toBe(original.print(original.eval(expression)));
});

test("sharing, cycles, metadata and long lists survive", () => {
  const lisp = restored(`
    (def a (atom nil)) (def b [a a]) (reset! a b)
    (def tagged (with-meta [1] {:k 2})) (def zero -0.0)
    (def ^:dynamic *d* 1) (defn d [] *d*)
    (def long (apply list (range 50000)))`);
  expect(lisp.eval("[(identical? @a b) (identical? a (b 1)) (meta tagged) zero]")).toEqual([
    true,
    true,
    { k: 2 },
    -0,
  ]);
  expect(lisp.eval("[(binding [*d* 2] (d)) (count long)]")).toEqual([2, 50000]);
});

test("a snapshot does not count the definitions that the prelude's macros make", () => {
  const lisp = createEvaluator();
  lisp.eval("(do (defprotocol P (f [x]) (g [x])) (def n 1) (defrecord R [] P (f [_] n)))");
  const saved = lisp.snapshot();
  expect(saved.forms.map(({ run }) => run)).toEqual([[0, 2]]);
  expect(createEvaluator({ restore: saved }).eval("(f (->R))")).toBe(1);
});

test("functions keep the macros that they were compiled with", () => {
  const lisp = restored(`
    (require '[clojure.string :as str])
    (def n 1) (defmacro m [] n) (defn f [] (str/join [(m)]))
    (defmacro m [] 2) (def alias f)`);
  expect(lisp.eval("[(f) (m) (identical? f alias)]")).toEqual(["1", 2, true]);
});

test("the latest definition wins, and a snapshot can be taken again", () => {
  const lisp = restored(
    "(defn a [] 1) (def a 2) (def b 1) (defn b [] 2) (defn c [] 1) (defn c [] 3)",
  );
  expect(createEvaluator({ restore: lisp.snapshot() }).eval("[a (b) (c)]")).toEqual([2, 2, 3]);
});

test("records, protocols, classes and multimethods survive", () => {
  const lisp = restored(`
    (defprotocol Shape (area [s]))
    (defrecord Square [side] Shape (area [_] (* side side)))
    (extend-type string Shape (area [s] (count s)))
    (defclass Dog (constructor [this n] (set! (.-n this) n)) (bark [this] (.-n this)))
    (defmulti kind :type) (defmethod kind :a [_] "an a")
    (def things [(->Square 3) (Dog. 4)])`);
  const source = '[(area (first things)) (.bark (second things)) (area "ab") (kind {:type :a})]';
  expect(lisp.eval(source)).toEqual([9, 4, 2, "an a"]);
});

test("restoring repeats no effect", () => {
  const events = [];
  const options = { globals: { note: (x) => events.push(x) }, output: (text) => events.push(text) };
  const lisp = restored(
    `(def count (atom 0)) (def x (note 1))
     (defmacro m [] (print "expanding") (swap! count inc))
     (do (defn f [] (m)) (note 2))`,
    options,
  );
  expect(events).toEqual([1, "expanding", 2]);
  expect(lisp.eval("[x @count]")).toEqual([1, 1]);
});

test("a function that came from no text is saved", () => {
  const lisp = createEvaluator();
  lisp.eval(read("(defn f [{:keys [a]}] (inc a))"));
  expect(createEvaluator({ restore: lisp.snapshot() }).eval("(f {:a 1})")).toBe(2);
});

test.each([
  [
    "scheme",
    "(define-record-type p (mk x) p? (x px)) (define v (mk '(#\\a . b))) (define (f) (px v))",
    "(#\\a . b)",
  ],
  [
    "classic",
    "(defstruct p x) (defvar *v* (make-p :x '(:a . b))) (defvar f 1) (defun f () (list f (p-x *v*)))",
    "(1 (:A . B))",
  ],
  ["mal", "(def! v (atom {:a [1 '(2)]})) (def! f (fn* () @v))", "{:a [1 (2)]}"],
])("it works in %s", (dialect, source, text) => {
  const lisp = restored(source, { dialect });
  expect(lisp.print(lisp.eval("(f)"))).toBe(text);
});

test.each([
  ["(def bad (let [n (atom 0)] (fn [] @n)))", "a function"],
  ["(def bad {:f (fn [] 1)})", "a function"],
  ["(def bad (range))", "endless"],
  ["(def bad (js/Promise.resolve 1))", "Promise"],
  ["(defn bad [] given)", "a function"],
])("%s cannot be saved, and the error names it", (source, reason) => {
  const lisp = createEvaluator();
  lisp.eval(source, { given: 1 });
  expect(() => lisp.snapshot()).toThrow(new RegExp(`cannot save \`bad\`.*${reason}`));
});

test("a snapshot that does not fit is refused", () => {
  const lisp = createEvaluator({ globals: { host() {} } });
  lisp.eval("(def x [host])");
  const saved = lisp.snapshot();
  expect(() => createEvaluator({ restore: saved })).toThrow("needs `host` in `globals`");
  expect(() => createEvaluator({ restore: { ...saved, version: 2 } })).toThrow("version 2");
  expect(() => createEvaluator({ restore: { ...saved, forms: 1 } })).toThrow("missing");
  expect(() => createEvaluator({ restore: saved, dialect: "mal" })).toThrow("osier dialect");
  expect(() => createEvaluator({ restore: {} })).toThrow("did not come from snapshot()");
});
