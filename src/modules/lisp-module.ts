// A module of Lisp while it is being compiled: its scope, its forms, and what they have revealed.
import type { Problem, Severity } from "../diagnostics/diagnostic.js";
import { assignedImport } from "../diagnostics/messages/expansion.js";
import { Source, type Span } from "../diagnostics/source.js";
import type { Dialect } from "../dialects.js";
import type { Environment } from "../expand/environment.js";
import { type Binding, type Home, type Meta, type ModuleAlias, Scope } from "../expand/scope.js";
import type { Call, Node } from "../ir/nodes.js";
import type { Local, Origin, Variable } from "../ir/variables.js";
import type { TailCalls } from "../options.js";
import type { Located } from "../read/positions.js";
import { readBody } from "../read/reader.js";
import { type Sym, symbol } from "../runtime/symbols.js";
import { Definition, definitionOf } from "./definition.js";
import { ExportNames } from "./export-names.js";
import type { Reexport, Requirement, TopLevelForm, UnknownName } from "./findings.js";
import { aliasOf, type Importable } from "./importable.js";
import type { Item } from "./item.js";
import { ModuleScope } from "./module-scope.js";
import type { Prelude } from "./prelude.js";
import type { Session } from "./session.js";
import { keyOf } from "./specifiers.js";

export interface ModuleSettings {
  readonly file: string;
  readonly source: Source;
  readonly dialect: Dialect;
  readonly prelude: Prelude;
  readonly tailCalls: TailCalls;
  /** Whether forms keep arriving and run at once, as in a REPL. */
  readonly live?: boolean;
  /** For a file of the prelude: the path of its output, and which names it sees. */
  readonly preludeFile?: { readonly path: string; readonly ownDialect: boolean };
}

const MOST_LIVE_UNKNOWNS = 1000;

export class LispModule implements Environment {
  readonly file: string;
  readonly source: Source;
  readonly dialect: Dialect;
  readonly prelude: Prelude;
  readonly live: boolean;
  readonly preludeFile: ModuleSettings["preludeFile"];
  readonly top: ModuleScope;

  /** The name that `ns` gave it. */
  name: string | undefined;
  readonly forms: TopLevelForm[] = [];
  readonly definitions: Definition[] = [];
  readonly macros = new Set<Definition>();
  readonly requirements: Requirement[] = [];
  readonly reexports: Reexport[] = [];
  readonly innerModules = new Map<string, Importable>();
  /** The files of the texts that a live top level has loaded, whose imports resolve from there. */
  readonly loadedFiles = new WeakMap<Source, string>();
  /** Whether its forms have been run, or are running, for a live top level that requires it. */
  started = false;
  defaultExport: Definition | undefined;
  open: boolean;
  /** How many of its forms are being scanned now, and whether all have been. */
  scanning = 0;
  scanned = false;
  expansions: Environment["expansions"];

  // Gathered during expansion, for `checkModule` and for linking.
  readonly calls: Call[] = [];
  readonly unknown: UnknownName[] = [];
  /** Checks that have to wait until every module has been scanned. */
  readonly deferred: (() => void)[] = [];
  readonly mentions = new Set<Sym>();
  /** The names in the files that it loads when it runs. */
  readonly loadedNames = new Set<string>();
  readonly usedModules = new Set<string>();
  readonly #exportNames = new ExportNames();

  constructor(
    readonly session: Session,
    readonly settings: ModuleSettings,
  ) {
    const { prelude, preludeFile } = settings;
    ({ file: this.file, source: this.source, dialect: this.dialect } = settings);
    this.prelude = prelude;
    this.preludeFile = preludeFile;
    this.live = settings.live ?? false;
    this.open = settings.dialect.alwaysOpen && !preludeFile;
    this.top = new ModuleScope(this, {
      lookup: (key, namespace) =>
        preludeFile
          ? prelude.within(preludeFile.ownDialect, key, namespace)
          : prelude.visible.get(key, namespace),
    });
  }

  get allow(): Environment["allow"] {
    return this.session.allow;
  }

  /** The Lisp modules that it requires, even if only for their macros. */
  get requiredFiles(): string[] {
    return this.requirements.flatMap(({ module: { origin } }) =>
      origin?.kind === "lisp" ? [origin.file] : [],
    );
  }

  get items(): Item[] {
    return this.forms.flatMap((form) => form.items ?? []);
  }

  add({ form, span }: Located): TopLevelForm {
    const position = this.forms.length;
    const added = { form, span, position, items: undefined, extendsSyntax: false };
    this.forms.push(added);
    return added;
  }

  scopeAt(position: number, top = this.top): Scope {
    return new Scope({ top, position });
  }

  register(definition: Definition, isMacro: boolean): void {
    this.definitions.push(definition);
    if (isMacro) this.macros.add(definition);
    if (!isMacro || this.preludeFile) this.#exportNames.claim(definition);
  }

