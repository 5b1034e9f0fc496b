// The state of one reading, and the steps that reader macros are made of.
import { diagnose, type Diagnostic, type Problem } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/messages/reading.js";
import type { Source, Span } from "../diagnostics/source.js";
import { Cons } from "../runtime/pairs.js";
import { MOST_ERRORS, MOST_NESTING } from "./limits.js";
import { layouts, SourceCons, type Located } from "./positions.js";
import type { Syntax } from "./syntax.js";

/** Forms, and where each was written. */
export interface Items {
  readonly items: unknown[];
  readonly spans: Span[];
  /** How many of the items stand before the dot, if there is one. */
  readonly dot?: number;
}

/** Any number of forms, which take the place of the text that a reader macro consumed. */
export class Splice {
  constructor(readonly forms: readonly Located[]) {}
}

export const NOTHING = new Splice([]);

/** A bracket that has been opened. */
export interface Bracket {
  readonly start: number;
  readonly opener: string;
  readonly closer: string;
}

/** Thrown when the top-level form cannot be finished. `recover` says why, and where to go on. */
export class Halt extends Error {
  constructor(
    readonly reason: "unclosed-bracket" | "wrong-closer" | "unclosed-text" | "limit",
    readonly diagnostic?: Diagnostic,
  ) {
    super(reason);
  }
}

/** Besides `\s`: the zero-width space, the word joiner, and the Ctrl-Z that ends DOS files. */
export const SPACES = "\\s\\u200b\\u2060\\x1a";
const SPACE = new RegExp(`[${SPACES}]`);
const REST_OF_LINE = /[^\r\n]*/y;

export class Parser {
  readonly text: string;
  readonly diagnostics: Diagnostic[] = [];
  /** The brackets around `position`, outermost first. */
  readonly open: Bracket[] = [];
  /** Levels of brackets and prefixes around `position`. */
  depth = 0;
  /** Whether the text ended in the middle of a form. */
  ranOut = false;
  /** Set within a form that will be thrown away, which only has to have its brackets right. */
  skipping = false;
  /** Set by Scheme's `#!fold-case`. */
  foldsCase = false;
  /** The parameters seen so far, within `#(…)`. */
  shortParameters: { count: number; rest: boolean } | undefined;
  /** The first string that looks as if it had lost its closing quote and swallowed code. */
  suspectString: Span | undefined;
  /** Told of each item in brackets, and of where the one before it ended. */
  onItem: ((bracket: Bracket, previousEnd: number, start: number) => void) | undefined;
  // The items of all open brackets share these stacks: arrays grown one by one are mostly slack, and
  // reading spends its time collecting garbage.
  readonly #items: unknown[] = [];
  readonly #spans: Span[] = [];
  #count = 0;
  #lastSpan: Span | undefined;

  constructor(
    readonly source: Source,
    readonly syntax: Syntax,
    public position: number,
    /** Whether to make values for a running program, and not forms for the compiler. */
    public data: boolean,
  ) {
    this.text = source.text;
  }

  span(start: number, end = this.position): Span {
    // A list and the cell that holds it ask for the same span, one after the other.
    const last = this.#lastSpan;
    if (last?.start === start && last.end === end) return last;
    return (this.#lastSpan = { source: this.source, start, end });
  }

  written({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** Records a fault that reading can go on from, and gives a form to stand in for the bad one. */
  report(problem: Problem, span: Span): null {
    if (this.skipping) return null;
    if (this.diagnostics.length >= MOST_ERRORS) {
      throw new Halt("limit", diagnose(messages.tooManyErrors(MOST_ERRORS), span));
    }
    this.diagnostics.push(diagnose(problem, span));
    return null;
  }

  /** Moves to the next form or closer. False if there is none. */
  skipSpace(): boolean {
    const { text } = this;
    let at = this.position;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 0x20 || code === 0x0a) continue;
      if (code === 0x3b) at = this.endOfMatch(REST_OF_LINE, at) - 1;
      else if (code === 0x2c && this.syntax.commaIsSpace) continue;
      else if ((code > 0x20 && code < 0x7f) || !SPACE.test(text.charAt(at))) break;
    }
    this.position = at;
    return at < text.length;
  }

  /** Where a sticky pattern stops matching. */
  endOfMatch(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : start;
  }

  endOfLine(start: number): number {
    return this.endOfMatch(REST_OF_LINE, start);
  }

  /** Moves past the token at `start`, which may be empty, and gives it. */
  token(start: number): string {
    this.position = this.endOfMatch(this.syntax.token, start);
    return this.text.slice(start, this.position);
  }

  atCloser(): boolean {
    return this.syntax.closers.includes(this.text.charAt(this.position));
  }

  /** Reads what is at `position`, which is neither a space, a closer nor the end. */
  step(): unknown {
    const start = this.position;
    return (this.syntax.macros[this.text.charAt(start)] ?? this.syntax.atom)(this, start);
  }

  /** Reads the form that the prefix from `start` to `position` applies to. */
  formAfter(start: number): Located {
    const prefix = this.span(start);
    this.#descend(prefix.start, prefix.end);
    let found: Located | undefined;
    while (found === undefined) found = this.#tryFormAfter(prefix);
    this.depth--;
    return found;
  }

  #tryFormAfter(prefix: Span): Located | undefined {
    const atEnd = !this.skipSpace();
    if (atEnd && this.open.length > 0) throw new Halt("unclosed-bracket");
    if (atEnd || this.atCloser()) {
      const problem = messages.missingForm(this.written(prefix), atEnd);
      if (atEnd) throw new Halt("unclosed-text", diagnose(problem, prefix));
      // Reported even while skipping, for it is a fault of structure.
      const { skipping } = this;
      this.skipping = false;
      this.report(problem, prefix);
      this.skipping = skipping;
      return { form: null, span: prefix };
    }
    const start = this.position;
    const form = this.step();
    if (!(form instanceof Splice)) return { form, span: this.span(start) };
    if (form.forms.length > 1) {
      this.report(messages.badConditional("a list or a vector to splice into"), this.span(start));
    }
    return form.forms[0];
  }

