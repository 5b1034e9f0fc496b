// A live top level: compiles each form with the real compiler, and runs it at once.
import { CompileError } from "../diagnostics/diagnostic.js";
import { Source, type Span } from "../diagnostics/source.js";
import { type DialectName, DIALECTS } from "../dialects.js";
import { datumOf } from "../expand/data.js";
import { Abandoned } from "../expand/errors.js";
import { expand } from "../expand/expand.js";
import { locate } from "../expand/forms.js";
import { expandOnce } from "../expand/macros.js";
import { expandName, resolve } from "../expand/names.js";
import type { Allow } from "../expand/permissions.js";
import type { Scope } from "../expand/scope.js";
import { checkPending } from "../modules/checks.js";
import { type Cell, Definition } from "../modules/definition.js";
import type { Host } from "../modules/host.js";
import { guarded, type Item } from "../modules/item.js";
import type { LispModule } from "../modules/lisp-module.js";
import { itemsOf } from "../modules/scan.js";
import { Session } from "../modules/session.js";
import type { TailCalls } from "../options.js";
import { type Located, markVectorsLiteral } from "../read/positions.js";
import { readBody } from "../read/reader.js";
import type { Syntax, TagReader } from "../read/syntax.js";
import { currentExpansion } from "../runtime/expansion.js";
import { withMeta } from "../runtime/meta.js";
import { type Sym, symbol } from "../runtime/symbols.js";
import { abandonTailCall } from "../runtime/tail-calls.js";
import type { Namespace, TopLevel } from "../runtime/top-level.js";
import { explain, fromCaller, quoteForm } from "./failures.js";
import { sourceToLoad } from "./load-file.js";
import { startAll } from "./required.js";
import { itemSteps, runner } from "./run.js";
import { runAtOnce, type Steps } from "./steps.js";
import { trace } from "./traces.js";

export interface LiveOptions {
  readonly host: Host;
  readonly dialect: DialectName;
  /** Imports resolve from here. */
  readonly file: string;
  readonly tailCalls?: TailCalls;
  readonly allow?: Allow;
  readonly readers?: Readonly<Record<string, TagReader>>;
}

/** Hears of each form that has been evaluated, even if only in part, and of its items that ran. */
export type Observer = (form: Located, ran: readonly Item[], imported: boolean) => void;

export function createTopLevel(options: LiveOptions): LiveTopLevel {
  const { host, file, tailCalls = "all", allow, readers } = options;
  const dialect = DIALECTS[options.dialect];
  const syntax: Syntax = { ...dialect.syntax, tags: { ...dialect.syntax.tags, ...readers } };
  const session = new Session(host, runner);
  session.live = true;
  session.allow = allow;
  const module = session.create({
    file,
    source: new Source("<eval>", ""),
    dialect: { ...dialect, syntax },
    prelude: session.prelude(dialect.name),
    tailCalls,
    live: true,
  });
  return topLevelOf(module);
}

const topLevels = new WeakMap<LispModule, LiveTopLevel>();

export function topLevelOf(module: LispModule): LiveTopLevel {
  let found = topLevels.get(module);
  if (!found) topLevels.set(module, (found = new LiveTopLevel(module)));
  return found;
}

export class LiveTopLevel implements TopLevel {
  isOfProgram: boolean;
  observer: Observer | undefined;
  /** The place of forms that come from no text. */
  readonly #nowhere: Span = { source: new Source("<eval>", ""), start: 0, end: 0 };
  /** How many of the module's requirements have been started. */
  #started = 0;

  constructor(readonly module: LispModule) {
    this.isOfProgram = !module.live;
  }

  get scope(): Scope {
    return this.module.scopeAt(Infinity);
  }

  read(text: string, name = "<eval>"): Located[] {
    return readBody(new Source(name, text), this.module.dialect.syntax);
  }

  readFile(path: string): Located[] {
    return readBody(sourceToLoad(path, this.module), this.module.dialect.syntax);
  }

