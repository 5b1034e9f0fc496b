// The classic dialect's `read`. It needs the reader and nothing else of the compiler.
import { Source } from "../diagnostics/source.js";
import { isIncomplete, readOne } from "../read/reader.js";
import { classicSyntax } from "../read/syntaxes.js";

export type Reading =
  | { readonly kind: "datum"; readonly datum: unknown; readonly end: number }
  | { readonly kind: "nothing" | "unfinished" }
  | { readonly kind: "mistake"; readonly message: string; readonly end: number };

/** What `text` holds from the offset `start` on. */
export function readFrom(text: string, start: number): Reading {
  const source = new Source("<stream>", text);
  const { form, end, diagnostics } = readOne(source, classicSyntax, { start, data: true });
  const mistake = diagnostics.find(({ severity }) => severity === "error");
  if (!mistake) return form ? { kind: "datum", datum: form.form, end } : { kind: "nothing" };
  if (isIncomplete(text.slice(start), classicSyntax)) return { kind: "unfinished" };
  return { kind: "mistake", message: mistake.message, end };
}
