// The intermediate representation: a tree in which everything is an expression. Operands are
// evaluated left to right. Passes change the tree in place.
import type { Span } from "../diagnostics/source.js";
import type { Arity } from "./facts.js";
import type { Type } from "./types.js";
import type { Label, Local, Origin, Variable } from "./variables.js";

export type Node =
  | Literal
  | Constant
  | Reference
  | Global
  | Intrinsic
  | Specifier
  | Assign
  | If
  | Logical
  | Switch
  | Sequence
  | Loop
  | Recur
  | Each
  | Block
  | Exit
  | Lambda
  | Call
  | New
  | Spread
  | Member
  | Operator
  | ArrayLiteral
  | ObjectLiteral
  | Throw
  | Try
  | Suspend
  | Class
  | RawJavaScript;

interface Placed {
  span: Span;
}

export type Primitive = null | undefined | boolean | number | bigint | string;

/** `1`, `"a"`, `nil` */
export interface Literal extends Placed {
  readonly kind: "literal";
  readonly value: Primitive;
}

/** `'(a b)`, `#"a+"`: any other value that is known while compiling. */
export interface Constant extends Placed {
  readonly kind: "constant";
  readonly value: unknown;
}

/** `x` */
export interface Reference extends Placed {
  readonly kind: "reference";
  variable: Variable;
  /** Its type here, if that is known better than its variable's. */
  narrowed?: Type;
}

/** `js/console` */
export interface Global extends Placed {
  readonly kind: "global";
  readonly name: string;
}

/** A part of JavaScript's syntax, or the live top level that `eval` works in. */
export interface Intrinsic extends Placed {
  readonly kind: "intrinsic";
  readonly name: "super" | "import" | "import.meta" | "arguments" | "top-level";
}

/** The `"./a.lisp"` of `(import-async "./a.lisp")`, which the output may spell differently. */
export interface Specifier extends Placed {
  readonly kind: "specifier";
  readonly origin: Origin;
}

/** `(set! x 1)`; its value is the one assigned. */
export interface Assign extends Placed {
  readonly kind: "assign";
  target: Reference | Member | Global;
  value: Node;
}

/** `(if a b c)`; only nil and false are false. */
export interface If extends Placed {
  readonly kind: "if";
  test: Node;
  consequent: Node;
  alternate: Node;
}

/** `a && b`, with JavaScript's idea of truth. */
export interface Logical extends Placed {
  readonly kind: "logical";
  readonly operator: "&&" | "||" | "??";
  left: Node;
  right: Node;
}

/** `(case x (1 2) a b)` */
export interface Switch extends Placed {
  readonly kind: "switch";
  subject: Node;
  cases: { keys: Node[]; body: Node }[];
  otherwise: Node;
}

/** Binds `variable` to `value`, or evaluates it for its effects alone. */
export interface Step {
  variable: Local | undefined;
  value: Node;
}

/** `(let [a 1] (f a) a)`. If `recursive`, as with `letfn`, every step sees every variable. */
export interface Sequence extends Placed {
  readonly kind: "sequence";
  steps: Step[];
  result: Node;
  recursive: boolean;
}

/** `(loop [i 0] …)`. Each initial value sees the variables before it. */
export interface Loop extends Placed {
  readonly kind: "loop";
  label: Label;
  bindings: { variable: Local; value: Node }[];
  body: Node;
}

/** `(recur (inc i))`, always in tail position of its loop. */
export interface Recur extends Placed {
  readonly kind: "recur";
  label: Label;
  operands: Node[];
}

/** `(doseq [x xs] …)`; its value is nil. */
export interface Each extends Placed {
  readonly kind: "each";
  variable: Local;
  source: Node;
  body: Node;
  /** `collection` takes whatever the sequence functions take; the others are JavaScript's loops. */
  over: "collection" | "iterable" | "async-iterable";
  /** The function to blame if the source is no collection. */
  readonly caller?: string;
  /** Whether it stands for a lazy function and may stop early, so an iterator must keep its items. */
  remembers?: boolean;
}

/** `(block done …)` */
export interface Block extends Placed {
  readonly kind: "block";
  label: Label;
  body: Node;
}

