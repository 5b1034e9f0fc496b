// Multimethods and hierarchies.
import { examples, mistakes } from "./support.js";

examples(
  "dispatch",
  `(defmulti area "The area." :shape)
   (defmethod area :square [{:keys [side]}] (* side side))
   (defmulti meet (fn [a b & _] [a b]) :default :other)
   (defmethod meet [:fox :hen] [_ _ & notes] notes)
   (defmethod meet :other [& _] :nothing)
   (defmulti kind identity)
   (defmethod kind nil [_] :nil)
   (defmethod kind 1 [_] :one)
   (defmethod kind "1" [_] :text)
   (defmethod kind :default [_] :else)`,
  [
    ["(area {:shape :square :side 3}) (map area [{:shape :square :side 1}])", "9 [1]"],
    ["(area {:shape :blob})", `throws No method in multimethod 'area' for dispatch value: "blob"`],
    [
      "(do (defmethod area :blob [_] 0) (area {:shape :blob})) (keys (methods area))",
      '0 ["square" "blob"]',
    ],
    ["(do (remove-method area :blob) (get-method area :blob))", "nil"],
    ["(meet :fox :hen 1 2) (meet :hen :fox)", '[1 2] "nothing"'],
    ['(map kind [nil js/undefined 1 "1" 0])', '["nil" "nil" "one" "text" "else"]'],
    ["(set (map kind (range 2 3000))) (kind 1)", '#{"else"} "one"'],
    ["(do (remove-all-methods kind) (methods kind))", "{}"],
    ["(defmethod inc 1 [x] x)", "throws defmethod expects a multimethod, but got #<function inc>"],
  ],
);

examples(
  "hierarchies",
  `(def shapes (atom (-> (make-hierarchy) (derive :square :rectangle))))
   (defmulti sides identity :hierarchy shapes)
   (defmethod sides :rectangle [_] :opposite)
   (defmethod sides :rhombus [_] :all)
   (defmulti explain type)
   (defmethod explain js/Error [_] :error)
   (defmethod explain js/Object [_] :object)`,
  [
    ["(sides :square) (isa? :square :rectangle)", '"opposite" false'],
    [
      "(do (swap! shapes derive :square :rhombus) (sides :square))",
      `throws Multiple methods in multimethod 'sides' match dispatch value: "square" -> "rectangle" and "rhombus", and neither is preferred`,
    ],
    [
      "(do (prefer-method sides :rhombus :rectangle) (sides :square)) (prefers sides)",
      '"all" {:rhombus #{"rectangle"}}',
    ],
    ["(map explain [(js/TypeError.) (js/Date.)])", '["error" "object"]'],
    [
      "(do (derive :pup :dog) (derive :dog :animal) [(parents :pup) (ancestors :pup) (descendants :animal)])",
      '[#{"dog"} #{"dog" "animal"} #{"pup" "dog"}]',
    ],
    [
      "(isa? [:pup :dog] [:animal :animal]) (isa? :animal :pup) (parents :animal)",
      "true false nil",
    ],
    ["(derive :animal :pup)", 'throws derive: "animal" would be its own ancestor'],
    ["(do (underive :pup :dog) (underive :dog :animal) (isa? :pup :animal))", "false"],
  ],
);

mistakes("malformed multimethods", [
  ['(defmulti ‸"area" :shape)', "write (defmulti name doc? dispatch & options)"],
  ["(defmulti area :shape ‸:otherwise 1)", "expected :default or :hierarchy"],
  ["(defmethod ‸area :square [_] 1)", "`area` is not defined"],
]);
