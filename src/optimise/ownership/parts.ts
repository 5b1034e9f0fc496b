// Updates the collections within an accumulator in place too.
//
//   (recur (update groups k conj x))
//   →  groups = assocOwned(groups, k, conjOwned(parts.own(get(groups, k)), x))
//
// `parts` remembers the inner collections that the function has copied and stored nowhere but in the
// accumulator. Whatever might let one of them out makes it forget them all.
import * as build from "../../ir/build.js";
import { factsOf, isTrivial } from "../../ir/effects.js";
import { helpers } from "../../ir/helpers.js";
import type { Node, Reference, Step } from "../../ir/nodes.js";
import { typeOf } from "../../ir/type-of.js";
import { isWithin, PRIMITIVE } from "../../ir/types.js";
import { type Local, temporary, type Variable } from "../../ir/variables.js";
import { contains, refersTo, rewriteChildren, visit } from "../../ir/walk.js";
import { readOperands } from "../reads.js";
import { type Family, isLibraryUpdate, isUpdate, makeInPlace, type Update } from "./families.js";
import type { Use } from "./uses.js";

/** `(assoc whole key (update (get whole key) …))` */
interface Site {
  readonly inner: Update;
  readonly key: Node;
  /** The `whole` of the `get`. */
  readonly fetch: Node;
}

export class Parts {
  readonly #variable = temporary("parts");
  /** The references and closures through which a part may get out. */
  readonly #leaks = new Set<Node>();

