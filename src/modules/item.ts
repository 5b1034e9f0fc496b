// One top-level form, expanded no sooner than something needs it.
import { tooDeep } from "../diagnostics/messages/expansion.js";
import { looksLikeData } from "../expand/callees.js";
import { Abandoned, isStackOverflow, MacroSpan } from "../expand/errors.js";
import { expand, operandsOf, recover } from "../expand/expand.js";
import { isCall, isMapForm, isVectorForm, textOf } from "../expand/forms.js";
import { writtenArity } from "../expand/kernel/functions.js";
import { type Expanded, expandHead } from "../expand/macros.js";
import type { Scope } from "../expand/scope.js";
import { nil } from "../ir/build.js";
import type { Arity } from "../ir/facts.js";
import type { Node } from "../ir/nodes.js";
import { FUNCTION } from "../ir/types.js";
import type { Located } from "../read/positions.js";
import { HashSet } from "../runtime/hash-set.js";
import { Sym } from "../runtime/symbols.js";
import type { Definition } from "./definition.js";
import type { LispModule } from "./lisp-module.js";
import type { ModuleScope } from "./module-scope.js";

export class Item {
  #head: Expanded | undefined;
  #node: Node | undefined;
  #arity: Arity | undefined;
  /** Whether it has a mistake, so that its code must not run. */
  failed = false;
  /** Whether it has been run inside the compiler. */
  ran = false;
  /** In a live top level, its place among the items of its form. A run of declarations has one. */
  index = 0;

  constructor(
    readonly top: ModuleScope,
    readonly form: Located,
    readonly scope: Scope,
    /** What its value is given to, if it is a definition. */
    readonly definition?: Definition,
  ) {}

  get module(): LispModule {
    return this.top.module;
  }

  get description(): string {
    return `${this.definition?.name ?? "a form"} (${this.module.source.name})`;
  }

  /** Whether a macro such as `defrecord` made it, and says that it may be run again. */
  get onlyDeclares(): boolean {
    const { span } = this.form;
    return span instanceof MacroSpan && span.declares;
  }

  /** Its code, if that has been needed already. */
  get expanded(): Node | undefined {
    return this.#node;
  }

  node(): Node {
    return (this.#node ??= this.module.session.demand(this, "expand", () => {
      const before = this.module.session.errorCount;
      const head = this.#expandHead();
      const node = this.#guarded(() => expand(head, this.scope)) ?? nil(head.span);
      this.failed ||= this.module.session.errorCount > before;
      return node;
    }));
  }

  /** The operand counts that its value accepts, if that is plainly a function. */
  arity(): Arity | undefined {
    return (this.#arity ??= this.#writtenArity());
  }

  #writtenArity(): Arity | undefined {
    const form = this.#peek();
    if (form?.head?.kind !== "kernel" || form.head.name !== "fn*") return undefined;
    try {
      return writtenArity(operandsOf(form.head, form), form);
    } catch (error) {
      // Expanding it in full reports the mistake.
      if (error instanceof Abandoned) return undefined;
      throw error;
    }
  }

  holdsData(): boolean {
    if (this.#node && looksLikeData(this.#node)) return true;
    const { form, head } = this.#peek() ?? {};
    if (head?.kind === "external") {
      return this.module.isBuiltIn(head) && head.facts?.returns !== FUNCTION;
    }
    if (isCall(form) || form instanceof Sym) return false;
    return isMapForm(form) || isVectorForm(form) || form instanceof HashSet || !!textOf(form);
  }

  #peek(): Expanded | undefined {
    const { session } = this.module;
    if (this.#head || session.isDemanded(this)) return this.#head;
    return session.demand(this, "expand", () => this.#expandHead());
  }

  #expandHead(): Expanded {
    return (this.#head ??= this.#guarded(() => expandHead(this.form, this.scope)) ?? {
      form: null,
      span: this.form.span,
      head: undefined,
    });
  }

  #guarded<T>(action: () => T): T | undefined {
    const result = guarded(this.form, this.scope, action);
    this.failed ||= result === undefined;
    return result;
  }
}

/** Runs a step of expanding `form`, and reports why if it fails, even for lack of stack. */
export function guarded<T>(form: Located, scope: Scope, action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (isStackOverflow(error)) scope.module.report(tooDeep, form.span);
    else recover(error, form, scope);
    return undefined;
  }
}
