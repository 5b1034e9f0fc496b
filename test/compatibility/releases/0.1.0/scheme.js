import {isEqual as importedIsEqual, subtract as importedSubtract} from "osier/runtime/arithmetic.js";
import {character} from "osier/runtime/characters.js";
import {wrongType} from "osier/runtime/operands.js";
import {pairsOf} from "osier/runtime/pairs.js";
import {symbol} from "osier/runtime/symbols.js";
import {enter as importedEnter, settle as importedSettle, tail as importedTail} from "osier/runtime/tail-calls.js";
import {callWithGuard, callWithValues} from "osier/scheme/application.js";
import {callWithEscape, raise} from "osier/scheme/exceptions.js";
import {forEach} from "osier/scheme/lists.js";
import {values} from "osier/scheme/values.js";
import {vectorMap} from "osier/scheme/vectors.js";
import {recordText, schemeNewline as newline, write} from "osier/scheme/writing.js";
import {listOf as list} from "osier/shared/lists.js";
import {numberAdd as sumOf} from "osier/shared/numbers.js";
import {pairCons as cons} from "osier/shared/pairs.js";

const enter = importedEnter;
const isEqual = importedIsEqual;
const subtract = importedSubtract;
const settle = importedSettle;
const tail = importedTail;
const landedSymbol = /* @__PURE__ */ symbol("landed");
const quotedList = /* @__PURE__ */ pairsOf([/* @__PURE__ */ character(97)]);
const caughtSymbol = /* @__PURE__ */ symbol("caught");
const constant = [1, 2];
const constant2 = [3, 4];

class Point {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
  $print(print) {
    return recordText("point", this, print);
  }
}

export const point = Point;

export function makePoint(x, y) {
  return new Point(x, y);
}

export function isPoint(value) {
  return value instanceof Point;
}

export function pointX(record) {
  if (record instanceof Point) return record.x;
  return wrongType("point-x", "a record of type point", record);
}

export function pointY(record) {
  if (record instanceof Point) return record.y;
  return wrongType("point-y", "a record of type point", record);
}

export function bounce(f, n) {
  const depth = enter(bounce);
  if (isEqual(n, 0)) return landedSymbol;
  const value = subtract(n, 1);
  return settle(depth, tail(depth, f)(f, value));
}

write(list(pointX(makePoint(1, 2)), bounce(bounce, 100000), callWithEscape(return_ => forEach(return_, quotedList)), callWithValues(() => values(1, 2), cons), callWithGuard(() => raise(caughtSymbol), error => () => error), vectorMap(sumOf, constant, constant2)));
newline();
