// The errors that core functions throw.
import { printValue } from "./printing.js";

/** How many items an error shows of a value, which may be huge or endless. */
const SHOWN_ITEMS = 12;

/** The error for a function given the wrong kind of value. `expected` reads like "a number". */
export function wrongKind(functionName: string, expected: string, value: unknown): TypeError {
  return new TypeError(
    `${functionName} expects ${expected}, but got ${printValue(value, true, SHOWN_ITEMS)}`,
  );
}

export function outOfRange(functionName: string, index: unknown, size: number): RangeError {
  const shown = printValue(index, true);
  return new RangeError(`${functionName}: index ${shown} is out of bounds for ${size} items`);
}
