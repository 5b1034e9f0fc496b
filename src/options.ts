// What a compilation takes and gives.
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import type { DialectName } from "./dialects.js";
import type { Host, ImportTarget } from "./modules/host.js";

export type TailCalls = "all" | "known";

/** The options of the public `compile`. */
export interface CompileOptions {
  /** Names the module in diagnostics and maps; its imports resolve from here. */
  readonly filename?: string;
  readonly dialect?: DialectName;
  readonly tailCalls?: TailCalls;
  /** Whether to make a source map. On unless false. */
  readonly sourceMap?: boolean;
  /** Whether to make TypeScript declarations. */
  readonly declarations?: boolean;
  /** False turns off the passes that only make code faster. */
  readonly optimise?: boolean;
}

export interface SourceMap {
  version: 3;
  file?: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** The result of the public `compile`. */
export interface CompileResult {
  /** An ES module, without a `sourceMappingURL` comment. */
  readonly code: string;
  readonly map: SourceMap | null;
  readonly warnings: readonly Diagnostic[];
  /** The other files whose contents the code depends on. */
  readonly dependencies: readonly string[];
  readonly declarations?: string;
}

/** The options of `compileModule`, for the package's own tools. */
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

/** Throws unless each option named in `choices` is absent or has one of the values listed. */
export function checkChoices(
  caller: string,
  options: object,
  choices: Record<string, readonly string[]>,
) {
  for (const [name, allowed] of Object.entries(choices)) {
    const value: unknown = Reflect.get(options, name);
    if (value === undefined || allowed.some((choice) => choice === value)) continue;
    throw new TypeError(`${caller}: \`${name}\` must be one of ${allowed.join(", ")}`);
  }
}
