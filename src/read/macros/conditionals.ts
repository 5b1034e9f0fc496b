// Forms that only some implementations read: `#?(:osier a :clj b)` and `#+sbcl a`.
import * as messages from "../../diagnostics/messages/reading.js";
import { Cons, EMPTY } from "../../runtime/pairs.js";
import { Keyword, plain, Sym } from "../../runtime/symbols.js";
import { NOTHING, Splice, type Parser } from "../parser.js";
import { layouts, SourceCons, type Located } from "../positions.js";

/** The items of a list or a vector, or undefined for any other form. */
function itemsOf({ form, span }: Located): Located[] | undefined {
  if (Array.isArray(form)) {
    const spans = layouts.get(form)?.itemSpans;
    return form.map((item, index) => ({ form: item, span: spans?.[index] ?? span }));
  }
  if (!(form instanceof Cons)) return form === EMPTY ? [] : undefined;
  const items: Located[] = [];
  for (let cell: unknown = form; cell instanceof Cons; cell = cell.cdr) {
    items.push({ form: cell.car, span: cell instanceof SourceCons ? cell.itemSpan : span });
  }
  return items;
}

/** `#?(feature form …)` gives the form of the first feature that holds; `#?@(…)` gives its items. */
export function readConditional(parser: Parser, start: number): unknown {
  const opener = parser.text.startsWith("#?@", start) ? "#?@(" : "#?(";
  const refuse = (expected: string) =>
    parser.report(messages.badConditional(expected), parser.span(start));
  if (!parser.text.startsWith(opener, start)) {
    parser.position = start + opener.length - 1;
    refuse("a list of features and forms, as in `#?(:osier 1 :default 2)`");
    return NOTHING;
  }

  const { skipping } = parser;
  let count = 0;
  let chosen: number | undefined;
  const { items, spans } = parser.itemsWithin(start, opener, ")", false, () => {
    // The other branches may use syntax that only their own implementation has.
    parser.skipping = skipping || (count % 2 === 1 && count !== chosen);
    const read = parser.step();
    parser.skipping = skipping;
    const feature = plain(read);
    const holds = parser.syntax.features.some((name) => name === feature);
    if (holds && count % 2 === 0) chosen ??= count + 1;
    count += read instanceof Splice ? read.forms.length : 1;
    return read;
  });

  const wellFormed = items.every((item, index) => index % 2 || typeof plain(item) === "string");
  if (!wellFormed || items.length % 2 === 1) return refuse("pairs of a keyword and a form");
  const span = chosen === undefined ? undefined : spans[chosen];
  if (chosen === undefined || span === undefined) return NOTHING;
  const branch = { form: items[chosen], span };
  const forms = opener === "#?(" ? [branch] : itemsOf(branch);
  return forms ? new Splice(forms) : refuse("a list or a vector to splice");
}

function nameOf(form: unknown): string | undefined {
  return form instanceof Sym || form instanceof Keyword ? form.name : undefined;
}

function holds(parser: Parser, test: Located): boolean {
  const [operator, ...operands] = itemsOf(test) ?? [];
  if (operator === undefined) return parser.syntax.features.includes(nameOf(test.form) ?? "");
  const results = operands.map((operand) => holds(parser, operand));
  const name = nameOf(operator.form);
  if (name === "and") return results.every(Boolean);
  if (name === "or") return results.some(Boolean);
  if (name === "not" && results.length === 1) return !results[0];
  parser.report(messages.badConditional("a feature, or `and`, `or` or `not` of them"), test.span);
  return false;
}

/** `#+feature form` and `#-feature form` */
export function readFeatureTest(parser: Parser, start: number): unknown {
  parser.position = start + 2;
  const wanted = parser.text[start + 1] === "+";
  if (holds(parser, parser.formAfter(start)) === wanted)
    return new Splice([parser.formAfter(start)]);
  parser.skipFormAfter(start);
  return NOTHING;
}
