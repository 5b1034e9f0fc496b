// Protocols, records, types and reify.
import { examples, mistakes } from "./support.js";

examples(
  "records",
  `(ns shapes)
   (defprotocol Sized "Has a size." (size [x] "How big.") (grow [x] [x n]))
   (defrecord Box [width depth-cm]
     Sized
     (size [_] (* width depth-cm))
     (grow [this] (grow this 1))
     (grow [this width] (update this :width + width))
     Object
     (toString [{:keys [width]}] (str "box " width)))
   (defrecord Table [rows] Sized (size [_] (rows 1)))
   (def box (->Box 2 5))`,
  [
    [
      "box (size box) (size (grow box)) (size (grow box 10)) (str box)",
      '#shapes.Box{:width 2, :depth-cm 5} 10 15 60 "box 2"',
    ],
    [
      "(= box (Box. 2 5) (map->Box {:depth-cm 5 :width 2})) (= box {:width 2 :depth-cm 5})",
      "true false",
    ],
    [
      "(:depth-cm box) (.-depth-cm box) (get {box 1} (->Box 2 5)) (json-encode box)",
      `5 5 1 "{\\"width\\":2,\\"depth-cm\\":5}"`,
    ],
    [
      "(assoc box :tag 1) (dissoc box :width) (map record? [box {}])",
      "#shapes.Box{:width 2, :depth-cm 5, :tag 1} {:depth-cm 5} [true false]",
    ],
    [
      "(assoc box :width 3 :tag 1) (assoc (assoc box :tag 1) :width 3) (assoc box :depth-cm 1) box",
      "#shapes.Box{:width 3, :depth-cm 5, :tag 1} #shapes.Box{:width 3, :depth-cm 5, :tag 1} " +
        "#shapes.Box{:width 2, :depth-cm 1} #shapes.Box{:width 2, :depth-cm 5}",
    ],
    [
      "(map->Box {:tag 1}) (size (->Table {1 7}))",
      "#shapes.Box{:width nil, :depth-cm nil, :tag 1} 7",
    ],
    ["(satisfies? Sized box) (satisfies? Sized nil) (extends? Sized Box)", "true false true"],
    ["(map->Box [1])", "throws map->Box expects a map, but got [1]"],
    ['(size "a")', 'throws No protocol method Sized.size defined for type String: "a"'],
    [
      "(grow (->Table nil))",
      "throws No protocol method Sized.grow defined for type Table: #shapes.Table{:rows nil}",
    ],
  ],
);

examples(
  "types and reify",
  `(defprotocol Counter (add! [c n]) (sum-to [c n total]) (^:async total [c]))
   (deftype Tally [^:mutable running-total]
     Counter
     (add! [this n] (set! running-total (+ running-total n)) this)
     (sum-to [_ n total] (if (zero? n) total (recur (dec n) (+ total n))))
     (^:async total [_] (await running-total))
     IDeref
     (-deref [_] running-total))
   (deftype Twice [x]
     IEquiv (-equiv [_ other] (= x (.-x other)))
     IHash (-hash [_] (hash x))
     ISeqable (-seq [_] [x x]))
   (defn fixed [n] (reify Counter (add! [_ k] (fixed (+ n k))) Object (toString [_] (str "at " n))))`,
  [
    [
      "(let [t (-> (->Tally 0) (add! 1) (add! 2))] [@t (.-running-total t) (await (total t))])",
      "[3 3 3]",
    ],
    ["(sum-to (Tally. 0) 1e5 0) (= (Tally. 0) (Tally. 0))", "5000050000 false"],
    [
      "(= (Twice. 1) (Twice. 1)) (count (set [(Twice. 1) (Twice. 1)])) (vec (Twice. 2))",
      "true 1 [2 2]",
    ],
    [
      "(str (add! (fixed 1) 2)) (satisfies? Counter (fixed 1)) (satisfies? Counter (reify))",
      '"at 3" true false',
    ],
  ],
);

examples(
  "other types",
  `(defprotocol Shown (show [x]))
   (defprotocol Tagged :extend-via-metadata true (tag [x]))
   (defclass Base)
   (defclass Derived (extends Base))
   (defrecord Point [])
   (extend-protocol Shown
     nil (show [_] :nil) string (show [_] :string) number (show [_] :number)
     boolean (show [_] :boolean) function (show [_] :function) array (show [_] :array)
     map (show [_] :map) seq (show [_] :seq) PersistentHashSet (show [_] :set)
     js/Date (show [_] :date) Base (show [_] :base) Point (show [_] :point)
     object (show [_] :object) default (show [_] :default))`,
  [
    [
      '(map show [nil js/undefined "" 0 false inc []])',
      '["nil" "nil" "string" "number" "boolean" "function" "array"]',
    ],
    [
      "(map show [{} {1 2} (js/Object.create nil) '(1) #{} (->Point)])",
      '["map" "map" "map" "seq" "set" "point"]',
    ],
    ['(map show [(js/Date.) (Derived.) #"a" 1N])', '["date" "base" "object" "default"]'],
    [
      "(do (extend-type Derived Shown (show [_] :derived)) (map show [(Derived.) (Base.)]))",
      '["derived" "base"]',
    ],
    [
      '(do (extend js/RegExp Tagged {:tag (fn [r] (.-source r))}) [(tag #"a") (satisfies? Tagged 1)])',
      '["a" false]',
    ],
    ["(tag (with-meta [] {`tag (fn [_] 1)}))", "1"],
    [
      "(mapcat #(js/Object.getOwnPropertySymbols (.-prototype %)) [js/Object js/Number Base])",
      "[]",
    ],
    ["(extend js/Date Shown {:shw str})", 'throws extend expects a method of Shown, but got "shw"'],
    ["(satisfies? {} 1)", "throws satisfies? expects a protocol, but got {}"],
  ],
);

mistakes("malformed types", [
  ["(defprotocol P (a ‸[]))", "a method needs a first parameter"],
  ["(defprotocol P ‸a)", "expected a method, such as (area [shape])"],
  ["(defprotocol P (a [x])) (reify P (‸b [_]))", "`b` is not a method of `P`"],
  ["(defprotocol P (a [x])) (extend-protocol P ‸Keyword (a [_]))", "a keyword is a string"],
  ["(defrecord R [a] ‸(f [_] a))", "write (defrecord name [& fields] & protocols-and-methods)"],
  ["(defrecord R [‸a a])", "appears twice"],
  ["(defrecord R [a] Object (f [_] (set! ‸a 1)))", "expected a name or a member to assign"],
  ["(deftype T ‸(a))", "expected a vector of fields"],
  ["(deftype T [] ‸ILookup (-lookup [_ k]))", "cannot pose as a collection"],
]);
