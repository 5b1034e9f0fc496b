// Runs macros.
import { CompileError } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/messages/expansion.js";
import { accepts, type Arity } from "../ir/facts.js";
import { layouts, type Located, SourceCons } from "../read/positions.js";
import { duringExpansion, type Expansion, type NameInfo, type Site } from "../runtime/expansion.js";
import { Cons } from "../runtime/pairs.js";
import { printValue } from "../runtime/printing.js";
import { Sym, symbol } from "../runtime/symbols.js";
import { documentationOf, shapesOf } from "./documentation.js";
import { Abandoned, expected, fail, isStackOverflow, MacroSpan } from "./errors.js";
import { expand } from "./expand.js";
import { headOf, listParts, locate } from "./forms.js";
import { lookup, Renamer, sibling } from "./hygiene.js";
import { resolve } from "./names.js";
import { permit, permitImport } from "./permissions.js";
import { type Binding, type Macro, Scope } from "./scope.js";

export const STEP_LIMIT = 10_000;

/** A form that is no macro call, with what its first item names, if anything. */
export interface Expanded extends Located {
  readonly head: Binding | undefined;
}

/** Expands `start` until it is no macro call. Its parts stay as they are. */
export function expandHead(start: Located, scope: Scope): Expanded {
  let current = start;
  for (let steps = 0; ; steps++) {
    const head = headBinding(current, scope);
    if (head?.kind !== "macro") return { form: current.form, span: current.span, head };
    if (steps === STEP_LIMIT) fail(messages.endlessExpansion(head.name, STEP_LIMIT), start);
    current = applyMacro(head, current, scope);
  }
}

function headBinding({ form, span }: Located, scope: Scope): Binding | undefined {
  const head = headOf(form);
  if (!(head instanceof Sym)) return undefined;
  const binding = resolve(
    head,
    form instanceof SourceCons ? form.itemSpan : span,
    scope,
    "function",
  );
  // A symbol macro stands for a value, which is then called like any other.
  return binding?.kind === "macro" && binding.meta.identifier === "only" ? undefined : binding;
}

/** Expands `call`, which is a list headed by `macro` or else the macro's bare name. */
export function applyMacro(macro: Macro, call: Located, scope: Scope): Located {
  const { unsupported } = macro.meta;
  if (typeof unsupported === "string") fail(messages.unsupported(macro.name, unsupported), call);
  permit({ form: headOf(call.form) ?? call.form, span: call.span }, macro, scope);
  scope.module.noteUse(macro);

  const parts = call.form instanceof Sym ? undefined : listParts(call);
  // A program's own macro may match a dotted tail, but the prelude's would ignore it.
  if (parts?.tail && macro.builtIn) expected("a form without a dot in it", call);
  const operands = parts?.items.slice(1) ?? [];
  const arity = macro.arity();
  if (arity && !accepts(arity, operands.length + 1)) {
    const wanted = describeArity(arity, 1);
    const { message } = messages.wrongArgumentCount(macro.name, operands.length, wanted);
    fail(messages.malformed(message, shapesOf(macro.name, macro.meta)), call);
  }

  const span = spanOfExpansion(macro, call);
  try {
    // This may run the macro's definition, which is the program's code too.
    const transformer = macro.transformer();
    if (typeof transformer !== "function") expected(`\`${macro.name}\` to be a function`, call);
    const expansion = new MacroCall(macro, { form: call.form, span }, scope);
    const result: unknown = duringExpansion(expansion, () =>
      transformer(call.form, ...operands.map(({ form }) => form)),
    );
    if (!(call.form instanceof Sym) && result !== call.form)
      scope.module.expansions?.set(call.form, result);
    return locate(result, span);
  } catch (error) {
    return blameMacro(macro.name, error, call);
  }
}

/** Fails with what the code of the macro `name` has thrown. */
export function blameMacro(name: string, error: unknown, where: Located): never {
  if (error instanceof Abandoned || error instanceof CompileError) throw error;
  // If it is the expander that has used up the stack, the outermost form says so.
  if (isStackOverflow(error) && where.span instanceof MacroSpan) throw error;
  return fail(messages.macroFailed(name, reasonOf(error)), where);
}

function spanOfExpansion({ name, builtIn, meta }: Macro, call: Located): MacroSpan {
  const { span } = call;
  const declares = builtIn && Boolean(meta.declares);
  if (!(span instanceof MacroSpan)) {
    if (!builtIn && call.form instanceof Cons) countExpansion(name, call.form, call);
    return new MacroSpan(name, call, builtIn, declares);
  }
  if (builtIn && !declares) return span;
  // Its other branches would each run to the limit too, and there may be 2^10,000 of them.
  if (span.progress.isEndless) throw new Abandoned();
  if (span.steps >= STEP_LIMIT) {
    span.progress.isEndless = true;
    fail(messages.endlessExpansion(name, STEP_LIMIT), span.call);
  }
  const named = span.builtIn && !builtIn ? name : span.macro;
  return new MacroSpan(
    named,
    span.call,
    span.builtIn && builtIn,
    declares || (span.declares && !span.builtIn),
    span,
  );
}

/** A macro that puts `&form` in its result meets the very call that was written, again and again. */
const timesExpanded = new WeakMap<Cons, number>();

function countExpansion(name: string, form: Cons, call: Located): void {
  const times = (timesExpanded.get(form) ?? 0) + 1;
  timesExpanded.set(form, times);
  if (times > STEP_LIMIT) fail(messages.endlessExpansion(name, STEP_LIMIT), call);
}

