// The public API.
export { CompileError, type Diagnostic } from "./diagnostics/diagnostic.js";
export type { DialectName } from "./dialect-names.js";
export { build, compile } from "./node/api.js";
export type { BuildOptions, BuildResult } from "./node/build/options.js";
export type { CompileOptions, CompileResult, SourceMap, TailCalls } from "./options.js";
