// Common Lisp's tokens: case folding, `|escapes|`, package prefixes and radixes.
import { diagnose } from "../../diagnostics/diagnostic.js";
import * as messages from "../../diagnostics/messages/reading.js";
import { invertCase, lowerCase } from "../../runtime/letter-case.js";
import { parseRational, parseReal } from "../../runtime/number-syntax.js";
import { keyword, Sym, symbol } from "../../runtime/symbols.js";
import { Halt, type Parser } from "../parser.js";
import { checkNotNumeric, looksNumeric, namesJavaScript, readName } from "./atoms.js";
import { readDelimited, type Escapes } from "./strings.js";

/** A backslash makes the next character stand for itself, so `"\n"` is `"n"`. */
export const classicEscapes: Escapes = { pattern: /[^]/y, decode: (escape) => escape, known: "" };

function atEscape({ text, position }: Parser): boolean {
  return text[position] === "|" || text[position] === "\\";
}

/** Reads the rest of a name that has `|…|` or `\x` in it, where case counts. */
function readEscaped(parser: Parser): string {
  let name = "";
  while (atEscape(parser)) {
    const at = parser.position;
    if (parser.text[at] === "|") {
      name += invertCase(readDelimited(parser, at, "symbol", classicEscapes));
    } else {
      const code = parser.text.codePointAt(at + 1);
      if (code === undefined) {
        const problem = messages.missingForm("\\", true);
        throw new Halt("unclosed-text", diagnose(problem, parser.span(at, at + 1)));
      }
      const escaped = String.fromCodePoint(code);
      name += invertCase(escaped);
      parser.position += 1 + escaped.length;
    }
    name += lowerCase(readName(parser, parser.position));
  }
  return name;
}

/** `(Date. 0)`. Elsewhere than at the head of a list, `End.` is just a word and a full stop. */
function namesConstructor({ text }: Parser, token: string, start: number): boolean {
  return token.endsWith(".") && text[start - 1] === "(";
}

export function readClassicAtom(parser: Parser, start: number): unknown {
  const token = readName(parser, start);
  const escaped = atEscape(parser);
  if (!escaped) {
    if (looksNumeric(token) || token === ".") {
      const number = parseReal(/^[+-]?\d+\.$/.test(token) ? token.slice(0, -1) : token);
      if (number !== undefined) return number;
      checkNotNumeric(parser, token, start);
    } else if (namesJavaScript(token) || namesConstructor(parser, token, start)) {
      return symbol(token);
    }
  }
  // There is one package, so `cl:car` is `car`.
  const prefix = token.includes(":") ? (/^[^:]*::?/.exec(token)?.[0] ?? "") : "";
  const name = lowerCase(token.slice(prefix.length)) + (escaped ? readEscaped(parser) : "");
  if (name === "" && !escaped) return symbol(lowerCase(token));
  if (prefix !== "" && /^(?:keyword)?:/i.test(prefix)) return keyword(name);
  return name === "nil" ? null : name === "t" ? true : symbol(name);
}

/** `#:name`, a symbol unlike any other. */
export function readUninterned(parser: Parser, start: number): Sym {
  return new Sym(lowerCase(readName(parser, start + 2)) + readEscaped(parser));
}

const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16 };

/** `#xFF`, `#b101`, `#o17`, `#36rZZ` */
export function readRadixNumber(parser: Parser, start: number): unknown {
  const token = parser.token(start);
  const [, letter = "", radix, digits = ""] = /^#(?:([box])|(\d+)r)(.*)/i.exec(token) ?? [];
  const number = parseRational(digits, RADIXES[letter.toLowerCase()] ?? Number(radix));
  return number ?? parser.report(messages.badNumber(token), parser.span(start));
}
