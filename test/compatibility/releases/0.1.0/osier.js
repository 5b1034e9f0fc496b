import {split} from "osier/clojure/string.js";
import {atom, changeUnseenBang, deref} from "osier/core/atoms.js";
import {ExceptionInfo, exData, exInfo} from "osier/core/exceptions.js";
import {range} from "osier/core/iteration.js";
import {filter} from "osier/core/mapping.js";
import {MethodTable, addMethod, multimethod} from "osier/core/multimethods.js";
import {isOdd} from "osier/core/numbers.js";
import {Protocol, extend, extendedMethod} from "osier/core/protocols.js";
import {take} from "osier/core/slices.js";
import {prn} from "osier/core/text.js";
import {recordFromMap} from "osier/core/types.js";
import {readString} from "osier/evaluate/read-string.js";
import {openTopLevel} from "osier/open/lazy.js";
import {firstAt, nextAt} from "osier/runtime/cursors.js";
import {hashSetOf} from "osier/runtime/hash-set.js";
import {get} from "osier/runtime/lookup.js";
import {assocOwned} from "osier/runtime/owned.js";
import {pairsOf} from "osier/runtime/pairs.js";
import {Rec, countKeys} from "osier/runtime/records.js";
import {symbol} from "osier/runtime/symbols.js";
import {enter as importedEnter, settle as importedSettle, tail as importedTail} from "osier/runtime/tail-calls.js";

export let area = area2;
export let bounce = bounce2;
const enter = importedEnter;
const settle = importedSettle;
const tail = importedTail;
const quotedList = /* @__PURE__ */ pairsOf([/* @__PURE__ */ symbol("a"), "b"]);
const topLevel = openTopLevel({
  dialect: "osier",
  url: import.meta.url,
  syntax: ["(ns sample\n  (:require [clojure.string :as str]))", "(defmacro twice [form] `(+ ~form ~form))"],
  modules: {},
  links: {},
  required: [],
  variables: [["Shape", {}, () => Shape, value => Shape = value], ["area", {}, () => area, value => area = value], ["Square", {}, () => Square, value => Square = value], ["->Square", {}, () => toSquare, value => toSquare = value], ["map->Square", {}, () => mapToSquare, value => mapToSquare = value], ["sound", {}, () => sound, value => sound = value], ["*unit*", { dynamic: true }, () => $unit$, value => $unit$ = value], ["visits", {}, () => visits, value => visits = value], ["tally", {}, () => tally, value => tally = value], ["bounce", {}, () => bounce, value => bounce = value]]
});
export let Shape = new Protocol("Shape", ["area"], false);
const areaKey = Shape.keys.area;

function area2(shape) {
  const depth = enter(area2);
  if (shape?.[areaKey] != null) return settle(depth, tail(depth, shape[areaKey])(shape));
  return settle(depth, tail(depth, extendedMethod(Shape, "area", shape))(shape));
}

export let Square = class Square extends Rec {
  static $holdsMethods = true;
  constructor(side) {
    super();
    this.side = side;
  }
  $name() {
    return "sample.Square";
  }
  $fields() {
    return ["side"];
  }
  $copy() {
    if (countKeys(this) === 1) return new Square(this.side);
    return super.$copy();
  }
  $assoc(key, value) {
    if (key === "side" && countKeys(this) === 1) return new Square(key === "side" ? value : this.side);
    return super.$assoc(key, value);
  }
};

/** Makes a Square from its fields in order. */
export function toSquare(side) {
  return new Square(side);
}

extend(Square, Shape, {
  area: self => self.side * self.side
});

/** Makes a Square from a map of its fields. */
export function mapToSquare(fields) {
  return recordFromMap(Square, fields);
}

const table = new MethodTable("sound", "default", null);
export let sound = multimethod(table, function sound(...args) {
  const depth = enter(sound);
  const m = args[0];
  const missing = args[1];
  const value = table.select(m?.kind ?? get(m, "kind", missing));
  const value2 = [...args];
  return settle(depth, tail(depth, value)(...value2));
});
addMethod(sound, "dog", _ => "woof");
export let $unit$ = "px";
export let visits = atom({});

export function tally(words) {
  const counts = {};
  let counts2 = counts;
  let index = 0;
  while (true) {
    const word = firstAt(words, index);
    const more = nextAt(words, index);
    const index2 = index + 1;
    if (word == null || word === false) return counts2;
    words = more;
    counts2 = assocOwned(counts2, word, (get(counts2, word) ?? 0) + 1);
    index = index2;
  }
}

function bounce2(f, n) {
  const depth = enter(bounce2);
  if (n == 0) return "landed";
  const value = n - 1;
  return settle(depth, tail(depth, f)(f, value));
}

changeUnseenBang(visits, assocOwned, [0, 0], hashSetOf([1]));
prn(tally(split("a b a", / /)), deref(visits));
const value = area(toSquare(3));
const value2 = sound({ kind: "dog" });
const outer = $unit$;
$unit$ = "em";
let result;
try {
  result = $unit$;
} finally {
  $unit$ = outer;
}
prn(value, value2, result);
prn(take(3, filter(isOdd, range())), quotedList, bounce(bounce, 100000));
let result2;
try {
  throw exInfo("no", { why: 1 });
} catch (error) {
  if (error instanceof ExceptionInfo) {
    result2 = exData(error);
  } else {
    throw error;
  }
}
prn(result2);
prn(topLevel.eval(readString("(twice (area (->Square 2)))")));

export function set$$unit$(value) {
  return $unit$ = value;
}
