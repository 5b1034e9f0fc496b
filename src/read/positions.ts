// Where forms were written. Symbols are interned and numbers are primitive, so an element's place
// is kept by its container.
import type { Span } from "../diagnostics/source.js";
import { Cons } from "../runtime/pairs.js";

/** A cell of a list that the reader made. */
export class SourceCons extends Cons {
  constructor(
    car: unknown,
    cdr: unknown,
    /** Where `car` was written. */
    readonly itemSpan: Span,
    /** Where the whole list was written; only its first cell has this. */
    readonly span: Span | undefined,
  ) {
    super(car, cdr);
  }
}

/** How a vector, map or set was written. */
export interface Layout {
  readonly span: Span;
  /** The elements in written order; a map's keys and values alternate. */
  readonly items: readonly unknown[];
  readonly itemSpans: readonly Span[];
  /** True for a vector such as `#(a b)`, whose elements are data and not expressions. */
  readonly literal: boolean;
}

/** Keyed by the collection, so it holds nothing once the forms are gone. */
export const layouts = new WeakMap<object, Layout>();

/** A form and its place. */
export interface Located {
  readonly form: unknown;
  readonly span: Span;
}

/** Gives the vectors in a form that a program built the layout that `#(a b)` gets from the reader. */
export function markVectorsLiteral({ form, span }: Located): void {
  const parts = new Set([form]);
  for (const part of parts) {
    if (part instanceof Cons) parts.add(part.car).add(part.cdr);
    else if (Array.isArray(part) && !layouts.has(part)) {
      layouts.set(part, { span, items: part, itemSpans: [], literal: true });
    }
  }
}
