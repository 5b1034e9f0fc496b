// Values as text in the notation of R7RS, for the dialects whose lists end in `null`.
import { Char } from "./characters.js";
import { isObject } from "./collection.js";
import { type Numeric, parseSchemeNumber } from "./number-syntax.js";
import { Cons, EmptyList } from "./pairs.js";
import { printValue } from "./printing.js";
import { Sym } from "./symbols.js";

/** Which pairs and vectors get a label such as `#0=`. */
export type Labelling = "none" | "cycles" | "shared";

const SMALL_TREE = 2000;

const CHARACTER_NAMES: Readonly<Record<number, string>> = {
  0: "null",
  7: "alarm",
  8: "backspace",
  9: "tab",
  10: "newline",
  13: "return",
  27: "escape",
  32: "space",
  127: "delete",
};

const ESCAPES: Readonly<Record<string, string>> = {
  "\x07": "a",
  "\b": "b",
  "\t": "t",
  "\n": "n",
  "\r": "r",
};

export function numberText(number: Numeric, radix = 10): string {
  if (typeof number === "bigint" || Number.isFinite(number)) {
    const text = number.toString(radix);
    return radix === 10 ? text.replace("e+", "e") : text;
  }
  return Number.isNaN(number) ? "+nan.0" : number > 0 ? "+inf.0" : "-inf.0";
}

function delimited(text: string, delimiter: string): string {
  const escaped = text.replace(/[\\"|\p{Cc}]/gu, (found) => {
    if (found === "\\" || found === delimiter) return `\\${found}`;
    if (found === '"' || found === "|") return found;
    return `\\${ESCAPES[found] ?? `x${found.charCodeAt(0).toString(16)};`}`;
  });
  return delimiter + escaped + delimiter;
}

function symbolText({ name }: Sym): string {
  const needsBars =
    /^$|^\.$|^[#'`,]|[\s()[\]";|\p{Cc}]/u.test(name) || parseSchemeNumber(name) !== undefined;
  return needsBars ? delimited(name, "|") : name;
}

function characterText(char: Char): string {
  const visible = /[\p{C}\p{Z}]/u.test(char.toString()) ? `x${char.code.toString(16)}` : char;
  return `#\\${CHARACTER_NAMES[char.code] ?? visible}`;
}

function isContainer(value: unknown): value is Cons | unknown[] {
  return value instanceof Cons || Array.isArray(value);
}

/** Whether a walk of `root` soon ends. That rules out a cycle, with no table of what was seen. */
function isSmallTree(root: unknown): boolean {
  const pending = [root];
  for (let steps = 0; steps < SMALL_TREE; steps++) {
    const value = pending.pop();
    if (value instanceof Cons) pending.push(value.cdr, value.car);
    else if (Array.isArray(value)) {
      if (value.length > SMALL_TREE) return false;
      for (const item of value) if (isContainer(item)) pending.push(item);
    }
    if (pending.length === 0) return true;
  }
  return false;
}

/** The containers in `root` that lie on a cycle or, if `shared`, that it holds more than once. */
function findLabelled(root: unknown, shared: boolean): Set<unknown> {
  const labelled = new Set<unknown>();
  const isOpen = new Map<unknown, boolean>();
  const pending = [{ value: root, closing: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { value, closing } = next;
    if (closing) isOpen.set(value, false);
    else if (isOpen.has(value)) {
      if (shared || isOpen.get(value)) labelled.add(value);
    } else if (isContainer(value)) {
      isOpen.set(value, true);
      pending.push({ value, closing: true });
      for (const part of value instanceof Cons ? [value.cdr, value.car] : value.toReversed()) {
        if (isContainer(part)) pending.push({ value: part, closing: false });
      }
    }
  }
  return labelled;
}

/** The text of `value`: as `write` gives it if `readably`, and otherwise as `display` does. */
export function printDatum(value: unknown, readably = true, labelling: Labelling = "cycles") {
  if (typeof value === "number") return numberText(value);
  const needsLabels = labelling === "shared" || (labelling === "cycles" && !isSmallTree(value));
  const labelled = needsLabels ? findLabelled(value, labelling === "shared") : undefined;
  const labels = new Map<unknown, number>();
  const enclosing = new Set<unknown>();

  const printContainer = (container: Cons | unknown[]): string => {
    if (Array.isArray(container)) return `#(${container.map((item) => print(item)).join(" ")})`;
    const parts = [print(container.car)];
    let rest = container.cdr;
    for (; rest instanceof Cons && !labelled?.has(rest); rest = rest.cdr) {
      parts.push(print(rest.car));
    }
    if (rest !== null) parts.push(".", print(rest));
    return `(${parts.join(" ")})`;
  };

  const printObject = (object: Record<PropertyKey, unknown>): string => {
    if (typeof object.$print !== "function") return printValue(object, readably);
    if (enclosing.has(object)) return "#<cycle>";
    enclosing.add(object);
    const text = String(object.$print(print, readably));
    enclosing.delete(object);
    return text;
  };

  const print = (item: unknown): string => {
    if (item === null || item instanceof EmptyList) return "()";
    if (typeof item === "boolean") return item ? "#t" : "#f";
    if (typeof item === "number" || typeof item === "bigint") return numberText(item);
    if (typeof item === "string") return readably ? delimited(item, '"') : item;
    if (typeof item === "function") return `#<procedure${item.name && ` ${item.name}`}>`;
    if (item instanceof Sym) return readably ? symbolText(item) : item.name;
    if (item instanceof Char) return readably ? characterText(item) : item.toString();
    if (item instanceof Uint8Array) return `#u8(${item.join(" ")})`;
    if (isContainer(item)) {
      if (!labelled?.has(item)) return printContainer(item);
      if (labels.has(item)) return `#${labels.get(item)}#`;
      labels.set(item, labels.size);
      return `#${labels.size - 1}=${printContainer(item)}`;
    }
    if (isObject(item)) return printObject(item);
    return item === undefined ? "#<unspecified>" : String(item);
  };

  return print(value);
}
