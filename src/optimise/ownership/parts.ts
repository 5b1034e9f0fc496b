// Updates the collections within an accumulator in place too.
//
//   (recur (update groups k conj x))
//   →  groups = assocOwned(groups, k, conjOwned(parts.own(get(groups, k)), x))
//
// `parts` remembers the inner collections that the function has copied and stored nowhere but in the
// accumulator. Fetching one to keep releases it, and whatever else might let one out makes it forget
// them all. A twin that updates parts is handed its caller's `parts`, so that the copies last.
import * as build from "../../ir/build.js";
import { factsOf } from "../../ir/effects.js";
import type { Node, Step } from "../../ir/nodes.js";
import { typeOf } from "../../ir/type-of.js";
import { isWithin, PRIMITIVE } from "../../ir/types.js";
import { temporary, type Variable } from "../../ir/variables.js";
import { contains, visit } from "../../ir/walk.js";
import { readOperands } from "../reads.js";
import {
  type Family,
  isLibraryUpdate,
  isUpdate,
  makeInPlace,
  newParts,
  subjectOf,
  takesParts,
} from "./families.js";
import { isFetch, type Site, sitesIn } from "./sites.js";
import type { Use } from "./uses.js";

/** The method of `OwnedParts` that is shown a value which may be a part, or may hold some. */
type Check = "release" | "forgetUnlessPrimitive";

export class Parts {
  readonly variable = temporary("parts");
  /**
   * Whether `parts` can go from one function to another. Where errors are caught it cannot, since
   * an error may carry a part.
   */
  readonly travels: boolean;
  /** The references and closures through which a part may get out. */
  readonly #leaks = new Set<Node>();
  readonly #checks = new Map<Node, Check>();
  /** The calls of twins that are handed `parts`. */
  readonly #sharers = new Set<Node>();

  /** `twin` is the function that is being made, if the family is the one that it is given. */
  static of(family: Family, body: Node, uses: readonly Use[], twin?: Variable): Parts | undefined {
    const own = uses.filter((use) => use.family === family);
    const isLastUse = (node: Node) => own.some((use) => use.node === node && !use.shared);
    const sites = family.updates.flatMap((update) =>
      isLibraryUpdate(update) && isLastUse(update.operands[0]) ? sitesIn(update) : [],
    );
    if (sites.length === 0 && !family.updates.some(takesParts)) return undefined;
    const parts = new Parts(family, sites, body, twin);
    parts.#findLeaks(body, own);
    // A part is taken over before the update's other operands run, so they must not let it out.
    const leaks = (operand: Node) => contains(operand, (node) => parts.#mayLetOut(node));
    const others = sites.flatMap(({ chain }) => chain.flatMap(({ operands }) => operands.slice(1)));
    return others.some(leaks) ? undefined : parts;
  }

  private constructor(
    private readonly family: Family,
    private readonly sites: readonly Site[],
    body: Node,
    private readonly twin: Variable | undefined,
  ) {
    this.travels = !contains(body, ({ kind }) => kind === "try");
    for (const update of family.updates) {
      const facts = factsOf(update);
      if (this.travels && (takesParts(update) || facts?.inPlace === twin))
        this.#sharers.add(update);
      // A function of the program may keep what it finds in the accumulator.
      else if (!isLibraryUpdate(update) || facts?.calls !== undefined)
        this.#leaks.add(subjectOf(update));
    }
  }

  #mayLetOut(node: Node): boolean {
    return this.#leaks.has(node) || (this.#checks.has(node) && !this.#isAtOtherKey(node));
  }

  #findLeaks(body: Node, uses: readonly Use[]): void {
    const members = new Set<Variable>(this.family.members);
    const isMember = (node: Node) => node.kind === "reference" && members.has(node.variable);
    const safe = new Set<Node>(this.sites.map(({ fetch }) => fetch));
    for (const { node, fate, shared } of uses) {
      const staysInside = !shared && fate.kind !== "escapes";
      if (staysInside) safe.add(node);
      else if (node.kind !== "reference" && fate.kind !== "stored" && fate.kind !== "updated")
        this.#leaks.add(node);
    }

