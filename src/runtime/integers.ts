// The rarer operations on growing integers: powers, roots, divisors and bits.
import { abs, bitLength, divide, integer, isExactInteger } from "./arithmetic.js";
import { multiply, numeric, quotient, remainder, shrink } from "./arithmetic.js";
import type { Numeric } from "./number-syntax.js";
import { DivisionByZero, wrongType } from "./operands.js";

export function expt(base: Numeric, power: Numeric): Numeric {
  numeric(base, "expt");
  numeric(power, "expt");
  if (base === 0 && power < 0) throw new DivisionByZero("expt");
  if (isExactInteger(base) && isExactInteger(power)) {
    const magnitude = shrink(BigInt(base) ** BigInt(abs(power)));
    return power < 0 ? divide(1, magnitude) : magnitude;
  }
  if (base < 0 && Number(power) % 1) wrongType("expt", "a base that has a real power", base);
  return Number(base) ** Number(power);
}

export function gcd(a: Numeric, b: Numeric, operator = "gcd"): Numeric {
  let [larger, smaller] = [abs(integer(a, operator)), abs(integer(b, operator))];
  while (smaller !== 0) [larger, smaller] = [smaller, remainder(larger, smaller)];
  return larger;
}

export function lcm(a: Numeric, b: Numeric): Numeric {
  const divisor = gcd(a, b, "lcm");
  return divisor === 0 ? 0 : abs(multiply(quotient(a, divisor), b));
}

/** The greatest integer whose square is at most `value`. */
export function integerSqrt(value: Numeric, operator = "isqrt"): Numeric {
  if (integer(value, operator) < 0) wrongType(operator, "an integer that is not negative", value);
  if (value < 2 ** 52) return Math.floor(Math.sqrt(Number(value)));
  const square = BigInt(value);
  let root = 1n << BigInt((bitLength(square) + 1) >> 1);
  for (;;) {
    const better = (root + square / root) >> 1n;
    if (better >= root) return shrink(root);
    root = better;
  }
}

/** Exact for the square of an integer. */
export function sqrt(value: Numeric): Numeric {
  if (numeric(value, "sqrt") < 0) wrongType("sqrt", "a number that has a real root", value);
  if (typeof value === "number") return Math.sqrt(value);
  const root = integerSqrt(value);
  if (multiply(root, root) === value) return root;
  return Number.isFinite(Number(value)) ? Math.sqrt(Number(value)) : Number(root);
}

/** The natural logarithm, also of an integer too large for a float. */
export function log(value: Numeric): number {
  if (numeric(value, "log") < 0) wrongType("log", "a number that has a real logarithm", value);
  if (typeof value === "number") return Math.log(value);
  const excess = Math.max(bitLength(value) - 1000, 0);
  return Math.log(Number(value >> BigInt(excess))) + excess * Math.LN2;
}

/** The nearest integer, and the even one of two that are equally near. */
export function roundToEven(value: Numeric, operator = "round"): Numeric {
  if (typeof value !== "number") return numeric(value, operator);
  const rounded = Math.round(value);
  return (rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded) + 0;
}

/** `value` as an exact integer, if it is a float too large to have a fraction. */
export function exact(value: Numeric, operator = "exact"): Numeric {
  if (typeof value !== "number") return numeric(value, operator);
  if (!Number.isFinite(value)) wrongType(operator, "a finite number", value);
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? BigInt(value) : value + 0;
}

function isInt32(value: Numeric): value is number {
  return typeof value === "number" && (value | 0) === value;
}

function bits(value: Numeric, operator: string): bigint {
  return BigInt(integer(value, operator));
}

export function bitAnd(a: Numeric, b: Numeric, operator = "bitwise-and"): Numeric {
  return isInt32(a) && isInt32(b) ? a & b : shrink(bits(a, operator) & bits(b, operator));
}

export function bitOr(a: Numeric, b: Numeric, operator = "bitwise-or"): Numeric {
  return isInt32(a) && isInt32(b) ? a | b : shrink(bits(a, operator) | bits(b, operator));
}

export function bitXor(a: Numeric, b: Numeric, operator = "bitwise-xor"): Numeric {
  return isInt32(a) && isInt32(b) ? a ^ b : shrink(bits(a, operator) ^ bits(b, operator));
}

/** `value` moved left by `count` bits, or right if that is negative. */
export function shift(value: Numeric, count: Numeric, operator = "arithmetic-shift"): Numeric {
  if (isInt32(value) && isInt32(count) && count > -32 && count < 22) {
    return count < 0 ? value >> -count : value * (1 << count);
  }
  return shrink(bits(value, operator) << bits(count, operator));
}
