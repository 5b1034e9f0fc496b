// Questions about the names of a live top level, for `:doc`, `:apropos` and completion.
import { CompileError, diagnose } from "../diagnostics/diagnostic.js";
import { unknownName } from "../diagnostics/messages/expansion.js";
import { nearNames } from "../diagnostics/suggest.js";
import { Abandoned } from "../expand/errors.js";
import { docstringOf, documentationOf } from "../expand/documentation.js";
import { resolve } from "../expand/names.js";
import { Sym, symbol } from "../runtime/symbols.js";
import type { LiveTopLevel } from "./top-level.js";

/** The names that code can write here, leaving out the kernel forms that are only for the prelude. */
export function visibleNames({ module, scope }: LiveTopLevel): string[] {
  const builtIn = [...module.prelude.visible.entries()]
    .filter(([, binding]) => binding.kind !== "kernel" || docstringOf(binding, scope))
    .filter(([, binding]) => !module.metaOf(binding)?.unsupported)
    .map(([key]) => key.name);
  const aliased = module.requirements.flatMap(({ alias, module: required }) =>
    alias ? Array.from(required.names() ?? [], (name) => `${alias}/${name}`) : [],
  );
  return [...new Set([...module.top.names(), ...builtIn, ...aliased])];
}

/** The names of the libraries, in full, as in `clojure.string/join`. They need no `require`. */
export function libraryNames({ module }: LiveTopLevel): string[] {
  return [...module.prelude.libraries].flatMap(([library, table]) =>
    Array.from(table.entries(), ([key]) => `${library}/${key.name}`),
  );
}

/** What `doc` says of the name that `text` spells. Throws `CompileError`, with the near names. */
export function describeName(text: string, live: LiveTopLevel): string {
  const [{ form, span } = live.locate(null)] = live.read(text, "<name>");
  const name = form instanceof Sym ? form : symbol(text);
  try {
    const found = documentationOf(name, span, live.scope);
    if (found !== undefined) return found;
  } catch (error) {
    if (!(error instanceof Abandoned)) throw error;
  }
  const inLibraries = libraryNames(live);
  const near = [
    ...inLibraries.filter((full) => full.endsWith(`/${name.name.replace(/.+\//, "")}`)),
    ...nearNames(name.name, [...visibleNames(live), ...inLibraries], 5),
  ];
  const list = [...new Set(near)].map((each) => `\`${each}\``).join(", ");
  const problem = unknownName(name.name, list ? [`did you mean ${list}?`] : []);
  throw new CompileError([diagnose(problem, span)]);
}

/** The names that contain `text`, each with the first line of its docstring. */
export function apropos(text: string, live: LiveTopLevel): [name: string, summary: string][] {
  const { span } = live.locate(null);
  const wanted = text.toLowerCase();
  return [...visibleNames(live).sort(), ...libraryNames(live).sort()]
    .filter((name) => name.toLowerCase().includes(wanted))
    .map((name) => {
      const binding = resolve(symbol(name), span, live.scope, "function");
      const doc = (binding && docstringOf(binding, live.scope)) ?? "";
      return [name, doc.replace(/\s+/g, " ").replace(/(?<=\.) .*/, "")];
    });
}
