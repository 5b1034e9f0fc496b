// A live top level: compiles each form with the real compiler, and runs it at once.
import { CompileError } from "../diagnostics/diagnostic.js";
import { Source, type Span } from "../diagnostics/source.js";
import { type DialectName, DIALECTS } from "../dialects.js";
import { datumOf } from "../expand/data.js";
import { Abandoned } from "../expand/errors.js";
import { expand } from "../expand/expand.js";
import { locate } from "../expand/forms.js";
import { expandOnce } from "../expand/macros.js";
import { resolve } from "../expand/names.js";
import { checkModule, checkPending } from "../modules/checks.js";
import { type Cell, Definition, LazyCell } from "../modules/definition.js";
import type { Host } from "../modules/host.js";
import { guarded, type Item } from "../modules/item.js";
import type { LispModule, ModuleSettings } from "../modules/lisp-module.js";
import { scanForm, scanModule } from "../modules/scan.js";
import { Session } from "../modules/session.js";
import { readHeader } from "../read/header.js";
import type { Located } from "../read/positions.js";
import { readAll } from "../read/reader.js";
import { currentExpansion } from "../runtime/expansion.js";
import { withMeta } from "../runtime/meta.js";
import { type Sym, symbol } from "../runtime/symbols.js";
import { abandonTailCall } from "../runtime/tail-calls.js";
import type { Namespace, TopLevel } from "../runtime/top-level.js";
import { runItem } from "./run.js";

export interface LiveOptions extends Partial<Pick<ModuleSettings, "tailCalls" | "provided">> {
  readonly host: Host;
  readonly dialect: DialectName;
  /** Imports resolve from here. */
  readonly file: string;
}

export function createTopLevel({ host, dialect, file, ...rest }: LiveOptions): LiveTopLevel {
  const session = new Session(host);
  const module = session.create({
    file,
    source: new Source("<eval>", ""),
    dialect: DIALECTS[dialect],
    prelude: session.prelude(dialect),
    tailCalls: rest.tailCalls ?? "all",
    provided: rest.provided,
    live: true,
  });
  return new LiveTopLevel(module);
}

/** The required modules whose forms have been run. */
const started = new WeakSet<LispModule>();

export class LiveTopLevel implements TopLevel {
  /** The place of forms that come from no text. */
  readonly #nowhere: Span;

  constructor(readonly module: LispModule) {
    this.#nowhere = { source: new Source("<eval>", ""), start: 0, end: 0 };
  }

  get isOfProgram(): boolean {
    return !this.module.live || this.module.settings.provided !== undefined;
  }

  read(text: string, name = "<eval>"): Located[] {
    const source = new Source(name, text);
    const { start } = readHeader(source);
    const { forms, diagnostics } = readAll(source, this.module.dialect.syntax, { start });
    if (diagnostics.some(({ severity }) => severity === "error"))
      throw new CompileError(diagnostics);
    return forms;
  }

  eval(form: unknown): unknown {
    return this.evalForm(locate(form, this.#nowhere));
  }

  evalText(text: string, name?: string): unknown {
    return this.read(text, name).reduce<unknown>((_, form) => this.evalForm(form), null);
  }

  /** Runs `action` with `values` in scope by name. Closures made meanwhile keep them. */
  binding<T>(values: Readonly<Record<string, unknown>>, action: () => T): T {
    const { top } = this.module;
    const outer = top.bound;
    const bound = Object.entries(values).map(([name, value]): [Sym, Definition] => {
      const definition = new Definition(name, this.module, this.#nowhere);
      definition.defined = true;
      definition.cell = { value };
      return [symbol(name), definition];
    });
    top.bound = new Map(bound);
    try {
      return action();
    } finally {
      top.bound = outer;
    }
  }

  evalForm(form: Located): unknown {
    const { module } = this;
    // A module that is being compiled takes no new forms, but its macros can evaluate expressions.
    if (!module.live) return module.run(expand(form, module.scopeAt(Infinity)));
    let value: unknown = null;
    abandonTailCall();
    scanForm(module, module.add(form), (item) => {
      value = this.#run(item);
    });
    this.#settle();
    return value;
  }

  #run(item: Item): unknown {
    item.node();
    this.#settle();
    try {
      return runItem(item);
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
      if (error.problem) this.module.report(error.problem, error.span ?? item.form.span);
      return this.#settle();
    }
  }

  /** Throws the compile errors so far, or else runs the modules that have been required. */
  #settle(): void {
    checkPending(this.module);
    this.module.session.settle();
    startRequired(this.module);
  }

  /** Takes in the macros and imports of `text` without running anything. */
  absorb(text: string): void {
    for (const form of this.read(text)) scanForm(this.module, this.module.add(form));
    this.module.deferred.length = 0;
  }

  loadFile(path: string): unknown {
    const { host } = this.module.session;
    // A path is meant from the working directory, as in other Lisps, or else from the module.
    for (const file of [path, host.join(path, this.module.file)]) {
      const text = host.read(file);
      if (text !== undefined) return this.evalText(text, host.displayName(file));
    }
    throw new Error(`cannot load ${path}: there is no such file`);
  }

  expandOnce(form: unknown): unknown {
    const running = currentExpansion();
    if (running) return running.expandOnce(form);
    const located = locate(form, this.#nowhere);
    const scope = this.module.scopeAt(Infinity);
    const expanded = guarded(located, scope, () => expandOnce(located, scope));
    this.module.session.settle();
    return !expanded || expanded === located ? form : datumOf(expanded, false);
  }

  has(name: Sym | string, namespace?: Namespace): boolean {
    const key = typeof name === "string" ? symbol(name) : name;
    const scope = this.module.scopeAt(Infinity);
    const binding = namespace
      ? scope.lookup(key.base, namespace)
      : resolve(key, this.#nowhere, scope, "variable");
    if (!(binding instanceof Definition)) return binding !== undefined;
    return (
      !(binding.cell instanceof LazyCell) || binding.cell.filled || binding.item?.ran === false
    );
  }

  get(name: Sym | string, namespace: Namespace = "variable"): unknown {
    const key = typeof name === "string" ? symbol(name) : name;
    const scope = this.module.scopeAt(Infinity);
    const binding = resolve(key, this.#nowhere, scope, namespace);
    if (binding instanceof Definition) return binding.cell.value;
    if (binding?.kind !== "external") return this.eval(key);
    return this.module.run({ kind: "reference", span: this.#nowhere, variable: binding });
  }

  set(name: Sym | string, value: unknown, namespace?: Namespace): unknown {
    const flag = this.module.dialect.twoNamespaces ? namespace : undefined;
    return (this.define(String(name), flag ? { [flag]: true } : {}).cell.value = value);
  }

  /** Defines `name`, with its value in `cell` if that is given. */
  define(name: string, meta: Readonly<Record<string, unknown>>, cell?: Cell): Definition {
    const where = { form: withMeta(symbol(name), meta), span: this.#nowhere };
    const definition = this.module.top.defineVariable(where, false);
    definition.item = undefined;
    if (cell) definition.cell = cell;
    return definition;
  }
}

function startRequired({ requirements, session }: LispModule): void {
  for (const { origin } of requirements.map(({ module }) => module)) {
    const module = origin?.kind === "lisp" ? session.module(origin.file) : undefined;
    if (!module || started.has(module)) continue;
    started.add(module);
    scanModule(module);
    for (const item of module.items) item.node();
    checkModule(module);
    session.settle();
    startRequired(module);
    for (const item of module.items) if (!item.ran) runItem(item);
  }
}
