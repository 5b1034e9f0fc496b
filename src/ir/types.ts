// What may be known of a value: the set of kinds that it could be, one bit a kind.

export type Type = number;

export const NEVER = 0;
export const NIL = 1 << 0;
export const BOOLEAN = 1 << 1;
export const NUMBER = 1 << 2;
export const BIGINT = 1 << 3;
/** A string that no collection answers as a property by accident, so `value.name` may look it up. */
export const FIELD = 1 << 4;
/** A string that no plain object answers by accident, though something else might. */
export const PROPERTY = FIELD | (1 << 15);
export const STRING = PROPERTY | (1 << 5);
/** Symbols, real keywords and characters, which are equal only if identical. */
export const INTERNED = 1 << 6;
export const ARRAY = 1 << 7;
/** A plain object. */
export const OBJECT = 1 << 8;
export const FUNCTION = 1 << 9;
export const SEQ = 1 << 10;
export const HASH_MAP = 1 << 11;
export const HASH_SET = 1 << 12;
export const REDUCED = 1 << 13;
export const OTHER = 1 << 14;
export const ANY = (1 << 16) - 1;

export const PRIMITIVE = BOOLEAN | NUMBER | BIGINT | STRING;
/** The kinds with a value that JavaScript counts as false and Lisp as true. */
export const FALSY_ONLY_IN_JAVASCRIPT = NUMBER | BIGINT | STRING;

/** As the guard of a template: a call whose items can be visited without building its result. */
export const PRODUCER = 1 << 20;

/** As a guard: a function whose results are arrays, nil or reduced values. */
export const GIVES_ARRAYS = 1 << 21;

/** As a guard: a value that is not known to be a number, but is counted with like one. */
export const LIKELY_NUMBER = 1 << 22;

/** As a guard: a value that is written out. */
export const LITERAL = 1 << 23;

/** As a guard: a function of the prelude, by name. Which one it is can then be tested for free. */
export const BUILT_IN = 1 << 24;

/** The types that the prelude can name in its hints. */
export const NAMED_TYPES: Readonly<Record<string, Type>> = {
  any: ANY,
  never: NEVER,
  null: NIL,
  boolean: BOOLEAN,
  number: NUMBER,
  bigint: BIGINT,
  field: FIELD,
  property: PROPERTY,
  string: STRING,
  primitive: PRIMITIVE,
  interned: INTERNED,
  array: ARRAY,
  object: OBJECT,
  function: FUNCTION,
  seq: SEQ,
  "hash-map": HASH_MAP,
  "hash-set": HASH_SET,
  reduced: REDUCED,
  unreduced: ANY & ~REDUCED,
  other: OTHER,
  /** What the sequence functions answer with an array. */
  eager: NIL | STRING | ARRAY | OBJECT | HASH_MAP | HASH_SET,
  producer: PRODUCER,
  literal: LITERAL,
  "built-in": BUILT_IN,
  "likely-number": LIKELY_NUMBER,
  "gives-arrays": GIVES_ARRAYS,
  collection: ARRAY | OBJECT | SEQ | HASH_MAP | HASH_SET | OTHER,
};

export function isWithin(type: Type, bound: Type): boolean {
  return (type & ~bound) === 0;
}

export function overlaps(a: Type, b: Type): boolean {
  return (a & b) !== 0;
}
