// Mutates the project's own programs. Each result must give diagnostics or JavaScript that parses.
// FUZZ_RUNS and FUZZ_SEED make a longer run.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { CompileError } from "../../dist/diagnostics/diagnostic.js";
import { detectDialect, dialectOfExtension } from "../../dist/read/detect.js";
import { Source } from "../../dist/diagnostics/source.js";
import { compileLisp } from "../support/lisp.js";

const root = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** A few top-level forms of each program, so that a run is quick and a failure is short. */
const samples = ["bench/programs", "bench/dialects", "examples", "test/library", "docs"].flatMap(
  (folder) =>
    readdirSync(root(folder), { recursive: true })
      .filter((file) => /\.(lisp|scm|md)$/.test(file) && !file.includes("node_modules"))
      .sort()
      .flatMap((file) => programsIn(file, readFileSync(root(`${folder}/${file}`), "utf8"))),
);

function programsIn(file, text) {
  if (file.endsWith(".md")) {
    const dialects = { clojure: "osier", lisp: "classic", scheme: "scheme", mal: "mal" };
    const fences = text.matchAll(/^```(clojure|lisp|scheme|mal)\n(.*?)^```/gms);
    return Array.from(fences, ([, language, source]) => ({ dialect: dialects[language], source }));
  }
  const dialect = dialectOfExtension(file) ?? detectDialect(new Source(file, text)) ?? "osier";
  return [{ dialect, source: text.slice(0, text.indexOf("\n(", 1500) >>> 0) }];
}

const TOKEN = /"(?:[^"\\]|\\.)*"|;.*|\\\S|#?[([{]|[)\]}]|['`~@,^]+|[^\s"()[\]{}]+|\s+|./gs;
const SPARES =
  `nil & . :as :or [] () {} 1 "s" x (recur) (await x) (yield x) (do) (throw x) (def x) (fn [])
  (try x (finally x)) (loop [] x) (let [x x] x) (set! x x) super (this*) js/x .x x. 'x \`x ~x ~@x`.match(
    /\(.*?\)+|\S+/g,
  );

/** The tokens from `start` that make up one whole form. */
function formAt(tokens, start) {
  let end = start;
  for (let depth = 0; end < tokens.length;) {
    const token = tokens[end++];
    depth += /^#?[([{]$/.test(token) ? 1 : /^[)\]}]$/.test(token) ? -1 : 0;
    if (depth <= 0) break;
  }
  return tokens.slice(start, end);
}

function mutate(tokens, [kind, here, there]) {
  const starts = [...tokens.keys()].filter((index) => !/^[\s;)\]}]/.test(tokens[index]));
  if (starts.length === 0) return tokens;
  const start = starts[here % starts.length];
  const form = formAt(tokens, start);
  const other = formAt(tokens, starts[there % starts.length]);
  const spare = SPARES[there % SPARES.length];
  const replacement = [
    [],
    other,
    [spare],
    [...form, " ", ...other],
    [spare, " ", ...form],
    ["(", ...form, ")"],
  ][kind];
  return tokens.toSpliced(start, form.length, ...replacement);
}

const mutations = fc.array(fc.tuple(fc.nat(5), fc.noBias(fc.nat()), fc.noBias(fc.nat())), {
  minLength: 1,
  maxLength: 3,
});

test("a mutated program gives diagnostics or JavaScript", () => {
  let compiled = 0;
  const property = fc.property(
    fc.noBias(fc.constantFrom(...samples)),
    mutations,
    ({ dialect, source }, changes) => {
      const mutated = changes.reduce(mutate, source.match(TOKEN) ?? []).join("");
      try {
        compileLisp(mutated, { dialect });
        compiled++;
      } catch (error) {
        if (!(error instanceof CompileError))
          throw new Error(`${error.stack}\n\n${mutated}`, { cause: error });
      }
    },
  );
  const { FUZZ_RUNS = 400, FUZZ_SEED = 1 } = process.env;
  fc.assert(property, { numRuns: Number(FUZZ_RUNS), seed: Number(FUZZ_SEED), endOnFailure: true });
  expect(compiled).toBeGreaterThan(FUZZ_RUNS / 20);
}, 3_600_000);
