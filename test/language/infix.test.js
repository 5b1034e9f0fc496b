// `infix` and `defoperator`.
import { examples, mistakes } from "./support.js";

examples(
  "infix",
  `(defoperator <+> 5.5 (fn [a b] [a b]))
   (defoperator ** 7 js/Math.pow :right)
   (defoperator && 2 and)
   (defoperator quot 6 quot)`,
  [
    ["(infix 1 + 2 * 3 + 4) (infix (1 + 2) * 3) (infix 10 - 4 - 3) (infix 5)", "11 9 3 5"],
    ["(infix 1 + 2 * inc 2) (infix max 1 (2 + 3) * 2) (infix count '(1 + 2))", "7 10 3"],
    ["(infix - 2 * 3) (infix 2 * - 3) (infix 7 mod 4 = 3 and false or 1)", "-6 -6 1"],
    [
      "(infix 1 < 2 <= 2) (infix 3 < 2 < 9) (let [log []] (infix 0 < (.push log 1) < 2) log)",
      "true false [1]",
    ],
    ["(infix 2 ** 3 ** 2) (infix 1 <+> 2 * 3) (map <+> [1] [2])", "512 [1 6] [[1 2]]"],
    ["(infix false && (throw 1)) (infix 7 quot 2 + 1)", "false 4"],
  ],
);

mistakes("malformed infix", [
  ["(infix 1 ‸+)", "`+` needs an operand after it"],
  ["(infix 1 ‸+ * 2)", "`+` needs an operand after it"],
  ['(defoperator <> ‸"high" max)', "expected a precedence"],
  ["(defoperator <> 1 max ‸:middle)", "expected :left or :right"],
]);
