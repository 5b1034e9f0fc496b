// Forms as data: what `quote` gives.
import { constant } from "../ir/build.js";
import type { Node } from "../ir/nodes.js";
import type { Located } from "../read/positions.js";
import { hashMapOf } from "../runtime/hash-map.js";
import { HashSet, hashSetOf } from "../runtime/hash-set.js";
import { keepMeta } from "../runtime/meta.js";
import { EMPTY, pairsOf, Seq } from "../runtime/pairs.js";
import { KeywordForm, Sym } from "../runtime/symbols.js";
import { mapOf } from "../runtime/update.js";
import { isMapForm, isVectorForm, listParts, partsOf } from "./forms.js";

/** In a macro, `asSyntax` keeps keywords apart from strings. */
export function quoted(form: Located, asSyntax: boolean): Node {
  return constant(datumOf(form, asSyntax), form.span);
}

/** A copy of the form without aliases or places. */
export function datumOf(located: Located, asSyntax: boolean): unknown {
  const { form } = located;
  if (form instanceof Sym) return form.base;
  if (form instanceof KeywordForm) return asSyntax ? form : form.name;
  const convert = (part: Located): unknown => datumOf(part, asSyntax);
  if (form instanceof Seq) {
    const { items, tail } = listParts(located);
    return pairsOf(items.map(convert), tail ? convert(tail) : null) ?? EMPTY;
  }
  if (isVectorForm(form)) return keepMeta(form, partsOf(located).map(convert));
  if (isMapForm(form)) return (asSyntax ? hashMapOf : mapOf)(partsOf(located).map(convert));
  return form instanceof HashSet ? hashSetOf(partsOf(located).map(convert)) : form;
}
