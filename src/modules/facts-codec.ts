// Stores the facts about a prelude function, inline templates and all, as JSON.
import { Source, type Span } from "../diagnostics/source.js";
import { reference } from "../ir/build.js";
import type { Facts } from "../ir/facts.js";
import { type External, Label, Local, type Variable } from "../ir/variables.js";
import { isObject } from "../runtime/collection.js";
import { Char, character } from "../runtime/characters.js";
import { EMPTY } from "../runtime/pairs.js";
import { Keyword, keyword, Sym, symbol } from "../runtime/symbols.js";

/** A definition of the prelude by its name there, or else an export of the runtime. */
export interface GlobalName {
  readonly path: string;
  readonly name: string;
}

/** A template takes the place of each call that it is copied to. */
const NOWHERE: Span = { source: new Source("prelude", ""), start: 0, end: 0 };

function isExternal(value: unknown): value is External {
  return isObject(value) && value.kind === "external";
}

export function encodeFacts(facts: Facts, nameOf: (v: Variable) => GlobalName | undefined): string {
  const numbers = new Map<object, number>();
  const numberOf = (thing: object): number => {
    if (!numbers.has(thing)) numbers.set(thing, numbers.size);
    return numbers.get(thing) ?? 0;
  };
  return JSON.stringify(facts, function (this: Record<string, unknown>, key) {
    const value = this[key];
    if (key === "span") return 0;
    if (value instanceof Label) return { $label: numberOf(value), name: value.name };
    if (value instanceof Local || isExternal(value)) {
      const global = nameOf(value);
      if (global) return { $global: [global.path, global.name] };
      // Decoding meets the mentions in the same order, so only the first need say more.
      if (numbers.has(value)) return { $local: numberOf(value) };
      return { $local: numberOf(value), name: value.name, assigned: value.assigned || undefined };
    }
    if (isObject(value) && value.kind === "reference") return { $reference: value.variable };
    if (key !== "value" || (this.kind !== "literal" && this.kind !== "constant")) return value;
    if (value instanceof Sym) return { $symbol: value.name };
    if (value instanceof Keyword) return { $keyword: value.name };
    if (value instanceof Char) return { $character: value.code };
    if (value === EMPTY) return { $empty: true };
    if (typeof value === "bigint") return { $bigint: String(value) };
    if (typeof value === "number" && !Number.isFinite(value)) return { $number: String(value) };
    if (isObject(value)) throw new Error("an inline template cannot hold a quoted collection");
    return value;
  });
}

export function decodeFacts(json: string, find: (name: GlobalName) => Variable): Facts {
  const made = new Map<unknown, Local | Label>();
  const once = (number: unknown, make: () => Local | Label): unknown =>
    made.get(number) ?? made.set(number, make()).get(number);

  return JSON.parse(json, (key, value: unknown) => {
    if (key === "span") return NOWHERE;
    if (!isObject(value) || "kind" in value) return value;
    const name = String(value.name);
    if ("$label" in value) return once(value.$label, () => new Label(name));
    if ("$local" in value) {
      const assigned = value.assigned === true;
      return once(value.$local, () => Object.assign(new Local(name), { assigned }));
    }
    if (Array.isArray(value.$global)) {
      return find({ path: String(value.$global[0]), name: String(value.$global[1]) });
    }
    const { $reference: variable } = value;
    if (variable instanceof Local || isExternal(variable)) return reference(variable, NOWHERE);
    if ("$symbol" in value) return symbol(String(value.$symbol));
    if ("$keyword" in value) return keyword(String(value.$keyword));
    if ("$character" in value) return character(Number(value.$character));
    if ("$bigint" in value) return BigInt(String(value.$bigint));
    if ("$number" in value) return Number(value.$number);
    return "$empty" in value ? EMPTY : value;
  });
}