  static of(family: Family, body: Node, uses: readonly Use[]): Parts | undefined {
    const own = uses.filter((use) => use.family === family);
    const isLastUse = (node: Node) => own.some((use) => use.node === node && !use.shared);
    const sites = family.updates.flatMap((update) =>
      isLibraryUpdate(update) && isLastUse(update.operands[0]) ? sitesIn(update) : [],
    );
    if (sites.length === 0) return undefined;
    const parts = new Parts(family, sites, body, own);
    // A part is taken over before the update's other operands run, so they must not let it out.
    const leaks = (operand: Node) => contains(operand, (node) => parts.#leaks.has(node));
    return sites.some(({ inner }) => inner.operands.slice(1).some(leaks)) ? undefined : parts;
  }

  private constructor(
    family: Family,
    private readonly sites: readonly Site[],
    body: Node,
    uses: readonly Use[],
  ) {
    const members = new Set<Variable>(family.members);
    const safe = new Set<Node>(sites.map(({ fetch }) => fetch));
    for (const { node, fate, shared } of uses) {
      const staysInside = !shared && fate.kind !== "escapes";
      if (staysInside) safe.add(node);
      else if (node.kind !== "reference" && fate.kind !== "stored" && fate.kind !== "updated")
        this.#leaks.add(node);
    }
    // A function of the module may keep what it finds in the accumulator.
    for (const update of family.updates)
      if (!isLibraryUpdate(update)) this.#leaks.add(update.operands[0] ?? update);

    visit(body, (node) => {
      if (node.kind === "lambda") {
        if (contains(node, (inner) => inner.kind === "reference" && members.has(inner.variable)))
          this.#leaks.add(node);
        return false;
      }
      if (node.kind === "reference" && members.has(node.variable) && !safe.has(node))
        this.#leaks.add(node);
      for (const read of this.#harmlessReads(node)) safe.add(read);
      return true;
    });
  }

  /** The operands that `node` looks into, or into parts of, without getting hold of a part. */
  #harmlessReads(node: Node): readonly Node[] {
    if (node.kind === "if") return [node.test];
    const read = isLookup(node) ? readOperands(node) : [];
    if (read.length === 0 || contains(node, isUpdate)) return [];
    const key = node.kind === "call" && factsOf(node)?.fetches ? node.operands[1] : undefined;
    const isOtherKey =
      key?.kind === "literal" &&
      this.sites.every((site) => site.key.kind === "literal" && site.key.value !== key.value);
    const within = read.flatMap((operand) =>
      operand.kind === "call" && factsOf(operand)?.fetches ? readOperands(operand) : [],
    );
    return isOtherKey || isWithin(typeOf(node), PRIMITIVE) ? [...read, ...within] : within;
  }

  /** Rewrites the sites, and returns the step that declares what they use. */
  install(): Step | undefined {
    for (const { inner } of this.sites) {
      const { span } = inner;
      inner.operands[0] = build.callMethod(
        build.reference(this.#variable, span),
        "own",
        [inner.operands[0]],
        span,
      );
      makeInPlace(inner);
    }
    const span = this.sites[0]?.inner.span;
    const callee = span && build.reference(helpers.OwnedParts, span);
    return (
      callee && { variable: this.#variable, value: { kind: "new", span, callee, operands: [] } }
    );
  }

  /** `value`, which stands for `node`, with the forgetting that it calls for. */
  guard(node: Node, value: Node): Node {
    if (!this.#leaks.has(node)) return value;
    const { span } = node;
    const forget = build.effect(
      build.callMethod(build.reference(this.#variable, span), "forget", [], span),
    );
    if (node.kind === "reference" || node.kind === "lambda")
      return build.sequence([forget], value, span);
    const steps: Step[] = [];
    const held = build.save(value, steps);
    return build.sequence([...steps, forget], build.reference(held, span), span);
  }
}

function isLookup(node: Node): boolean {
  if (node.kind !== "call") return node.kind === "operator";
  return (
    factsOf(node)?.pure === true &&
    node.callee.kind === "reference" &&
    node.callee.variable.kind === "external"
  );
}

function sitesIn({ operands: [whole, ...rest] }: Update): Site[] {
  if (whole.kind !== "reference" || rest.length % 2 === 1) return [];
  return pairsOf(rest).flatMap(([key, value], index) => {
    const later = rest.slice(index * 2 + 2);
    return (
      (later.every((operand) => avoids(operand, whole.variable, key)) &&
        siteAt(whole, key, value)) ||
      []
    );
  });
}

function pairsOf(nodes: readonly Node[]): [Node, Node][] {
  return nodes.flatMap((key, index): [Node, Node][] => {
    const value = nodes[index + 1];
    return index % 2 === 0 && value ? [[key, value]] : [];
  });
}

/** Whether all that `operand` takes from `whole` is under other keys than `key`. */
function avoids(operand: Node, whole: Variable, key: Node): boolean {
  const harmless = new Set<Node | undefined>();
  return !contains(operand, (node) => {
    const [from, at] = node.kind === "call" && factsOf(node)?.fetches ? node.operands : [];
    if (key.kind === "literal" && at?.kind === "literal" && at.value !== key.value)
      harmless.add(from);
    return refersTo(node, whole) && !harmless.has(node);
  });
}

function siteAt(whole: Reference, key: Node, value: Node): Site | undefined {
  if (!isTrivial(key)) return undefined;
  const steps = value.kind === "sequence" && !value.recursive ? value.steps : [];
  const inner = steps.length > 0 && value.kind === "sequence" ? value.result : value;
  if (!isLibraryUpdate(inner)) return undefined;

  // `(fnil conj [])` gives a default.
  const [subject] = inner.operands;
  const part = subject.kind === "logical" && subject.operator === "??" ? subject.left : subject;
  const named = steps.find(({ variable }) => variable && refersTo(part, variable));
  if (named?.variable && !isOnlyRead(named.variable, part, value)) return undefined;
  const fetch = named?.value ?? part;
  if (fetch.kind !== "call" || !factsOf(fetch)?.fetches) return undefined;
  const [from, at] = fetch.operands;
  if (!from || !at || !refersTo(from, whole.variable) || !isSame(at, key)) return undefined;
  return { inner, key, fetch: from };
}

function isSame(a: Node, b: Node): boolean {
  if (a.kind === "literal") return b.kind === "literal" && a.value === b.value;
  return a.kind === "reference" && refersTo(b, a.variable);
}

/** Whether nothing in `scope` keeps `variable`, apart from its use as `subject`. */
function isOnlyRead(variable: Local, subject: Node, scope: Node): boolean {
  let kept = variable.assigned || variable.captured;
  const walk = (node: Node): Node => {
    kept ||= node !== subject && refersTo(node, variable);
    const read = readOperands(node);
    return rewriteChildren(node, (child) =>
      child.kind === "reference" && read.includes(child) ? child : walk(child),
    );
  };
  walk(scope);
  return !kept;
}
