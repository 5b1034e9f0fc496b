// What the compiler asks of the world. It does no I/O of its own.
import type { DialectName } from "../dialects.js";
import type { CompiledModule, ModuleOptions } from "./compilation.js";
import type { PreludeBundle } from "./prelude-bundle.js";

/** Files are named by whatever strings the host likes; on Node they are absolute paths. */
export interface Host {
  /**
   * The Lisp source that `specifier` names from `importer`, or undefined if it names JavaScript.
   * A missing Lisp file still resolves, and `read` reports it.
   */
  resolve(specifier: string, importer: string): string | undefined;
  /** The file of a namespace such as `app.model`, required by a file whose own is `from`. */
  resolveNamespace(name: string, from: string | undefined, importer: string): string | undefined;
  /** A file's text, or undefined if there is none. Throws `CompileError` if it cannot be decoded. */
  read(file: string): string | undefined;
  /** Specifiers that would resolve from `importer` and lie near a missing one, for suggestions. */
  neighbours(specifier: string, importer: string): readonly string[];
  /** The file at a path written in `importer`, or without one, meant from the working directory. */
  join(path: string, importer?: string): string;
  /** The specifier, starting with `./` or `../`, that names `file` from `importer`. Not escaped. */
  relative(file: string, importer: string): string;
  /** What `import.meta.url` is in a file. */
  url(file: string): string;
  /** How diagnostics name a file. */
  displayName(file: string): string;
  /** Loads a JavaScript or JSON module for a macro or a live top level, as `import *` would. */
  require(specifier: string, importer: string): Readonly<Record<string, unknown>>;
  /** Like `require`, for when there is time to wait. */
  import?(specifier: string, importer: string): Promise<Readonly<Record<string, unknown>>>;
  /** Compiles a module for which this thread has too little stack, if the host has a way. */
  readonly compileOnLargeStack?: (
    text: string,
    options: ModuleOptions,
  ) => CompiledModule | undefined;
  loadPrelude(dialect: DialectName): PreludeBundle;
}

/** A module that compiled code imports. */
export type ImportTarget =
  /** Part of this package; `path` follows `osier/`, as in `core/sequences.js`. */
  | { readonly kind: "runtime"; readonly path: string }
  /**
   * A Lisp module. `specifier` names it from the module being compiled: as written if that is a
   * package's name, and otherwise as a relative path to the source.
   */
  | { readonly kind: "lisp"; readonly file: string; readonly specifier: string }
  /** Anything else. A relative `specifier` is relative to the module being compiled. */
  | { readonly kind: "javascript"; readonly specifier: string };