function reasonOf(thrown: unknown): string {
  const hasMessage = typeof thrown === "object" && thrown !== null && "message" in thrown;
  return hasMessage ? String(thrown.message) : printValue(thrown, true, 10);
}

/** "2 arguments", "1 or 3 arguments", "at least 1 argument", leaving out `hidden` leading ones. */
export function describeArity(arity: Arity, hidden = 0): string {
  const open = Math.min(...arity.flatMap(([least, most]) => (most === null ? [least] : [])));
  const counts = arity
    .filter(([least, most]) => most === null || least < open)
    .toSorted(([a], [b]) => a - b)
    .map(([least, most]) => {
      if (most === null) return `at least ${least - hidden}`;
      return most === least ? `${least - hidden}` : `${least - hidden} to ${most - hidden}`;
    });
  const list = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(counts);
  return `${list} argument${/^(at least )?1$/.test(list) ? "" : "s"}`;
}

class MacroCall implements Expansion {
  #renamer: Renamer | undefined;

  constructor(
    private readonly macro: Macro,
    private readonly call: Located,
    private readonly scope: Scope,
  ) {}

  rename(name: Sym, token: unknown, capturing: boolean): Sym {
    const { top } = this.scope.context;
    const home = this.scope.module.homeFor(token) ?? top;
    if (capturing && home === top) return name;
    return (this.#renamer ??= new Renamer()).rename(name, home, capturing);
  }

  gensym(prefix: string): Sym {
    return this.scope.module.gensym(prefix);
  }

  expandOnce(form: unknown): unknown {
    return expandOnce(locate(form, this.call.span), this.scope).form;
  }

  resolve(name: Sym, namespace?: "function" | "variable"): NameInfo | null {
    const { scope } = this;
    const binding = namespace
      ? lookup(name, scope, namespace)
      : resolve(name, this.call.span, scope, "function");
    if (!binding || binding.kind === "module" || binding.kind === "block") return null;
    const meta = scope.module.metaOf(binding);
    return {
      kind: binding.kind === "macro" ? "macro" : binding.kind === "kernel" ? "special" : "variable",
      local: meta === undefined,
      rest: binding.kind === "local" && binding.holdsRest,
      builtIn: scope.module.isBuiltIn(binding),
      later: scope.module.isDefinedAfter(binding, scope.context.position),
      meta: meta ?? (binding.kind === "macro" ? binding.meta : {}),
    };
  }

  locals(): Sym[] | null {
    if (!this.scope.parent) return null;
    const names = [...new Set(this.scope.localNames())].map(symbol);
    return names.filter((name) => this.scope.lookupLocal(name, "variable"));
  }

  companion(name: Sym, derive: (text: string) => string): Sym {
    const { scope } = this;
    const beside = sibling(name, derive(name.name));
    const binding = lookup(name, scope, "function");
    if (lookup(beside, scope, "function") || !binding || !("name" in binding)) return beside;
    const home = scope.module.homeOf(binding);
    if (!home) return beside;
    return (this.#renamer ??= new Renamer()).rename(symbol(derive(binding.name)), home, false);
  }

  atTopLevel(): boolean {
    return this.scope.context.scanning ?? false;
  }

  sameMeaning(a: Sym, b: Sym): boolean {
    const [first, second] = [a, b].map((name) => lookup(name, this.scope, "function"));
    return first === second && (first !== undefined || a.base === b.base);
  }

  evaluate(form: unknown): unknown {
    const { top, position } = this.scope.context;
    const outside = new Scope({ top, position });
    const node = expand(locate(form, this.call.span), outside.child({ macroHome: outside }));
    return this.scope.module.run(node);
  }

  placedAs(original: unknown, form: unknown): unknown {
    const layout = Array.isArray(original) ? layouts.get(original) : undefined;
    if (layout && Array.isArray(form)) layouts.set(form, { ...layout, items: form, itemSpans: [] });
    if (!(original instanceof SourceCons && original.span && form instanceof Cons)) return form;
    return new SourceCons(form.car, form.cdr, original.itemSpan, original.span);
  }

  site(form: unknown): Site {
    const { source, start, end } = locate(form, this.call.span).span;
    const { line } = source.position(start);
    const file = source.name.replace(/.*[\\/]/, "");
    return { file, line, text: source.text.slice(start, end), live: this.scope.module.live };
  }

  documentation(name: Sym): string | null {
    return documentationOf(name, this.call.span, this.scope) ?? null;
  }

  dependOn(path: string): string {
    return this.scope.module.dependOn(path);
  }

  willLoad(path: string): void {
    this.scope.module.willLoad(path);
  }

  moduleName(): string | null {
    return this.scope.module.name ?? null;
  }

  formsIn(path: string): unknown[] | null {
    const { module } = this.scope;
    if (module.allow) permitImport(path, this.call, module.allow, false);
    return module.formsIn(path)?.map(({ form }) => form) ?? null;
  }

  hasModule(name: string): boolean {
    return this.scope.module.hasModule(name);
  }

  fail(form: unknown, message: string, hint?: string): never {
    const hints = hint == null ? [] : [hint];
    const problem =
      this.macro.builtIn && !this.macro.meta.relays
        ? messages.malformed(
            message,
            hint == null && !this.macro.meta.private
              ? shapesOf(this.macro.name, this.macro.meta)
              : [],
          )
        : messages.syntaxError(message, []);
    return fail(
      { ...problem, hints: [...(problem.hints ?? []), ...hints] },
      locate(form, this.call.span),
    );
  }
}

export function expandOnce(form: Located, scope: Scope): Located {
  const head = headBinding(form, scope);
  return head?.kind === "macro" ? applyMacro(head, form, scope) : form;
}
