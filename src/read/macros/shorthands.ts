// Prefixes that stand for lists: `'x` for `(quote x)`, `#(f %)` for `(fn* [%1] (f %1))`.
import * as messages from "../../diagnostics/messages/reading.js";
import { withMeta } from "../../runtime/meta.js";
import { Sym, symbol } from "../../runtime/symbols.js";
import { Splice, type Parser } from "../parser.js";
import type { ReaderMacro } from "../syntax.js";

/** A prefix of `length` characters, which wraps the next form in a list headed by `head`. */
export function shorthand(head: string, length = 1): ReaderMacro {
  return (parser, start) => {
    parser.position = start + length;
    const prefix = parser.span(start);
    const { form, span } = parser.formAfter(start);
    return parser.list({ items: [symbol(head), form], spans: [prefix, span] }, start);
  };
}

/** `~x`, or `splicing` if one of `marks` comes next, as in `~@x`. */
export function unquote(splicing: string, marks = ["@"]): ReaderMacro {
  const [readOne, readMany] = [shorthand("unquote"), shorthand(splicing, 2)];
  return (parser, start) =>
    (marks.includes(parser.text.charAt(start + 1)) ? readMany : readOne)(parser, start);
}

/** A prefix of `length` characters that changes nothing, such as `#js`. */
export function ignoredPrefix(length: number): ReaderMacro {
  return (parser, start) => {
    parser.position = start + length;
    return new Splice([parser.formAfter(start)]);
  };
}

const MOST_SHORT_PARAMETERS = 20;

export function readShortFunction(parser: Parser, start: number): unknown {
  const hash = parser.span(start, start + 1);
  const outer = parser.shortParameters;
  if (outer) parser.report(messages.nestedShortFunction(), parser.span(start, start + 2));
  const used = (parser.shortParameters = { count: 0, rest: false });
  const body = parser.list(parser.itemsWithin(start, "#(", ")"), start + 1);
  parser.shortParameters = outer;

  const items = Array.from({ length: used.count }, (_, index) => symbol(`%${index + 1}`));
  if (used.rest) items.push(symbol("&"), symbol("%&"));
  const parameters = parser.laidOut([...items], { items, spans: items.map(() => hash) }, start);
  const spans = [hash, hash, parser.span(start + 1)];
  return parser.list({ items: [symbol("fn*"), parameters, body], spans }, start);
}

/** `%`, `%2` and `%&` within `#(…)`. Elsewhere they are ordinary symbols. */
export function readShortParameter(parser: Parser, start: number): unknown {
  const used = parser.shortParameters;
  const token = parser.token(start);
  if (used === undefined || !/^%(?:\d*|&)$/.test(token)) return parser.syntax.atom(parser, start);
  if (token === "%&") {
    used.rest = true;
    return symbol(token);
  }
  const number = token === "%" ? 1 : Number(token.slice(1));
  if (number < 1 || number > MOST_SHORT_PARAMETERS) {
    const problem = messages.badShortParameter(token, MOST_SHORT_PARAMETERS);
    return parser.report(problem, parser.span(start));
  }
  used.count = Math.max(used.count, number);
  return symbol(`%${number}`);
}

/** `#inst "2024-01-31"`, which is how dates print. In code it stands for `(js/Date. "2024-01-31")`. */
export function readInstant(parser: Parser, start: number): unknown {
  parser.token(start);
  const tag = parser.span(start);
  const { form, span } = parser.formAfter(start);
  if (typeof form !== "string" || !/^\d{4}(?:-|$)/.test(form) || Number.isNaN(Date.parse(form))) {
    return parser.report(messages.tagFailed("inst", 'expected a date such as "2024-01-31"'), span);
  }
  // A time with no zone is in UTC, where JavaScript would take it as local.
  const instant = /T[\d:.]+$/.test(form) ? `${form}Z` : form;
  if (parser.data) return new Date(instant);
  return parser.list({ items: [symbol("js/Date."), instant], spans: [tag, span] }, start);
}

/** `#'f` is just `f`, with a mark by which `meta` knows that the definition is meant. */
export function varQuote(parser: Parser, start: number): unknown {
  parser.position = start + 2;
  const { form, span } = parser.formAfter(start);
  return new Splice([
    { form: form instanceof Sym ? withMeta(form.base, { var: true }) : form, span },
  ]);
}
