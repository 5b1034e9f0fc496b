// Tokens: what each dialect makes of a run of characters that no reader macro claims.
import * as messages from "../../diagnostics/messages/reading.js";
import { lowerCase } from "../../runtime/letter-case.js";
import { parseInteger, parseRational, parseSchemeNumber } from "../../runtime/number-syntax.js";
import { keyword, keywordForm, symbol } from "../../runtime/symbols.js";
import { SPACES, type Parser } from "../parser.js";

const UNUSUAL = /[^!-~]/;
const INVISIBLE = /[\p{Cc}\p{Bidi_Control}]/u;
const CONSTANTS = new Map<string, unknown>([
  ["nil", null],
  ["true", true],
  ["false", false],
]);

/** The pattern for `Syntax.token`, given the inside of a character class that ends a token. */
export function tokenEndingAt(delimiters: string): RegExp {
  return new RegExp(`[^${SPACES}“”${delimiters}]*`, "y");
}

/** Reads a token. In a program its accents are composed, since systems differ in how they save them. */
export function readName(parser: Parser, start: number): string {
  const token = parser.token(start);
  if (!UNUSUAL.test(token)) return token;
  const at = token.search(INVISIBLE);
  if (at >= 0) {
    const problem = messages.invisibleCharacter(token.charCodeAt(at));
    parser.report(problem, parser.span(start + at, start + at + 1));
  }
  return parser.data ? token : token.normalize("NFC");
}

/** Whether a token starts as a number does: `1`, `-1`, `.5`, `+.5`. */
export function looksNumeric(token: string): boolean {
  return token.charCodeAt(0) <= 0x39 && /^[+-]?\.?\d/.test(token);
}

/** `js/Math.max`, `.toFixed` and `.-length` name JavaScript's things, whose case matters. */
export function namesJavaScript(token: string): boolean {
  return /^(?:js\/.|\.-?[\p{L}_$])/u.test(token);
}

function parseClojureNumber(token: string): number | bigint | undefined {
  if (/^[+-]?(?!0\d+N?$)(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?M?$/.test(token)) {
    return parseFloat(token);
  }
  const integer = /^([+-]?)(?:0[xX]([\da-fA-F]+)|0(\d+)|(\d+))(N?)$/.exec(token);
  if (integer) {
    const [, sign = "", hex, octal, decimal = "", big] = integer;
    const value = parseInteger(sign + (hex ?? octal ?? decimal), hex ? 16 : octal ? 8 : 10);
    return value === undefined ? undefined : big ? BigInt(value) : Number(value);
  }
  const [, sign = "", radix, digits = ""] = /^([+-]?)(\d\d?)[rR](\w+)$/.exec(token) ?? [];
  const value = radix ? parseInteger(sign + digits, Number(radix)) : parseRational(token);
  return value === undefined ? undefined : Number(value);
}

export function readOsierAtom(parser: Parser, start: number): unknown {
  const token = readName(parser, start);
  if (token.startsWith(":")) {
    const name = token.slice(token.startsWith("::") ? 2 : 1);
    if (name === "") return parser.report(messages.badKeyword(token), parser.span(start));
    return parser.data ? name : keywordForm(name);
  }
  if (looksNumeric(token)) {
    return (
      parseClojureNumber(token) ?? parser.report(messages.badNumber(token), parser.span(start))
    );
  }
  return CONSTANTS.has(token) ? CONSTANTS.get(token) : symbol(token);
}

export function readMalAtom(parser: Parser, start: number): unknown {
  const token = readName(parser, start);
  if (token.startsWith(":")) return keyword(token.slice(1));
  if (looksNumeric(token) && /^-?\d+(?:\.\d*)?(?:e[+-]?\d+)?$/.test(token)) return Number(token);
  return CONSTANTS.has(token) ? CONSTANTS.get(token) : symbol(token);
}

/** Refuses what is not a number here, and yet must not pass for a symbol. */
export function checkNotNumeric(parser: Parser, token: string, start: number): void {
  if (token === ".") parser.report(messages.misplacedDot(), parser.span(start));
  if (/^[+-]?\d+\/0+$/.test(token)) parser.report(messages.badNumber(token), parser.span(start));
}

export function readSchemeAtom(parser: Parser, start: number): unknown {
  const token = readName(parser, start);
  if (/^[\d.+-]/.test(token)) {
    const number = parseSchemeNumber(token);
    if (number !== undefined) return number;
    checkNotNumeric(parser, token, start);
    if (/^(?:[+-]?\d[\d./]*)?[+-][\d./]*i$/.test(token)) {
      parser.report(messages.unsupportedSyntax(token, "complex numbers"), parser.span(start));
    }
  }
  return symbol(parser.foldsCase && !namesJavaScript(token) ? lowerCase(token) : token);
}

/** `#x1F`, `#e1.5` */
export function readPrefixedNumber(parser: Parser, start: number): unknown {
  const token = parser.token(start);
  return parseSchemeNumber(token) ?? parser.report(messages.badNumber(token), parser.span(start));
}
