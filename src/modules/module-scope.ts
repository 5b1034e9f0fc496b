// The names at the top level of a module: its definitions, then its imports, then the prelude.
import { duplicateDefinition } from "../diagnostics/messages/expansion.js";
import { namespaceOf, readableName } from "../expand/binders.js";
import type { TopScope } from "../expand/environment.js";
import { expectSymbol, placeOf } from "../expand/errors.js";
import { metaOf, textOf } from "../expand/forms.js";
import { bindingKey } from "../expand/hygiene.js";
import { type Binding, type Home, type Namespace, type Scope, Table } from "../expand/scope.js";
import type { Local } from "../ir/variables.js";
import type { Located } from "../read/positions.js";
import { type Sym, symbol } from "../runtime/symbols.js";
import { DefinedMacro, Definition, definitionOf } from "./definition.js";
import type { LispModule } from "./lisp-module.js";

/** An imported name. Finding out what it is may mean reading another module, so it waits. */
export type Link = (namespace: Namespace) => Binding | undefined;

/** Many imported names at once. */
export interface Wildcard {
  find(name: string, namespace: Namespace): Binding | undefined;
  names(): Iterable<string>;
  /** Whether it answers to any name, and so must come after the prelude. */
  readonly greedy: boolean;
}

export class ModuleScope implements TopScope {
  readonly own = new Table<Definition | DefinedMacro>();
  readonly imported = new Table<Link>();
  wildcards: Wildcard[] = [];
  /** Names that a live top level binds for one evaluation. They hide all others. */
  bound: ReadonlyMap<Sym, Definition> | undefined;
  /** In a live top level, takes back the latest definition, for when it fails. */
  undoDefinition: (() => void) | undefined;
  readonly #provisional = new Map<Sym, Definition>();

  constructor(
    readonly module: LispModule,
    /** The prelude, or for a module written inside a file, that file. */
    readonly outer: Home,
  ) {}

  lookup(key: Sym, namespace: Namespace, position = Infinity): Binding | undefined {
    let own = this.own.get(key, namespace);
    if (own instanceof Definition && own.formerly && position < own.formerly.until) {
      own = own.formerly.macro;
    }
    while (own instanceof DefinedMacro && own.previous && own.position > position) {
      own = own.previous;
    }
    return (
      (namespace === "variable" || namespace === "function" ? this.bound?.get(key) : undefined) ??
      own ??
      this.imported.get(key, namespace)?.(namespace) ??
      this.#throughWildcards(key, namespace, false) ??
      this.outer.lookup(key, namespace) ??
      this.#throughWildcards(key, namespace, true)
    );
  }

