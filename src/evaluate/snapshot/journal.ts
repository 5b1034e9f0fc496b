// Notes the forms that a snapshot can save by source: those whose definitions run no user's code.
import { contains, referenceIn } from "../../ir/walk.js";
import { Definition } from "../../modules/definition.js";
import type { Item } from "../../modules/item.js";
import type { Located } from "../../read/positions.js";
import type { LiveTopLevel } from "../top-level.js";

export interface Entry {
  readonly source: string;
  /** The items to run again, each with the value that it gave its definition. */
  readonly items: ReadonlyMap<Item, unknown>;
  readonly imports: boolean;
}

export class Journal {
  readonly entries: Entry[] = [];

  constructor(
    private readonly live: LiveTopLevel,
    private readonly print: (form: unknown) => string,
  ) {
    live.observer = (form, ran, imports) => this.#note(form, ran, imports);
  }

  #note(form: Located, ran: readonly Item[], imports: boolean): void {
    const unfit = ran.filter((item) => !isDeclaration(item) || this.#usesCallValues(item));
    const places = new Set(unfit.map(({ index }) => index));
    const kept = ran.filter(({ index }) => !places.has(index));
    const source = kept.length > 0 || imports ? this.#sourceOf(form) : undefined;
    if (source === undefined) return;
    const items = new Map(kept.map((item) => [item, item.definition?.cell.value]));
    this.entries.push({ source, items, imports });
  }

  #usesCallValues(item: Item): boolean {
    const bound = new Set(this.live.module.top.bound?.values());
    return contains(item.node(), (node) => {
      const variable = referenceIn(node)?.variable;
      return variable instanceof Definition && bound.has(variable);
    });
  }

  /** A form that came from no text may hold values that no text stands for. */
  #sourceOf({ form, span }: Located): string | undefined {
    if (span.end > span.start) return span.source.text.slice(span.start, span.end);
    const text = this.print(form);
    try {
      return this.live.read(text).length === 1 ? text : undefined;
    } catch {
      return undefined;
    }
  }
}

function isDeclaration(item: Item): boolean {
  const { definition, module } = item;
  if (item.onlyDeclares) return true;
  if (!definition) return false;
  return module.macros.has(definition) || item.node().kind === "lambda";
}
