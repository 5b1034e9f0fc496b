// Runs the examples of README.md and docs/.
//
// A fence marked clojure, lisp, scheme or mal is evaluated, with one evaluator for each page and
// dialect. A `;=> TEXT` after a form is compared with its printed value, and may go on in comment
// lines that are indented. A fence that starts with `ns` must also compile as a module, and one that
// starts with a comment such as `;; util.lisp` becomes that file, for the page's others to require.
// A second word `fragment` skips a fence, and `error` says that it must not compile.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Source } from "../dist/diagnostics/source.js";
import { DIALECTS } from "../dist/dialects.js";
import { evaluatorOn } from "../dist/evaluate/evaluator.js";
import { compile } from "../dist/index.js";
import { createNodeHost } from "../dist/node/host.js";
import { loadPrelude } from "../dist/preludes.js";
import { readHeader } from "../dist/read/header.js";
import { readAll } from "../dist/read/reader.js";
import { errorsOf } from "./support/lisp.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const DIALECT_OF_FENCE = { clojure: "osier", lisp: "classic", scheme: "scheme", mal: "mal" };
const FENCE = /^( *)```(\w*) *(\w*)\n([^]*?)^ *```$|^#+ (.*)/gm;
const EXPECTATION = /^[ \t]*(?:\n[ \t]*)?;+ ?=>(.*(?:\n[ \t]*;+ {2,}.*)*)/;
const FILE_NAME = /^(?:#lang .*\n)?;+ *([\w./-]+\.(?:lisp|cl|scm|sld|mal))\n/;

const scratch = fs.mkdtempSync(join(tmpdir(), "osier-docs-"));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

function examplesIn(markdown) {
  const examples = [];
  let heading;
  for (const { index, 2: language, 3: mark, 4: code, 5: title } of markdown.matchAll(FENCE)) {
    heading = title ?? heading;
    const dialect = DIALECT_OF_FENCE[language];
    const line = markdown.slice(0, index).split("\n").length;
    if (dialect && mark !== "fragment") examples.push({ dialect, mark, code, heading, line });
  }
  return examples;
}

const squeezed = (text) => text.replace(/\s+/g, " ").trim();

/** Each form's text, with what is expected of it. */
function stepsIn(code, dialect) {
  const source = new Source("example", code);
  const { start } = readHeader(source);
  const { forms, diagnostics } = readAll(source, DIALECTS[dialect].syntax, { start });
  expect(diagnostics).toEqual([]);
  const steps = forms.map(({ span }) => ({
    form: code.slice(span.start, span.end),
    expected: EXPECTATION.exec(code.slice(span.end))?.[1].replace(/\n\s*;+/g, " "),
  }));
  // An arrow that follows no top-level form would be checked against nothing.
  const arrows = code.match(/;+ ?=>/g) ?? [];
  expect(steps.filter(({ expected }) => expected !== undefined)).toHaveLength(arrows.length);
  return steps;
}

function testPage(page, examples) {
  const folder = fs.mkdtempSync(join(scratch, "page-"));
  const file = join(folder, "example.lisp");
  const evaluators = {};

  beforeAll(() => {
    for (const { code } of examples) {
      const name = FILE_NAME.exec(code)?.[1];
      if (!name) continue;
      fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
      fs.writeFileSync(join(folder, name), code);
    }
  });

  test.each(examples)("line $line, under $heading", async ({ dialect, mark, code, heading }) => {
    if (mark === "error") {
      const codes = errorsOf(code, { dialect }).map((diagnostic) => diagnostic.code);
      expect(codes).toContain(page === "docs/errors.md" ? heading : codes[0]);
      return;
    }
    expect(mark).toBe("");
    const name = FILE_NAME.exec(code)?.[1];
    if (name || /^\(ns /m.test(code)) {
      compile(code, { dialect, filename: name ? join(folder, name) : file });
    }
    const options = { dialect, output() {} };
    const lisp = (evaluators[dialect] ??= evaluatorOn(createNodeHost(loadPrelude), file, options));
    for (const { form, expected } of stepsIn(code, dialect)) {
      const value = await lisp.evalAsync(form);
      if (expected === undefined) continue;
      expect([form, squeezed(lisp.print(value))]).toEqual([form, squeezed(expected)]);
    }
  });
}

const pages = ["", "docs"].flatMap((folder) =>
  fs
    .readdirSync(join(ROOT, folder), { recursive: folder !== "" })
    .filter((name) => (folder ? name.endsWith(".md") : name === "README.md"))
    .map((name) => (folder ? `${folder}/${name}` : name)),
);

for (const page of pages) {
  const examples = examplesIn(fs.readFileSync(join(ROOT, page), "utf8"));
  if (examples.length > 0) describe(page, () => testPage(page, examples));
}
