// Definitions, binding forms and control flow.
import { examples, mistakes } from "./support.js";

examples(
  "definitions",
  `(defn early [] (later))
   (defn later "Comes second." [] limit)
   (def limit 3)
   (defonce once (atom 1))
   (declare announced)
   (def counter 0)
   (defn arities ([] 0) ([a] 1) ([a b & more] more))
   (defn checked [x] {:pre [(pos? x)] :post [(< % 9)]} x)
   (defn last [_] :mine)`,
  [
    ["(early) @once (last [])", '3 1 "mine"'],
    ["(arities) (arities 1) (arities 1 2) (apply arities [1 2 3])", "0 1 [] [3]"],
    ["(checked 1)", "1"],
    ["(checked 0)", "throws Assert failed: (pos? x)"],
    ["(checked 9)", "throws Assert failed: (< % 9)"],
    [
      "(do (set! counter 5) (alter-var-root #'counter + 2) counter) (let [x 1] (set! x 2) x)",
      "7 2",
    ],
    ["(#(vector % %2 %&) 1 2 3) ((fn down [n] (if (pos? n) (down (dec n)) n)) 1e5)", "[1 2 [3]] 0"],
    [
      `(letfn [(ev? [n] (or (zero? n) (od? (dec n))))
      (od? [n] (and (pos? n) (ev? (dec n))))] (ev? 1e5))`,
      "true",
    ],
    ["(meta ^:flag [1]) (meta (with-meta {} {:a 1})) (meta [1])", "{:flag true} {:a 1} nil"],
  ],
);

examples(
  "destructuring",
  `(defn named [& {:keys [a b] :or {a 1}}] [a b])
   (defn collected [& options] (let [{:keys [a]} options] a))
   (defmacro option-of [& options] (let [{:keys [a]} options] a))`,
  [
    ["(let [[a [b] & more :as all] [1 [2] 3]] [a b more all])", "[1 2 (3) [1 [2] 3]]"],
    [
      `(let [{:keys [a b] :strs [c] :or {b 5} {[d] :v} :n :as m} {:a 1 "c" 2 :n {:v [3]}}]
      [a b c d (count m)])`,
      "[1 5 2 3 3]",
    ],
    [
      "(let [{:keys [a] :or {a 1}} {:a nil} {one 1} {1 2} {:user/keys [id]} {:user/id 3}] [a one id])",
      "[nil 2 3]",
    ],
    ["(named) (named :b 2) (named {:a 3})", "[1 nil] [1 2] [3 nil]"],
    [
      "(collected :a 1) (collected) (option-of :a 2) (let [[_ & more] [0 :a 3] {:keys [a]} more] a)",
      "1 nil 2 3",
    ],
    ["(loop [[x & more] [1 2 3] total 0] (if x (recur more (+ total x)) total))", "6"],
  ],
);

examples("conditionals and threading", "", [
  [
    "(when 0 1) (when-not 0 1) (if-not nil 1 2) (and) (or) (and 1 nil 2) (or nil 0) (comment x)",
    "1 nil 1 true nil nil 0 nil",
  ],
  [
    "(if-let [[a] (seq [])] a 0) (when-let [a false] 1) (if-some [a false] a 0) (when-some [a nil] 1)",
    "0 nil false nil",
  ],
  [
    "(cond nil 1 :else 2) (cond) (condp = 2 1 :a 2 :b) (condp some [1] #{1} :>> inc)",
    '2 nil "b" 2',
  ],
  [
    "(case 2 (1 2) :low :high) (case [1] [1] :vector) (case 'a a 1) (case nil nil 1 2)",
    '"low" "vector" 1 1',
  ],
  ["(case 3 1 :one)", "throws No matching clause: 3"],
  [
    "(-> 5 (- 1) str) (->> 5 (- 1)) (as-> 2 n (* n n)) (some-> {} :a inc) (some->> 1 (- 3))",
    '"4" -4 4 nil 2',
  ],
  [
    '(cond-> 1 true inc false inc) (cond->> [1] true (map inc)) (doto [] (.push 1)) (.. "a" toUpperCase -length)',
    "2 [2] [1] 1",
  ],
]);

examples("loops", "", [
  [
    "(for [x [1 2 3] y (range x) :let [z (* x y)] :when (even? z) :while (< y 2)] [x y])",
    "[[1 0] [2 0] [2 1] [3 0]]",
  ],
  [
    '(with-out-str (doseq [x [1 2] y "ab"] (print x y)) (dotimes [i 2] (pr (str i))))',
    `"1 a1 b2 a2 b\\"0\\"\\"1\\""`,
  ],
  ["(let [n 0] (while (< n 3) (set! n (inc n))) n)", "3"],
  ["(loop [i 0 fs []] (if (< i 2) (recur (inc i) (conj fs (fn [] i))) (map #(%) fs)))", "[0 1]"],
  [`(boolean (re-find #"^.Elapsed time: [\\d.]+ msecs" (with-out-str (time 1))))`, "true"],
]);

examples("exceptions", "(defn resource [log name] {:close (fn [] (.push log name))})", [
  [
    '(try (throw (js/TypeError. "t")) (catch js/RangeError _ 1) (catch js/TypeError e (ex-message e)))',
    '"t"',
  ],
  [
    '(try (throw "text") (catch :default e [e (ex-data e) (ex-message e) (ex-cause e)]))',
    '["text" nil nil nil]',
  ],
  ['(try (throw (js/Error. "on")) (catch js/TypeError _ 1))', "throws on"],
  ["(let [log []] [(try 1 (finally (.push log 2))) log])", "[1 [2]]"],
  [
    `(try (throw (ex-info "a" {:b 1} (js/Error. "c")))
      (catch ExceptionInfo e [(ex-message e) (ex-data e) (ex-message (ex-cause e))]))`,
    '["a" {:b 1} "c"]',
  ],
  ['(ex-info "a" {:b 1}) (ex-cause (ex-info "a" {}))', '#error {:message "a", :data {:b 1}} nil'],
  ['(ex-info "a" 1)', "throws ex-info expects a map, but got 1"],
  [
    '(assert (= 1 2) "no")',
    `throws Assert failed: no
(= 1 2)`,
  ],
  [
    `(let [log []]
      (try (with-open [a (resource log 1) b (resource log 2)] (throw 0)) (catch :default _ log)))`,
    "[2 1]",
  ],
]);

mistakes("malformed forms", [
  ["(let ‸[a] a)", "each name needs a value"],
  ["(let [[a & b ‸c] []] a)", "only :as can follow"],
  ["(for [x [] ‸:until 1] x)", "expected :let, :when or :while"],
  ["(def a 1) (binding [‸a 2] 1)", "`a` is not dynamic"],
  ["(with-open [‸[a] 1] a)", "expected a name"],
  ["‸(deliver 1 2)", "there are no threads"],
]);
