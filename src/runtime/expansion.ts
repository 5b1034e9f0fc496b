// What a running macro may ask of the compiler.
import { keywordForm, Sym } from "./symbols.js";

/** What a name refers to at a macro's call. */
export interface NameInfo {
  readonly kind: "variable" | "macro" | "special";
  readonly local: boolean;
  /** Whether it is a rest parameter, or a local marked `^:rest`. */
  readonly rest: boolean;
  /** Whether the prelude or the kernel defines it. */
  readonly builtIn: boolean;
  /** Whether its definition comes after the top-level form that the call is in. */
  readonly later: boolean;
  /** The metadata of the symbol that defined it, by key. */
  readonly meta: Readonly<Record<string, unknown>>;
}

/** Where a form was written. For one that a macro made, that is the macro's call. */
export interface Site {
  /** Without its folder, so that the output is the same wherever it is built. */
  readonly file: string;
  readonly line: number;
  readonly text: string;
  /** Whether it is in a live top level, and not in a module. */
  readonly live: boolean;
}

/** One call of a macro. */
export interface Expansion {
  /** The alias that a template written at `home` uses for `name` in this call. */
  rename(name: Sym, home: unknown, capturing: boolean): Sym;
  gensym(prefix: string): Sym;
  /** Expands `form` once if it is a macro call, and otherwise returns it. */
  expandOnce(form: unknown): unknown;
  resolve(name: Sym, namespace?: "function" | "variable"): NameInfo | null;
  /** The written names that are bound around the call, or null if it is in no binding form. */
  locals(): Sym[] | null;
  /** The name that `derive` makes of `name`, as if written beside it or beside its definition. */
  companion(name: Sym, derive: (text: string) => string): Sym;
  /** Whether the call is a top-level form, where a definition may stand. */
  atTopLevel(): boolean;
  /** Whether two symbols name the same thing, or nothing under the same name. */
  sameMeaning(a: Sym, b: Sym): boolean;
  /** Evaluates `form` now, at the top level of the module being compiled. */
  evaluate(form: unknown): unknown;
  /** The list or vector `form`, counted as written where `original` was. */
  placedAs(original: unknown, form: unknown): unknown;
  site(form: unknown): Site;
  /** What `doc` prints for a name, if it has a meaning. */
  documentation(name: Sym): string | null;
  /** Declares that the expansion depends on a file, and returns that file's full path. */
  dependOn(path: string): string;
  /** Says that the program will load this file, so the names in it need no warning if unknown. */
  willLoad(path: string): void;
  /** The name that `ns` gave the module being compiled. */
  moduleName(): string | null;
  /** The forms of a file beside the one being compiled, or null if there is no such file. */
  formsIn(path: string): unknown[] | null;
  /** Whether a module with a name such as `app.model` could be imported. */
  hasModule(name: string): boolean;
  fail(form: unknown, message: string, hint?: string): never;
}

let current: Expansion | null = null;

/** The macro call in progress, or null in a running program. */
export function currentExpansion(): Expansion | null {
  return current;
}

export function duringExpansion<T>(expansion: Expansion | null, action: () => T): T {
  const outer = current;
  current = expansion;
  try {
    return action();
  } finally {
    current = outer;
  }
}

let generated = 0;

/** A symbol unlike any other. */
export function gensym(prefix = "G__"): Sym {
  return current ? current.gensym(prefix) : new Sym(`${prefix}${++generated}`);
}

/** A keyword as code makes it: one that macros can tell from a string, or else the string. */
export function templateKeyword(name: string): unknown {
  return current ? keywordForm(name) : name;
}
