// Lexical scopes, and the bindings that they hold.
import type { Arity } from "../ir/facts.js";
import type { Node, Recur } from "../ir/nodes.js";
import type { External, Label, Local } from "../ir/variables.js";
import type { Located } from "../read/positions.js";
import type { Sym } from "../runtime/symbols.js";
import type { TopScope } from "./environment.js";

/** Metadata by key. The values are forms. */
export type Meta = Readonly<Record<string, unknown>>;

export interface Macro {
  readonly kind: "macro";
  readonly name: string;
  readonly meta: Meta;
  readonly builtIn: boolean;
  arity(): Arity | undefined;
  /** A function of the whole form and then its operands. */
  transformer(): unknown;
}

export interface KernelForm {
  readonly kind: "kernel";
  readonly name: string;
  /** How to write it, for errors. */
  readonly shape: string;
  /** The least and the greatest number of operands. */
  readonly operands: readonly [number, number];
  expand(operands: Located[], call: Located, scope: Scope): Node;
}

/** The `fs` of `fs/readFileSync`. */
export interface ModuleAlias {
  readonly kind: "module";
  /** Fails with an error at `where` if there is no such export. */
  member(name: string, where: Located): Binding;
  /** Its namespace object, or with `default` its default export. */
  value(exportName: "*" | "default"): External | undefined;
}

export interface BlockName {
  readonly kind: "block";
  readonly label: Label;
  readonly frame: FunctionFrame | undefined;
}

export type Binding = Local | External | Macro | KernelForm | ModuleAlias | BlockName;

/** A binding made without a namespace is in both `variable` and `function`. */
export type Namespace = "variable" | "function" | "module" | "block";

export class Table<T> {
  readonly #shared = new Map<Sym, T>();
  #separate: Partial<Record<Namespace, Map<Sym, T>>> | undefined;

  get(key: Sym, namespace: Namespace): T | undefined {
    const found = this.#separate?.[namespace]?.get(key);
    if (found !== undefined || namespace === "module" || namespace === "block") return found;
    return this.#shared.get(key);
  }

  set(key: Sym, value: T, namespace?: Namespace): void {
    if (namespace) {
      ((this.#separate ??= {})[namespace] ??= new Map()).set(key, value);
      return;
    }
    this.#shared.set(key, value);
    this.#separate?.variable?.delete(key);
    this.#separate?.function?.delete(key);
  }

  /** Gives a function that makes `key` mean again what it means now. */
  remember(key: Sym): () => void {
    const tables = [this.#shared, ...Object.values(this.#separate ?? {})];
    const before = new Map(tables.map((table) => [table, table.get(key)]));
    return () => {
      for (const table of [this.#shared, ...Object.values(this.#separate ?? {})]) {
        const value = before.get(table);
        if (value === undefined) table.delete(key);
        else table.set(key, value);
      }
    };
  }

  *entries(): Iterable<[Sym, T]> {
    yield* this.#shared;
    yield* this.#separate?.variable ?? [];
    yield* this.#separate?.function ?? [];
  }
}

/** Where the free names of a template are looked up. */
export interface Home {
  lookup(key: Sym, namespace: Namespace): Binding | undefined;
}

/** The function whose body is being expanded. */
export interface FunctionFrame {
  readonly async: boolean;
  readonly generator: boolean;
  /** Whether a macro made it out of the user's own code; see `unless-suspending*`. */
  readonly callback: boolean;
  /** Whether it is a member of a class, or inside one. */
  readonly inClass: boolean;
  receiver: Local | undefined;
}

export interface RecurTarget {
  readonly label: Label;
  readonly count: number;
  readonly recurs: Recur[];
}

export interface Context {
  readonly top: TopScope;
  /** Which of the module's top-level forms this is in. */
  readonly position: number;
  /** Whether this is the scope of a top-level form itself, and not of any part of one. */
  readonly scanning?: boolean;
  readonly frame?: FunctionFrame;
  readonly loop?: RecurTarget;
  /** For the body of a macro: the scope around its definition, which is its templates' home. */
  readonly macroHome?: Scope;
}

export class Scope implements Home {
  #table: Table<Binding> | undefined;

  constructor(
    readonly context: Context,
    readonly parent?: Scope,
  ) {}

  get module(): TopScope["module"] {
    return this.context.top.module;
  }

  child(changes?: Partial<Context>): Scope {
    return new Scope(changes ? { ...this.context, ...changes } : this.context, this);
  }

  bind(key: Sym, binding: Binding, namespace?: Namespace): void {
    (this.#table ??= new Table()).set(key, binding, namespace);
  }

  lookupLocal(key: Sym, namespace: Namespace): Binding | undefined {
    let found = this.#table?.get(key, namespace);
    for (let outer = this.parent; outer && !found; outer = outer.parent) {
      found = outer.#table?.get(key, namespace);
    }
    return found;
  }

  lookup(key: Sym, namespace: Namespace): Binding | undefined {
    return (
      this.lookupLocal(key, namespace) ??
      this.context.top.lookup(key, namespace, this.context.position)
    );
  }

  *localNames(): Iterable<string> {
    for (const [key] of this.#table?.entries() ?? []) if (key.base === key) yield key.name;
    if (this.parent) yield* this.parent.localNames();
  }
}
