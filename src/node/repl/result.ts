// A result as text. For a terminal that text is then laid out and coloured, in any dialect alike.
import { printerOf } from "../../evaluate/printer.js";
import type { LiveTopLevel } from "../../evaluate/top-level.js";
import { printValue } from "../../runtime/printing.js";

/** `limit` says how many items of a collection to show, where collections can be endless. */
export function resultText(
  value: unknown,
  { module: { dialect, prelude } }: LiveTopLevel,
  limit: (collection: object) => number,
): string {
  if (dialect.syntax.nativeData) return printValue(value, true, limit);
  return printerOf(dialect, prelude)(value);
}

interface Group {
  open: string;
  close: string;
  parts: Tree[];
  width: number;
}

type Tree = string | Group;

const TOKEN =
  /#?"(?:[^"\\]|\\[^])*"|#<[^>\n]*>|#\\[^][^\s()[\]{}]*|[^\s()[\]{}"]*[([{]|[)\]}]|[^\s()[\]{}"]+/g;

const COLOURS: readonly [RegExp, number][] = [
  [/^#?"|^#\\/, 32],
  [/^:/, 35],
  [/^#</, 36],
  [/^(nil|NIL|true|false|T|#t|#f|\.\.\.),?$/, 34],
  [/^(-?\d|##)/, 33],
];

/** Breaks the collections in `text` that do not fit in `width` columns. */
export function pretty(text: string, width: number, colour: boolean): string {
  const paint = (token: string): string => {
    const code = colour && COLOURS.find(([pattern]) => pattern.test(token))?.[1];
    return code ? `\x1b[${code}m${token}\x1b[0m` : token;
  };
  const flat = (tree: Tree): string =>
    typeof tree === "string" ? paint(tree) : tree.open + join(tree.parts.map(flat)) + tree.close;

  const layOut = (tree: Tree, column: number): string => {
    if (typeof tree === "string" || column + tree.width < width) return flat(tree);
    const indent = column + tree.open.length;
    // A map gets an entry a line, a run of atoms fills its lines, and anything else an item a line.
    const isMap = tree.open.endsWith("{") && tree.open !== "#{";
    const fills = !isMap && tree.parts.every((part) => typeof part === "string");
    let [out, at, count] = [tree.open, indent, 0];
    for (const part of tree.parts) {
      if (part !== ",") {
        const stays = isMap ? count % 2 === 1 : fills && at + widthOf(part) + 1 < width;
        if (count++ > 0) out += stays ? " " : `\n${" ".repeat(indent)}`;
        at = count > 1 && stays ? at + 1 : indent;
      }
      out += layOut(part, at);
      at += widthOf(part);
    }
    return out + tree.close;
  };

  const trees = parse(text);
  // Text that is not plainly data, such as a symbol with spaces in it, stays as it was printed.
  const isFaithful = trees !== undefined && join(trees.map(plain)) === text;
  return isFaithful ? join(trees.map((tree) => layOut(tree, 0))) : text;
}

const widthOf = (tree: Tree) => (typeof tree === "string" ? tree.length : tree.width);

const join = (parts: readonly string[]) =>
  parts.map((part, index) => (index === 0 || part === "," ? part : ` ${part}`)).join("");

function plain(tree: Tree): string {
  return typeof tree === "string" ? tree : tree.open + join(tree.parts.map(plain)) + tree.close;
}

function parse(text: string): Tree[] | undefined {
  const root: Group = { open: "", close: "", parts: [], width: 0 };
  const enclosing: Group[] = [];
  let group = root;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (/^[)\]}]$/.test(token)) {
      group.close = token;
      group.width += index + 1;
      const outer = enclosing.pop();
      if (!outer) return undefined;
      group = outer;
    } else if (/^(?!#\\)[^"]*[([{]$/.test(token)) {
      const inner: Group = { open: token, close: "", parts: [], width: -index };
      group.parts.push(inner);
      enclosing.push(group);
      group = inner;
    } else {
      group.parts.push(...(/^[^"]+,$/.test(token) ? [token.slice(0, -1), ","] : [token]));
    }
  }
  return group === root ? root.parts : undefined;
}
