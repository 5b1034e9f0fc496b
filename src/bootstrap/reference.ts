// The library reference, made from the docstrings of the default language's prelude.
import { posix } from "node:path";
import { shapesOf } from "../expand/documentation.js";
import type { PreludeBundle, PreludeEntry, PreludeFile } from "../modules/prelude-bundle.js";

/** The files of each section. Any other file gets a section of its own, after these. */
const SECTIONS: Readonly<Record<string, string>> = {
  "Definitions and modules": "definitions destructuring namespaces",
  "Control flow": "logic control threading loops exceptions",
  "Kinds of value": "predicates kinds",
  Numbers: "numbers numeric",
  Collections: "collections updates maps transients",
  Sequences: "iteration mapping slices streams transforms partitions sorting",
  Functions: "application functions",
  "Text and printing": "text names strings format pretty",
  "State and futures": "atoms futures",
  Polymorphism: "multimethods hierarchies protocols types",
  "Macros and evaluation": "syntax reading infix",
  JavaScript: "interop arrays",
  "Data formats": "encodings html",
  "Node only": "system",
};

const INTRODUCTION = `# Library reference

Every function and macro of the default language. The core needs no \`require\`; the \`clojure.*\`
libraries do. \`osier doc NAME\` shows the same text, and [the guide](language.md) has the special
forms. \`npm run docs\` writes this page from the docstrings in \`prelude/\`.`;

const stemOf = (file: PreludeFile): string => posix.parse(file.path).name;

function sectionsOf(files: readonly PreludeFile[]): [string, PreludeFile[]][] {
  const core = files.filter((file) => !file.library);
  const listed = Object.entries(SECTIONS).map(([title, stems]): [string, PreludeFile[]] => [
    title,
    stems.split(" ").flatMap((stem) => core.filter((file) => stemOf(file) === stem)),
  ]);
  const others = files.filter((file) => !listed.some(([, members]) => members.includes(file)));
  return [
    ...listed,
    ...others.map((file): [string, PreludeFile[]] => [file.library ?? stemOf(file), [file]]),
  ];
}

/** A docstring on one line, with what Markdown would take for markup escaped. */
function asMarkdown(doc: string): string {
  return doc
    .replace(/\s+/g, " ")
    .replace(/`[^`]+`|[\\*_<[~`]/g, (found) => (found.length > 1 ? found : `\\${found}`));
}

function describe(name: string, { meta, macro }: PreludeEntry): string {
  if (typeof meta.doc !== "string") throw new Error(`\`${name}\` has no docstring`);
  const shapes = shapesOf(name, meta);
  const heading = (shapes.length > 0 ? shapes : [name]).map((shape) => `\`${shape}\``).join(" ");
  const kind = macro && !meta.identifier ? " _macro_" : "";
  return `- ${heading}${kind}\\\n  ${asMarkdown(meta.doc)}`;
}

function entriesOf(file: PreludeFile): string[] {
  return file.entries
    .filter(({ meta }) => !meta.unsupported)
    .flatMap((entry) => entry.visibleAs.map((name) => describe(name, entry)));
}

export function renderReference(prelude: PreludeBundle): string {
  const sections = sectionsOf(prelude.files)
    .map(([title, files]) => ({ title, entries: files.flatMap(entriesOf) }))
    .filter(({ entries }) => entries.length > 0);
  const anchor = (title: string) => title.toLowerCase().replaceAll(".", "").replaceAll(" ", "-");
  const contents = sections.map(({ title }) => `- [${title}](#${anchor(title)})`).join("\n");
  const bodies = sections.map(({ title, entries }) => `## ${title}\n\n${entries.join("\n")}`);
  return `${[INTRODUCTION, contents, ...bodies].join("\n\n")}\n`;
}