  locate(form: unknown): Located {
    const located = locate(form, this.#nowhere);
    if (this.module.dialect.syntax.literalVectors) markVectorsLiteral(located);
    return located;
  }

  eval(form: unknown): unknown {
    return fromCaller(() => runAtOnce(this.evaluate([this.locate(form)])));
  }

  loadFile(path: string): unknown {
    return fromCaller(() => runAtOnce(this.evaluate(this.readFile(path))));
  }

  /** Evaluates the forms in turn, giving the last value. `runs` picks a form's items by position. */
  *evaluate(forms: readonly Located[], runs?: (index: number) => boolean): Steps<unknown> {
    let value: unknown = null;
    for (const form of forms) {
      try {
        value = yield* this.#evaluate(form, runs);
      } catch (error) {
        const thrown = error instanceof Abandoned ? explain(error, form.span) : error;
        trace(thrown);
        if (thrown instanceof CompileError && form.span === this.#nowhere) quoteForm(form, thrown);
        throw thrown;
      }
    }
    return value;
  }

  *#evaluate(form: Located, runs?: (index: number) => boolean): Steps<unknown> {
    const { module } = this;
    // A module that is being compiled takes no new forms, but its macros can evaluate expressions.
    if (!module.live) return module.run(expand(form, this.scope));
    abandonTailCall();
    const ran: Item[] = [];
    const required = module.requirements.length;
    let value: unknown = null;
    try {
      for (const item of itemsOf(module.top, form)) {
        const { undoDefinition } = module.top;
        module.top.undoDefinition = undefined;
        let hasRun = false;
        try {
          if (runs?.(item.index) === false) continue;
          yield* this.#settle();
          item.node();
          yield* this.#settle();
          value = yield* itemSteps(item);
          hasRun = true;
          ran.push(item);
        } finally {
          // A definition that fails leaves its name as it was.
          if (!hasRun && item.definition) undoDefinition?.();
          // Items that share a place can be run again only together.
          while (!hasRun && ran.at(-1)?.index === item.index) ran.pop();
        }
      }
      yield* this.#settle();
    } finally {
      this.observer?.(form, ran, module.requirements.length > required);
    }
    return value;
  }

  /** Throws the compile errors so far, or else runs the modules that have been required. */
  *#settle(): Steps<void> {
    const { module } = this;
    const added = module.requirements.slice(this.#started);
    this.#started = module.requirements.length;
    try {
      checkPending(module);
      module.session.settle();
      yield* startAll(added, module);
    } catch (error) {
      for (const requirement of added) requirement.retract();
      this.#started = module.requirements.length;
      throw error;
    }
  }

  /** Takes in the macros and imports of `text` without running anything. */
  absorb(text: string): void {
    for (const form of this.read(text)) Array.from(itemsOf(this.module.top, form));
    this.module.deferred.length = 0;
    this.#started = this.module.requirements.length;
  }

  /** Runs `action` with `bound` in scope. Closures that are made meanwhile keep those variables. */
  binding<T>(bound: ReadonlyMap<Sym, Definition>, action: () => T): T {
    const { top } = this.module;
    const outer = top.bound;
    top.bound = bound;
    try {
      return action();
    } finally {
      top.bound = outer;
    }
  }

  /** A variable that is no part of the top level, for `binding`. */
  variable(name: string, value: unknown): Definition {
    const definition = new Definition(name, this.module, this.#nowhere);
    definition.defined = true;
    definition.cell = { value };
    return definition;
  }

  expandOnce(form: unknown): unknown {
    const running = currentExpansion();
    if (running) return running.expandOnce(form);
    const located = this.locate(form);
    const expanded = guarded(located, this.scope, () => expandOnce(located, this.scope));
    this.module.session.settle();
    return !expanded || expanded === located ? form : datumOf(expanded, false);
  }

  has(name: Sym | string, namespace?: Namespace): boolean {
    const key = typeof name === "string" ? symbol(name) : name;
    const binding = namespace
      ? this.scope.lookup(key.base, namespace)
      : resolve(key, this.#nowhere, this.scope, "variable");
    return binding instanceof Definition ? binding.hasValue : binding !== undefined;
  }

  get(name: Sym | string, namespace: Namespace = "variable"): unknown {
    const key = typeof name === "string" ? symbol(name) : name;
    // Open modules come here for every use of a name that `eval` has defined.
    const own = this.module.top.own.get(key, namespace);
    if (own instanceof Definition) return own.cell.value;
    const where = this.locate(key);
    const node = guarded(where, this.scope, () =>
      expandName(key, where.span, this.scope, namespace),
    );
    this.module.session.settle();
    return node && this.module.run(node);
  }

  set(name: Sym | string, value: unknown, namespace?: Namespace): unknown {
    const flag = this.module.dialect.twoNamespaces ? namespace : undefined;
    return (this.define(String(name), flag ? { [flag]: true } : {}).cell.value = value);
  }

  /** Defines `name`, with its value in `cell` if that is given. */
  define(name: string, meta: Readonly<Record<string, unknown>>, cell?: Cell): Definition {
    const where = this.locate(withMeta(symbol(name), meta));
    const definition = this.module.top.defineVariable(where, false);
    definition.item = undefined;
    if (cell) definition.cell = cell;
    return definition;
  }
}
