// Values as text, in the default language's notation.
import { Collection, isIterable, isObject, kindOf, MAP } from "./collection.js";
import { Seq } from "./pairs.js";

/** A map's string key prints as a keyword if it would read back as one. */
const KEYWORD = /^(?![\d./])[\p{L}\d_*+!?<>=&$./-]+$/u;

const CYCLE = "#<cycle>";

/**
 * The text of `value`, with strings quoted if `readably`, and at most `limit` items of each
 * collection. A class chooses its own text with a method `$print(print, readably)`.
 */
export function printValue(
  value: unknown,
  readably = true,
  limit: number | ((collection: object) => number) = Infinity,
): string {
  const enclosing = new Set<unknown>();

  const printEntry = (entry: unknown): string => {
    const [key, item] = isIterable(entry) ? entry : [];
    const isKeyword = typeof key === "string" && KEYWORD.test(key);
    return `${isKeyword ? `:${key}` : print(key)} ${print(item)}`;
  };

  const printObject = (object: Record<PropertyKey, unknown>): string => {
    const kind = kindOf(object);
    if (typeof object.$print === "function") return String(object.$print(print, readably));
    if (object instanceof RegExp) {
      return `#"${object.flags && `(?${object.flags})`}${object.source.replaceAll("\\/", "/")}"`;
    }
    if (object instanceof Date) return `#inst "${object.toJSON()}"`;
    if (!kind) return `#<${object instanceof Error ? object : object.constructor?.name}>`;

    const most = typeof limit === "number" ? limit : limit(object);
    const parts: string[] = [];
    const cells = new Set<unknown>();
    let rest: unknown = object;
    for (const item of isIterable(object) ? object : Object.entries(object)) {
      const isCircular = cells.has(rest);
      if (isCircular || parts.length >= most) {
        parts.push(isCircular ? CYCLE : "...");
        break;
      }
      if (rest instanceof Seq) {
        cells.add(rest);
        rest = rest.$seq()?.cdr;
      }
      parts.push(kind === MAP ? printEntry(item) : print(item));
    }
    const tag = object instanceof Collection && object.$name ? `#${object.$name()}` : "";
    return (
      tag + ["", "(", "[", "{", "#{"][kind] + parts.join(kind === MAP ? ", " : " ") + " )]}}"[kind]
    );
  };

  const print = (item: unknown): string => {
    if (item == null) return "nil";
    if (typeof item === "string") return readably ? JSON.stringify(item) : item;
    if (typeof item === "function") return `#<function${item.name && ` ${item.name}`}>`;
    if (typeof item === "bigint") return `${item}N`;
    if (!isObject(item)) return String(item).replace(/^(NaN|-?Inf)(inity)?$/, "##$1");
    if (enclosing.has(item)) return CYCLE;
    enclosing.add(item);
    const printed = printObject(item);
    enclosing.delete(item);
    return printed;
  };

  return print(value);
}

/** What `str` makes of a value. */
export function text(value: unknown): string {
  if (typeof value === "string") return value;
  if (!isObject(value)) return String(value ?? "");
  const hasOwnText = value instanceof Collection && value.toString !== Object.prototype.toString;
  return kindOf(value) && !hasOwnText ? printValue(value) : String(value);
}
