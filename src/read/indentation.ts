// Reads the writer's intent from indentation, once the brackets have turned out wrong.
import type { Source } from "../diagnostics/source.js";
import { Halt, Parser, type Bracket } from "./parser.js";
import type { Located } from "./positions.js";

/** A line that stands too far left for the bracket that it is in. */
export interface Dedent {
  readonly bracket: Bracket;
  /** The end of the item before that line, where the closer probably belongs. */
  readonly end: number;
}

const TAB_STOP = 8;

/** `(def f (fn [x]` ends its line, and its body may then stand to the left of the `(fn`. */
const FUNCTION_HEAD = /^\((?:fn\*?|lambda)\s*[([][^()[\]]*[)\]]$/i;

export function startsLine(text: string, offset: number): boolean {
  return offset === 0 || /[\r\n]/.test(text.charAt(offset - 1));
}

function visualColumn(source: Source, offset: number): number {
  let column = 0;
  for (let at = offset - source.position(offset).column + 1; at < offset; at++) {
    column += source.text[at] === "\t" ? TAB_STOP - (column % TAB_STOP) : 1;
  }
  return column;
}

/** Reads the form at `start` again, watching its lines. Well-formed files never pay for this. */
export function findDedents({ source, syntax }: Parser, start: number): Dedent[] {
  const parser = new Parser(source, syntax, start, true);
  const dedents: Dedent[] = [];
  const columns = new Map<Bracket, number>();
  parser.skipping = true;
  parser.onItem = (bracket, end, itemStart) => {
    if (!/[\r\n]/.test(source.text.slice(end, itemStart))) return;
    // A bracket that ends its line, as `{` may, says nothing about the indentation of its items.
    const hangs =
      end === bracket.start + bracket.opener.length ||
      FUNCTION_HEAD.test(source.text.slice(bracket.start, end));
    const column = columns.get(bracket) ?? (hangs ? 0 : visualColumn(source, bracket.start));
    columns.set(bracket, column);
    if (visualColumn(source, itemStart) <= column) dedents.push({ bracket, end });
  };
  try {
    parser.step();
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
  }
  return dedents;
}

/** The end of the last form at the left margin, if indented forms follow as though still within it. */
export function findEarlyEnd(source: Source, forms: readonly Located[]): number | undefined {
  const index = forms.findLastIndex(({ span }) => startsLine(source.text, span.start));
  const [form, next] = [forms[index], forms[index + 1]];
  if (form === undefined || next === undefined) return undefined;
  return /[\r\n]/.test(source.text.slice(form.span.end, next.span.start))
    ? form.span.end - 1
    : undefined;
}