  /** Reads the form after a prefix, only to get past it. */
  skipFormAfter(start: number): void {
    const { skipping } = this;
    this.skipping = true;
    this.formAfter(start);
    this.skipping = skipping;
  }

  /** Reads from the opener at `start` through its closer. `step` reads each item. */
  itemsWithin(
    start: number,
    opener: string,
    closer: string,
    dotted = false,
    step?: () => unknown,
  ): Items {
    const bracket = { start, opener, closer };
    const base = this.#count;
    let dot: number | undefined;
    let previousEnd = (this.position = start + opener.length);
    let dotAt = start;
    this.#descend(start, previousEnd);
    this.open.push(bracket);
    for (;;) {
      if (!this.skipSpace()) throw new Halt("unclosed-bracket");
      const at = this.position;
      if (this.text[at] === closer) break;
      if (this.atCloser()) throw new Halt("wrong-closer");
      this.onItem?.(bracket, previousEnd, at);
      if (dotted && dot === undefined && this.#atDot()) {
        dot = this.#count - base;
        dotAt = this.position++;
      } else {
        this.#add(step ? step() : this.step(), at);
      }
      previousEnd = this.position;
    }
    this.position++;
    this.open.pop();
    this.depth--;
    const items = this.#items.slice(base, this.#count);
    const spans = this.#spans.slice(base, this.#count);
    this.#count = base;
    if (dot !== undefined && (dot === 0 || dot !== items.length - 1)) {
      this.report(messages.misplacedDot(), this.span(dotAt, dotAt + 1));
      dot = undefined;
    }
    return { items, spans, dot };
  }

  #atDot(): boolean {
    const at = this.position;
    return this.text[at] === "." && this.endOfMatch(this.syntax.token, at) === at + 1;
  }

  #add(read: unknown, start: number): void {
    if (read instanceof Splice) for (const { form, span } of read.forms) this.#push(form, span);
    else this.#push(read, this.span(start));
  }

  #push(form: unknown, span: Span): void {
    this.#items[this.#count] = form;
    this.#spans[this.#count++] = span;
  }

  #descend(start: number, end: number): void {
    if (++this.depth <= MOST_NESTING) return;
    throw new Halt("limit", diagnose(messages.nestingLimit(MOST_NESTING), this.span(start, end)));
  }

  /** The list of `items`, written from `start` to `position`. */
  list({ items, spans, dot }: Items, start: number): unknown {
    if (items.length === 0) return this.syntax.emptyList;
    const whole = this.span(start);
    let cells = dot === undefined ? null : items[dot];
    for (let index = (dot ?? items.length) - 1; index >= 0; index--) {
      cells = this.data
        ? new Cons(items[index], cells)
        : new SourceCons(items[index], cells, spans[index] ?? whole, index ? undefined : whole);
    }
    return cells;
  }

  /** Records how `collection` was written, from `start` to `position`. */
  laidOut<T extends object>(
    collection: T,
    { items, spans }: Items,
    start: number,
    literal = false,
  ): T {
    if (this.data) return collection;
    layouts.set(collection, { span: this.span(start), items, itemSpans: spans, literal });
    return collection;
  }
}
