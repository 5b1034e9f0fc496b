// Random values, and ways to spell the same value differently.
import fc from "fast-check";
import { hashMapFrom } from "../../dist/runtime/hash-map.js";
import { hashSetOf } from "../../dist/runtime/hash-set.js";
import { listOf } from "../../dist/runtime/pairs.js";
import { persistentVectorOf } from "../../dist/runtime/persistent-vector.js";
import { lazySeq } from "../../dist/runtime/seqs.js";
import { keywordForm, Sym, symbol } from "../../dist/runtime/symbols.js";

export const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1958, numRuns: 150 });

const names = fc.constantFrom("a", "b", "1", "", "__proto__", "constructor", "size");

/** Descriptions of values. Two describe equal values exactly when their JSON is the same. */
export const { shape } = fc.letrec((tie) => ({
  shape: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, true, false, 0, 1, -1, 0.5, 2 ** 40),
    names,
    fc.record({ symbol: names }),
    fc.array(tie("shape"), { maxLength: 3 }),
    fc.record({ set: fc.subarray([0, 1, "1", [0]]) }),
    fc
      .record({ map: fc.tuple(fc.subarray(["a", "__proto__", "size"]), tie("shape")) })
      .map(({ map: [keys, value] }) => ({ map: keys.map((key) => [key, value]) })),
  ),
}));

/** The value that `described` stands for, in one of several representations chosen by `style`. */
export function build(described, style = 0) {
  const pick = (...choices) => choices[style % choices.length]();
  const inner = (part) => build(part, style);
  const ordered = (parts) => (style % 2 ? parts.toReversed() : parts);
  if (described === null) return style % 2 ? undefined : null;
  if (typeof described === "string") return style % 5 === 4 ? keywordForm(described) : described;
  if (typeof described !== "object") return described === 0 && style % 2 ? -0 : described;
  if (Array.isArray(described)) {
    const parts = described.map(inner);
    const lazy = () => lazySeq(() => parts);
    return pick(
      () => parts,
      () => listOf(parts),
      lazy,
      () => persistentVectorOf(parts),
    );
  }
  if ("symbol" in described) {
    const name = described.symbol;
    return style % 2 ? new Sym(name, symbol(name)) : symbol(name);
  }
  if ("set" in described) return hashSetOf(ordered(described.set.map(inner)));
  const entries = ordered(described.map.map(([key, value]) => [key, inner(value)]));
  return pick(
    () => Object.fromEntries(entries),
    () => hashMapFrom(entries),
    () => new Map(entries),
  );
}
