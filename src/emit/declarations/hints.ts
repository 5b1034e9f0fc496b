// Turns a type hint, as it was written, into a TypeScript type.
import * as T from "../../ir/types.js";

/** Clojure's and ClojureScript's tags, so that ported code keeps its meaning. */
const TAGS: ReadonlyMap<string, string> = new Map([
  ...synonyms("number", "long int double float short byte Long Integer Double Number js/Number"),
  ...synonyms("string", "char String js/String"),
  ...synonyms("boolean", "Boolean js/Boolean"),
  ...synonyms("unknown[]", "array objects Array js/Array"),
  ...synonyms("ArrayLike<number>", "longs ints doubles floats shorts bytes"),
  ...synonyms("unknown", "js clj seq not-native Object js/Object"),
  ...synonyms("null", "nil"),
  ...synonyms("Function", "function"),
]);

function synonyms(type: string, tags: string): [string, string][] {
  return tags.split(" ").map((tag) => [tag, type]);
}

const PRIMITIVES: ReadonlyMap<string, T.Type> = new Map([
  ["number", T.NUMBER],
  ["string", T.STRING],
  ["boolean", T.BOOLEAN],
  ["bigint", T.BIGINT],
]);

/** What a type may be made of. There is no `/`, so no comment, and a literal holds no line break. */
const TOKEN = new RegExp(
  [
    /\s+|[\p{ID_Continue}$]+|=>|[()[\]{}<>.,;:?|&+-]/u.source,
    /"(?:(?!["\\]).|\\.)*"|'(?:(?!['\\]).|\\.)*'/u.source,
    /`(?:(?![`\\$]).|\$\{[\w .|]*\})*`/u.source,
  ].join("|"),
  "guy",
);

const OPENERS = "([{<";
const CLOSERS = ")]}>";

/** The type that `hint` stands for, or undefined if its text could reach beyond one type. */
export function typeInHint(hint: string): string | undefined {
  const text = TAGS.get(hint) ?? hint.replace(/^js\//, "").trim();
  const tokens = text.match(TOKEN) ?? [];
  if (text === "" || tokens.join("") !== text) return undefined;
  const awaited: string[] = [];
  for (const token of tokens) {
    if (OPENERS.includes(token)) awaited.push(CLOSERS.charAt(OPENERS.indexOf(token)));
    else if (CLOSERS.includes(token) && awaited.pop() !== token) return undefined;
    else if ((token === ";" || token === ",") && awaited.length === 0) return undefined;
  }
  if (awaited.length > 0) return undefined;
  return tokens.map((token) => (token.trim() === "" ? " " : token)).join("");
}

/** What inference may assume of a value that has this hint. */
export function kindsInHint(hint: string): T.Type {
  const text = typeInHint(hint) ?? "";
  return /^[\w.]+\[\]$/.test(text) ? T.ARRAY : (PRIMITIVES.get(text) ?? T.ANY);
}
