// Comments other than `;`, which the parser skips as space.
import { diagnose } from "../../diagnostics/diagnostic.js";
import * as messages from "../../diagnostics/messages/reading.js";
import { Halt, NOTHING, type Parser } from "../parser.js";

/** The offset after the `#| … |#` at `start`, or undefined if it never ends. These nest. */
export function endOfBlockComment(text: string, start: number): number | undefined {
  const marks = /#\||\|#/g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === "#|" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return undefined;
}

export function readBlockComment(parser: Parser, start: number): unknown {
  const end = endOfBlockComment(parser.text, start);
  if (end === undefined) {
    const opener = parser.span(start, start + 2);
    throw new Halt("unclosed-text", diagnose(messages.unclosedComment(), opener));
  }
  parser.position = end;
  return NOTHING;
}

/** `#_form` and `#;form` */
export function readFormComment(parser: Parser, start: number): unknown {
  parser.position = start + 2;
  parser.skipFormAfter(start);
  return NOTHING;
}

/** `#!` and the rest of its line */
export function readLineComment(parser: Parser, start: number): unknown {
  parser.position = parser.endOfLine(start);
  return NOTHING;
}