  #throughWildcards(key: Sym, namespace: Namespace, greedy: boolean): Binding | undefined {
    if (this.wildcards.length === 0 || namespace === "module" || namespace === "block") return;
    if (key !== symbol(key.name) || (greedy && /[./]/.test(key.name))) return;
    for (const wildcard of this.wildcards) {
      const found = wildcard.greedy === greedy && wildcard.find(key.name, namespace);
      if (found) return found;
    }
    return undefined;
  }

  *names(): Iterable<string> {
    for (const [key] of this.own.entries()) if (key === symbol(key.name)) yield key.name;
    for (const [key] of this.imported.entries()) yield key.name;
    for (const wildcard of this.wildcards) yield* wildcard.names();
    if (this.outer instanceof ModuleScope) yield* this.outer.names();
  }

  provisional(name: Sym, where: Located, scope: Scope): Definition {
    let definition = this.#provisional.get(name.base);
    if (!definition) {
      definition = new Definition(name.name, this.module, where.span);
      this.#provisional.set(name.base, definition);
    }
    this.#provisional.set(this.#keyOf(name), definition);
    this.module.noteUnknown({ definition, where, scope });
    return definition;
  }

  defineNested(name: Located): Local {
    const definition = this.defineVariable(name, false);
    this.module.noteAssignment(definition, name.span);
    return definition;
  }

  /** The definition of `where`. One that `givesValue` clashes with an earlier one that does. */
  defineVariable(where: Located, givesValue: boolean, position?: number): Definition {
    const name = expectSymbol(where);
    const key = this.#keyOf(name);
    const meta = metaOf(name);
    const existing = this.own.get(key, namespaceOf(meta) ?? "variable");
    if (givesValue) this.#checkDuplicate(where, definitionOf(existing));
    if (givesValue) this.#prepareUndo(key, existing);
    if (!(existing instanceof Definition)) {
      const definition = this.#provisional.get(key);
      this.#provisional.delete(key);
      if (this.#provisional.get(name.base) === definition) this.#provisional.delete(name.base);
      const earlier = this.lookup(key, namespaceOf(meta) ?? "variable");
      const made = this.#enter(where, definition, (one) => one);
      const { open, live, dialect } = this.module;
      if (existing && position !== undefined && !live) {
        made.formerly = { macro: existing, until: position };
      }
      if (dialect.redefines && earlier?.kind === "external" && this.module.isBuiltIn(earlier)) {
        made.hides = earlier;
        if (open) made.keepHidden();
      }
      return made;
    }
    existing.meta = this.module.live && givesValue ? meta : { ...existing.meta, ...meta };
    existing.assigned ||= existing.isDynamic || (givesValue && existing.item !== undefined);
    if (givesValue && !existing.item) this.module.redeclare(existing, placeOf(where));
    this.own.set(bindingKey(name), existing, existing.namespace);
    return existing;
  }

  defineMacro(where: Located, position: number): Definition {
    const name = expectSymbol(where);
    const key = this.#keyOf(name);
    const existing = this.own.get(key, namespaceOf(metaOf(name)) ?? "function");
    this.#checkDuplicate(where, definitionOf(existing));
    this.#prepareUndo(key, undefined);
    const previous = existing instanceof DefinedMacro ? existing : undefined;
    return this.#enter(where, undefined, (made) => new DefinedMacro(made, position, previous));
  }

  /** What a definition of `name` is filed under. */
  #keyOf(name: Sym): Sym {
    return this.module.dialect.hygienicDefinitions ? bindingKey(name) : name.base;
  }

  #prepareUndo(key: Sym, existing: Definition | DefinedMacro | undefined): void {
    if (!this.module.live) return;
    const restoreName = this.own.remember(key);
    const provisional = this.#provisional.get(key);
    const changed = existing instanceof Definition ? existing : provisional;
    const { item, meta, span, defined } = changed ?? {};
    this.undoDefinition = () => {
      restoreName();
      if (provisional) this.#provisional.set(key, provisional);
      if (changed) Object.assign(changed, { item, meta, span, defined });
    };
  }

  #checkDuplicate(where: Located, earlier: Definition | undefined): void {
    if (!earlier?.item || this.module.live || this.module.dialect.redefines) return;
    const { line } = earlier.span.source.position(earlier.span.start);
    this.module.report(duplicateDefinition(earlier.name, line), placeOf(where));
  }

  #enter(
    where: Located,
    provisional: Definition | undefined,
    bindingFor: (definition: Definition) => Definition | DefinedMacro,
  ): Definition {
    const name = expectSymbol(where);
    const meta = metaOf(name);
    const definition = provisional ?? new Definition(readableName(name), this.module, where.span);
    definition.span = placeOf(where);
    definition.defined = true;
    definition.meta = meta;
    definition.hint = textOf(meta.tag);
    definition.namespace = namespaceOf(meta);
    definition.assigned ||= definition.isDynamic;
    const key = this.#keyOf(name);
    definition.isPrivate =
      Boolean(meta.private) || key !== symbol(name.name) || this.outer instanceof ModuleScope;
    const binding = bindingFor(definition);
    // Where a template's definition goes under the plain name, its own alias must find that too.
    this.own.set(key, binding, definition.namespace);
    this.own.set(bindingKey(name), binding, definition.namespace);
    this.module.register(definition, binding instanceof DefinedMacro);
    return definition;
  }
}
