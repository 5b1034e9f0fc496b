// Writes quoted data as the code that builds it, once, at the top of the module.
//
//   (defn f [] '(a 1))   →   const list = pairsOf([aSymbol, 1]); function f() { return list; }
import { CompileError, diagnose } from "../diagnostics/diagnostic.js";
import { notAForm } from "../diagnostics/messages/expansion.js";
import type { Span } from "../diagnostics/source.js";
import * as build from "../ir/build.js";
import { helpers } from "../ir/helpers.js";
import type { Node, Step } from "../ir/nodes.js";
import { type External, Local } from "../ir/variables.js";
import { rewriteUp } from "../ir/walk.js";
import { Char } from "../runtime/characters.js";
import { isPlainObject } from "../runtime/collection.js";
import { HashMap } from "../runtime/hash-map.js";
import { HashSet } from "../runtime/hash-set.js";
import { Cons, EMPTY, Seq } from "../runtime/pairs.js";
import { printValue } from "../runtime/printing.js";
import { entries } from "../runtime/seqs.js";
import { Keyword, KeywordForm, Sym, symbol } from "../runtime/symbols.js";

export class ConstantPool {
  readonly steps: Step[] = [];
  readonly #variables = new Map<unknown, Local>();

  lower(form: Step): void {
    const whole = form.value;
    form.value = rewriteUp(whole, (node) => {
      if (node.kind !== "constant" || node.value instanceof RegExp) return node;
      return node === whole
        ? this.#code(node.value, node.span)
        : this.#shared(node.value, node.span);
    });
  }

  #shared(constant: unknown, span: Span): Node {
    const value = constant instanceof Sym ? constant.base : constant;
    if (value === EMPTY) return build.reference(helpers.EMPTY, span);
    let variable = this.#variables.get(value);
    if (!variable) {
      this.#variables.set(value, (variable = new Local(nameFor(value))));
      const isGensym = value instanceof Sym && value !== symbol(value.name);
      const made = isGensym
        ? construct(build.reference(helpers.Sym, span), build.literal(value.name, span))
        : this.#code(value, span);
      this.steps.push({ variable, value: made });
    }
    return build.reference(variable, span);
  }

  #code(value: unknown, span: Span): Node {
    const part = (inner: unknown): Node => this.#code(inner, span);
    const all = (values: Iterable<unknown>): Node => build.array(Array.from(values, part), span);
    const call = (helper: External, ...operands: Node[]): Node => ({
      ...build.callTo(helper, operands, span),
      droppable: true,
    });

    if (build.isPrimitive(value) || value instanceof RegExp) return build.constant(value, span);
    if (value instanceof Sym) {
      if (value.base === symbol(value.name)) return call(helpers.symbol, part(value.name));
      // Only a variable can say that two mentions of a `gensym` are one symbol.
      return this.#shared(value, span);
    }
    if (value instanceof Keyword) return call(helpers.keyword, part(value.name));
    if (value instanceof KeywordForm) return call(helpers.keywordForm, part(value.name));
    if (value instanceof Char) return call(helpers.character, part(value.code));
    if (value instanceof Seq) {
      const items: unknown[] = [];
      let rest: unknown = value;
      for (; rest instanceof Cons; rest = rest.cdr) items.push(rest.car);
      if (rest instanceof Seq) {
        for (const item of rest) items.push(item);
        rest = null;
      }
      if (items.length === 0) return build.reference(helpers.EMPTY, span);
      return call(helpers.pairsOf, all(items), ...(rest === null ? [] : [part(rest)]));
    }
    if (Array.isArray(value)) return all(value);
    if (isPlainObject(value)) {
      const fields = Object.entries(value).map(([key, inner]) => ({ key, value: part(inner) }));
      return build.object(fields, span);
    }
    if (value instanceof HashMap) return call(helpers.hashMapOf, all([...entries(value)].flat()));
    if (value instanceof HashSet) return call(helpers.hashSetOf, all(value));
    if (value instanceof Uint8Array) return construct(build.global("Uint8Array", span), all(value));
    if (value instanceof Date) return construct(build.global("Date", span), part(value.getTime()));
    throw new CompileError([diagnose(notAForm(`\`${printValue(value, true, 6)}\``), span)]);
  }
}

function construct(callee: Node, operand: Node): Node {
  return { kind: "new", span: callee.span, callee, operands: [operand] };
}

function nameFor(value: unknown): string {
  if (value instanceof Sym) return `${value.name.slice(0, 30)}-symbol`;
  if (value instanceof Keyword || value instanceof KeywordForm) return `${value.name}-keyword`;
  if (value instanceof Char)
    return /\w/.test(String(value)) ? `char-${value}` : `char-${value.code}`;
  return value instanceof Seq ? "quoted-list" : "constant";
}
