// What a compilation takes and gives.
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import type { DialectName } from "./dialect-names.js";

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
