// Reading data at run time. It needs the reader and nothing else of the compiler.
import { CompileError } from "../diagnostics/diagnostic.js";
import { Source } from "../diagnostics/source.js";
import { readOne } from "../read/reader.js";
import type { Syntax } from "../read/syntax.js";
import { malSyntax, osierSyntax } from "../read/syntaxes.js";
import { printValue } from "../runtime/printing.js";

/** The first datum of `text`, or nil if there is none. Throws `CompileError` if it is malformed. */
export function readDatum(text: string, syntax: Syntax): unknown {
  const { form, diagnostics } = readOne(new Source("<string>", text), syntax, { data: true });
  if (diagnostics.some(({ severity }) => severity === "error")) throw new CompileError(diagnostics);
  return form ? form.form : null;
}

/** The default language's `read-string`. */
export function readString(text: unknown): unknown {
  return readDatum(checkedText(text), osierSyntax);
}

export function readMalString(text: unknown): unknown {
  return readDatum(checkedText(text), malSyntax);
}

function checkedText(text: unknown): string {
  if (typeof text === "string") return text;
  throw new TypeError(`read-string: expected a string, but got ${printValue(text, true, 8)}`);
}
