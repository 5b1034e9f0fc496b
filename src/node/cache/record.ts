// Compiles a file afresh, and notes everything that the compiler asks of its host.
import { isBuiltin } from "node:module";
import { dirname, join, sep } from "node:path";
import type { Host, ImportTarget } from "../../modules/host.js";
import { decodeSource } from "../../read/decode.js";
import type { FileRequest } from "../compile-file.js";
import { compileModule } from "../compiler.js";
import { missingSourceError } from "../file-errors.js";
import { createNodeHost, readBytes, resolveJavaScript } from "../host.js";
import { enclosingPackage, packageName } from "../packages.js";
import { displayName, statOf } from "../paths.js";
import { withExtension } from "../resolve.js";
import { isJavaScriptFile, scanJavaScript } from "../scan.js";
import { settingsOf } from "../settings.js";
import { hash, hashOfFile, type Compilation, type Fact, type Question } from "./evidence.js";

/** Node's modules through which a macro can learn nothing about the world. */
const PURE_BUILTIN = /^(node:)?(assert|buffer|path|querystring|url|util|zlib)(\/|$)/;

/**
 * Node loads a module once, so macros go on using the first version that this process saw. Noting
 * that version keeps what they make from being filed under a later one.
 */
const loadedJavaScript = new Map<string, string | undefined>();

/** Whether a macro has loaded a JavaScript file that has since changed. */
export function hasStaleJavaScript(): boolean {
  return [...loadedJavaScript].some(([file, loaded]) => hashOfFile(file) !== loaded);
}

export function compileAfresh(request: FileRequest, base = createNodeHost()): Compilation {
  const { file, specifierFor, options, onRead } = request;
  const started = Date.now();
  const recorder = new Recorder(base, onRead);
  const text = recorder.host.read(file);
  if (text === undefined) throw missingSourceError(file);

  const spellings = new Map<string, { target: ImportTarget; specifier: string }>();
  const module = compileModule(text, {
    ...options,
    tailCalls: options.tailCalls ?? settingsOf(enclosingPackage(dirname(file))).tailCalls,
    host: recorder.host,
    file,
    specifierFor(target) {
      const key = JSON.stringify(target);
      const spelling = spellings.get(key) ?? { target, specifier: specifierFor(target) };
      spellings.set(key, spelling);
      return spelling.specifier;
    },
  });

  // What is left was declared by macros, which read it themselves, perhaps before a change.
  const unread = module.dependencies.filter((dependency) => !recorder.files.has(dependency));
  for (const dependency of unread) recorder.noteContents(dependency, hashOfFile(dependency));
  const isVolatile =
    unread.some((dependency) => (statOf(dependency)?.mtimeMs ?? 0) > started + 1) ||
    (recorder.reachedTheSystem && unread.length === 0);
  const dependencies = [...recorder.files].filter((dependency) => dependency !== file);
  return {
    module: { ...module, dependencies },
    facts: [...recorder.facts.values()],
    spellings: [...spellings.values()],
    isVolatile,
  };
}

class Recorder {
  readonly host: Host;
  readonly facts = new Map<string, Fact>();
  readonly files = new Set<string>();
  reachedTheSystem = false;

  constructor(
    base: Host,
    private readonly onRead: FileRequest["onRead"],
  ) {
    this.host = {
      ...base,
      resolve: (specifier, importer) =>
        this.#note({ kind: "lisp", specifier, importer }, base.resolve(specifier, importer)),
      resolveNamespace: (name, from, importer) =>
        this.#note(
          { kind: "namespace", name, from, importer },
          base.resolveNamespace(name, from, importer),
        ),
      displayName: (file) => this.#note({ kind: "name", file }, base.displayName(file)),
      read: (file) => {
        const bytes = readBytes(file);
        this.noteContents(file, bytes && hash(bytes));
        return bytes && decodeSource(bytes, displayName(file));
      },
      require: (specifier, importer) => {
        this.#noteJavaScript(specifier, importer);
        return base.require(specifier, importer);
      },
    };
  }

  noteContents(file: string, answer: string | undefined): void {
    if (this.files.has(file)) return;
    this.files.add(file);
    this.onRead?.(file);
    this.#note({ kind: "contents", file }, answer);
  }

  #note<T extends string | undefined>(question: Question, answer: T): T {
    this.facts.set(Object.values(question).join("\0"), { question, answer });
    return answer;
  }

  /** Follows the project's own JavaScript file by file, and takes a package at its version. */
  #noteJavaScript(specifier: string, importer: string): void {
    if (isBuiltin(specifier) && !PURE_BUILTIN.test(specifier)) this.reachedTheSystem = true;
    const resolved = resolveJavaScript(specifier, importer);
    if (packageName(specifier)) this.#note({ kind: "package", specifier, importer }, resolved);
    if (resolved === undefined) return;
    const file = withExtension(resolved);
    if (this.files.has(file)) return;
    this.#noteLoaded(file);
    if (file.split(sep).includes("node_modules")) {
      const owner = enclosingPackage(dirname(file));
      if (owner) this.#noteLoaded(join(owner.folder, "package.json"));
    } else if (isJavaScriptFile(file)) {
      const { references } = scanJavaScript(readBytes(file)?.toString() ?? "");
      for (const reference of references) this.#noteJavaScript(reference.specifier, file);
    }
  }

  #noteLoaded(file: string): void {
    if (!loadedJavaScript.has(file)) loadedJavaScript.set(file, hashOfFile(file));
    this.noteContents(file, loadedJavaScript.get(file));
  }
}
