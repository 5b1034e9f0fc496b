// Imports of JavaScript files that are not there. The compiler takes such imports on trust.
import { dirname } from "node:path";
import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { missingImport } from "../diagnostics/messages/files.js";
import type { CompiledModule } from "../modules/compilation.js";
import { aboutString, nearestFile } from "./file-errors.js";
import { readBytes } from "./host.js";

/** A program may be ready for an `import()` to fail. */
export function isOptional(specifier: string, { code }: CompiledModule): boolean {
  return code.includes(`import(${JSON.stringify(specifier)}`);
}

export function missingImportIn(file: string, specifier: string): Diagnostic {
  const place = { file, text: readBytes(file)?.toString() ?? "", string: specifier };
  return aboutString(missingImport(specifier, nearestFile(specifier, dirname(file))), place);
}

/** Throws if the module cannot do without any of these. */
export function refuseMissing(specifiers: readonly string[], file: string, module: CompiledModule) {
  const needed = specifiers.filter((specifier) => !isOptional(specifier, module));
  if (needed.length > 0) throw new CompileError(needed.map((each) => missingImportIn(file, each)));
}
