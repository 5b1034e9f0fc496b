// Shows a diagnostic as text: its place and message, the line with the fault marked, then advice.
import type { Diagnostic } from "./diagnostic.js";

export interface RenderOptions {
  readonly colour?: boolean;
}

const STYLES = { error: "1;31", warning: "1;33", strong: "1", margin: "34", advice: "36" };
type Paint = (style: keyof typeof STYLES, text: string) => string;

/** How much of a long line is shown on each side of the mark, and of the mark itself. */
const CONTEXT = 60;
const LONGEST_WHOLE_LINE = 160;
const TAB = "    ";

// Characters that would move the cursor, recolour the terminal or reorder the line.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
const ZERO_WIDTH = /^[\p{Mn}\p{Me}\p{Cf}]/u;
const WIDE =
  /^[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]|\ufe0f/u;

function printable(text: string): string {
  return text.replaceAll("\t", TAB).replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    // Unicode has a picture for each ASCII control character: ␀, ␛.
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\ufffd";
  });
}

/** The cells that a terminal gives to `text`. */
function width(text: string): number {
  if (/^\p{ASCII}*$/u.test(text)) return text.length;
  let cells = 0;
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    cells += ZERO_WIDTH.test(segment) ? 0 : WIDE.test(segment) ? 2 : 1;
  }
  return cells;
}

function firstPart(text: string): string {
  return text.length > CONTEXT ? `${text.slice(0, CONTEXT).replace(/\p{Cs}$/u, "")}…` : text;
}

function lastPart(text: string): string {
  return text.length > CONTEXT ? `…${text.slice(-CONTEXT).replace(/^\p{Cs}/u, "")}` : text;
}

/** The line in three parts: before the mark, above it, and after it. */
function splitLine({ sourceLine, line, column, endLine, endColumn }: Diagnostic): string[] {
  const start = column - 1;
  const end = Math.max(start, endLine === line ? endColumn - 1 : sourceLine.trimEnd().length);
  const before = sourceLine.slice(0, start);
  const marked = sourceLine.slice(start, end);
  const after = sourceLine.slice(end);
  if (sourceLine.length <= LONGEST_WHOLE_LINE) return [before, marked, after];
  return [lastPart(before), firstPart(marked), marked.length > CONTEXT ? "" : firstPart(after)];
}

function excerpt(diagnostic: Diagnostic, paint: Paint): string[] {
  if (diagnostic.sourceLine.trim() === "") return [];
  const [before = "", marked = "", after = ""] = splitLine(diagnostic).map(printable);
  const number = String(diagnostic.line);
  const mark = paint(diagnostic.severity, "^".repeat(Math.max(1, width(marked))));
  return [
    `  ${paint("margin", `${number} |`)} ${before}${marked}${after}`.trimEnd(),
    `  ${paint("margin", `${" ".repeat(number.length)} |`)} ${" ".repeat(width(before))}${mark}`,
  ];
}

/** Text that may have several lines, with the later ones indented. */
function paragraph(text: string, indent: number): string {
  return text
    .split(/\r?\n/)
    .map(printable)
    .join(`\n${" ".repeat(indent)}`);
}

/** The diagnostic on several lines, with no newline after the last. */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const paint: Paint = (style, text) =>
    options.colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  const advice = (label: string) => (text: string) =>
    `  ${paint("advice", `${label}:`)} ${paragraph(text, label.length + 4)}`;
  const { file, line, column, severity, code, message } = diagnostic;
  const heading = [
    `${printable(file)}:${line}:${column}:`,
    `${paint(severity, `${severity}[${code}]`)}:`,
    paint("strong", paragraph(message, 2)),
  ];
  return [
    heading.join(" "),
    ...excerpt(diagnostic, paint),
    ...diagnostic.notes.map(advice("note")),
    ...diagnostic.hints.map(advice("hint")),
  ].join("\n");
}
