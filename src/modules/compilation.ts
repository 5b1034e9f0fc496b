// What `compileModule` takes and gives, which is more than the public `compile` does.
import type { CompileOptions, CompileResult } from "../options.js";
import type { Host, ImportTarget } from "./host.js";

export interface ModuleOptions extends Omit<CompileOptions, "filename"> {
  readonly host: Host;
  /** The module's file, as the host names it. */
  readonly file: string;
  /** Spells an import of the output, in place of `defaultSpecifier`. */
  readonly specifierFor?: (target: ImportTarget) => string;
}

/** The map's one source is the host's display name of the file; a tool that writes it sets its own. */
export interface CompiledModule extends CompileResult {
  /** What the code imports, dynamic imports of literal specifiers included. */
  readonly imports: readonly ImportTarget[];
  /** Lisp modules that it requires, even if only for their macros. */
  readonly requires: readonly string[];
  /** Whether the code uses `import.meta`, `import()` or `eval`, and so needs its true URL. */
  readonly needsLocation: boolean;
}
