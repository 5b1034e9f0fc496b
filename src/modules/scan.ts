// The first pass over a module: expands each top-level form just far enough to see what it defines.
// The rest waits, so that a definition can be used before it appears.
import { duplicateDefinition } from "../diagnostics/messages/expansion.js";
import { vectorItems } from "../expand/binders.js";
import { expectSymbol } from "../expand/errors.js";
import { operandsOf } from "../expand/expand.js";
import { headOf, isVectorForm, partsOf, textOf } from "../expand/forms.js";
import { lookup } from "../expand/hygiene.js";
import { type Expanded, expandHead } from "../expand/macros.js";
import { Scope } from "../expand/scope.js";
import type { Located } from "../read/positions.js";
import { Sym } from "../runtime/symbols.js";
import { checkExports } from "./checks.js";
import { Definition } from "./definition.js";
import { findReexport } from "./exports.js";
import type { Reexport, TopLevelForm } from "./findings.js";
import { importInto } from "./imports.js";
import { guarded, Item } from "./item.js";
import type { LispModule } from "./lisp-module.js";
import { ModuleScope } from "./module-scope.js";

export function scanModule(module: LispModule): void {
  if (module.scanned) return;
  // In a cycle of modules this is entered again, and goes on from where it was.
  for (const form of module.forms) if (!form.items) scanForm(module, form);
  if (module.scanned || module.scanning > 0) return;
  module.scanned = true;
  // A form may have come before the macro that it calls.
  for (const form of module.forms) {
    form.items = form.items?.flatMap((item) => {
      if (item.definition || headBinding(item.form, item.scope)?.kind !== "macro") return [item];
      return [...new Scanner(form, item.top).scan(item.form)];
    });
  }
}

/** Scans the later forms that need none of the module's own macros, for one that is running now. */
export function scanAhead(module: LispModule): void {
  for (const form of module.forms) {
    const head = form.items ? undefined : headBinding(form, module.scopeAt(form.position));
    if (head && module.isBuiltIn(head)) scanForm(module, form);
  }
}

function scanForm(module: LispModule, form: TopLevelForm): void {
  const items: Item[] = (form.items = []);
  module.scanning++;
  try {
    for (const item of new Scanner(form, module.top).scan(form)) items.push(item);
  } finally {
    module.scanning--;
  }
}

/** The items of a form that the module does not keep. Each can run before the next is scanned. */
export function* itemsOf(top: ModuleScope, form: Located): Generator<Item> {
  const written = { ...form, position: 0, items: undefined, extendsSyntax: false };
  let previous: Item | undefined;
  for (const item of new Scanner(written, top).scan(form)) {
    // Snapshots store these, so they must not depend on how many items the prelude's macros make.
    if (previous)
      item.index = previous.index + (previous.onlyDeclares && item.onlyDeclares ? 0 : 1);
    previous = item;
    yield item;
  }
}

function headBinding(form: Located, scope: Scope) {
  const head = headOf(form.form);
  return head instanceof Sym
    ? guarded(form, scope, () => lookup(head, scope, "function"))
    : undefined;
}

class Scanner {
  readonly #module: LispModule;
  readonly #scope: Scope;

  constructor(
    private readonly written: TopLevelForm,
    private readonly top: ModuleScope,
  ) {
    this.#module = top.module;
    this.#scope = top.module.scopeAt(written.position, top);
  }

  *scan(form: Located): Generator<Item> {
    const outermost = new Scope({ ...this.#scope.context, scanning: true }, this.#scope.parent);
    const queue = [form];
    for (let next = queue.pop(); next; next = queue.pop()) {
      const current = next;
      const found = guarded(current, this.#scope, () => this.#take(expandHead(current, outermost)));
      if (found instanceof Item) yield found;
      else if (found instanceof InnerModule) yield* found.scan(this.written);
      else for (const inner of found?.toReversed() ?? []) queue.push(inner);
    }
  }

  /** Gives the form's item, or the forms to scan in its place. */
  #take(form: Expanded): Item | InnerModule | Located[] {
    const module = this.#module;
    const scope = this.#scope;
    if (form.head?.kind !== "kernel") return this.#item(form);
    const operands = operandsOf(form.head, form);
    const [first = form, second] = operands;
    switch (form.head.name) {
      case "do":
        return operands.length > 0 ? operands : this.#item(form);
      case "ahead-of-time*":
        return [module.live ? (second ?? form) : first];
      case "def*":
      case "define*": {
        const definition = this.top.defineVariable(
          first,
          second !== undefined,
          this.written.position,
        );
        definition.position ??= this.written.position;
        return second ? this.#item(second, definition) : [];
      }
      case "defmacro*":
      case "define-macro*": {
        this.written.extendsSyntax = true;
        const definition = this.top.defineMacro(first, this.written.position);
        return this.#item(second ?? form, definition, scope.child({ macroHome: scope }));
      }
      case "extend*": {
        const item = this.#item(second ?? form);
        const target = first.form instanceof Sym && lookup(first.form, scope, "function");
        if (target instanceof Definition) target.extensions.push(item);
        return item;
      }
      case "export-default":
        return this.#item(first, this.#defaultExport(form));
      case "namespace*":
        module.name = textOf(first.form);
        return [];
      case "import*":
        this.written.extendsSyntax = true;
        importInto(this.top, first, second ?? form);
        return [];
      case "export*":
        module.reexports.push(...reexportsIn(operands, scope));
        return [];
      case "module*":
        this.written.extendsSyntax = true;
        return new InnerModule(this.top, first, second ?? form, operands.slice(2));
      default:
        return this.#item(form);
    }
  }

  #item(form: Located, definition?: Definition, scope = this.#scope): Item {
    const item = new Item(this.top, form, scope, definition);
    if (definition) definition.item = item;
    return item;
  }

  #defaultExport({ span }: Located): Definition {
    const module = this.#module;
    const earlier = module.defaultExport?.span;
    if (earlier && !module.live) {
      const { line } = earlier.source.position(earlier.start);
      module.report(duplicateDefinition("export-default", line), span);
    }
    const definition = new Definition("default-export", module, span);
    definition.defined = true;
    definition.exportName = "default";
    return (module.defaultExport = definition);
  }
}

/** Each is `name` or `[name as]`. */
function reexportsIn(forms: readonly Located[], scope: Scope): Reexport[] {
  return forms.map((form) => {
    const [name = form, as = name] = isVectorForm(form.form) ? partsOf(form) : [];
    expectSymbol(name);
    return { name, as: expectSymbol(as).name, scope };
  });
}

/** A module written inside a file. Its definitions are private ones of that file. */
class InnerModule {
  readonly #top: ModuleScope;
  readonly #exports: readonly Reexport[];

  constructor(
    outer: ModuleScope,
    name: Located,
    exported: Located,
    private readonly body: readonly Located[],
  ) {
    const { module } = outer;
    this.#top = new ModuleScope(module, outer);
    const scope = module.scopeAt(Infinity, this.#top);
    const exports = reexportsIn(vectorItems(exported, "a vector of exports"), scope);
    const description = expectSymbol(name).name;
    module.innerModules.set(description, {
      description,
      find: (wanted, namespace) => findReexport(exports, wanted, namespace),
      names: () => exports.map(({ as }) => as),
    });
    this.#exports = exports;
  }

  *scan(written: TopLevelForm): Generator<Item> {
    const scanner = new Scanner(written, this.#top);
    for (const form of this.body) yield* scanner.scan(form);
    // Not sooner, because a live top level runs the pending checks after each definition.
    this.#top.module.deferred.push(() => checkExports(this.#exports));
  }
}
