// What `doc` says about a name: how to call it, and its docstring.
import type { Span } from "../diagnostics/source.js";
import { printValue } from "../runtime/printing.js";
import { toArray } from "../runtime/seqs.js";
import type { Sym } from "../runtime/symbols.js";
import { resolve } from "./names.js";
import type { Binding, Meta, Scope } from "./scope.js";

/** The kernel forms that programs write. The others are for the prelude, and show only a shape. */
const KERNEL_DOCS: Readonly<Record<string, string>> = {
  do: "Evaluates the forms in turn, and gives the value of the last.",
  if: "Evaluates the second form unless the test gives nil or false, and otherwise the third.",
  quote: "The form itself, unevaluated. 'x is short for (quote x).",
  "pair-template*":
    "The form, with the values of ,x and the items of ,@xs put in. `x is short for it.",
  "set!": "Assigns a local, one of the module's own definitions, or a member of an object.",
  throw: "Throws a value, which is best an error.",
  recur: "Starts the enclosing loop or function again with new values. It must come last.",
  new: "Calls a JavaScript constructor. (Thing. x) is short for (new Thing x).",
  "js*": "Inline JavaScript, in which each ~{} stands for the next argument.",
  await: "Waits for a promise, in an async function or at top level, and gives its value.",
  yield: "Hands a value to the consumer of a generator.",
  "yield*": "Hands each item of an iterable to the consumer of a generator.",
  "import-async": "JavaScript's import(): a promise of a module.",
  "import-meta": "JavaScript's import.meta.",
  "export-default": "Makes a value the module's default export.",
  super: "In a member of a class, calls the parent's constructor or reaches its methods.",
};

/** Each way to call `name`, as in `(map f coll)`. */
export function shapesOf(name: string, meta: Meta): string[] {
  return toArray(meta.arglists ?? null).map((parameters) => {
    const text = typeof parameters === "string" ? parameters : printValue(parameters ?? []);
    const inside = /^[([]/.test(text) ? text.slice(1, -1) : `. ${text}`;
    return `(${`${name} ${inside}`.trim()})`;
  });
}

export function docstringOf(binding: Binding, { module }: Scope): string | undefined {
  const doc = binding.kind === "kernel" ? KERNEL_DOCS[binding.name] : module.metaOf(binding)?.doc;
  return typeof doc === "string" ? doc : undefined;
}

/** Undefined if `name` means nothing in `scope`. */
export function documentationOf(name: Sym, span: Span, scope: Scope): string | undefined {
  const binding = resolve(name, span, scope, "function");
  if (!binding) return undefined;
  const meta = scope.module.metaOf(binding) ?? {};
  const shapes =
    binding.kind === "kernel"
      ? [binding.shape.replace(binding.name, () => name.name)]
      : shapesOf(name.name, meta);
  const kind = binding.kind === "kernel" ? ["Special form."] : [];
  if (binding.kind === "macro" && !meta.identifier && !meta.unsupported) kind.push("Macro.");
  const lines = [...kind, ...unindented(docstringOf(binding, scope) ?? "No documentation.")];
  const body = lines.map((line) => `  ${line}`.trimEnd());
  return [...(shapes.length > 0 ? shapes : [name.name]), ...body].join("\n");
}

/** The later lines of a docstring are indented as its definition was. */
function unindented(text: string): string[] {
  const [first = "", ...rest] = text.split(/\r?\n/);
  const indent = Math.min(...rest.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return [first, ...rest.map((line) => line.slice(indent))];
}
