// Checked arithmetic whose integers grow into bigints past 2^53, and shrink back.
//
// Each common operation is a small function for two numbers, which V8 inlines. Everything else
// happens in a second function, so that bigints and errors never slow the first one down. V8
// inlines only so many bytes into one function, so the first ones name no constants and have no
// default parameters. They compare with 2^30 first, which it can do without turning integers
// into floats.
import type { Numeric } from "./number-syntax.js";
import { DivisionByZero, wrongType } from "./operands.js";

const LIMIT = 9007199254740991;

export function numeric(value: unknown, operator: string): Numeric {
  if (typeof value === "number" || typeof value === "bigint") return value;
  return wrongType(operator, "a number", value);
}

/** A float too large to be exact is an integer too, though not an exact one. */
export function integer(value: unknown, operator: string): Numeric {
  if (typeof value === "bigint" || (typeof value === "number" && Number.isInteger(value))) {
    return value;
  }
  return wrongType(operator, "an integer", value);
}

export function isExactInteger(value: unknown): boolean {
  return Number.isSafeInteger(value) || typeof value === "bigint";
}

export function shrink(value: bigint): Numeric {
  return value >= -LIMIT && value <= LIMIT ? Number(value) : value;
}

/** Whether both operands are exact integers. Throws unless both are numbers. */
function areExact(a: Numeric, b: Numeric, operator: string): boolean {
  numeric(a, operator);
  numeric(b, operator);
  return isExactInteger(a) && isExactInteger(b);
}

export function add(a: Numeric, b: Numeric): Numeric {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum < 2 ** 30 && sum > -(2 ** 30)) return sum;
    if (sum < 2 ** 53 && sum > -(2 ** 53)) return sum;
  }
  return addLarge(a, b);
}

function addLarge(a: Numeric, b: Numeric): Numeric {
  return areExact(a, b, "+") ? shrink(BigInt(a) + BigInt(b)) : Number(a) + Number(b);
}

export function subtract(a: Numeric, b: Numeric): Numeric {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (difference < 2 ** 30 && difference > -(2 ** 30)) return difference;
    if (difference < 2 ** 53 && difference > -(2 ** 53)) return difference;
  }
  return subtractLarge(a, b);
}

function subtractLarge(a: Numeric, b: Numeric): Numeric {
  return areExact(a, b, "-") ? shrink(BigInt(a) - BigInt(b)) : Number(a) - Number(b);
}

export function multiply(a: Numeric, b: Numeric): Numeric {
  if (typeof a === "number" && typeof b === "number") {
    // Adding zero turns the -0 of `-1 * 0` into the integer 0.
    const product = a * b + 0;
    if (product < 2 ** 30 && product > -(2 ** 30)) return product;
    if (product < 2 ** 53 && product > -(2 ** 53)) return product;
  }
  return multiplyLarge(a, b);
}

function multiplyLarge(a: Numeric, b: Numeric): Numeric {
  return areExact(a, b, "*") ? shrink(BigInt(a) * BigInt(b)) : Number(a) * Number(b);
}

export function divide(a: Numeric, b: Numeric): Numeric {
  if (typeof a === "number" && typeof b === "number" && b !== 0) return a / b + 0;
  return divideLarge(a, b);
}

function divideLarge(a: Numeric, b: Numeric): Numeric {
  const exact = areExact(a, b, "/");
  if (b === 0) throw new DivisionByZero("/");
  if (!exact) return Number(a) / Number(b);
  const [above, below] = [BigInt(a), BigInt(b)];
  if (above % below === 0n) return shrink(above / below);
  // Terms too large for floats may still have a quotient that is not.
  const scale = bitLength(below) - bitLength(above) + 64;
  const scaled = Number(
    (above << BigInt(Math.max(scale, 0))) / (below << BigInt(Math.max(-scale, 0))),
  );
  const half = scale >> 1;
  return scaled * 2 ** -half * 2 ** (half - scale);
}

