// The public API.
export { CompileError, type Diagnostic } from "./diagnostics/diagnostic.js";
export type { DialectName } from "./dialect-names.js";
export { list, print, read, symbol } from "./evaluate/data.js";
export type { Evaluator, EvaluatorOptions } from "./evaluate/evaluator.js";
export type { Snapshot } from "./evaluate/snapshot/format.js";
export { build, compile, createEvaluator } from "./node/api.js";
export type { BuildOptions, BuildResult } from "./node/build/options.js";
export type { CompileOptions, CompileResult, SourceMap, TailCalls } from "./options.js";
