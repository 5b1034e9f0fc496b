// Chooses JavaScript spellings, once it is known which names each scope uses.
import type { Identifier } from "estree";
import { RESERVED_WORDS } from "../ir/spelling.js";

export class Name {
  spelling = "";
  /** Whether it holds an operand that was evaluated early, and so never changes once it is set. */
  settled = false;

  constructor(readonly wanted: string) {}
}

/** An identifier whose spelling is chosen after the tree is built. */
export class NameUse implements Identifier {
  readonly type = "Identifier";

  constructor(readonly binding: Name) {}

  get name(): string {
    return this.binding.spelling;
  }
}

export class JavaScriptScope {
  readonly declared = new Set<Name>();
  /** The names that are used in it or in the scopes within it. */
  readonly used = new Set<Name>();
  readonly #children: JavaScriptScope[] = [];

  constructor(readonly parent?: JavaScriptScope) {
    if (parent) parent.#children.push(this);
  }

  use(name: Name): void {
    if (this.used.has(name)) return;
    this.used.add(name);
    if (!this.declared.has(name)) this.parent?.use(name);
  }

  /** A name may shadow one that nothing in its scope uses. Those that come `first` have first pick. */
  spell(first: readonly Name[] = []): void {
    if (this.declared.size > 0) {
      const taken = new Set<string>();
      for (const { spelling } of this.used) taken.add(spelling);
      const suffixes = new Map<string, number>();
      const choose = (name: Name): void => {
        if (name.spelling !== "") return;
        const stem = RESERVED_WORDS.has(name.wanted) ? `${name.wanted}_` : name.wanted;
        let spelling = stem;
        while (taken.has(spelling)) {
          const suffix = (suffixes.get(stem) ?? 1) + 1;
          suffixes.set(stem, suffix);
          spelling = `${stem}${/\d$/.test(stem) ? "_" : ""}${suffix}`;
        }
        taken.add((name.spelling = spelling));
      };
      first.forEach(choose);
      this.declared.forEach(choose);
    }
    for (const child of this.#children) child.spell();
  }
}
