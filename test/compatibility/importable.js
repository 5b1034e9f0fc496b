// Works out all that compiled code can import from this package.
import { helpers } from "../../dist/ir/helpers.js";
import { DIALECT_NAMES } from "../../dist/dialect-names.js";
import { loadPrelude } from "../../dist/preludes.js";

function* importsOf(bundle) {
  const entries = bundle.files.flatMap((file) => file.entries);
  const macros = new Set(
    entries.filter(({ macro }) => macro).map(({ path, exportName }) => `${path} ${exportName}`),
  );
  // A template can name any definition, even a private one, and any export of a module with an alias.
  for (const [path, namespace] of Object.entries(bundle.modules)) {
    yield* Object.keys(namespace)
      .map((name) => `${path} ${name}`)
      .filter((line) => !macros.has(line));
  }
  if (bundle.parent) yield* importsOf(bundle.parent);
}

/** Sorted lines of the form `PATH NAME`, for `import { NAME } from "osier/PATH"`. */
export function importable() {
  const lines = new Set([
    ...DIALECT_NAMES.flatMap((dialect) => [...importsOf(loadPrelude(dialect))]),
    ...Object.values(helpers).map(({ origin, exportName }) => `${origin.path} ${exportName}`),
    // What the plugins put in place of open/lazy.js.
    "open/static.js openTopLevel",
  ]);
  return [...lines].sort();
}
