// What a build takes and gives.
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { DialectName } from "../../dialect-names.js";
import type { TailCalls } from "../../options.js";

export const SOURCE_MAP_KINDS = ["file", "inline", "none"] as const;

export const RUNTIME_KINDS = ["package", "copy"] as const;

export interface BuildOptions {
  /** Files and folders. */
  readonly src: string | readonly string[];
  readonly outDir: string;
  /** Applies to the files of `src`, not to what they import. */
  readonly dialect?: DialectName;
  readonly tailCalls?: TailCalls;
  readonly dts?: boolean;
  /** "file" unless given. */
  readonly sourceMap?: (typeof SOURCE_MAP_KINDS)[number];
  /** Unless given: "package" where `osier` resolves from `outDir`, and otherwise "copy". */
  readonly runtime?: (typeof RUNTIME_KINDS)[number];
  /** Whether to use the disk cache. On unless false. */
  readonly cache?: boolean;
}

/** Paths are absolute. */
export interface BuildResult {
  /** The Lisp files that were built. */
  readonly modules: readonly string[];
  /** Every file of the build. */
  readonly outputs: readonly string[];
  /** Those of them that were new or had changed. */
  readonly written: readonly string[];
  /** The stale outputs that were deleted. */
  readonly removed: readonly string[];
  readonly warnings: readonly Diagnostic[];
  /** What the build did so that its output would run, such as copying the runtime. */
  readonly notes: readonly string[];
}