/** `(return-from done 1)` */
export interface Exit extends Placed {
  readonly kind: "exit";
  label: Label;
  value: Node;
}

export interface Clause {
  parameters: Local[];
  /** Bound to an array of the remaining operands. */
  rest: Local | undefined;
  body: Node;
  /** The result's type hint, as written. */
  hint?: string | undefined;
}

/** `(fn self ([a] …) ([a & more] …))` */
export interface Lambda extends Placed {
  readonly kind: "lambda";
  clauses: Clause[];
  /** Bound to the function itself, inside it. */
  self: Local | undefined;
  /** Bound to JavaScript's `this`. */
  receiver: Local | undefined;
  readonly async: boolean;
  readonly generator: boolean;
  readonly arity?: Arity;
}

/** `(f a)`, or `(.m o a)` if `method`, when the callee is a member. */
export interface Call extends Placed {
  readonly kind: "call";
  callee: Node;
  operands: Node[];
  readonly method: boolean;
  /** Whether it only adds to an array that is still being built, and so counts as pure. */
  harmless?: boolean;
  /** Whether a bundler may drop the call when its result is unused. */
  droppable?: boolean;
}

/** `(new Thing a)` */
export interface New extends Placed {
  readonly kind: "new";
  callee: Node;
  operands: Node[];
  droppable?: boolean;
}

/** `...xs`, among the operands of a call or the items of an array. */
export interface Spread extends Placed {
  readonly kind: "spread";
  value: Node;
}

/** `(.-x o)`, `(aget o k)`; `o?.x` if `optional`. */
export interface Member extends Placed {
  readonly kind: "member";
  object: Node;
  property: Node;
  readonly optional: boolean;
}

export const UNARY_OPERATORS = ["-", "+", "!", "~", "typeof", "delete"] as const;
export const BINARY_OPERATORS = [
  ...(["+", "-", "*", "/", "%", "**", "&", "|", "^", "<<", ">>", ">>>"] as const),
  ...(["<", "<=", ">", ">=", "===", "!==", "==", "!=", "instanceof", "in"] as const),
] as const;

/**
 * One of JavaScript's operators, or `same`: `===` that sees through aliases and keyword forms in
 * code that macros can run.
 */
export type OperatorName =
  (typeof UNARY_OPERATORS)[number] | (typeof BINARY_OPERATORS)[number] | "same";

/** `a + b` */
export interface Operator extends Placed {
  readonly kind: "operator";
  readonly operator: OperatorName;
  operands: Node[];
}

/** `[a b]` */
export interface ArrayLiteral extends Placed {
  readonly kind: "array";
  items: Node[];
}

/** `{:a 1}` */
export interface ObjectLiteral extends Placed {
  readonly kind: "object";
  entries: { readonly key: string; value: Node }[];
}

/** `(throw e)` */
export interface Throw extends Placed {
  readonly kind: "throw";
  value: Node;
}

/** `(try a (catch :default e b) (finally c))` */
export interface Try extends Placed {
  readonly kind: "try";
  body: Node;
  handler: { variable: Local; body: Node } | undefined;
  finalizer: Node | undefined;
}

/** `(await x)`, `(yield x)` */
export interface Suspend extends Placed {
  readonly kind: "suspend";
  readonly operator: "await" | "yield" | "yield*";
  value: Node;
}

export interface ClassMember {
  readonly role: "constructor" | "method" | "get" | "set" | "field";
  readonly static: boolean;
  key: Node;
  /** A lambda; a field's takes no operands and gives the initial value. */
  value: Node;
}

/** `(defclass Dog (extends Animal) …)` */
export interface Class extends Placed {
  readonly kind: "class";
  /** Bound to the class itself, inside it. */
  self: Local;
  parent: Node | undefined;
  members: ClassMember[];
}

/** `(js* "~{} >>> ~{}" a b)` */
export interface RawJavaScript extends Placed {
  readonly kind: "raw";
  /** A JavaScript expression in which `$hole0$`, `$hole1$` and so on stand for the operands. */
  readonly code: string;
  operands: Node[];
}
