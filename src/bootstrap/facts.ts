// Reads what a prelude definition's metadata tells the optimiser. docs/prelude.md lists the keys.
import { Abandoned, expected } from "../expand/errors.js";
import { expand } from "../expand/expand.js";
import { isVectorForm, locate, pairsIn, metaOf, partsOf, textOf } from "../expand/forms.js";
import { clone } from "../ir/clone.js";
import type { Facts, Template } from "../ir/facts.js";
import type { Node } from "../ir/nodes.js";
import { ANY, NAMED_TYPES, type Type } from "../ir/types.js";
import type { Variable } from "../ir/variables.js";
import { checkModule } from "../modules/checks.js";
import type { Definition } from "../modules/definition.js";
import type { Located } from "../read/positions.js";

const WALKS = ["first", "rest", "next", "seq", "empty"] as const;
const CHECKED = ["+", "-"] as const;
const VALUES = ["gives", "packs", "receives"] as const;

export const FACT_KEYS: ReadonlySet<string> = new Set(
  `returns signatures tests pure calls reads fetches fresh slow inline called path late fold chain
  each in-place unkept dropped pair walks hot values checked unwraps applies applied
  per-key`.split(/\s+/),
);

export function readFacts(definition: Definition): Facts | undefined {
  const { meta, module, span, item } = definition;
  if (!item || !Object.keys(meta).some((key) => FACT_KEYS.has(key))) return undefined;

  const read = <T>(key: string, convert: (form: Located) => T): T | undefined =>
    meta[key] === undefined ? undefined : convert(locate(meta[key], span));
  const flag = (key: string): true | undefined => read(key, () => true as const);
  const number = (key: string) => read(key, ({ form }) => Number(form));
  const variable = (form: Located): Variable => {
    const node = expand(form, item.scope);
    return node.kind === "reference" ? node.variable : expected("a function's name", form);
  };
  const templates = (form: Located): Template[] => {
    if (form.form === true) return templatesIn(clone(item.node()), form);
    const forms = isVectorForm(form.form) ? partsOf(form) : [form];
    const { length } = module.unknown;
    const made = forms.flatMap((one) => templatesIn(expand(one, item.scope), one));
    if (module.unknown.length > length) checkModule(module);
    return made;
  };

  try {
    const facts: Facts = {
      stated: flag("returns") ?? flag("signatures"),
      returns: read("returns", typeIn),
      signatures: read("signatures", (form) =>
        pairsIn(partsOf(form)).map(([operands, result]) => ({
          operands: partsOf(operands).map(typeIn),
          result: typeIn(result),
        })),
      ),
      tests: read("tests", typeIn),
      pure: flag("pure") ?? flag("tests"),
      calls: number("calls"),
      reads:
        read("reads", (form) =>
          form.form === true ? [0] : partsOf(form).map((one) => Number(one.form)),
        ) ?? read("tests", () => [0]),
      fetches: flag("fetches"),
      unwraps: flag("unwraps"),
      slow: flag("slow"),
      fresh: flag("fresh"),
      inline: read("inline", templates),
      called: read("called", templates),
      path: read("path", templates),
      applies: flag("applies"),
      applied: read("applied", templates),
      perKey: read("per-key", templates),
      each: read("each", templates),
      fold: number("fold"),
      late: flag("late"),
      hot: flag("hot"),
      chain: flag("chain"),
      inPlace: read("in-place", variable),
      unkept: read("unkept", variable),
      dropped: read("dropped", variable),
      pair: read("pair", variable),
      checked: read("checked", oneOf(CHECKED)),
      values: read("values", oneOf(VALUES)),
      walks: read("walks", oneOf(WALKS)),
    };
    return Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined));
  } catch (error) {
    if (!(error instanceof Abandoned) || !error.problem) throw error;
    module.report(error.problem, error.span ?? span);
    return undefined;
  }
}

function oneOf<T extends string>(choices: readonly T[]): (where: Located) => T {
  return (where) =>
    choices.find((choice) => choice === textOf(where.form)) ??
    expected(`one of ${choices.join(", ")}`, where);
}

/** `array`, or `"array|null"` for either. */
function typeIn(where: Located): Type {
  const names = textOf(where.form)?.split("|") ?? [""];
  return names.reduce((type, name) => type | (NAMED_TYPES[name] ?? expected("a type", where)), 0);
}

/** One template for each clause. A parameter's type hint is its guard. */
function templatesIn(node: Node, where: Located): Template[] {
  if (node.kind !== "lambda") return expected("a function", where);
  const { given } = metaOf(where.form);
  return node.clauses.map((clause) => ({
    guards: clause.parameters.map(({ hint }) =>
      hint === undefined ? ANY : typeIn({ ...where, form: hint }),
    ),
    lambda: { ...node, clauses: [clause] },
    given: typeof given === "number" ? given : undefined,
  }));
}
