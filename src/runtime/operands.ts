// The errors of the dialects that check their operands.
import { printDatum } from "./datum-printing.js";

/** How much an error shows of a value, which may be huge. */
const SHOWN_LENGTH = 120;

export function shown(value: unknown): string {
  const text = printDatum(value);
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
}

// Node's report of an uncaught error shows its class's name and its enumerable properties, so these
// classes go by their parents' names and keep their parts hidden.

/** `expected` reads like "a number". A dialect's handlers can look at the parts. */
export class WrongType extends TypeError {
  static override readonly name = "TypeError";
  declare readonly operator: string;
  declare readonly expected: string;
  declare readonly datum: unknown;

  constructor(operator: string, expected: string, datum: unknown) {
    super(`${operator} expects ${expected}, but got ${shown(datum)}`);
    Object.defineProperties(this, {
      operator: { value: operator },
      expected: { value: expected },
      datum: { value: datum },
    });
  }
}

export class DivisionByZero extends RangeError {
  static override readonly name = "RangeError";
  declare readonly operator: string;

  constructor(operator: string) {
    super(`${operator}: division by zero`);
    Object.defineProperty(this, "operator", { value: operator });
  }
}

export function wrongType(operator: string, expected: string, value: unknown): never {
  throw new WrongType(operator, expected, value);
}
