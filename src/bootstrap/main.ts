// Compiles the preludes into dist/prelude. Each file is compiled with the files before it.
//
//   node dist/bootstrap/main.js [PRELUDE…]
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { CompileError } from "../diagnostics/diagnostic.js";
import { renderDiagnostic } from "../diagnostics/render.js";
import { helpers } from "../ir/helpers.js";
import type { ModuleNamespace, PreludeBundle, PreludeFile } from "../modules/prelude-bundle.js";
import { PACKAGE_ROOT, placeOf, runtimeFile } from "../node/installation.js";
import { compilePreludeFile } from "./compile-file.js";

const SOURCES = join(PACKAGE_ROOT, "prelude");

/** Each prelude, after the one that it is written with. */
const PARENTS: Readonly<Record<string, string | undefined>> = {
  osier: undefined,
  shared: "osier",
  classic: "shared",
  scheme: "shared",
  mal: "shared",
};

function specifierBetween(from: string, to: string): string {
  return `./${posix.relative(posix.dirname(placeOf(from)), placeOf(to))}`.replace("./../", "../");
}

function write(path: string, text: string): void {
  const file = runtimeFile(path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function load(path: string): Promise<ModuleNamespace & { default: PreludeBundle }> {
  return import(pathToFileURL(runtimeFile(path)).href);
}

/** The lines of prelude/NAME.txt, without comments. */
function manifest(name: string): string[] {
  const text = readFileSync(join(SOURCES, `${name}.txt`), "utf8");
  return text
    .split("\n")
    .map((line) => line.replace(/;.*/, "").trim())
    .filter((line) => line);
}

async function buildPrelude(name: string, parent: PreludeBundle | undefined): Promise<void> {
  const files: PreludeFile[] = [];
  const modules: Record<string, ModuleNamespace> = {};
  // Code that runs inside the compiler finds the runtime through its prelude.
  for (const { origin } of parent ? [] : Object.values(helpers)) {
    if (origin.kind === "runtime" && origin.path.startsWith("runtime/"))
      modules[origin.path] ??= await load(origin.path);
  }
  for (const listed of manifest(name)) {
    const source = join(SOURCES, listed);
    const path = listed.replace(/\.\w+$/, ".js");
    const compiled = await compilePreludeFile({
      source,
      path,
      bundle: { name, parent, files: [...files], modules },
      specifierOf: (target) => specifierBetween(path, target),
      preload: async (needed) => (modules[needed] ??= await load(needed)),
    });
    write(path, compiled.code);
    modules[path] = await load(path);
    files.push(compiled.description);
  }
  // V8 reads JSON faster than it does the same data as code.
  write(`${name}.files.js`, `export default JSON.parse(${asciiLiteral(JSON.stringify(files))});\n`);
  write(`${name}.lazy.js`, bundleModule(name, Object.keys(modules), true));
  write(`${name}.js`, bundleModule(name, Object.keys(modules), false));
}

/** Single quotes spare JSON an escape for each of its own, and Node decodes ASCII soonest. */
function asciiLiteral(text: string): string {
  const escape = (character: string) =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `'${text.replace(/[\\']/g, "\\$&").replace(/[^ -~]/g, escape)}'`;
}

/** A `lazy` bundle, which only Node can use, loads each module when a macro first needs it. */
function bundleModule(name: string, paths: readonly string[], lazy: boolean): string {
  const parent = PARENTS[name];
  const specifier = (path: string) => JSON.stringify(specifierBetween(`${name}.js`, path));
  const loading = lazy
    ? [
        'import { createRequire } from "node:module";',
        "const require = createRequire(import.meta.url);",
        "const loaded = [];",
      ]
    : paths.map((path, index) => `import * as m${index} from ${specifier(path)};`);
  const entries = paths.map((path, index) =>
    lazy
      ? `get "${path}"() { return (loaded[${index}] ??= require(${specifier(path)})); }`
      : `"${path}": m${index}`,
  );
  return [
    ...(parent ? [`import parent from "./${parent}${lazy ? ".lazy" : ""}.js";`] : []),
    `import files from "./${name}.files.js";`,
    ...loading,
    "",
    "export default {",
    `  name: "${name}",`,
    ...(parent ? ["  parent,"] : []),
    "  files,",
    `  modules: {\n${entries.map((entry) => `    ${entry},\n`).join("")}  },`,
    "};\n",
  ].join("\n");
}

const asked = process.argv.slice(2);
try {
  for (const [name, parent] of Object.entries(PARENTS)) {
    const isBuilt = existsSync(runtimeFile(`${name}.js`));
    if (asked.length > 0 && !asked.includes(name) && isBuilt) continue;
    await buildPrelude(name, parent ? (await load(`${parent}.js`)).default : undefined);
  }
} catch (error) {
  if (!(error instanceof CompileError)) throw error;
  for (const diagnostic of error.diagnostics)
    console.error(renderDiagnostic(diagnostic, { colour: false }));
  process.exitCode = 1;
}
