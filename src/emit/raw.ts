// Emits the JavaScript of `js*`, with its holes filled.
import type * as es from "estree";
import type { Span } from "../diagnostics/source.js";
import { holeIndex, parseRaw } from "../ir/raw-javascript.js";
import { isObject } from "../runtime/collection.js";
import type { Context } from "./context.js";
import * as js from "./estree.js";

export function emitRaw(
  code: string,
  values: readonly es.Expression[],
  span: Span,
  context: Context,
): es.Expression {
  const holder = { tree: parseRaw(code) };

  const fill = (parent: Record<string, unknown>): void => {
    for (const [key, child] of Object.entries(parent)) {
      if (!isObject(child)) continue;
      const isPropertyName = (key === "property" || key === "key") && !parent.computed;
      if (child.type !== "Identifier" || isPropertyName) {
        if (child.type === "AwaitExpression") context.frame.awaits = true;
        fill(child);
        continue;
      }
      const name = String(child.name);
      const index = holeIndex(name);
      if (index !== undefined) parent[key] = values[index];
      else if (name === "arguments") context.frame.usesArguments = true;
      // No Lisp name may capture one that the code uses, nor be captured by one that it binds.
      else context.global(name);
    }
  };
  fill(holder);
  return js.at(holder.tree, span);
}
