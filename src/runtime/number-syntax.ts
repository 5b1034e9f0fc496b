// Numbers as classic and scheme write them. Each parser gives undefined for text that is not one.

/** Integers are numbers while those are exact, and bigints beyond. */
export type Numeric = number | bigint;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[esfdl]([+-]?\d+))?$/i;
const RADIX_LETTERS: Readonly<Record<string, number>> = { b: 2, o: 8, d: 10, x: 16 };
const BIGINT_PREFIXES: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };

function shrink(integer: bigint): Numeric {
  const number = Number(integer);
  return Number.isSafeInteger(number) ? number : integer;
}

function bigintOf(digits: string, radix: number): bigint {
  const prefix = BIGINT_PREFIXES[radix];
  if (prefix !== undefined) return BigInt(prefix + digits);
  if (digits.length <= 10) return BigInt(parseInt(digits, radix));
  // By halves, because digit by digit is quadratic.
  const half = digits.length >> 1;
  const high = bigintOf(digits.slice(0, -half), radix);
  return high * BigInt(radix) ** BigInt(half) + bigintOf(digits.slice(-half), radix);
}

/** `42`, `-ff`: digits in a radix from 2 to 36, with an optional sign. */
export function parseInteger(text: string, radix = 10): Numeric | undefined {
  if (radix < 2 || radix > 36 || !/^[+-]?[0-9a-z]+$/i.test(text)) return undefined;
  const negative = text.startsWith("-");
  const digits = negative || text.startsWith("+") ? text.slice(1) : text;
  for (const digit of digits) if (parseInt(digit, 36) >= radix) return undefined;
  const small = parseInt(digits, radix);
  const magnitude = Number.isSafeInteger(small) ? small : bigintOf(digits, radix);
  return negative && magnitude !== 0 ? -magnitude : magnitude;
}

/** An integer, or a ratio such as `1/3`, which gives its quotient. */
export function parseRational(text: string, radix = 10): Numeric | undefined {
  const slash = text.indexOf("/");
  if (slash < 0) return parseInteger(text, radix);
  if (/[+-]/.test(text.charAt(slash + 1))) return undefined;
  const numerator = parseInteger(text.slice(0, slash), radix);
  const denominator = parseInteger(text.slice(slash + 1), radix);
  if (numerator === undefined || !denominator) return undefined;
  const [above, below] = [BigInt(numerator), BigInt(denominator)];
  if (above % below === 0n) return shrink(above / below);
  // Terms too large for floats may still have a quotient that is not.
  const bits = 4 * Math.max(above.toString(16).length, below.toString(16).length);
  const excess = BigInt(Math.max(bits - 1020, 0));
  return Number(above >> excess) / Number(below >> excess);
}

/** A rational, or in radix 10 a decimal such as `.5`, `1e3` or `1.5d0`. */
export function parseReal(text: string, radix = 10): Numeric | undefined {
  const rational = parseRational(text, radix);
  if (rational !== undefined || radix !== 10 || !DECIMAL.test(text)) return rational;
  return Number(text.replace(/[sfdl]/i, "e"));
}

/** `#e1e25` is that integer, and not the float nearest to it. */
function exactly(text: string, approximate: number): Numeric | undefined {
  if (!Number.isFinite(approximate)) return undefined;
  const decimal = DECIMAL.exec(text);
  if (decimal === null || Math.abs(approximate) <= Number.MAX_SAFE_INTEGER) return approximate + 0;
  const [, sign = "", whole = "", fraction = "", exponent = "0"] = decimal;
  const digits = BigInt(sign + whole + fraction);
  const scale = BigInt(exponent) - BigInt(fraction.length);
  return scale < 0n ? digits / 10n ** -scale : digits * 10n ** scale;
}

/** R7RS's real numbers: `parseReal` with `+inf.0`, `+nan.0` and the prefixes `#x`, `#e` and so on. */
export function parseSchemeNumber(text: string, radix = 10): Numeric | undefined {
  const prefixes = /^(?:#[bodx](?:#[ei])?|#[ei](?:#[bodx])?)?/i.exec(text)?.[0].toLowerCase() ?? "";
  const body = text.slice(prefixes.length);
  const written = RADIX_LETTERS[prefixes.replace(/[#ei]/g, "")] ?? radix;
  let value = parseReal(body, written);
  if (/^[+-]inf\.0$/i.test(body)) value = body.startsWith("-") ? -Infinity : Infinity;
  if (/^[+-]nan\.0$/i.test(body)) value = NaN;
  if (value === undefined) return undefined;
  if (prefixes.includes("i")) return Number(value);
  return prefixes.includes("e") && typeof value === "number" ? exactly(body, value) : value;
}
