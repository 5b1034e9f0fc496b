// What the optimiser is told about a function. The prelude states these in metadata, so no pass
// needs to know a function by its name. docs/prelude.md describes the notation.
import type { Lambda } from "./nodes.js";
import type { Type } from "./types.js";
import type { Variable } from "./variables.js";

/** Each clause's least and greatest number of operands; null is no limit. */
export type Arity = readonly (readonly [number, number | null])[];

export function accepts(arity: Arity, count: number): boolean {
  return arity.some((clause) => count >= clause[0] && count <= (clause[1] ?? Infinity));
}

/** Code that may stand in for a call whose operands are known to have the types in `guards`. */
export interface Template {
  readonly guards: readonly Type[];
  readonly lambda: Lambda;
  /** How many parameters stand for the inner call of `called` or the vector of `path`, if not 1. */
  readonly given?: number;
}

/** The type of the result when the operands have the given types. */
export interface Signature {
  readonly operands: readonly Type[];
  readonly result: Type;
}

export interface Facts {
  /** Whether the result types were stated, and so are not to be inferred. */
  readonly stated?: boolean;
  readonly returns?: Type;
  /** Tried in order, before `returns`. */
  readonly signatures?: readonly Signature[];
  /** It is true exactly for values of this type. */
  readonly tests?: Type;
  /** It changes nothing that existed before the call, though it may throw. */
  readonly pure?: boolean;
  /** It is pure if the function at this position among its operands is, and keeps that only in a lazy result. */
  readonly calls?: number;
  /** The positions of the operands that it looks into, but neither keeps nor gives back. */
  readonly reads?: readonly number[];
  /** It gives what its first operand holds under the key that is its second. */
  readonly fetches?: boolean;
  /** It gives what a reduced value holds. */
  readonly unwraps?: boolean;
  /** It takes so long that the loop around it does not matter. */
  readonly slow?: boolean;
  /** Its result is a new collection that nothing else refers to. */
  readonly fresh?: boolean;
  readonly inline?: readonly Template[];
  /** Its templates wait until the other passes are done, since they hide what the facts say. */
  readonly late?: boolean;
  /** What it does, for a module to copy for each second operand that is written out. */
  readonly perKey?: readonly Template[];
  /** It is so small and so common that the cost of reaching it counts. */
  readonly hot?: boolean;
  /** Stands in for a call of its result, `((f a) b)`, given all the operands. */
  readonly called?: readonly Template[];
  /** Stands in for a call whose second operand is written as a vector, `(f a [b c] d)`. */
  readonly path?: readonly Template[];
  /** It calls its first operand with the others, the last of which is a collection of more. */
  readonly applies?: boolean;
  /** Stands in for such a call of it, `(apply f a coll)`, given the operands after `f`. */
  readonly applied?: readonly Template[];
  /** `(f a b c)` is `(f (f a b) c)`, taking this many operands at each further step. */
  readonly fold?: number;
  /** On two numbers that are far from 2^53, it is just this operator. */
  readonly checked?: "+" | "-";
  /** `(f a b c)` is `(and (f a b) (f b c))`. */
  readonly chain?: boolean;
  /** Visits the items of its result without building it; the visitor is an extra last operand. */
  readonly each?: readonly Template[];
  /** Does the same to a first operand that nobody else can see, by changing it. */
  readonly inPlace?: Variable;
  /** The position of that operand, if it is not the first. */
  readonly subject?: number;
  /** As such a counterpart, it has a parameter after that one, which remembers its own inner collections. */
  readonly takesParts?: boolean;
  /** Stands in for it where its result is dropped, or only looked into at once. */
  readonly unkept?: Variable;
  /** Takes the place of `unkept` where the result is not even looked into. */
  readonly dropped?: Variable;
  /** It makes a pair of its two operands, and this function can fill in the second later. */
  readonly pair?: Variable;
  /** Its part in a walk along a sequence. */
  readonly walks?: "first" | "rest" | "next" | "seq" | "empty";
  /** It may give several values; or they are its operands; or it takes all those of its operand. */
  readonly values?: "gives" | "packs" | "receives";
  /** It makes general tail calls, so a tail call to it must pass the depth on. */
  readonly tailCalls?: boolean;
}

/** Passes read facts at every call, which is quick only if all facts have the same properties. */
export function withFacts(known: Facts | undefined, more: Facts = {}): Mutable<Facts> {
  return Object.assign(blankFacts(), known, more);
}

export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

function blankFacts(): { [Key in keyof Required<Facts>]: undefined } {
  return {
    stated: undefined,
    returns: undefined,
    signatures: undefined,
    tests: undefined,
    pure: undefined,
    calls: undefined,
    reads: undefined,
    fetches: undefined,
    unwraps: undefined,
    slow: undefined,
    fresh: undefined,
    inline: undefined,
    late: undefined,
    perKey: undefined,
    hot: undefined,
    called: undefined,
    path: undefined,
    applies: undefined,
    applied: undefined,
    fold: undefined,
    checked: undefined,
    chain: undefined,
    each: undefined,
    inPlace: undefined,
    subject: undefined,
    takesParts: undefined,
    unkept: undefined,
    dropped: undefined,
    pair: undefined,
    walks: undefined,
    values: undefined,
    tailCalls: undefined,
  };
}
