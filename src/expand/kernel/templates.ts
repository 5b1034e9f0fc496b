// Kernel forms that make data of code: quotation and templates.
import * as messages from "../../diagnostics/messages/expansion.js";
import type { Span } from "../../diagnostics/source.js";
import * as build from "../../ir/build.js";
import { helpers } from "../../ir/helpers.js";
import type { Node, Step } from "../../ir/nodes.js";
import type { Local } from "../../ir/variables.js";
import type { Located } from "../../read/positions.js";
import { HashSet } from "../../runtime/hash-set.js";
import { meta } from "../../runtime/meta.js";
import { listOf } from "../../runtime/pairs.js";
import { KeywordForm, Sym, symbol } from "../../runtime/symbols.js";
import { quoted } from "../data.js";
import { fail } from "../errors.js";
import { expand } from "../expand.js";
import { headOf, isCall, isMapForm, isVectorForm, listParts, partsOf } from "../forms.js";
import { identity } from "../hygiene.js";
import type { Scope } from "../scope.js";
import { kernelForm } from "./declare.js";

interface Style {
  /** Whether the template's binders capture, as in Common Lisp. Otherwise they are renamed. */
  readonly capturing: boolean;
  /** Whether lists end in nil and may have dotted tails. */
  readonly pairs: boolean;
}

const SPLICES = ["unquote-splicing", "splice-unquote"];
const MARKERS = ["quasiquote", "unquote", ...SPLICES];

/** The name and operand of `(unquote x)` and its like. */
function marked(list: Located): { marker: string; head: Located; operand: Located } | undefined {
  const first = headOf(list.form);
  if (!(first instanceof Sym) || !MARKERS.includes(first.name)) return undefined;
  const [head, operand, extra] = partsOf(list);
  return head && operand && !extra ? { marker: first.name, head, operand } : undefined;
}

/** An outer template's `,,@xs` leaves `(unquote a b)`, which stands for `,a ,b`. */
function separated(part: Located): Located[] {
  const marker = headOf(part.form);
  if (!(marker instanceof Sym) || !["unquote", ...SPLICES].includes(marker.name)) return [part];
  const operands = partsOf(part).slice(1);
  if (operands.length === 1) return [part];
  return operands.map(({ form, span }) => ({ form: listOf([marker, form]), span }));
}

function homeOf({ context }: Scope, span: Span): Node {
  const { macroHome, top } = context;
  return build.constant(macroHome?.parent ? macroHome : top, span);
}

class Template {
  readonly #steps: Step[] = [];
  readonly #gensyms = new Map<Sym, Local>();

  constructor(
    private readonly style: Style,
    private readonly scope: Scope,
  ) {}

  build(form: Located): Node {
    const result = this.#part(form, 1);
    return build.sequence(this.#steps, result, form.span);
  }

  /** `level` counts the templates around `part` that no unquote has left. */
  #part(part: Located, level: number): Node {
    const { form, span } = part;
    const node = this.#bare(part, level);
    const data = this.style.pairs ? null : meta(form);
    if (data === null) return node;
    const added = this.#part({ form: data, span }, level);
    return build.callTo(helpers.templateMeta, [node, added], span);
  }

