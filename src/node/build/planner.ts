// Follows imports from the sources, and works out in memory every file of the output.
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { CompileError, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { missingPackage, outputClash } from "../../diagnostics/messages/files.js";
import { isLispFile } from "../../dialect-names.js";
import type { CompiledModule } from "../../modules/compilation.js";
import { compileFile, type Toolchain } from "../compile-file.js";
import { aboutFile, aboutString } from "../file-errors.js";
import { PACKAGE_ROOT } from "../installation.js";
import { isOptional, missingImportIn } from "../missing-imports.js";
import { enclosingPackage, packageName } from "../packages.js";
import { displayName, isFile } from "../paths.js";
import { isJavaScriptFile, respell } from "../scan.js";
import type { Inputs } from "./inputs.js";
import type { Link, Linker, Unit } from "./linker.js";
import { moduleFiles } from "./module-files.js";
import type { BuildOptions } from "./options.js";
import { BANNER, type Output } from "./output.js";

export interface Plan {
  readonly units: readonly Unit[];
  readonly outputs: readonly Output[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface PlanContext {
  readonly options: Omit<BuildOptions, "src">;
  readonly toolchain: Toolchain;
  readonly inputs: Inputs;
  readonly linker: Linker;
  readonly onProgress?: (done: number, total: number) => void;
}

/** Goes on past a file with errors, so that one run reports them all. */
export function planBuild(files: readonly string[], context: PlanContext): Plan {
  return new Planner(new Set(files), context).run();
}

class Planner {
  /** By source file. It is also the queue: iterating a Map visits what is added meanwhile. */
  readonly #units = new Map<string, Unit>();
  /** By path in lower case, since some file systems ignore case. */
  readonly #outputs = new Map<string, Output>();
  /** A mistake in one module is met again by each that imports it. */
  readonly #diagnostics = new Map<string, Diagnostic>();

  constructor(
    private readonly requested: ReadonlySet<string>,
    private readonly context: PlanContext,
  ) {}

  run(): Plan {
    for (const file of this.requested) this.#include(this.context.linker.lispUnit(file));
    let done = 0;
    for (const unit of this.#units.values()) {
      this.context.onProgress?.(done++, this.#units.size);
      try {
        if (unit.kind === "lisp") this.#compile(unit);
        else this.#copy(unit);
      } catch (error) {
        if (!(error instanceof CompileError)) throw error;
        this.#report(...error.diagnostics);
      }
    }
    return {
      units: [...this.#units.values()],
      outputs: [...this.#outputs.values()],
      diagnostics: [...this.#diagnostics.values()],
    };
  }

  #compile(unit: Unit): void {
    const { options, linker, inputs } = this.context;
    const isRequested = this.requested.has(unit.file);
    const module = this.#compiled(unit, isRequested);
    this.#report(...module.warnings);
    for (const file of module.requires) this.#includeIfLocal(file, unit);

    const links = module.imports.map((target) => linker.linkTarget(target, unit));
    for (const link of links) {
      if (link.missing && !isOptional(link.specifier, module)) this.#checkPresent(link, unit);
    }
    const isScript = /^\uFEFF?#!/.test(inputs.bytes(unit.file).toString("utf8", 0, 5));
    const { code, companions } = moduleFiles(unit, module, { ...options, isScript });
    const needs = [...companions.map(({ path }) => path), ...this.#follow(links)];
    if (this.#add({ ...code, isRequested, needs })) companions.forEach((each) => this.#add(each));
  }

  #compiled(unit: Unit, isRequested: boolean): CompiledModule {
    const { options, toolchain, linker, inputs } = this.context;
    const read: string[] = [];
    try {
      return compileFile(
        {
          file: unit.file,
          options: {
            dialect: isRequested ? options.dialect : undefined,
            tailCalls: options.tailCalls,
            sourceMap: options.sourceMap !== "none",
            declarations: options.dts === true,
          },
          destination: unit.output,
          specifierFor: (target) => linker.linkTarget(target, unit).specifier,
          onRead: (file) => read.push(file),
        },
        toolchain,
      );
    } catch (error) {
      for (const file of read.filter(isLispFile).filter(isFile)) this.#includeIfLocal(file, unit);
      throw error;
    } finally {
      read.forEach(inputs.note);
    }
  }

  #copy(unit: Unit): void {
    const { inputs, linker } = this.context;
    const { file: source, output: path } = unit;
    const bytes = inputs.bytes(source);
    if (!isJavaScriptFile(source)) return void this.#add({ path, contents: bytes, source });

    const links: Link[] = [];
    const text = respell(bytes.toString(), inputs.scan(source), ({ specifier, kind }) => {
      const link = linker.linkSpecifier(specifier, unit, kind);
      if (kind === "import") this.#checkPresent(link, unit);
      links.push(link);
      return link.specifier;
    });
    if (unit.kind === "runtime") links.push(...this.#licences(unit));
    const unchanged = text === bytes.toString() ? bytes : text;
    const contents = unit.kind === "runtime" ? BANNER + withoutMapUrl(text) : unchanged;
    this.#add({ path, contents, source, needs: this.#follow(links) });
  }

  /** A copy of another package's code carries that package's licence. */
  #licences(unit: Unit): Link[] {
    const folder = enclosingPackage(dirname(unit.file))?.folder;
    if (folder === undefined || join(folder, "/") === PACKAGE_ROOT) return [];
    return readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => this.context.linker.linkSpecifier(join(folder, name), unit, "require"));
  }

  #checkPresent({ missing, specifier }: Link, { file }: Unit): void {
    if (missing === "file") this.#report(missingImportIn(file, specifier));
    if (missing !== "package") return;
    const place = { file, text: this.context.inputs.bytes(file).toString(), string: specifier };
    const problem = missingPackage(packageName(specifier) ?? specifier);
    this.#report(aboutString(problem, place, "warning"));
  }

  /** Includes what the links point at, and gives the paths of its outputs. */
  #follow(links: readonly Link[]): string[] {
    return links.flatMap(({ unit }) => (unit ? [this.#include(unit).output] : []));
  }

  /** Another package's module is built only if the output imports it. */
  #includeIfLocal(file: string, from: Unit): void {
    if (this.#units.has(file)) return;
    const owner = (path: string) => enclosingPackage(dirname(path))?.folder;
    if (owner(file) === owner(from.file)) this.#include(this.context.linker.lispUnit(file));
  }

  #include(unit: Unit): Unit {
    if (!this.#units.has(unit.file)) this.#units.set(unit.file, unit);
    return unit;
  }

  /** Gives false if the path is taken. */
  #add(output: Output): boolean {
    const key = output.path.toLowerCase();
    const other = this.#outputs.get(key);
    if (other) {
      const clash = outputClash(displayName(output.path), displayName(other.source));
      this.#report(aboutFile(clash, output.source));
    } else {
      this.#outputs.set(key, output);
    }
    return !other;
  }

  #report(...diagnostics: readonly Diagnostic[]): void {
    for (const each of diagnostics) {
      this.#diagnostics.set([each.file, each.line, each.column, each.message].join("\0"), each);
    }
  }
}

const withoutMapUrl = (text: string) =>
  text.replace(/^#!.*|\n\/\/# sourceMappingURL=\S*\s*$/g, "\n");
