// Large programs for timing the compiler, made of copies of the basic programs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BENCH } from "./folders.js";

/** The programs that show one idiom each. The others mix several. */
export const BASIC_PROGRAMS =
  "accumulate collatz evaluator fib particles pipeline sieve states trees words".split(" ");

const sources = BASIC_PROGRAMS.map((name) =>
  readFileSync(join(BENCH, "programs", `${name}.lisp`), "utf8"),
);

/** At least `lines` lines of definitions. Each copy adds its number to the names that it defines. */
export function definitions(lines) {
  const copies = [];
  for (let written = 0; written < lines;) {
    const number = copies.length + 1;
    const source = sources[number % sources.length];
    const defined = new Set(Array.from(source.matchAll(/^\(defn? (\S+)/gm), (match) => match[1]));
    const rename = (token) => (defined.has(token) ? `${token}-${number}` : token);
    copies.push(source.replace(/[^\s()[\]{}"]+/g, rename));
    written += source.split("\n").length;
  }
  return copies.join("\n");
}
