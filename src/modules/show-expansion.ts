// Prints a module's forms with each macro call replaced by what it expanded into.
import { isCall, isMapForm, isVectorForm, listParts, partsOf } from "../expand/forms.js";
import type { Located } from "../read/positions.js";
import { HashSet } from "../runtime/hash-set.js";
import { printValue } from "../runtime/printing.js";
import { Sym } from "../runtime/symbols.js";
import type { LispModule } from "./lisp-module.js";

const WIDTH = 80;

/** Text, or brackets around more of the same. */
type Tree =
  | string
  | {
      readonly open: string;
      readonly close: string;
      readonly parts: Tree[];
      readonly width: number;
    };

export function showExpansion({ forms, expansions }: LispModule): string {
  const treeOf = (located: Located): Tree => {
    const { form, span } = located;
    if (expansions?.has(form)) return treeOf({ form: expansions.get(form), span });
    if (isCall(form)) {
      const { items, tail } = listParts(located);
      return group("(", [...items.map(treeOf), ...(tail ? [".", treeOf(tail)] : [])], ")");
    }
    if (isVectorForm(form)) return group("[", partsOf(located).map(treeOf), "]");
    if (isMapForm(form)) return group("{", partsOf(located).map(treeOf), "}");
    if (form instanceof HashSet) return group("#{", partsOf(located).map(treeOf), "}");
    return form instanceof Sym ? form.name : printValue(form);
  };
  return forms.map((form) => `${layOut(treeOf(form), 0)}\n`).join("\n");
}

function group(open: string, parts: Tree[], close: string): Tree {
  const width = parts.reduce((sum, part) => sum + widthOf(part) + 1, open.length);
  return { open, close, parts, width };
}

function widthOf(tree: Tree): number {
  return typeof tree === "string" ? tree.length : tree.width;
}

function layOut(tree: Tree, column: number): string {
  if (typeof tree === "string") return tree;
  const { open, close, parts } = tree;
  if (column + tree.width <= WIDTH)
    return open + parts.map((part) => layOut(part, 0)).join(" ") + close;
  // A list keeps its first operand beside its head; the other collections go in pairs.
  const isList = open === "(";
  const indent = column + (isList ? 2 : open.length);
  let text = open;
  parts.forEach((part, index) => {
    const previous = parts[index - 1];
    const staysOnLine = (isList ? index === 1 : index % 2 === 1) && typeof previous === "string";
    const start =
      index === 0
        ? column + open.length
        : staysOnLine
          ? (isList ? column + 1 : indent) + previous.length + 1
          : indent;
    text +=
      (index === 0 ? "" : staysOnLine ? " " : `\n${" ".repeat(indent)}`) + layOut(part, start);
  });
  return text + close;
}