    visit(body, (node) => {
      if (node.kind === "lambda") {
        if (contains(node, isMember)) this.#leaks.add(node);
        return false;
      }
      if (isMember(node) && !safe.has(node)) this.#leaks.add(node);
      const read = lookedInto(node);
      // A part that is only looked into stays where it is.
      for (const whole of read.filter(isFetch).flatMap(readOperands)) safe.add(whole);
      const wholes = read.filter((operand) => isMember(operand) && !safe.has(operand));
      if (wholes.length > 0 && this.#canWatch(node)) for (const whole of wholes) safe.add(whole);
      return true;
    });
  }

  /** Whether `node`, which looks into the accumulator, can let a part out only in its result. */
  #canWatch(node: Node): boolean {
    if (node.kind !== "call") return node.kind === "if" || node.kind === "operator";
    const isLibrary = node.callee.kind === "reference" && node.callee.variable.kind === "external";
    if (!factsOf(node)?.pure || !(isLibrary || this.travels)) return false;
    // Other functions may have made parts under any key.
    const knowsAllKeys = !this.twin && this.#sharers.size === 0;
    if (isWithin(typeOf(node), PRIMITIVE) || (knowsAllKeys && this.#isAtOtherKey(node)))
      return true;
    this.#checks.set(node, isFetch(node) ? "release" : "forgetUnlessPrimitive");
    return true;
  }

  #isAtOtherKey(node: Node): boolean {
    const key = isFetch(node) ? node.operands[1] : undefined;
    return (
      key?.kind === "literal" &&
      this.sites.every((site) => site.key.kind === "literal" && site.key.value !== key.value)
    );
  }

  /** The step that makes `parts`, for a function that is not handed it. */
  declaration({ span }: Node): Step {
    return { variable: this.variable, value: newParts(span) };
  }

  /** Rewrites the sites. */
  install(): void {
    for (const { chain } of this.sites) {
      const [first] = chain;
      first.operands[0] = this.#call("own", [first.operands[0]], first);
      for (const update of chain) makeInPlace(update);
    }
  }

  /** What to hand to the twin that `node` is about to call. */
  handedTo(node: Node): Node | undefined {
    return this.#sharers.has(node) ? build.reference(this.variable, node.span) : undefined;
  }

  /** `value`, which stands for `node`, with the forgetting that it calls for. */
  guard(node: Node, value: Node): Node {
    const check = this.#checks.get(node);
    if (!this.#leaks.has(node)) return check ? this.#call(check, [value], node) : value;
    const { span } = node;
    const forget = build.effect(this.#call("forget", [], node));
    if (node.kind === "reference" || node.kind === "lambda")
      return build.sequence([forget], value, span);
    const steps: Step[] = [];
    const held = build.save(value, steps);
    return build.sequence([...steps, forget], build.reference(held, span), span);
  }

  #call(method: Check | "own" | "forget", operands: Node[], { span }: Node): Node {
    return build.callMethod(build.reference(this.variable, span), method, operands, span);
  }
}

/** The operands that `node` does not keep, and that no update can change before it has read them. */
function lookedInto(node: Node): readonly Node[] {
  if (node.kind === "if") {
    // `(if (seq xs) …)` makes a view of xs, but nothing keeps it.
    const { test } = node;
    const [viewed] = test.kind === "call" && factsOf(test)?.walks === "seq" ? test.operands : [];
    return [viewed ?? test];
  }
  if (node.kind === "sequence")
    return node.steps.flatMap(({ variable, value }) => (!variable && isFetch(value) ? value : []));
  const read = node.kind === "call" || node.kind === "operator" ? readOperands(node) : [];
  return read.length === 0 || contains(node, isUpdate) ? [] : read;
}
