// The things that names refer to. Spellings in JavaScript are chosen last, by the emitter.
import type { Arity, Facts } from "./facts.js";
import type { Node } from "./nodes.js";
import { ANY, type Type } from "./types.js";

/** A variable that the code being compiled declares. */
export class Local {
  readonly kind = "local";
  /** Whether anything assigns it. A loop rebinding its variables does not count. */
  assigned = false;
  /** Whether the compiler or a macro made it up, so that no reader will miss it. */
  temporary = false;
  /** The operand counts that it accepts, if it is bound to a function. */
  arity: Arity | undefined = undefined;
  /** Whether its value looks like a collection or a keyword, so that calling it is a lookup. */
  holdsData = false;
  /** The code that gives it its first value, as the expander left it. */
  initial: Node | undefined = undefined;
  /** Whether it follows a `&`, so that a map pattern takes it for keyword arguments. */
  holdsRest = false;
  /** Its type hint, as written. */
  hint: string | undefined = undefined;
  /** What is known of it as a function; see `inferFacts`. */
  facts: Facts | undefined = undefined;
  type: Type = ANY;
  /** Whether some of its values, at least, come from arithmetic or go into it. */
  counts = false;
  /** Its value, if it is a top-level number that never changes. */
  number: number | undefined = undefined;

  // Kept by `countUses`.
  uses = 0;
  /** Whether a function other than the one that declares it refers to it. */
  captured = false;
  functionDepth = 0;

  constructor(public name: string) {}

  /** A new variable like this one, for a copy of the code that declares it. */
  twin(): Local {
    const twin = new Local(this.name);
    twin.assigned = this.assigned;
    twin.temporary = this.temporary;
    twin.hint = this.hint;
    return twin;
  }
}

export function temporary(name: string): Local {
  const variable = new Local(name);
  variable.temporary = true;
  return variable;
}

/** A module other than the one being compiled. */
export type Origin =
  /** Part of this package; `path` follows `osier/`. */
  | { readonly kind: "runtime"; readonly path: string }
  /** `specifier` is as `importer` wrote it. */
  | {
      readonly kind: "lisp";
      readonly file: string;
      readonly specifier: string;
      readonly importer: string;
    }
  | {
      readonly kind: "javascript";
      readonly specifier: string;
      readonly importer: string;
      readonly attributes?: Readonly<Record<string, string>>;
    };

/** An export of another module. */
export interface External {
  readonly kind: "external";
  readonly name: string;
  readonly origin: Origin;
  /** `*` stands for the module's namespace object. */
  readonly exportName: string;
  /** What to call it in the output, if not after `name`. */
  readonly localName?: string;
  /** Whether its module might assign it. */
  readonly assigned: boolean;
  /** The function that assigns it, if it is a dynamic variable. */
  readonly setter?: External;
  readonly arity?: Arity;
  readonly facts?: Facts;
}

export type Variable = Local | External;

/** The identity of a loop or block, which jumps refer to. */
export class Label {
  /** The type of what the exits of a block carry. */
  type: Type = ANY;
  /** Whether a closure may exit the block, which then has no tail position. */
  escapes = false;
  /** How many exits name it; kept by `countUses`. */
  uses = 0;

  constructor(readonly name: string) {}
}