/** How many bits the magnitude of `value` takes. */
export function bitLength(value: bigint): number {
  return value === 0n ? 0 : (value < 0n ? -value : value).toString(2).length;
}

export function isEqual(a: Numeric, b: Numeric): boolean {
  if (typeof a === "number" && typeof b === "number") return a === b;
  return isEqualLarge(a, b);
}

function isEqualLarge(a: Numeric, b: Numeric): boolean {
  return numeric(a, "=") == numeric(b, "=");
}

export function isLess(a: Numeric, b: Numeric): boolean {
  if (typeof a === "number" && typeof b === "number") return a < b;
  return isLessLarge(a, b);
}

function isLessLarge(a: Numeric, b: Numeric): boolean {
  return numeric(a, "<") < numeric(b, "<");
}

export function isGreater(a: Numeric, b: Numeric): boolean {
  if (typeof a === "number" && typeof b === "number") return a > b;
  return isGreaterLarge(a, b);
}

function isGreaterLarge(a: Numeric, b: Numeric): boolean {
  return numeric(a, ">") > numeric(b, ">");
}

export function isAtMost(a: Numeric, b: Numeric): boolean {
  if (typeof a === "number" && typeof b === "number") return a <= b;
  return isAtMostLarge(a, b);
}

function isAtMostLarge(a: Numeric, b: Numeric): boolean {
  return numeric(a, "<=") <= numeric(b, "<=");
}

export function isAtLeast(a: Numeric, b: Numeric): boolean {
  if (typeof a === "number" && typeof b === "number") return a >= b;
  return isAtLeastLarge(a, b);
}

function isAtLeastLarge(a: Numeric, b: Numeric): boolean {
  return numeric(a, ">=") >= numeric(b, ">=");
}

/** Like `areExact`, for the operands of a division. */
function divideExactly(a: Numeric, b: Numeric, operator: string): boolean {
  const exact = areExact(a, b, operator);
  if (b === 0) throw new DivisionByZero(operator);
  return exact;
}

/** `a / b`, rounded towards zero. */
export function quotient(a: Numeric, b: Numeric, operator?: string): Numeric {
  // The float quotient of two safe integers never rounds up to the next integer.
  if (typeof a === "number" && typeof b === "number" && b !== 0) return Math.trunc(a / b) + 0;
  return quotientLarge(a, b, operator);
}

function quotientLarge(a: Numeric, b: Numeric, operator = "quotient"): Numeric {
  if (divideExactly(a, b, operator)) return shrink(BigInt(a) / BigInt(b));
  return Math.trunc(Number(a) / Number(b));
}

/** What `quotient` leaves, with the sign of `a`. */
export function remainder(a: Numeric, b: Numeric, operator?: string): Numeric {
  if (typeof a === "number" && typeof b === "number" && b !== 0) return (a % b) + 0;
  return remainderLarge(a, b, operator);
}

function remainderLarge(a: Numeric, b: Numeric, operator = "remainder"): Numeric {
  return divideExactly(a, b, operator) ? shrink(BigInt(a) % BigInt(b)) : Number(a) % Number(b);
}

/** What `floorQuotient` leaves, with the sign of `b`. */
export function modulo(a: Numeric, b: Numeric, operator?: string): Numeric {
  if (typeof a === "number" && typeof b === "number" && a >= 0 && b > 0) return a % b;
  return moduloSigned(a, b, operator);
}

function moduloSigned(a: Numeric, b: Numeric, operator = "modulo"): Numeric {
  const left = remainder(a, b, operator);
  return left !== 0 && left < 0 !== b < 0 ? add(left, b) : left;
}

/** `a / b`, rounded down. */
export function floorQuotient(a: Numeric, b: Numeric, operator = "floor-quotient"): Numeric {
  const truncated = quotient(a, b, operator);
  return a < 0 !== b < 0 && remainder(a, b) !== 0 ? subtract(truncated, 1) : truncated;
}

export function abs(value: Numeric): Numeric {
  if (typeof value === "number") return Math.abs(value);
  return numeric(value, "abs") < 0 ? -value : value;
}
