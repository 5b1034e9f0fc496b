import {readMalString as readString} from "osier/evaluate/read-string.js";
import {malPrn as prn} from "osier/mal/printing.js";
import {macroOf} from "osier/mal/values.js";
import {openTopLevel} from "osier/open/lazy.js";
import {add as importedAdd, subtract as importedSubtract} from "osier/runtime/arithmetic.js";
import {assocOwned} from "osier/runtime/owned.js";
import {listOf} from "osier/runtime/pairs.js";
import {keyword, symbol} from "osier/runtime/symbols.js";

const subtract = importedSubtract;
const add = importedAdd;
const ifSymbol = /* @__PURE__ */ symbol("if");
const aKeyword = /* @__PURE__ */ keyword("a");
const topLevel = openTopLevel({
  dialect: "mal",
  url: import.meta.url,
  syntax: ["(defmacro! unless (fn* [test then else] `(if ~test ~else ~then)))"],
  modules: {},
  links: {},
  required: [],
  variables: [["sum", {}, () => sum, value => sum = value]]
});
const unlessMacro = macroOf((test, then, else_) => listOf([ifSymbol, test, else_, then]));

export function sum(n, total) {
  while (n !== 0) {
    const nextN = subtract(n, 1);
    total = add(total, n);
    n = nextN;
  }
  return total;
}

prn(sum(10000, 0), assocOwned({}, aKeyword, [1]), topLevel.eval(readString("(unless false (sum 3 0) nil)")));
