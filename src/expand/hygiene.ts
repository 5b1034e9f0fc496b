// Hygiene by renaming. A template's symbols become aliases, new for each macro call. A binder that
// is an alias binds only that alias, and a free alias means what its original means at home.
import { Sym, symbol } from "../runtime/symbols.js";
import type { Binding, Home, Namespace, Scope } from "./scope.js";

export class Alias extends Sym {
  constructor(
    readonly original: Sym,
    readonly home: Home,
    /** Whether it binds and sees the locals of the call, as in Common Lisp. */
    readonly capturing: boolean,
    readonly renamer: Renamer,
  ) {
    super(original.name, undefined, original.base);
  }
}

const FEW = 16;

/** The aliases of one macro call. */
export class Renamer {
  /** Most templates have so few names that a search is quicker than making a table. */
  readonly #few: Alias[] = [];
  #others: Map<Sym, Alias[]> | undefined;

  rename(name: Sym, home: Home, capturing: boolean): Alias {
    const original = identity(name);
    const fits = (one: Alias) =>
      one.original === original && one.home === home && one.capturing === capturing;
    const found = this.#few.find(fits) ?? this.#others?.get(original)?.find(fits);
    if (found) return found;
    const alias = new Alias(original, home, capturing, this);
    if (this.#few.length < FEW) this.#few.push(alias);
    else (this.#others ??= new Map()).set(original, [...(this.#others.get(original) ?? []), alias]);
    return alias;
  }
}

/** The symbol itself, for a copy that was made to carry metadata. */
export function identity(name: Sym): Sym {
  return name.copyOf ? identity(name.copyOf) : name;
}

/** What a scope files a binder under. */
export function bindingKey(name: Sym): Sym {
  const key = identity(name);
  return key instanceof Alias && key.capturing ? bindingKey(key.original) : key;
}

/** Whether a program wrote `name` itself, as opposed to a template or `gensym`. */
export function isWritten(name: Sym): boolean {
  return bindingKey(name) === symbol(name.name);
}

/** The symbol `text` as if written beside `name`: the `fs` of `fs/open`, the `Dog` of `Dog.`. */
export function sibling(name: Sym, text: string): Sym {
  const key = identity(name);
  if (!(key instanceof Alias)) return symbol(text);
  return key.renamer.rename(sibling(key.original, text), key.home, key.capturing);
}

/** The local of the call that `alias` sees. No variable hides a classic function, in any dialect. */
function captured(alias: Alias, scope: Scope, namespace: Namespace): Binding | undefined {
  const key = bindingKey(alias);
  const local = scope.lookupLocal(key, namespace);
  if (!local || namespace !== "function" || local !== scope.lookupLocal(key, "variable"))
    return local;
  const atHome = alias.home.lookup(alias.original, "function");
  return atHome && atHome !== alias.home.lookup(alias.original, "variable") ? undefined : local;
}

export function lookup(name: Sym, scope: Scope, namespace: Namespace): Binding | undefined {
  let key = identity(name);
  if (!(key instanceof Alias)) return scope.lookup(key, namespace);

  let home: Home = scope;
  while (key instanceof Alias) {
    const found = key.capturing ? captured(key, scope, namespace) : home.lookup(key, namespace);
    if (found) return found;
    home = key.home;
    key = key.original;
  }
  // What has no meaning at home may be a definition that a template made in the calling module.
  return home.lookup(key, namespace) ?? scope.context.top.lookup(key, namespace);
}
