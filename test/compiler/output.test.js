// What each form compiles to. The snapshots show the source above its JavaScript.
import { readFileSync } from "node:fs";
import { compileLisp } from "../support/lisp.js";

const FORMS = {
  definitions: `(def limit 10) (def ^:private secret "s") (def ^:dynamic *depth* 0)
(defn empty-cart? "Whether there is nothing to pay for." [cart] (= 0 (.-length cart)))
(defn delete [default] default)
(export-default limit)`,
  "if and cond": `(defn sign [n] (cond (< n 0) "negative" (> n 0) "positive" :else "zero"))
(defn choose [flag] (if flag 1 2))`,
  "and and or": `(defn in-range? [n] (and (>= n 0) (< n 10)))
(defn first-given [a b] (or a b))`,
  let: `(defn area [r] (let [square (* r r) square (* square 3)] square))`,
  case: `(defn days [month] (case month 2 28 (4 6 9 11) 30 31))`,
  "statements among operands": `(defn f [g] (+ (g 1) (try (g 2) (finally (g 3)))))`,
  "a self tail call": `(defn gcd [a b] (if (= b 0) a (gcd b (rem a b))))`,
  "mutual tail calls": `(defn ping [n] (if (= n 0) "ping" (pong (dec n))))
(defn pong [n] (if (= n 0) "pong" (ping (dec n))))`,
  "general tail calls": `#lang osier tail-calls=all
(defn pass [k x] (k (inc x)))`,
  "recursion modulo cons": `(defn doubled [xs] (when xs (cons (* 2 (first xs)) (doubled (next xs)))))`,
  "closures in a loop": `(defn counters [n] (loop [i 0 out []] (if (< i n) (recur (inc i) (conj out (fn [] i))) out)))`,
  "several arities": `(defn greet ([] (greet "you")) ([name & others] (str "hello " name others)))`,
  destructuring: `(defn norm [{:keys [x y] :or {y 0}} [scale]] (* scale (+ x y)))`,
  letfn: `(defn parity [n] (letfn [(half [n] (/ n 2))] (half (half n))))`,
  "doseq and dotimes": `(defn show [rows] (doseq [row rows] (println row)) (dotimes [i 3] (println i)))`,
  try: `(defn attempt [f] (try (f) (catch js/TypeError e (.-message e)) (finally (f))))`,
  interop: `(defn stamp [o] (set! (.-at o) (js/Date.)) (.to-string o) (js* "~{} >>> 1" (aget o 0)))`,
  "async and generators": `(defn ^:async load [url] (await (js/fetch url)))
(defn ^:gen twice [x] (yield x) (yield* [x]))`,
  classes: `(defclass Dog (extends js/Object) (field tricks [])
  (constructor [this name] (super) (set! (.-name this) name))
  (^:get known [this] (.-length (.-tricks this))))`,
  "quoted data": `(defn sample [] '(a 1 "b"))`,
  imports: `(ns app (:require ["node:fs" :as fs] ["node:path" :refer [basename] :rename {basename base}]))
(defn load [file] [(base file) (fs/read-file-sync file)])`,
  macros: `(defmacro unless [test & body] \`(if ~test nil (do ~@body)))
(defn warn [ok] (unless (true? ok) (js/console.warn "no")))`,
  "a fused pipeline": `(defn total [n] (->> (range n) (filter even?) (map #(* % %)) (reduce + 0)))`,
  "a collection of unknown kind": `(defn prices [items] (mapv :price items))`,
  "an accumulator that is passed in": `(defn fill [out n] (if (= n 0) out (recur (conj out n) (dec n))))`,
  "collections within an accumulator": `(defn groups [n] (reduce (fn [m i] (update m (str i) (fnil conj []) i)) {} (range n)))`,
  "a function that updates its parameter": `(defn- add [out x] (conj out x x))
(defn twice-each [n] (reduce add [] (range n)))`,
  "an accumulator of several parts": `(defn tally [n] (reduce (fn [[kept total] i] [(conj kept i) (+ total i)]) [[] 0] (range n)))`,
  "a walk with first and rest": `(defn sum [xs total] (if (empty? xs) total (recur (rest xs) (+ total (first xs)))))`,
  "several fields at once": `(defn moved [p] (assoc p :x 1 :y 2))`,
  "a counter where arithmetic is checked": `#lang scheme
(define (sum-below n) (do ((i 0 (+ i 1)) (sum 0 (+ sum i))) ((= i n) sum)))`,
  "constant data": `(defn vowel? [c] (contains? #{"a" "e"} c))`,
};

test.each(Object.entries(FORMS))("%s", (_, source) => {
  expect(`\n${source}\n\n--- compiles to ---\n\n${compileLisp(source).code}`).toMatchSnapshot();
});

test("gcd is a plain loop that imports nothing", () => {
  const { code } = compileLisp(FORMS["a self tail call"]);
  expect(code).toMatch(/^export function gcd\(a, b\) \{\n {2}while \(b !== 0\)/);
});

test("the README shows what its example compiles to", () => {
  const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");
  const [source, shown] = ["clojure", "js"].map(
    (language) => new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, "s").exec(readme)[1],
  );
  expect(compileLisp(source.replace(/^.*;=>.*$/m, "")).code).toBe(shown);
});
