// Checks of a library function's arguments. Each returns the argument, or throws an error that
// names the function and the value.
import { kindOf, MAP, SET } from "./collection.js";
import { wrongKind } from "./errors.js";
import { KeywordForm } from "./symbols.js";

export function number(value: unknown, caller: string): number {
  if (typeof value === "number") return value;
  throw wrongKind(caller, "a number", value);
}

/** A size or a step, with which a zero would never finish. */
export function positive(value: unknown, caller: string): number {
  if (typeof value === "number" && value > 0) return Math.ceil(value);
  throw wrongKind(caller, "a positive number", value);
}

export function string(value: unknown, caller: string): string {
  if (typeof value === "string") return value;
  if (value instanceof KeywordForm) return value.name;
  throw wrongKind(caller, "a string", value);
}

export function regex(value: unknown, caller: string): RegExp {
  if (value instanceof RegExp) return value;
  throw wrongKind(caller, "a regular expression", value);
}

/** A map of any kind, or nil. */
export function map(value: unknown, caller: string): unknown {
  if (value == null || kindOf(value) === MAP) return value;
  throw wrongKind(caller, "a map", value);
}

/** A set of any kind, or nil. */
export function set(value: unknown, caller: string): unknown {
  if (value == null || kindOf(value) === SET) return value;
  throw wrongKind(caller, "a set", value);
}
