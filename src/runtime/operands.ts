// The errors of the dialects that check their operands.
import { printDatum } from "./datum-printing.js";

/** How much an error shows of a value, which may be huge. */
const SHOWN_LENGTH = 120;

export function shown(value: unknown): string {
  const text = printDatum(value);
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
}

/** `expected` reads like "a number". A dialect's handlers can look at the parts. */
export class WrongType extends TypeError {
  constructor(
    readonly operator: string,
    readonly expected: string,
    readonly datum: unknown,
  ) {
    super(`${operator} expects ${expected}, but got ${shown(datum)}`);
  }
}

export class DivisionByZero extends RangeError {
  constructor(readonly operator: string) {
    super(`${operator}: division by zero`);
  }
}

export function wrongType(operator: string, expected: string, value: unknown): never {
  throw new WrongType(operator, expected, value);
}
