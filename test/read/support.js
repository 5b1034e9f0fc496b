// Shared by the reader's tests: reading a string, and showing forms so that every kind is told apart.
import { Source } from "../../dist/diagnostics/source.js";
import { readAll } from "../../dist/read/reader.js";
import { classicSyntax, malSyntax, osierSyntax, schemeSyntax } from "../../dist/read/syntaxes.js";
import { Char } from "../../dist/runtime/characters.js";
import { HashMap } from "../../dist/runtime/hash-map.js";
import { HashSet } from "../../dist/runtime/hash-set.js";
import { meta } from "../../dist/runtime/meta.js";
import { Cons, EMPTY } from "../../dist/runtime/pairs.js";
import { Keyword, KeywordForm, Sym } from "../../dist/runtime/symbols.js";

export const syntaxes = {
  osier: osierSyntax,
  classic: classicSyntax,
  scheme: schemeSyntax,
  mal: malSyntax,
};

export function read(text, dialect = "osier", options = {}) {
  return readAll(new Source("test.lisp", text), syntaxes[dialect], options);
}

/** The forms of a text that must have no errors. */
export function formsOf(text, dialect, options) {
  const { forms, diagnostics } = read(text, dialect, options);
  expect(diagnostics).toEqual([]);
  return forms.map(({ form }) => form);
}

function showBare(form) {
  const all = (items) => Array.from(items, show).join(" ");
  if (form instanceof Cons) {
    const items = [];
    for (; form instanceof Cons; form = form.cdr) items.push(form.car);
    return `(${all(items)}${form === null ? "" : ` . ${show(form)}`})`;
  }
  if (form === EMPTY) return "()";
  if (form instanceof Sym) return `'${form.name}`;
  if (form instanceof KeywordForm) return `:${form.name}`;
  if (form instanceof Keyword) return `keyword:${form.name}`;
  if (form instanceof Char) return `char:${form.code}`;
  if (form instanceof HashMap) return `{${all([...form].flat())}}`;
  if (form instanceof HashSet) return `#{${all(form)}}`;
  if (form instanceof Uint8Array) return `bytes[${all(form)}]`;
  if (Array.isArray(form)) return `[${all(form)}]`;
  if (typeof form === "bigint") return `${form}n`;
  if (Object.is(form, -0)) return "-0";
  return typeof form === "string" ? JSON.stringify(form) : String(form);
}

export function show(form) {
  return (meta(form) ? `^${show(meta(form))}` : "") + showBare(form);
}

export function shown(text, dialect) {
  return formsOf(text, dialect).map(show).join(" ");
}
