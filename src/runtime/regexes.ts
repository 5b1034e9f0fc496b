// Variants of a regular expression, so that library functions behave the same whatever its flags.

type Variant = (regex: RegExp) => RegExp;

function cached(make: Variant): Variant {
  // Each evaluation of a literal makes a new RegExp, so the cache goes by text, not identity.
  let last: { source: string; flags: string; variant: RegExp } | undefined;
  return (regex) => {
    const { source, flags } = regex;
    if (last?.source !== source || last.flags !== flags) {
      last = { source, flags, variant: make(regex) };
    }
    return last.variant;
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
