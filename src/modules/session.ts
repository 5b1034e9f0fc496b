// One compilation, or one live top level: the modules that it has met and what went wrong.
import {
  CompileError,
  type Diagnostic,
  type Problem,
  type Severity,
} from "../diagnostics/diagnostic.js";
import { macroCycle } from "../diagnostics/messages/modules.js";
import { Source, type Span } from "../diagnostics/source.js";
import { type DialectName, DIALECTS } from "../dialects.js";
import { Abandoned, diagnoseAt } from "../expand/errors.js";
import type { Allow } from "../expand/permissions.js";
import type { Binding, Home, Meta } from "../expand/scope.js";
import type { Node } from "../ir/nodes.js";
import type { TailCalls } from "../options.js";
import { chooseDialect } from "../read/detect.js";
import { readHeader } from "../read/header.js";
import { readAll } from "../read/reader.js";
import { Sym } from "../runtime/symbols.js";
import type { Definition } from "./definition.js";
import { exportsOf } from "./exports.js";
import type { Host } from "./host.js";
import type { Importable } from "./importable.js";
import type { Item } from "./item.js";
import { LispModule, type ModuleSettings } from "./lisp-module.js";
import { type Prelude, preludeOf } from "./prelude.js";
import type { ModuleNamespace } from "./prelude-bundle.js";

/** What the caller says about a file; its `#lang` line says more. */
export interface Preferences {
  readonly dialect?: DialectName;
  readonly tailCalls?: TailCalls;
}

/** Runs code while it is being compiled. That takes the later passes, which are not known here. */
export interface Runner {
  run(node: Node, module: LispModule): unknown;
  /** Gives a definition its value, now that some running code wants it. */
  fill(definition: Definition): void;
}

interface Demand {
  readonly item: Item;
  readonly purpose: "expand" | "run";
}

export class Session {
  /** The files, other than the first, whose contents have had a say. */
  readonly dependencies = new Set<string>();
  errorCount = 0;
  /** Whether it belongs to a live top level, whose code is the program and not just its macros. */
  live = false;
  allow: Allow | undefined;
  /** JavaScript modules that are loaded already, by the `keyOf` their origins. */
  readonly provided = new Map<string, ModuleNamespace>();
  #diagnostics = new Map<string, Diagnostic>();
  readonly #modules = new Map<string, LispModule>();
  readonly #preludes: Prelude[] = [];
  readonly #demands: Demand[] = [];
  #gensyms = 0;

  constructor(
    readonly host: Host,
    readonly runner: Runner,
    readonly optimise = true,
  ) {}

  prelude(dialect: DialectName): Prelude {
    return preludeOf(this.host.loadPrelude(dialect));
  }

  create(settings: ModuleSettings): LispModule {
    const module = new LispModule(this, settings);
    if (!this.#preludes.includes(settings.prelude)) this.#preludes.push(settings.prelude);
    if (!settings.live) this.#modules.set(settings.file, module);
    return module;
  }

  /** Reads a module's forms. Nothing is expanded yet. */
  read(file: string, text: string, preferences: Preferences = {}): LispModule {
    const source = new Source(this.host.displayName(file), text);
    const header = readHeader(source);
    const name = chooseDialect(file, source, header, preferences.dialect);
    const dialect = DIALECTS[name];
    const { forms, diagnostics } = readAll(source, dialect.syntax, { start: header.start });
    // Forms that were misread would only give errors that mislead.
    const problems = [...header.diagnostics, ...diagnostics];
    if (problems.some(({ severity }) => severity === "error")) throw new CompileError(problems);
    for (const warning of problems) this.add(warning);

    const tailCalls = header.tailCalls ?? preferences.tailCalls ?? dialect.tailCalls;
    const module = this.create({ file, source, dialect, prelude: this.prelude(name), tailCalls });
    for (const form of forms) module.add(form);
    return module;
  }

  /** The module in `file`, or undefined if there is no such file. */
  module(file: string): LispModule | undefined {
    const known = this.#modules.get(file);
    if (known) return known;
    const text = this.host.read(file);
    if (text === undefined) return undefined;
    this.dependencies.add(file);
    return this.read(file, text);
  }

  /** Drops a module, and those that require it, so that they are read again when next required. */
  forget(module: LispModule): void {
    if (this.#modules.get(module.file) !== module) return;
    this.#modules.delete(module.file);
    for (const other of this.#modules.values()) {
      if (other.requiredFiles.includes(module.file)) this.forget(other);
    }
  }

  /** Forgets the modules that never got to run, and those whose files have changed. */
  refresh(): void {
    for (const module of this.#modules.values()) {
      if (!module.started || this.host.read(module.file) !== module.source.text)
        this.forget(module);
    }
  }

  /** Clears what an evaluation leaves behind if it is stopped without being unwound. */
  recover(): void {
    this.#demands.length = 0;
    this.#diagnostics.clear();
  }

  exportsOf(module: LispModule): Importable {
    return exportsOf(module);
  }

  /** Does `action` on behalf of `item`, unless that is already waiting for the same. */
  demand<T>(item: Item, purpose: Demand["purpose"], action: () => T): T {
    const start = this.#demands.findIndex((d) => d.item === item && d.purpose === purpose);
    if (start >= 0) {
      const chain = new Set(this.#demands.slice(start).map((d) => d.item.description));
      const span = item.definition?.span ?? item.form.span;
      throw new Abandoned(macroCycle([...chain, item.description]), span);
    }
    const { length } = this.#demands;
    this.#demands.push({ item, purpose });
    try {
      return action();
    } finally {
      this.#demands.length = length;
    }
  }

  isDemanded(item: Item): boolean {
    return this.#demands.some((demand) => demand.item === item);
  }

  gensym(prefix: string): Sym {
    return new Sym(`${prefix}${++this.#gensyms}`);
  }

  preludeMeta(binding: Binding): Meta | undefined {
    if (binding.kind === "local") return undefined;
    for (const prelude of this.#preludes) {
      const found = prelude.metaOf(binding);
      if (found) return found;
    }
    return undefined;
  }

  preludeHome(path: string): Home | undefined {
    return this.#inPreludes((prelude) => prelude.home(path));
  }

  runtimeModule(path: string): ModuleNamespace | undefined {
    return this.#inPreludes((prelude) => prelude.module(path));
  }

  #inPreludes<T>(find: (prelude: Prelude) => T | undefined): T | undefined {
    for (const prelude of this.#preludes) {
      const found = find(prelude);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  report(problem: Problem, span: Span, severity: Severity = "error"): void {
    this.add(diagnoseAt(problem, span, severity));
  }

  add(diagnostic: Diagnostic): void {
    const { file, line, column, message, severity } = diagnostic;
    if (severity === "error") this.errorCount++;
    // A macro may use one operand twice.
    this.#diagnostics.set(JSON.stringify([file, line, column, message]), diagnostic);
  }

  /** Hands over the warnings so far, in order. If there are errors too, throws them all. */
  settle(): Diagnostic[] {
    const all = [...this.#diagnostics.values()];
    const files = [...new Set(all.map(({ file }) => file))];
    all.sort(
      (a, b) =>
        files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
    );
    this.#diagnostics = new Map();
    if (all.some(({ severity }) => severity === "error")) throw new CompileError(all);
    return all;
  }
}
