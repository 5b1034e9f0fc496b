// A compiled prelude as scopes: what programs see, and what its own templates see.
import { KERNEL_FORMS } from "../expand/kernel/index.js";
import { type Binding, type Home, type Meta, type Namespace, Table } from "../expand/scope.js";
import { type Arity, type Facts, withFacts } from "../ir/facts.js";
import { runtimeExport } from "../ir/helpers.js";
import type { External, Origin, Variable } from "../ir/variables.js";
import { type Sym, symbol } from "../runtime/symbols.js";
import { decodeFacts, type GlobalName } from "./facts-codec.js";
import { aliasOf, type Importable, runtimeModule, tableModule } from "./importable.js";
import type {
  ModuleNamespace,
  PreludeBundle,
  PreludeEntry,
  PreludeFile,
} from "./prelude-bundle.js";

/** A prelude never changes, so compilations can share one without affecting each other. */
const loaded = new WeakMap<PreludeBundle, Prelude>();

export function preludeOf(bundle: PreludeBundle): Prelude {
  let prelude = loaded.get(bundle);
  if (!prelude) loaded.set(bundle, (prelude = new Prelude(bundle)));
  return prelude;
}

interface Source {
  readonly file: PreludeFile;
  readonly entry: PreludeEntry;
}

/** Its facts are decoded only when a program uses it. */
class PreludeExport implements External {
  readonly kind = "external";
  readonly origin: Origin;
  readonly exportName: string;
  readonly assigned: boolean;
  readonly setter: External | undefined;
  readonly arity: Arity | undefined;
  #facts: Facts | string | undefined;

  constructor(
    readonly name: string,
    readonly localName: string | undefined,
    { path, exportName, assigned, setter, arity, facts }: PreludeEntry,
    private readonly decode: (json: string) => Facts,
  ) {
    this.origin = { kind: "runtime", path };
    this.exportName = exportName;
    this.assigned = assigned ?? false;
    this.setter = setter === undefined ? undefined : runtimeExport(path, setter);
    this.arity = arity;
    this.#facts = facts;
  }

  get facts(): Facts | undefined {
    const facts = this.#facts;
    return typeof facts === "string" ? (this.#facts = withFacts(this.decode(facts))) : facts;
  }
}

export class Prelude {
  readonly parent: Prelude | undefined;
  readonly visible = new Table<Binding>();
  readonly libraries = new Map<string, Table<Binding>>();
  readonly #internal = new Table<Binding>();
  readonly #files = new Map<string, { own: Table<Binding>; home: Home }>();
  readonly #sources = new Map<Binding, Source>();

  constructor(readonly bundle: PreludeBundle) {
    this.parent = bundle.parent && preludeOf(bundle.parent);
    for (const form of this.parent ? [] : KERNEL_FORMS) {
      this.#internal.set(symbol(form.name), form);
      this.visible.set(symbol(form.name), form);
    }
    for (const file of bundle.files) this.#add(file);
  }

  /** What a prelude file written in the default language means by a name. */
  internal(key: Sym, namespace: Namespace): Binding | undefined {
    return this.#internal.get(key, namespace) ?? this.parent?.internal(key, namespace);
  }

  /** What a prelude file means by a name that it does not define itself. */
  within(ownDialect: boolean, key: Sym, namespace: Namespace): Binding | undefined {
    const visible = ownDialect ? this.visible.get(key, namespace) : undefined;
    return visible ?? this.internal(key, namespace);
  }

  home(path: string): Home | undefined {
    return this.#files.get(path)?.home ?? this.parent?.home(path);
  }

  library(name: string): Importable | undefined {
    const isClojureCore = !this.parent && (name === "clojure.core" || name === "cljs.core");
    if (isClojureCore || name === "osier.core") return tableModule(name, this.visible);
    const table = this.libraries.get(name) ?? this.libraries.get(name.replace(/^cljs/, "clojure"));
    return table ? tableModule(name, table) : this.parent?.library(name);
  }

  sourceOf(binding: Binding): Source | undefined {
    return this.#sources.get(binding) ?? this.parent?.sourceOf(binding);
  }

  metaOf(binding: Binding): Meta | undefined {
    return binding.kind === "kernel" ? {} : this.sourceOf(binding)?.entry.meta;
  }

  module(path: string): ModuleNamespace | undefined {
    return this.bundle.modules[path] ?? this.parent?.module(path);
  }

  #add(file: PreludeFile): void {
    const own = new Table<Binding>();
    let shown = this.visible;
    if (file.library) {
      shown = this.libraries.get(file.library) ?? new Table();
      this.libraries.set(file.library, shown);
    }
    for (const entry of file.entries) {
      const binding = this.#bindingFor(entry);
      this.#sources.set(binding, { file, entry });
      own.set(symbol(entry.name), binding);
      if (!file.library) this.#internal.set(symbol(entry.name), binding);
      for (const name of entry.visibleAs) shown.set(symbol(name), binding, entry.namespace);
    }
    const lookup = (key: Sym, namespace: Namespace): Binding | undefined => {
      if (namespace === "module") return this.#alias(file, key.name);
      return own.get(key, namespace) ?? this.within(file.ownDialect, key, namespace);
    };
    this.#files.set(file.path, { own, home: { lookup } });
    for (const { name, as, namespace } of file.reexports) {
      const binding = lookup(symbol(name), "function");
      if (binding) shown.set(symbol(as), binding, namespace);
    }
  }

  #alias({ aliases }: PreludeFile, name: string): Binding | undefined {
    const target = Object.hasOwn(aliases, name) ? aliases[name] : undefined;
    return target === undefined
      ? undefined
      : aliasOf(this.library(target) ?? runtimeModule(target));
  }

  #bindingFor(entry: PreludeEntry): Binding {
    const { path, exportName, arity, meta } = entry;
    const name = entry.visibleAs[0] ?? entry.name;
    if (entry.macro) {
      const transformer = () => this.module(path)?.[exportName];
      return { kind: "macro", name, meta, builtIn: true, arity: () => arity, transformer };
    }
    // `import { contains }` reads better than `import { contains as isContains }`.
    const localName = !this.parent || entry.visibleAs.length === 0 ? exportName : undefined;
    return new PreludeExport(name, localName, entry, this.#decode);
  }

  readonly #decode = (json: string): Facts => decodeFacts(json, (global) => this.#variable(global));

  #variable(global: GlobalName): Variable {
    const file = this.#files.get(global.path);
    if (!file && this.parent) return this.parent.#variable(global);
    const binding = file?.own.get(symbol(global.name), "variable");
    return binding?.kind === "external" ? binding : runtimeExport(global.path, global.name);
  }
}
