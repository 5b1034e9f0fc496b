// What a dialect tells the reader: in Lisp terms, a readtable.
import type { Parser } from "./parser.js";

/**
 * Reads what begins at `start`, which is where the parser stands, and moves the parser past it.
 * Gives a form, or a `Splice` if the text stands for no form, for several, or for a part of itself.
 */
export type ReaderMacro = (parser: Parser, start: number) => unknown;

/** Turns the datum after a tag, as in `#date "2024-01-31"`, into the value that the two stand for. */
export type TagReader = (datum: unknown) => unknown;

export interface Syntax {
  /** What reads a form, by its first character. */
  readonly macros: Readonly<Record<string, ReaderMacro>>;
  /** What reads every other form: numbers, symbols and their like. */
  readonly atom: ReaderMacro;
  /** A sticky pattern for the characters of a token, if any. */
  readonly token: RegExp;
  /** The closing brackets. */
  readonly closers: string;
  readonly commaIsSpace: boolean;
  /** What `()` reads as. */
  readonly emptyList: unknown;
  /** Whether `(a . b)` is a pair. */
  readonly dottedPairs: boolean;
  /** Whether a vector is a constant, as `#(a b)` is, and not made of expressions. */
  readonly literalVectors: boolean;
  /** Whether keywords are strings at run time, and maps with only such keys are plain objects. */
  readonly nativeData: boolean;
  /** The names that reader conditionals take as true. */
  readonly features: readonly string[];
  /** Tagged literals, by the name after the `#`. */
  readonly tags?: Readonly<Record<string, TagReader>>;
}
