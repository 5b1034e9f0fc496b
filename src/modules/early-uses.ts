// Lets a program use a built-in before it redefines that name.
//
//   (define primitive-apply apply)
//   (define (apply f arguments) … (primitive-apply …))
//
// Such a definition starts with the built-in's value and is assigned later. The others stay
// constants, which are faster.
import { referenceIn, visit } from "../ir/walk.js";
import { Definition } from "./definition.js";
import type { Item } from "./item.js";
import type { LispModule } from "./lisp-module.js";

export function keepBuiltInsUsedEarly(module: LispModule): void {
  if (!module.definitions.some(({ hides }) => hides)) return;
  const defined = new Map<Definition, Item>();
  const reached = new Set<Definition>();

  for (const item of module.items) {
    const { definition } = item;
    if (definition && module.macros.has(definition)) continue;
    // A function's body runs only once something else has reached it.
    const waits = definition !== undefined && item.node().kind === "lambda";
    if (waits) defined.set(definition, item);
    const pending = waits && !reached.has(definition) ? [] : [item];
    for (const running of pending) {
      visit(running.node(), (node) => {
        const used = referenceIn(node)?.variable;
        if (!(used instanceof Definition) || used.module !== module || reached.has(used)) return;
        reached.add(used);
        const earlier = defined.get(used);
        if (earlier) pending.push(earlier);
        else used.keepHidden();
      });
    }
    if (definition) defined.set(definition, item);
  }
}
