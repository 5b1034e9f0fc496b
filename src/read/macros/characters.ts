// Character literals: `\a`, `#\a`, and characters by name or by code.
import * as messages from "../../diagnostics/messages/reading.js";
import { nearest } from "../../diagnostics/suggest.js";
import { character } from "../../runtime/characters.js";
import type { Parser } from "../parser.js";
import { fromCode } from "./strings.js";

const CLOJURE_NAMES = new Map([
  ["space", " "],
  ["newline", "\n"],
  ["tab", "\t"],
  ["return", "\r"],
  ["backspace", "\b"],
  ["formfeed", "\f"],
]);

/** R7RS's names and Common Lisp's. Neither gives one of the other's a different meaning. */
const LISP_NAMES = new Map([
  ...CLOJURE_NAMES,
  ["linefeed", "\n"],
  ["page", "\f"],
  ["alarm", "\x07"],
  ["bel", "\x07"],
  ["delete", "\x7f"],
  ["rubout", "\x7f"],
  ["del", "\x7f"],
  ["escape", "\x1b"],
  ["altmode", "\x1b"],
  ["esc", "\x1b"],
  ["null", "\0"],
  ["nul", "\0"],
]);

/** Reads one character, whatever it is, and if it could begin a name then the rest of the name. */
function readSpelling(parser: Parser, start: number): string {
  const [first = ""] = parser.text.slice(start, start + 2);
  const end = start + first.length;
  parser.position = end;
  if (first === "\r" && parser.text[end] === "\n") return "\n";
  const rest = /[\p{L}\p{N}]/u.test(first) ? parser.token(end) : "";
  return rest === "" ? first : (first + rest).normalize("NFC");
}

function isOneCharacter(spelling: string): boolean {
  return /^[^]$/u.test(spelling);
}

function refuse(parser: Parser, start: number, spelling: string, names: Iterable<string>): null {
  const span = parser.span(start);
  const near = nearest(spelling.toLowerCase(), names);
  const prefix = parser.text[start] === "#" ? "#\\" : "\\";
  return parser.report(messages.badCharacter(parser.written(span), near && prefix + near), span);
}

/** `\a`, `\newline`, `\u00e9` and `\o101`, each of which is a string. */
export function readCharacterAsString(parser: Parser, start: number): unknown {
  const spelling = readSpelling(parser, start + 1);
  if (isOneCharacter(spelling)) return spelling;
  if (/^u[\da-fA-F]{4}$/.test(spelling)) return fromCode(spelling.slice(1), 16);
  if (/^o[0-3]?[0-7]{1,2}$/.test(spelling)) return fromCode(spelling.slice(1), 8);
  return CLOJURE_NAMES.get(spelling) ?? refuse(parser, start, spelling, CLOJURE_NAMES.keys());
}

/** `#\a`, `#\Space`, `#\x41` and `#\U+41` */
export function readCharacter(parser: Parser, start: number): unknown {
  const spelling = readSpelling(parser, start + 2);
  const hex = /^(?:x|u\+?)([\da-f]+)$/i.exec(spelling)?.[1];
  const named = hex === undefined ? LISP_NAMES.get(spelling.toLowerCase()) : fromCode(hex, 16);
  const code = (isOneCharacter(spelling) ? spelling : named)?.codePointAt(0);
  return code === undefined ? refuse(parser, start, spelling, LISP_NAMES.keys()) : character(code);
}
