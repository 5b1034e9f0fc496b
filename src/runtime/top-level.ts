// What a running program may ask of the live top level of its own module.
import type { Sym } from "./symbols.js";

export type Namespace = "variable" | "function";

export interface TopLevel {
  /** Whether it belongs to a compiled module, rather than to a REPL or an evaluator. */
  readonly isOfProgram: boolean;
  /** Compiles and runs a form. */
  eval(form: unknown): unknown;
  /** Evaluates the forms of a file, and returns the last value. */
  loadFile(path: string): unknown;
  /** Expands `form` once if it is a macro call, and otherwise returns it. */
  expandOnce(form: unknown): unknown;
  /** Whether `name` has a value or is a macro. */
  has(name: Sym | string, namespace?: Namespace): boolean;
  /** The value of `name`. Throws if it has none. */
  get(name: Sym | string, namespace?: Namespace): unknown;
  /** Gives `name` a value, defining it if need be. */
  set(name: Sym | string, value: unknown, namespace?: Namespace): unknown;
}
