// A variable or macro at the top level of a module.
import type { Span } from "../diagnostics/source.js";
import type { Macro, Meta } from "../expand/scope.js";
import { type External, Local } from "../ir/variables.js";
import type { Item } from "./item.js";
import type { LispModule } from "./lisp-module.js";

/** Where a definition keeps its value inside the compiler: for macros, or in a live top level. */
export interface Cell {
  value: unknown;
}

/** A cell that is filled when it is first read, so that only what a macro reaches is evaluated. */
export class LazyCell implements Cell {
  filled = false;
  #value: unknown;

  /** `fill` assigns the cell or throws. */
  constructor(private readonly fill: () => void) {}

  get value(): unknown {
    if (!this.filled) this.fill();
    return this.#value;
  }

  set value(value: unknown) {
    this.#value = value;
    this.filled = true;
  }
}

export class Definition extends Local {
  /** False while it is only a name that some code has used. */
  defined = false;
  meta: Meta = {};
  namespace: "function" | "variable" | undefined;
  isPrivate = false;
  /** A private definition is exported only if a template needs it, and under a name that says so. */
  exportName = "";
  /** Which of the top-level forms is the first to define it. */
  position: number | undefined;
  /** The latest top-level form that gives it a value. */
  item: Item | undefined;
  /** Forms such as `defmethod`, which a macro that reaches it needs to have run. */
  readonly extensions: Item[] = [];
  cell: Cell;
  /** The built-in whose name it takes, in a dialect where defining again assigns. */
  hides: External | undefined;
  /** That built-in, if the variable must have its value until it is set. */
  replaces: External | undefined;
  /** The macro that had its name, which the forms before the position `until` still see. */
  formerly: { readonly macro: DefinedMacro; readonly until: number } | undefined;

  constructor(
    name: string,
    readonly module: LispModule,
    public span: Span,
  ) {
    super(name);
    this.cell = new LazyCell(() => module.session.runner.fill(this));
  }

  /** Makes it start with the value of the built-in that it hides, if there is one. */
  keepHidden(): void {
    this.replaces = this.hides;
    this.assigned ||= this.hides !== undefined;
  }

  get isDynamic(): boolean {
    return Boolean(this.meta.dynamic);
  }

  /** Whether reading it would give a value, now or by running its form. */
  get hasValue(): boolean {
    if (this.cell instanceof LazyCell) return this.cell.filled || this.item?.ran === false;
    // A running module's variable cannot be read before its definition has been reached.
    try {
      return this.cell.value !== undefined;
    } catch {
      return false;
    }
  }

  /** The export that assigns it, if it is dynamic. */
  get setterName(): string {
    return `set$${this.exportName}`;
  }
}

export class DefinedMacro implements Macro {
  readonly kind = "macro";

  constructor(
    readonly definition: Definition,
    readonly position: number,
    /** What its name meant before this definition. */
    readonly previous: DefinedMacro | undefined,
  ) {}

  get name(): string {
    return this.definition.name;
  }

  get meta(): Meta {
    return this.definition.meta;
  }

  get builtIn(): boolean {
    return this.definition.module.preludeFile !== undefined;
  }

  arity(): ReturnType<Macro["arity"]> {
    return this.definition.item?.arity();
  }

  transformer(): unknown {
    return this.definition.cell.value;
  }
}

export function definitionOf(binding: unknown): Definition | undefined {
  if (binding instanceof DefinedMacro) return binding.definition;
  return binding instanceof Definition ? binding : undefined;
}