  #bare(part: Located, level: number): Node {
    const { form, span } = part;
    if (form instanceof Sym) return this.#symbol(identity(form), span);
    if (form instanceof KeywordForm) {
      return build.callTo(helpers.templateKeyword, [build.literal(form.name, span)], span);
    }
    if (isCall(form)) return this.#list(part, level);
    const items = (): Node => this.#items(partsOf(part), level, span);
    if (isVectorForm(form)) return items();
    if (isMapForm(form)) return build.callTo(helpers.templateMap, [items()], span);
    if (form instanceof HashSet) return build.callTo(helpers.hashSetOf, [items()], span);
    return quoted(part, false);
  }

  #symbol(name: Sym, span: Span): Node {
    if (!this.style.capturing && /.#$/.test(name.name)) {
      let variable = this.#gensyms.get(name);
      if (!variable) {
        const stem = name.name.slice(0, -1);
        const made = build.callTo(helpers.gensym, [build.literal(`${stem}__`, span)], span);
        this.#gensyms.set(name, (variable = build.save(made, this.#steps, stem)));
      }
      return build.reference(variable, span);
    }
    this.scope.module.noteMention(name);
    const written = build.constant(name === symbol(name.name) ? name.name : name, span);
    const capturing = this.style.capturing ? [build.literal(true, span)] : [];
    return build.callTo(helpers.rename, [written, homeOf(this.scope, span), ...capturing], span);
  }

  #list(list: Located, level: number): Node {
    const { span } = list;
    const special = marked(list);
    if (special && special.marker !== "quasiquote" && level === 1) {
      if (special.marker === "unquote") return expand(special.operand, this.scope);
      fail(messages.misplaced("a splice", "inside a list or a vector"), list);
    }
    const inner = !special ? level : special.marker === "quasiquote" ? level + 1 : level - 1;
    const parts = listParts(list);
    let { items, tail } = parts;
    if (this.style.pairs && inner === 1) items = items.flatMap(separated);
    if (!this.style.pairs) {
      return build.callTo(helpers.listOf, [this.#items(items, inner, span)], span);
    }

    // `(a . ,b)` reads as `(a unquote b)`.
    const lastTwo = { form: listOf(items.slice(-2).map(({ form }) => form)), span };
    if (!tail && items.length > 2 && marked(lastTwo)) [items, tail] = [items.slice(0, -2), lastTwo];
    // A final splice becomes the tail, uncopied.
    const last = items.at(-1);
    const shared = !tail && inner === 1 && last ? this.#spliced(last) : undefined;
    const leading = this.#items(shared ? items.slice(0, -1) : items, inner, span);
    const end = shared ? expand(shared, this.scope) : tail && this.#part(tail, inner);
    return build.callTo(helpers.pairsOf, end ? [leading, end] : [leading], span);
  }

  #spliced(part: Located): Located | undefined {
    const special = marked(part);
    return special && SPLICES.includes(special.marker) ? special.operand : undefined;
  }

  #items(parts: readonly Located[], level: number, span: Span): Node {
    const items = parts.map((part): Node => {
      const spliced = level === 1 ? this.#spliced(part) : undefined;
      if (!spliced) return this.#part(part, level);
      const value = build.callTo(helpers.items, [expand(spliced, this.scope)], part.span);
      return { kind: "spread", span: part.span, value };
    });
    return build.array(items, span);
  }
}

const templateForm = (name: string, style: Style) =>
  kernelForm(`(${name} form)`, ([form], _, scope) => new Template(style, scope).build(form));

const outsideTemplate = (name: string, what: string) =>
  kernelForm(`(${name} form)`, (_, call) => fail(messages.misplaced(what, "in a template"), call));

function mentionAll(form: Located, scope: Scope): void {
  if (form.form instanceof Sym) scope.module.noteMention(form.form);
  else for (const part of partsOf(form)) mentionAll(part, scope);
}

export const templateForms = [
  kernelForm("(quote form)", ([form], _, scope) =>
    quoted(form, scope.context.macroHome !== undefined),
  ),
  // For macro systems written in Lisp: a form with its aliases, and the home to rename it for.
  kernelForm("(quote-syntax* form)", ([form], _, scope) => {
    mentionAll(form, scope);
    return build.constant(form.form, form.span);
  }),
  kernelForm("(home*)", (_, { span }, scope) => homeOf(scope, span)),

  templateForm("quasiquote", { capturing: false, pairs: false }),
  templateForm("list-template*", { capturing: true, pairs: false }),
  templateForm("pair-template*", { capturing: true, pairs: true }),
  outsideTemplate("unquote", "an unquote"),
  outsideTemplate("unquote-splicing", "a splice"),
];
