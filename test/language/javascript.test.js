// Globals, members, async functions, generators, classes and inline JavaScript.
import { examples, mistakes } from "./support.js";

examples("globals and members", "(def Math :mine)", [
  [
    "(js/Math.max 1 2) (js/Math.floor js/Math.PI) (let [Date 0] (.getTime (js/Date. Date))) Math",
    '2 3 0 "mine"',
  ],
  [
    'Number/MAX_SAFE_INTEGER (.to-upper-case "a") (.-length [1]) (. "a" -length)',
    '9007199254740991 "A" 1 1',
  ],
  [
    '(let [o {:a [1]}] (set! (.-b-c o) 2) (aset o "a" 0 3) [(aget o "a" 0) (js-delete o "a") o])',
    "[3 true {:bC 2}]",
  ],
  [
    "(instance? js/Date (new js/Date)) (js-typeof 1) (.call (fn [] (this-as self (:k self))) {:k 7})",
    'true "number" 7',
  ],
  ['(js* "~{} * ~{}" (+ 1 2) (if true 2 0)) (js* "typeof missing")', '6 "undefined"'],
  ['(.endsWith (.-url import-meta) "main.lisp.js") (vector? *command-line-args*)', "true true"],
]);

examples(
  "async functions",
  `(defn later [x] (js/Promise.resolve x))
   (defn ^:async total [xs]
     (loop [[x & more] xs sum 0] (if x (recur more (+ sum (await (later x)))) sum)))
   (def at-top-level (await (later 1)))`,
  [
    ["at-top-level (await (total [1 2])) (js-await (later 3))", "1 3 3"],
    ["(for [x (range) :while (< x 2)] (await (later x)))", "[0 1]"],
    [
      "(let [log []] (doseq [x [1 2] :when (await (later true))] (.push log (await x))) log)",
      "[1 2]",
    ],
    [
      "(try (await (js/Promise.reject 1)) (catch :default e (await (later e))) (finally (await 0)))",
      "1",
    ],
    [
      `(await (js/Promise.all [((^:async fn [] (await 1))) ((fn ^:async named [] (await 2)))
      (^:async (fn [] (await 3))) (^:async #(await %) 4)]))`,
      "[1 2 3 4]",
    ],
    ["(letfn [(^:async f [] (await 1))] (await (f)))", "1"],
  ],
);

examples(
  "generators",
  `(defn ^:gen echo [] (yield (inc (let [x (js-yield 1)] (or x 5)))) (yield* '(7 8)))
   (defn ^:gen naturals [] (loop [n 0] (yield n) (recur (inc n))))
   (defn ^:async ^:gen ticks [] (doseq [n [1 2]] (yield [(await n)])))`,
  [
    ["(vec (echo)) (let [g (echo)] (.next g) (.-value (.next g 10)))", "[1 6 7 8] 11"],
    ["(take 3 (filter odd? (naturals)))", "(1 3 5)"],
    ["(let [log []] (for-await [[n] (ticks)] (.push log n)) log)", "[1 2]"],
  ],
);

examples(
  "classes",
  `(defclass Animal
     (field tricks [])
     (field ^:static legs 4)
     (constructor [this {:keys [name]}] (set! (.-name this) name))
     (speak ([this] (.-name this)) ([this n] (map (fn [_] (.speak this)) (range n))))
     (^:get trick-count [this] (count (.-tricks this)))
     (^:set trick [this trick] (.push (.-tricks this) trick))
     (^:gen [js/Symbol.iterator] [this] (yield* (.-tricks this)))
     (^:static unnamed [_] (Animal. {:name "nobody"})))
   (defclass Dog
     (extends Animal)
     (constructor [this name] (super {:name name}))
     (speak [this] (str (.speak super) ": woof")))`,
  [
    [
      '(.speak (Dog. "rex")) (instance? Animal (Dog. "")) (.speak (.unnamed Animal) 1) Animal/legs',
      '"rex: woof" true ["nobody"] 4',
    ],
    [
      '(let [dog (Dog. "rex")] (set! (.-trick dog) :sit) [(.-trick-count dog) (vec dog) (vec (Dog. ""))])',
      '[1 ["sit"] []]',
    ],
  ],
);

mistakes("misplaced and malformed JavaScript", [
  ["(defn f [] ‸(await 1))", "outside an async function"],
  ["(defn ^:async f [] (map (fn [x] ‸(await x)) []))", "outside an async function"],
  ["(defn ^:async f [] (lazy-seq ‸(await 1)))", "outside an async function"],
  ["‸(yield 1)", "outside a generator function"],
  ['(js* ‸"1 +")', "this is not a JavaScript expression"],
  [`(js* ‸"'~{}'" 1)`, "a hole must stand for an expression"],
  ['(js* ‸"~{} + ~{}" 1)', "2 holes for 1"],
]);
