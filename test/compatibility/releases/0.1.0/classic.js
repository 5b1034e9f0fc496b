import {checkKeys, keyValue} from "osier/classic/arguments.js";
import {caughtCondition, enterHandlers, error, leaveHandlers} from "osier/classic/conditions.js";
import {mapcar} from "osier/classic/conses.js";
import {Structure} from "osier/classic/data.js";
import {clFormat as format} from "osier/classic/format.js";
import {floor, successor as _1Plus} from "osier/classic/numbers.js";
import {copyStructure, ofType} from "osier/classic/types.js";
import {multiply as importedMultiply} from "osier/runtime/arithmetic.js";
import {callAsking, unpack} from "osier/runtime/multiple-values.js";
import {wrongType} from "osier/runtime/operands.js";
import {Cons as importedPair, pairsOf} from "osier/runtime/pairs.js";
import {keyword, symbol} from "osier/runtime/symbols.js";

const Pair = importedPair;
const multiply = importedMultiply;
const pointSymbol = /* @__PURE__ */ symbol("point");
const constant = [/* @__PURE__ */ symbol("x"), /* @__PURE__ */ symbol("y")];
const constant2 = [/* @__PURE__ */ keyword("x"), /* @__PURE__ */ keyword("y")];
const xKeyword = /* @__PURE__ */ keyword("x");
const yKeyword = /* @__PURE__ */ keyword("y");
const quotedList = /* @__PURE__ */ pairsOf([1, 2]);
const errorSymbol = /* @__PURE__ */ symbol("error");
const caughtKeyword = /* @__PURE__ */ keyword("caught");

export class Point extends Structure {
  static description = { name: pointSymbol, slots: constant, lineage: [pointSymbol], printer: null };
  constructor(x, y) {
    super();
    this.x = x;
    this.y = y;
  }
}

export function makePoint(...options) {
  checkKeys(options, constant2, "make-point");
  return new Point(keyValue(options, xKeyword, null), keyValue(options, yKeyword, null));
}

export function pointX(point) {
  return (point instanceof Point ? point : wrongType("point-x", "a structure of type point", point)).x;
}

export function setfPointX(value, point) {
  return (point instanceof Point ? point : wrongType("point-x", "a structure of type point", point)).x = value;
}

export function pointY(point) {
  return (point instanceof Point ? point : wrongType("point-y", "a structure of type point", point)).y;
}

export function setfPointY(value, point) {
  return (point instanceof Point ? point : wrongType("point-y", "a structure of type point", point)).y = value;
}

export function pointP(x) {
  return x instanceof Point || null;
}

export function copyPoint(x) {
  return copyStructure(x);
}

export let $depth$ = 0;

export function depth() {
  return $depth$;
}

format(true, "~a ~s~%", pointX(makePoint(xKeyword, 1, yKeyword, 2)), mapcar(_1Plus, quotedList));
format(true, "~a~%", pairsOf(unpack(callAsking(floor, 7, 2))));
const outer = $depth$;
$depth$ = 3;
let result;
try {
  result = depth();
} finally {
  $depth$ = outer;
}
format(true, "~a~%", result);
let n = 1;
const head = new Pair(null, null);
let end = head;
while (n <= 3) {
  const pair = new Pair(multiply(n, n), null);
  end.cdr = pair;
  end = pair;
  n += 1;
}
format(true, "~a~%", head.cdr);
const frame = enterHandlers(null, condition => ofType(condition, errorSymbol));
let result2;
try {
  result2 = error("no");
} catch (thrown) {
  result2 = ofType(caughtCondition(frame, thrown), errorSymbol) ? caughtKeyword : null;
} finally {
  leaveHandlers(frame);
}
format(true, "~a~%", result2);

export function set$$depth$(value) {
  return $depth$ = value;
}
