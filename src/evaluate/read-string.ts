// Reading data at run time. It needs the reader and nothing else of the compiler.
import { CompileError } from "../diagnostics/diagnostic.js";
import { Source } from "../diagnostics/source.js";
import { isIncomplete, readOne } from "../read/reader.js";
import type { Syntax } from "../read/syntax.js";
import { malSyntax, osierSyntax, schemeSyntax } from "../read/syntaxes.js";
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

/** The next datum of a Scheme port's text. It is `unfinished` if more text might change it. */
export function readSchemeDatum(text: string, start: number) {
  const source = new Source("<port>", text);
  const { form, end, diagnostics } = readOne(source, schemeSyntax, { start, data: true });
  const problem = diagnostics.find(({ severity }) => severity === "error")?.message;
  const unfinished = problem ? isIncomplete(text.slice(start), schemeSyntax) : end >= text.length;
  return { found: form !== undefined, datum: form?.form, end, problem, unfinished };
}
