// `compile` and `build`, as the package exports them.
import { resolve } from "node:path";
import { DIALECT_NAMES } from "../dialect-names.js";
import { type Evaluator, evaluatorOn, type EvaluatorOptions } from "../evaluate/evaluator.js";
import { checkChoices, type CompileOptions, type CompileResult } from "../options.js";
import { loadPrelude } from "../preludes.js";
import { buildProject } from "./build/index.js";
import {
  RUNTIME_KINDS,
  SOURCE_MAP_KINDS,
  type BuildOptions,
  type BuildResult,
} from "./build/options.js";
import { compileAfresh } from "./cache/record.js";
import { compileModule } from "./compiler.js";
import { createNodeHost } from "./host.js";

const host = createNodeHost(loadPrelude);

const CHOICES = { dialect: DIALECT_NAMES, tailCalls: ["all", "known"] };

/** Compiles one module to JavaScript. Throws `CompileError` if the program has mistakes. */
export function compile(source: string, options: CompileOptions = {}): CompileResult {
  if (typeof source !== "string") throw new TypeError("compile: the source must be a string");
  checkChoices("compile", options, CHOICES);
  const { filename = "input.lisp", ...rest } = options;
  const file = resolve(filename);
  const displayName = (other: string) => (other === file ? filename : host.displayName(other));
  const module = compileModule(source, { ...rest, file, host: { ...host, displayName } });
  const { code, map, warnings, dependencies, declarations } = module;
  return { code, map, warnings, dependencies, ...(declarations !== undefined && { declarations }) };
}

/** Does what `osier build` does. Throws `CompileError`, having changed no file, on any error. */
export function build(options: BuildOptions): BuildResult {
  const paths: unknown[] = [options?.src, options?.outDir].flat();
  if (!paths.every((path) => typeof path === "string")) {
    throw new TypeError("build: `src` must be a path or a list of paths, and `outDir` a path");
  }
  checkChoices("build", options, {
    ...CHOICES,
    sourceMap: SOURCE_MAP_KINDS,
    runtime: RUNTIME_KINDS,
  });
  return buildProject(options, { compileAfresh: (request) => compileAfresh(request, host) });
}

/** A live top level of its own. Its imports resolve from the working directory. */
export function createEvaluator(options: EvaluatorOptions = {}): Evaluator {
  return evaluatorOn(host, resolve("<eval>"), options);
}
