// Variants of a regular expression, so that library functions behave the same whatever its flags.

type Variant = (regex: RegExp) => RegExp;

/** Programs can make patterns without end, so the cache starts again at this size. */
const MOST_CACHED = 256;

function cached(make: Variant): Variant {
  // Each evaluation of a literal makes a new RegExp, so the cache goes by text, not identity.
  const made = new Map<string, { flags: string; variant: RegExp }>();
  return (regex) => {
    const { source, flags } = regex;
    let found = made.get(source);
    if (found?.flags !== flags) {
      if (made.size >= MOST_CACHED) made.clear();
      made.set(source, (found = { flags, variant: make(regex) }));
    }
    return found.variant;
  };
}

function statelessFlags(regex: RegExp): string {
  return regex.flags.replace(/[gy]/g, "");
}

/** Finds the first match, and remembers no position between calls. */
export function firstOnly(regex: RegExp): RegExp {
  return regex.global || regex.sticky ? new RegExp(regex, statelessFlags(regex)) : regex;
}

/** Finds every match. It is for `replace` and `matchAll`, which leave no position behind. */
export const everywhere = /* @__PURE__ */ cached(
  (regex) => new RegExp(regex, `${statelessFlags(regex)}g`),
);

/** Matches only a whole string. `^` and `$` would also match at line breaks under the `m` flag. */
export const anchored = /* @__PURE__ */ cached(
  (regex) => new RegExp(`(?<![^])(?:${regex.source})(?![^])`, statelessFlags(regex)),
);

/** A match as Clojure gives it: the text, or with groups a vector of the text and the groups. */
export function matchValue(match: readonly (string | undefined)[] | null): unknown {
  if (!match) return null;
  return match.length === 1 ? match[0] : match.map((group) => group ?? null);
}

/** The text that `pattern` matches, if it is one plain character, since that is faster to find. */
export function simplest(pattern: RegExp | string): RegExp | string {
  if (typeof pattern === "string" || pattern.flags !== "") return pattern;
  return /^[ ,;:=_-]$/.test(pattern.source) ? pattern.source : pattern;
}
