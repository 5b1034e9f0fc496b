// Symbols and keywords.

/** A symbol. `symbol` interns them, so at run time `===` compares two. */
export class Sym {
  /**
   * The symbol that this one stands for, which is what `=` and hashing look at. It is the symbol
   * itself, except for a copy that carries metadata and for an alias made by a template.
   */
  readonly base: Sym;

  constructor(
    readonly name: string,
    /** The symbol that this one is a copy of. A copy names the same variable. */
    readonly copyOf?: Sym,
    base = copyOf?.base,
  ) {
    this.base = base ?? this;
  }

  toString(): string {
    return this.name;
  }

  $plain(): Sym {
    return this.base;
  }

  $print(): string {
    return this.name;
  }

  toJSON(): string {
    return this.name;
  }
}

/** A keyword of the dialects that have real ones. It evaluates to itself. */
export class Keyword {
  constructor(readonly name: string) {}

  toString(): string {
    return `:${this.name}`;
  }

  $print(): string {
    return this.toString();
  }

  toJSON(): string {
    return this.name;
  }
}

/**
 * A keyword of the default language as a macro receives it. It evaluates to the string `name`, and
 * equals and hashes as that string does. Running programs never meet one.
 */
export class KeywordForm {
  constructor(readonly name: string) {}

  toString(): string {
    return this.name;
  }

  $plain(): string {
    return this.name;
  }

  $print(): string {
    return `:${this.name}`;
  }

  toJSON(): string {
    return this.name;
  }
}

function interner<T>(Kind: new (name: string) => T): (name: string) => T {
  const table = new Map<string, T>();
  return (name) => {
    let found = table.get(name);
    if (found === undefined) table.set(name, (found = new Kind(name)));
    return found;
  };
}

export const symbol = /* @__PURE__ */ interner(Sym);
export const keyword = /* @__PURE__ */ interner(Keyword);
export const keywordForm = /* @__PURE__ */ interner(KeywordForm);

/** Whether `value` is a symbol or a keyword form. Naming the classes would bundle them. */
export function isName(value: unknown): value is Sym | KeywordForm {
  return typeof Object(value).$plain === "function";
}

/** The plain value that a piece of syntax stands for. */
export function plain(value: unknown): unknown {
  return typeof value === "object" && isName(value) ? value.$plain() : value;
}

/** `===` for code that may meet forms: it sees through aliases and keyword forms. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || plain(a) === plain(b);
}
