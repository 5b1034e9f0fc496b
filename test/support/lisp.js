// Compiles and runs Lisp inside the test's own process.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { parse } from "acorn";
import { compileModule } from "../../dist/compile.js";
import { CompileError } from "../../dist/diagnostics/diagnostic.js";
import { createNodeHost } from "../../dist/node/host.js";
import { runtimeFile } from "../../dist/node/installation.js";
import { loadPrelude } from "../../dist/preludes.js";
import { printValue } from "../../dist/runtime/printing.js";

const host = createNodeHost(loadPrelude);
const scratch = mkdtempSync(join(tmpdir(), "osier-test-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds `files`, which maps relative paths to text. */
function folderWith(files) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, text] of Object.entries({ "package.json": '{"type":"module"}', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Compiles `source` as main.lisp, beside `options.files`. Every output must parse. */
export function compileLisp(source, { files, ...options } = {}) {
  const file = join(files ? folderWith(files) : scratch, "main.lisp");
  const result = compileModule(source, { host, file, dialect: "osier", ...options });
  parse(result.code, { ecmaVersion: "latest", sourceType: "module" });
  return result;
}

/** The diagnostics of a program that must not compile. */
export function errorsOf(source, options) {
  try {
    compileLisp(source, options);
  } catch (error) {
    if (error instanceof CompileError) return error.diagnostics;
    throw error;
  }
  throw new Error(`this compiled, and should not have:\n${source}`);
}

/** Compiles `source` and the Lisp files that it imports. Gives the path of its JavaScript. */
export function buildLisp(source, { files = {}, dialect = "osier", ...options } = {}) {
  const main = join(folderWith({ ...files, "main.lisp": source }), "main.lisp");
  const specifierFor = (target) => {
    if (target.kind === "runtime") return runtimeFile(target.path);
    return target.kind === "lisp" ? `${target.file}.js` : target.specifier;
  };
  const pending = new Set([main]);
  for (const file of pending) {
    const own = file === main ? { dialect } : {};
    const { code, imports } = compileModule(host.read(file), {
      host,
      file,
      specifierFor,
      ...own,
      ...options,
    });
    writeFileSync(`${file}.js`, code);
    for (const target of imports) if (target.kind === "lisp") pending.add(target.file);
  }
  return `${main}.js`;
}

/** The exports of `source`, once it has been compiled and run. */
export function importLisp(source, options) {
  return import(buildLisp(source, options));
}

/** What a program prints. */
export async function outputOf(source, options) {
  let text = "";
  const { write } = process.stdout;
  process.stdout.write = (chunk) => ((text += chunk), true);
  try {
    await importLisp(source, options);
  } finally {
    process.stdout.write = write;
  }
  return text;
}

/** The printed value of an expression of the default language, which may follow `definitions`. */
export async function valueOf(expression, definitions = "", options = {}) {
  const { result } = await importLisp(`${definitions}\n(def result ${expression}\n)`, options);
  return printValue(result);
}