  /** A definition has followed a mere declaration, and may be private where that was not. */
  redeclare(definition: Definition, span: Span): void {
    definition.span = span;
    if (definition.isPrivate || !definition.meta.private) return;
    definition.isPrivate = true;
    this.#exportNames.reclaim(definition);
  }

  report(problem: Problem, span: Span, severity?: Severity): void {
    this.session.report(problem, span, severity);
  }

  noteCall(call: Call): void {
    this.calls.push(call);
  }

  noteUnknown(name: UnknownName): void {
    // A live top level reports none of these, and keeps only enough to explain a recent failure.
    if (this.unknown.push(name) > MOST_LIVE_UNKNOWNS && this.live) this.unknown.shift();
  }

  noteAssignment(variable: Local, span: Span): void {
    const isForeign = variable instanceof Definition && variable.module !== this;
    if (isForeign && !variable.isDynamic) this.report(assignedImport(variable.name), span);
    variable.assigned = true;
  }

  noteMention(name: Sym): void {
    // `Dog.` and `config.port` mention `Dog` and `config`.
    this.mentions.add(name.base).add(symbol(name.name.replace(/(?<=.)[./].*/, "")));
  }

  noteUse(binding: Binding): void {
    if (binding.kind === "local" && !(binding instanceof Definition)) return;
    const used = binding.kind === "external" && keyOf(binding.origin);
    this.usedModules.add(used || (definitionOf(binding)?.module ?? this).file);
  }

  markOpen(): void {
    this.open = true;
  }

  metaOf(binding: Binding): Meta | undefined {
    const known = definitionOf(binding)?.meta ?? this.session.preludeMeta(binding);
    return known ?? (binding.kind === "external" ? {} : undefined);
  }

  isBuiltIn(binding: Binding): boolean {
    const isOfPrelude = definitionOf(binding)?.module.preludeFile !== undefined;
    return isOfPrelude || this.session.preludeMeta(binding) !== undefined;
  }

  isDefinedAfter(binding: Binding, position: number): boolean {
    const definition = definitionOf(binding);
    return definition?.module === this && (definition.position ?? position) > position;
  }

  homeOf(binding: Binding): Home | undefined {
    return definitionOf(binding)?.module.top;
  }

  holdsData(variable: Variable): boolean {
    if (variable instanceof Definition) {
      if (variable.item) return variable.item.holdsData();
      // Its value came from JavaScript or from a running module, or has yet to be defined.
      return (
        variable.module.live && !(variable.hasValue && typeof variable.cell.value === "function")
      );
    }
    return variable.kind === "local" && variable.holdsData;
  }

  builtIn(name: string): Binding | undefined {
    const own = this.preludeFile && this.top.own.get(symbol(name), "function");
    // A dialect's prelude that is written in the default language calls things as that does.
    let prelude = this.prelude;
    while (prelude.parent && prelude.bundle.name !== this.dialect.name) prelude = prelude.parent;
    return prelude.internal(symbol(name), "function") ?? own;
  }

  namespace(name: string): ModuleAlias | undefined {
    const required = this.requirements.findLast(({ written }) => written === name)?.module;
    const isOwn = name === this.name && !this.preludeFile;
    const module = isOwn ? this.session.exportsOf(this) : (required ?? this.prelude.library(name));
    return module && aliasOf(module, name);
  }

  homeFor(token: unknown): Home | undefined {
    if (typeof token === "string") return this.session.preludeHome(token);
    return token instanceof Scope || token instanceof ModuleScope ? token : undefined;
  }

  run(node: Node): unknown {
    return this.session.runner.run(node, this);
  }

  gensym(prefix: string): Sym {
    return this.session.gensym(prefix);
  }

  dependOn(path: string): string {
    if (this.allow?.files === false) throw new Error("files are not allowed here");
    const file = this.session.host.join(path, this.file);
    this.session.dependencies.add(file);
    return file;
  }

  formsIn(path: string): Located[] | undefined {
    const { host } = this.session;
    const file = this.dependOn(path);
    const text = host.read(file);
    if (text === undefined) return undefined;
    return readBody(new Source(host.displayName(file), text), this.dialect.syntax);
  }

  hasModule(name: string): boolean {
    const known = this.innerModules.get(name) ?? this.prelude.library(name);
    return (known ?? this.session.host.resolveNamespace(name, this.name, this.file)) !== undefined;
  }

  willLoad(path: string): void {
    const { host } = this.session;
    const text = this.live ? undefined : host.read(host.join(path, this.file));
    if (text === undefined) return;
    this.dependOn(path);
    // Its macros may define any of its names, so each word counts.
    for (const word of text.split(/[\s()[\]{}'`,;"~@^]+/)) this.loadedNames.add(word);
  }

  originOf(specifier: string, importer = this.file): Origin {
    const file = this.session.host.resolve(specifier, importer);
    if (file !== undefined) return { kind: "lisp", file, specifier, importer };
    return { kind: "javascript", specifier, importer };
  }
}
