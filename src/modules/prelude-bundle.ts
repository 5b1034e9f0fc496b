// A compiled prelude, as the build leaves it for the compiler to load.
import type { Arity } from "../ir/facts.js";

export type ModuleNamespace = Readonly<Record<string, unknown>>;

export interface PreludeEntry {
  /** Its name within the prelude. */
  readonly name: string;
  /** The names by which programs know it; none if it is private. */
  readonly visibleAs: readonly string[];
  readonly namespace?: "function" | "variable";
  readonly macro?: true;
  /** The module that holds its value, which for a mere alias is one of the runtime's. */
  readonly path: string;
  readonly exportName: string;
  readonly setter?: string;
  readonly assigned?: true;
  readonly arity?: Arity;
  /** Its metadata, as far as JSON can say it: `doc` and `arglists` among others. */
  readonly meta: Readonly<Record<string, unknown>>;
  /** Encoded by `encodeFacts`, and decoded only when a program uses the entry. */
  readonly facts?: string;
}

export interface PreludeFile {
  /** Of the compiled module, after `osier/`. */
  readonly path: string;
  /** The name that programs require it by, if it is not part of the core. */
  readonly library?: string;
  /** Whether it is written in the prelude's own dialect, and not in the default language. */
  readonly ownDialect: boolean;
  /** What its aliases stand for: a runtime module's path, or a library's name. */
  readonly aliases: Readonly<Record<string, string>>;
  readonly entries: readonly PreludeEntry[];
  /** Earlier definitions and kernel forms that it shows to programs. */
  readonly reexports: readonly { name: string; as: string; namespace?: "function" | "variable" }[];
}

export interface PreludeBundle {
  readonly name: string;
  /** The prelude that this one is written with. Programs do not see its names. */
  readonly parent?: PreludeBundle;
  readonly files: readonly PreludeFile[];
  /** The loaded files, and the runtime modules that they name, by path. */
  readonly modules: Readonly<Record<string, ModuleNamespace>>;
}
