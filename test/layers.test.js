// Imports point one way: each part of src/ may import only the parts that are listed after it.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";

const LAYERS = `
  index browser bootstrap cli open node compile evaluate preludes prelude modules expand
  emit optimise lower dialects read ir options diagnostics dialect-names runtime`
  .trim()
  .split(/\s+/);

const SOURCES = fileURLToPath(new URL("../src", import.meta.url));
const files = readdirSync(SOURCES, { recursive: true }).filter((file) => file.endsWith(".ts"));

const depthOf = (file) => LAYERS.indexOf(file.split(sep)[0].replace(/\.[jt]s$/, ""));

/** Those of types, and dynamic ones, included. */
function importsOf(file) {
  const text = readFileSync(join(SOURCES, file), "utf8");
  const found = text.matchAll(/(?:from |import\(?\s*)"(\.\.?\/[^"]+\.js)"/g);
  return Array.from(found, ([, specifier]) => join(dirname(file), specifier));
}

test("every part of src/ has a layer", () => {
  expect(files.filter((file) => depthOf(file) < 0)).toEqual([]);
});

test("no file imports from a layer above its own", () => {
  const imports = files.flatMap((file) => importsOf(file).map((imported) => [file, imported]));
  expect(imports).toContainEqual(["compile.ts", join("emit", "index.js")]);
  expect(imports.filter(([file, imported]) => depthOf(imported) < depthOf(file))).toEqual([]);
});
